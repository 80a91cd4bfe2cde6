import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { attempt, codeOf } from './support.js';

const UNCHANGED_OWNER = -1;
const PERMISSION_BITS = 0o7777;
/** As many as Linux follows. It then reports the loop itself. */
const MAX_LINKS = 40;
const FULL_PIPE_PAUSE_MS = 2;
/** Where /dev/stdout and its like lead: to a file that this process has open. */
const DESCRIPTOR = new RegExp(`^/(?:dev|proc/${process.pid})/fd/(\\d+)$`);
/** The errors of a folder that takes no new file, and of a file that cannot be replaced, such as a mount point. */
const NOT_REPLACEABLE = ['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV'];

type Chunks = Iterable<string | Buffer>;

function withFile(path: string, flags: string, action: (fd: number) => void): void {
  const fd = fs.openSync(path, flags);
  try {
    action(fd);
  } finally {
    fs.closeSync(fd);
  }
}

/** Writes at the file's own position, and returns how many bytes that took. */
function writeAll(fd: number, chunks: Chunks): number {
  let size = 0;
  for (const chunk of chunks) {
    const bytes = Buffer.from(chunk);
    for (let done = 0; done < bytes.length;) {
      try {
        done += fs.writeSync(fd, bytes, done);
      } catch (error) {
        if (codeOf(error) !== 'EAGAIN') throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_PAUSE_MS);
      }
    }
    size += bytes.length;
  }
  return size;
}

/** A new file's name only survives a power cut once its folder is flushed, which not every system can do. */
export function flushFolderOf(path: string): void {
  attempt(() => withFile(dirname(path), 'r', fs.fsyncSync));
}

/** Gives an open file the owner and the mode of the one that it will replace, as far as that is allowed. */
function inherit(fd: number, { uid, gid, mode }: fs.Stats): void {
  // A user may be allowed to keep the group and not the owner.
  attempt(() => fs.fchownSync(fd, UNCHANGED_OWNER, gid));
  attempt(() => fs.fchownSync(fd, uid, gid));
  attempt(() => fs.fchmodSync(fd, mode & PERMISSION_BITS));
}

/** Gives `path` a new file with the same content, in one step. `confirm` can call that off once the copy exists. */
export function replaceWithCopy(path: string, copy: string, confirm: () => void): void {
  try {
    const old = fs.statSync(path);
    fs.copyFileSync(path, copy);
    withFile(copy, 'r+', (fd) => {
      inherit(fd, old);
      fs.fsyncSync(fd);
    });
    confirm();
    fs.renameSync(copy, path);
    flushFolderOf(path);
  } finally {
    fs.rmSync(copy, { force: true });
  }
}

/** Where a path's symbolic links end. Unlike `realpath`, it stops at a descriptor, and needs no file to be there. */
function followLinks(path: string, linksLeft = MAX_LINKS): string {
  const folder = attempt(() => fs.realpathSync.native(dirname(path))) ?? dirname(path);
  const real = join(folder, basename(path));
  const link = DESCRIPTOR.test(real) || !linksLeft ? undefined : attempt(() => fs.readlinkSync(real));
  if (link === undefined) return real;
  return followLinks(isAbsolute(link) ? link : folder + sep + link, linksLeft - 1);
}

/** Writes over a file's own blocks. It keeps them until all is written, so there is room to put the old content back. */
function overwrite(path: string, chunks: Chunks): void {
  const fill = (content: Chunks) =>
    withFile(path, 'r+', (fd) => {
      fs.ftruncateSync(fd, writeAll(fd, content));
      fs.fsyncSync(fd);
    });
  const old = fs.readFileSync(path);
  try {
    fill(chunks);
  } catch (error) {
    attempt(() => fill([old]));
    throw error;
  }
}

/** Returns false if the folder or the file does not allow `step`. */
function isAllowed(step: () => void): boolean {
  try {
    step();
    return true;
  } catch (error) {
    if (NOT_REPLACEABLE.includes(codeOf(error) ?? '')) return false;
    throw error;
  }
}

function replaceByDraft(path: string, chunks: Chunks, old: fs.Stats | undefined): void {
  const draft = join(dirname(path), `.pso-${randomBytes(8).toString('hex')}.tmp`);
  const fill = (fd: number) => {
    if (old) inherit(fd, old);
    writeAll(fd, chunks);
    fs.fsyncSync(fd);
  };
  try {
    withFile(draft, 'wx', fill);
    if (isAllowed(() => fs.renameSync(draft, path))) flushFolderOf(path);
    else overwrite(path, [fs.readFileSync(draft)]);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/**
 * Writes a whole file, and leaves the earlier one as it was if that fails. Where it can, it does so in one step, so that
 * neither a reader nor a power cut finds half of it. Symbolic links, the mode and the owner stay. It throws the system's errors.
 */
export function replaceFile(path: string, content: string | Iterable<string>): void {
  const chunks = typeof content === 'string' ? [content] : content;
  const target = followLinks(path);
  const [, descriptor] = DESCRIPTOR.exec(target) ?? [];
  // Opened anew, it would lose what the process has written to it so far.
  if (descriptor) return void writeAll(Number(descriptor), chunks);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (!old) return replaceByDraft(target, chunks, old);
  // A device or a pipe must stay what it is.
  if (!old.isFile()) return withFile(target, 'w', (fd) => writeAll(fd, chunks));
  fs.accessSync(target, fs.constants.W_OK);
  if (isAllowed(() => fs.accessSync(dirname(target), fs.constants.W_OK))) replaceByDraft(target, chunks, old);
  else overwrite(target, chunks);
}
