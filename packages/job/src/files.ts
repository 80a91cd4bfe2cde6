import { accessSync, constants, existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { OptionError, PsoError, suggest } from '@pso/core';
import { messageOf } from './failure.js';

function nearbyFile(path: string): string | undefined {
  try {
    return suggest(basename(path), readdirSync(dirname(path)).slice(0, 2000));
  } catch {
    return undefined;
  }
}

/** The end of a sentence that says why a file could not be used. */
export function describeFileError(error: unknown, path: string): string {
  switch ((error as NodeJS.ErrnoException).code) {
    case 'ENOENT': {
      const nearest = nearbyFile(path);
      return `there is no such file in ${dirname(path)}.${nearest ? ` Did you mean "${nearest}"?` : ''}`;
    }
    case 'EISDIR':
      return 'it is a folder.';
    case 'EEXIST':
    case 'ENOTDIR':
      return 'a file stands where its path needs a folder.';
    case 'EACCES':
    case 'EPERM':
    case 'EROFS':
      return 'permission is denied.';
    case 'ENOSPC':
      return 'the disk is full.';
    default:
      return messageOf(error);
  }
}

function checkAccess(path: string, mode: number): void {
  if (statSync(path).isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
  accessSync(path, mode);
}

export function checkReadable(path: string, label: string): void {
  try {
    checkAccess(path, constants.R_OK);
  } catch (error) {
    throw new OptionError(`${label}: cannot read ${basename(path)}: ${describeFileError(error, path)}`);
  }
}

/** Makes a file's folder, and finds out before a long run, not after it, whether the file can be written. */
export function prepareOutput(path: string, label: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    if (existsSync(path)) checkAccess(path, constants.W_OK);
    else accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw new OptionError(`${label}: cannot write ${path}: ${describeFileError(error, path)}`);
  }
}

export function writeOutput(path: string, content: string): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw new PsoError(`Cannot write ${path}: ${describeFileError(error, path)}`);
  }
}

export function isSameFile(a: string, b: string): boolean {
  // Windows has inode numbers that are too large for a `number`.
  const [first, second] = [a, b].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return a === b || (!!first?.isFile() && first.ino === second?.ino && first.dev === second.dev);
}
