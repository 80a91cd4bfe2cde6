import { batchOf, rowAt, through, type Steps } from './batch.js';
import type { Settings } from './settings.js';

/** Retries in rounds, after the whole batch, so that the order of completion cannot decide who gets the budget. */
export function withRetries(steps: Steps, { retries, codec }: Settings): Steps {
  if (!retries) return steps;
  return through(steps, function* (batch) {
    const scores = yield { ...batch, canRetry: true };
    for (let left = retries - 1; left >= 0; left--) {
      const crashed = scores.flatMap((score, i) => (score.failure?.error === undefined ? [] : i));
      if (!crashed.length) break;
      const rows = crashed.map((i) => rowAt(batch, i, codec.stride));
      (yield batchOf(rows, batch.part, left > 0)).forEach((score, k) => (scores[crashed[k]] = score));
    }
    return scores;
  });
}
