import { fileURLToPath } from 'node:url';
import { EvaluatorError, JournalError, OptionError, PluginError, PsoError, type Result } from '@pso/core';

export const EXIT = { ok: 0, failed: 1, badInput: 2, infeasible: 3 } as const;

/** An error as the user is told it, in a form that can leave a thread. */
export interface Failure {
  message: string;
  exitCode: number;
  /** The best so far, if a run had begun. */
  result?: Result<unknown>;
}

export function messageOf(error: unknown): string {
  return String((error as Partial<Error> | undefined)?.message ?? error);
}

/** The line of the user's own code that an error came from, if its stack tells. */
export function originOf(error: unknown): string {
  const stack = String((error as Partial<Error> | undefined)?.stack);
  const ours = new URL('.', import.meta.url).href;
  const frames = stack
    .split('\n')
    .map((line) => /(?:^|\(|at (?:async )?)((?:file:\/\/|\/|[A-Z]:\\)[^()]*?:\d+)(?::\d+)?\)?$/.exec(line)?.[1]);
  const frame = frames.find(
    (place) => place && !place.startsWith(ours) && !/[\\/](node_modules|dist)[\\/]/.test(place),
  );
  return frame ? `\n  in ${frame.startsWith('file:') ? fileURLToPath(frame) : frame}` : '';
}

/** Whether the input was at fault, so that the run could not begin. */
function isRefusal(error: PsoError): boolean {
  const { result } = error;
  if (error instanceof OptionError) return true;
  if (result && result.evaluations > result.failures) return false;
  if (error instanceof EvaluatorError) return /^Cannot (start|load) /.test(error.message);
  return !result && (error instanceof JournalError || error instanceof PluginError);
}

export function toFailure(error: unknown): Failure {
  if (!(error instanceof PsoError)) return { message: messageOf(error) + originOf(error), exitCode: EXIT.failed };
  // An option that is refused in mid-run, such as known points that lack a constraint, has made the result wrong.
  const result = error.result?.evaluations && !(error instanceof OptionError) ? error.result : undefined;
  const message = error.message + (error instanceof EvaluatorError ? '' : originOf(error.cause));
  return { message, exitCode: isRefusal(error) ? EXIT.badInput : EXIT.failed, result };
}
