import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readTable } from '@pso/table';
import { afterAll } from 'vitest';

/** A way to read a text as a file, with the warnings that it gives. */
export function reader(defaultColumns) {
  const folder = mkdtempSync(join(tmpdir(), 'pso-table-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (content, columns = defaultColumns, options = {}) => {
    const warnings = [];
    writeFileSync(join(folder, 'data.csv'), content);
    const table = readTable(join(folder, 'data.csv'), columns, {
      onWarning: (text) => warnings.push(text),
      ...options,
    });
    return { ...table, warnings };
  };
}
