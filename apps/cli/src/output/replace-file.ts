import { chmodSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeOutput } from '@pso/job/settings';

/** Writes a file in one step, so that a browser never reads half of it. */
export function replaceFile(path: string, content: string): void {
  const old = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe must stay what it is.
  if (old && !old.isFile()) return writeOutput(path, content);
  const target = old ? realpathSync(path) : path;
  const draft = join(dirname(target), `.pso-${crypto.randomUUID()}.tmp`);
  try {
    writeFileSync(draft, content, { flag: 'wx' });
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } catch {
    // The folder may be read-only, or the file mounted by itself. If this fails too, it says why.
    rmSync(draft, { force: true });
    writeOutput(path, content);
  }
}
