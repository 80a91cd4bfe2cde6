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
  return frame ? `\n  in ${frame.replace(/^file:\/\//, '').replaceAll('%20', ' ')}` : '';
}

export function toFailure(error: unknown): Failure {
  if (!(error instanceof PsoError)) return { message: messageOf(error) + originOf(error), exitCode: EXIT.failed };
  const result = error.result?.evaluations ? error.result : undefined;
  const isRefusal =
    error instanceof OptionError || ((error instanceof JournalError || error instanceof PluginError) && !error.result);
  const message = error.message + (error instanceof EvaluatorError ? '' : originOf(error.cause));
  return { message, exitCode: isRefusal ? EXIT.badInput : EXIT.failed, result };
}
