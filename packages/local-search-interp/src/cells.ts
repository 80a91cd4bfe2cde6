import type { Box, Candidate, Score, Search } from '@pso/core';

const MAX_REMEMBERED = 1e5;

/** The coordinate that the objective will see for `x`: inside the box, and whole on an integer or choice axis. */
export function snap({ lower, upper, kinds }: Box, j: number, x: number): number {
  if (kinds[j] === 'real') return Math.min(Math.max(x, lower[j]), upper[j]);
  return Math.min(Math.max(Math.round(x), Math.ceil(lower[j])), Math.floor(upper[j]));
}

// Two 32-bit multiplicative hashes, as one safe integer.
function keyOf(cell: Candidate): number {
  let [a, b] = [1, 1];
  for (let j = 0; j < cell.length; j++) {
    a = Math.imul(a ^ (a >>> 15) ^ cell[j], 0x85ebca6b) + 1;
    b = Math.imul(b ^ (b >>> 13) ^ cell[j], 0xc2b2ae35) + ((cell[j] / 2 ** 32) | 0);
  }
  return (a >>> 0) * 2 ** 21 + (b >>> 11);
}

/** Runs a search over whole coordinates from `cell`, and answers from memory when it comes back to a cell. */
export function* withoutRepeats<T>(search: Search<T>, cell: Candidate, score: Score): Search<T> {
  const known = new Map([[keyOf(cell), score]]);
  for (let step = search.next(); ;) {
    if (step.done) return step.value;
    if (known.size > MAX_REMEMBERED) known.clear();
    const keys = step.value.map(keyOf);
    const fresh = new Map(step.value.map((point, i) => [keys[i], point] as const).filter(([key]) => !known.has(key)));
    const scores = fresh.size ? yield [...fresh.values()] : [];
    [...fresh.keys()].forEach((key, i) => known.set(key, scores[i]));
    step = search.next(keys.map((key) => known.get(key)!));
  }
}
