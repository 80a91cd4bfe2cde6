import { accessSync, constants, existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { OptionError } from '@pso/core';
import { checkAccess, describeFileError } from '@pso/table/text';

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

export function isSameFile(a: string, b: string): boolean {
  // Windows has inode numbers that are too large for a `number`.
  const [first, second] = [a, b].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  return a === b || (!!first?.isFile() && first.ino === second?.ino && first.dev === second.dev);
}
