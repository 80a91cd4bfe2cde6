import { EvaluatorError, JournalError, OptionError, PluginError, PsoError, type Result } from '@pso/core';
import { originOf } from '@pso/job/settings';
import { messageOf } from '@pso/table/text';

export const EXIT = { ok: 0, failed: 1, badInput: 2, infeasible: 3 } as const;

/** An error as the user is told it, in a form that can leave a thread. */
export interface Failure {
  message: string;
  exitCode: number;
  /** The best so far, if a run had begun. */
  result?: Result<unknown>;
}

/** Whether the input was at fault, so that the run could not begin. */
function isRefusal(error: PsoError): boolean {
  const { result } = error;
  if (error instanceof OptionError) return true;
  if (result && result.evaluations > result.failures) return false;
  if (error instanceof EvaluatorError) return error.code === 'cannot-start';
  return !result && (error instanceof JournalError || error instanceof PluginError);
}

export function toFailure(error: unknown): Failure {
  if (!(error instanceof PsoError)) return { message: messageOf(error) + originOf(error), exitCode: EXIT.failed };
  // An option that is refused in mid-run, such as known points that lack a constraint, has made the result wrong.
  const result = error.result?.evaluations && !(error instanceof OptionError) ? error.result : undefined;
  const message = error.message + (error instanceof EvaluatorError ? '' : originOf(error.cause));
  return { message, exitCode: isRefusal(error) ? EXIT.badInput : EXIT.failed, result };
}
