import type { RunOutcome } from '../results.js';

export const nextTurn = () => new Promise((resolve) => setTimeout(resolve));

export const hasFailure = ({ failures, error }: RunOutcome) => failures > 0 || error !== undefined;

/**
 * Whether a run's failures may be the work of whatever aborted the study. Ctrl-C also ends the programs that an
 * objective has started, and the run can finish before the caller's handler has had its turn.
 */
export async function isSpoiltByAbort(outcome: RunOutcome, signal: AbortSignal | undefined): Promise<boolean> {
  if (!signal || !hasFailure(outcome)) return false;
  // Between two turns of the timers, the event loop has looked for signals.
  await nextTurn();
  await nextTurn();
  return signal.aborted;
}
