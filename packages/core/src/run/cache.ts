import type { GateScore } from '../score.js';
import { batchOf, rowAt, through, type Steps } from './batch.js';
import type { Settings } from './settings.js';

// Repeats cost no budget, so a search that only repeats itself is restarted, and in the end stopped.
const REPEATS_BEFORE_RESTART = 1000;
const RESTARTS_BEFORE_GIVING_UP = 200;

/** Answers repeated points from memory, forgetting the oldest when it is full. */
export function withCache(steps: Steps, { cache: capacity, codec }: Settings, restart: () => void): Steps {
  if (!capacity) return steps;
  const known = new Map<string, GateScore>();
  const oldest = known.keys();
  let repeats = 0;
  let restarts = 0;
  return through(steps, function* (batch) {
    const keys = Array.from({ length: batch.count }, (_, i) => codec.numbers(batch.rows, i * codec.stride).join());
    const fresh = new Map<string, Float64Array>();
    keys.forEach((key, i) => known.has(key) || fresh.has(key) || fresh.set(key, rowAt(batch, i, codec.stride)));
    if (fresh.size) {
      const scores = yield batchOf([...fresh.values()], batch.part);
      [...fresh.keys()].forEach((key, i) => known.set(key, scores[i]));
      repeats = restarts = 0;
    } else if ((repeats += batch.count) > REPEATS_BEFORE_RESTART) {
      repeats = 0;
      restarts++;
      restart();
    }
    if (known.size >= codec.pointCount || restarts > RESTARTS_BEFORE_GIVING_UP) return undefined;
    const scores = keys.map((key) => known.get(key)!);
    while (known.size > capacity) known.delete(oldest.next().value!);
    return scores;
  });
}
