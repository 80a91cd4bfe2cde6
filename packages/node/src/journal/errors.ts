import { JournalError } from '@pso/core';
import { codeOf } from '../support.js';

const KEPT = 'The earlier records are intact: make room, then run again to resume.';
const REASONS: Record<string, string> = {
  ENOSPC: `the disk is full. ${KEPT}`,
  EDQUOT: `the disk quota is used up. ${KEPT}`,
  EFBIG: `it has reached the largest size allowed for a file. ${KEPT}`,
  ENOENT: 'there is no such file or folder.',
  EISDIR: 'it is a folder.',
  EACCES: 'permission is denied, for it or its folder.',
  EROFS: 'the file system is read-only.',
};

export const refusal = (path: string, problem: string) => new JournalError(`The journal ${path} ${problem}`);

/** Turns whatever the file system throws into a `JournalError`. */
export function onDisk<T>(verb: 'open' | 'read' | 'write', path: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    if (cause instanceof JournalError) throw cause;
    const reason = REASONS[codeOf(cause) ?? ''] ?? (cause as Error).message;
    throw new JournalError(`Cannot ${verb} the journal ${path}: ${reason}`, { cause });
  }
}
