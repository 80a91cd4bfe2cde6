import { join } from 'node:path';
import { expect, test } from 'vitest';
import { extractApi } from '../lib/api-report.js';
import { temporaryFolder, writeFiles } from '../lib/run.js';

const folder = writeFiles(temporaryFolder(), {
  'package.json': { name: 'trial', version: '1.0.0' },
  'index.d.ts': `
    /** Fine. */ interface Hidden {
      /** Fine. */ depth: number;
    }
    /** Fine. */ export interface Options { bare: Hidden }
    export declare function silent(): void;
    export {};`,
});

test('the report shows types that exports refer to, and what lacks a doc comment is a fault', () => {
  const { report, faults } = extractApi({ folder, file: join(folder, 'index.js') });
  expect(report).toContain('depth: number');
  expect(faults).toEqual([expect.stringContaining('"bare"'), expect.stringContaining('"silent"')]);
});
