import { readFileSync } from 'node:fs';
import { attempt } from '../support.js';

/**
 * Returns a function that throws if the module's file is no longer as it is now. Each thread reads the file anew, so
 * one that starts after an edit would mix another objective's values into the run.
 */
export function watchModule(path: string): () => void {
  const read = () => attempt(() => readFileSync(path, 'latin1'));
  const original = read();
  return () => {
    if (read() !== original) throw new Error('it was changed during the run. Restore it, or start a new run.');
  };
}
