import { chownSync, closeSync, copyFileSync, fsyncSync, openSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { attempt } from '../support.js';

const UNCHANGED_OWNER = -1;

function flush(path: string, flags: 'r' | 'r+'): void {
  const fd = openSync(path, flags);
  try {
    fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
}

/** A new file's name only survives a power cut once its folder is flushed, which not every system can do. */
export function flushFolderOf(path: string): void {
  attempt(() => flush(dirname(path), 'r'));
}

/** Gives `path` a new file with the same content, in one step. `confirm` can call that off once the copy exists. */
export function replaceWithCopy(path: string, copy: string, confirm: () => void): void {
  try {
    const { uid, gid } = statSync(path);
    copyFileSync(path, copy);
    // A user may be allowed to keep the group and not the owner.
    attempt(() => chownSync(copy, UNCHANGED_OWNER, gid));
    attempt(() => chownSync(copy, uid, gid));
    flush(copy, 'r+');
    confirm();
    renameSync(copy, path);
    flushFolderOf(path);
  } finally {
    rmSync(copy, { force: true });
  }
}
