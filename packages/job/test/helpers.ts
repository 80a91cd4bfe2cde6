import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

/** A user's folder, and a function that writes a file in it and returns its name. */
export function folder() {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'pso cli é-')));
  afterAll(() => rmSync(cwd, { recursive: true, force: true }));

  function write(name, content) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
    return name;
  }

  return { cwd, write };
}
