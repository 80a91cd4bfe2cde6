import { existsSync, statSync } from 'node:fs';
import { readJournal } from '@pso/node';

export interface Progress {
  records: number;
  /** The lowest id that has no record. */
  firstOpenId: number;
  /** One more than the highest id that has a record. */
  endId: number;
}

/** Returns a function that tells how far a journal has come. It reads the file again only when that has grown. */
export function watchProgress(journal: string): () => Progress {
  let progress: Progress = { records: 0, firstOpenId: 0, endId: 0 };
  let knownSize = 0;
  return () => {
    const size = existsSync(journal) ? statSync(journal).size : 0;
    if (size === knownSize) return progress;
    knownSize = size;
    const ids = Array.from(readJournal(journal).entries, ({ id }) => id).sort((a, b) => a - b);
    const gap = ids.findIndex((id, i) => id !== i);
    progress = { records: ids.length, firstOpenId: gap < 0 ? ids.length : gap, endId: (ids.at(-1) ?? -1) + 1 };
    return progress;
  };
}
