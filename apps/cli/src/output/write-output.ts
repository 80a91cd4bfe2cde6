import { PsoError } from '@pso/core';
import { replaceFile } from '@pso/node';
import { describeFileError } from '@pso/table/text';

/** Writes one of a command's files. If that fails, the earlier file is as it was. */
export function writeOutput(path: string, content: string | Iterable<string>): void {
  try {
    replaceFile(path, content);
  } catch (error) {
    // Content that is read as it is written has errors of its own.
    throw error instanceof PsoError ? error : new PsoError(`Cannot write ${path}: ${describeFileError(error, path)}`);
  }
}
