import { existsSync } from 'node:fs';
import { EvaluatorError } from '@pso/core';
import { codeOf, isWindows, quote } from '../support.js';

const REASONS: Record<string, string> = {
  ENOENT:
    'it was not found, or the interpreter on its first line was not. No shell is used, so give each argument separately.',
  EACCES: 'it is not executable.',
  E2BIG: 'its arguments are too long. Read the point from standard input instead.',
};
const BATCH_FILE = /\.(?:bat|cmd)[. ]*$/i;

function reasonFor(command: string, cause: unknown): string {
  const code = codeOf(cause) ?? '';
  const reason = REASONS[code] ?? (cause as Error).message;
  if (!isWindows) return reason;
  const advice = `Windows runs a .bat or .cmd file only in a shell: make the program cmd.exe, with /c and ${quote(command)} as its first arguments.`;
  if (code === 'EINVAL' && BATCH_FILE.test(command)) return advice;
  // Windows finds only .exe and .com files by their bare names, and commands such as npm are .cmd files.
  return code === 'ENOENT' ? `it was not found. ${advice}` : reason;
}

export const missingFolderError = (cwd: string) =>
  new EvaluatorError(`Cannot start the program in ${cwd}: there is no such folder.`, { code: 'cannot-start' });

/** Says why `spawn` failed, and what to do about it. */
export function startError(command: string, cwd: string | undefined, cause: unknown): EvaluatorError {
  if (cwd && !existsSync(cwd)) return missingFolderError(cwd);
  return new EvaluatorError(`Cannot start the program ${quote(command)}: ${reasonFor(command, cause)}`, {
    code: 'cannot-start',
    cause,
  });
}
