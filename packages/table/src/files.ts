import { accessSync, constants, readdirSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { OptionError, suggest } from '@pso/core';
import { messageOf } from './messages.js';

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
    case 'EDQUOT':
      return 'the disk quota is used up.';
    case 'EFBIG':
      return 'it would be larger than a file may be.';
    default:
      return messageOf(error);
  }
}

export function checkAccess(path: string, mode: number): void {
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
