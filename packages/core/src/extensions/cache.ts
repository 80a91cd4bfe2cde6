import { option, readOptions } from '../check.js';
import { batchOf, rowAt, through, type Steps } from '../run/batch.js';
import type { Extension } from '../run/run.js';
import type { GateScore } from '../score.js';
import type { Swarm } from '../swarm/swarm.js';

/** A value for the `cache` option, made by {@link memoryCache}. */
export interface EvaluationCache {
  /** The option that it is for. */
  readonly kind: 'cache';
}

// Repeats cost no budget, so a search that only repeats itself is restarted, and in the end stopped.
const REPEATS_BEFORE_RESTART = 1000;
const RESTARTS_BEFORE_GIVING_UP = 200;

/** Scores by their point's key. It forgets the oldest when it is full. */
class Memory extends Map<string, GateScore> {
  private readonly oldest = this.keys();

  trim(capacity: number): void {
    while (this.size > capacity) this.delete(this.oldest.next().value!);
  }
}

function withCache(steps: Steps, swarm: Swarm, known: Memory, capacity: number): Steps {
  const { codec } = swarm;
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
      swarm.requestRestart();
    }
    if (known.size >= codec.pointCount || restarts > RESTARTS_BEFORE_GIVING_UP) return undefined;
    const scores = keys.map((key) => known.get(key)!);
    known.trim(capacity);
    return scores;
  });
}

/**
 * Answers a repeated point from memory, at no cost to the budget. Each run remembers its own last `size` points
 * (default 100,000), and stops as `exhausted` when it finds no new one.
 */
export function memoryCache(options?: { size?: number }): EvaluationCache {
  const { size } = readOptions('memoryCache', options, { size: option.integer(1e5, { min: 1, max: 1e7 }) });
  const cache: EvaluationCache & Extension = {
    kind: 'cache',
    extend(run) {
      const known = new Memory();
      run.layer = (steps, swarm) => withCache(steps, swarm, known, size);
      run.recall = (key, score) => known.set(key, score).trim(size);
    },
  };
  return cache;
}
