import type { Candidate, Score, Search } from '@pso/core';
import type { Parts } from './parts.js';
import type { Starts } from './starts.js';

const MAX_DIMENSION = 100;
const MAX_REMEMBERED = 2e4;
/** After this many known batches in a row, the plan is stuck, and random points are tried. */
const MAX_REPEATS = 30;

function* skipping(plan: Search, parts: Parts, starts: Starts): Search {
  const { box, batchSize } = parts.context;
  const cellOf = (point: Candidate) =>
    box.lower.map((lower, j) => Math.round(Math.min(Math.max(point[j], lower + 0.5), box.upper[j] - 0.5))).join();
  const cellCount = box.lower.reduce((count, lower, j) => count * (box.upper[j] - lower), 1);
  const known = new Map<string, Score>();
  function* evaluate(batch: readonly Candidate[]): Search<readonly Score[]> {
    const scores = yield batch;
    if (known.size > MAX_REMEMBERED) known.clear();
    batch.forEach((point, k) => known.set(cellOf(point), scores[k]));
    return scores;
  }

  for (let step = plan.next(), repeats = 0; !step.done;) {
    const batch = step.value;
    // Once every cell is known, there is nothing left to save the budget for.
    if (known.size >= cellCount) step = plan.next(yield batch);
    else {
      const recalled = batch.flatMap((point) => known.get(cellOf(point)) ?? []);
      repeats = recalled.length < batch.length ? 0 : repeats + 1;
      step = plan.next(repeats ? recalled : yield* evaluate(batch));
      if (repeats < MAX_REPEATS) continue;
      repeats = 0;
      yield* evaluate(Array.from({ length: batchSize }, () => starts.anywhere()));
    }
  }
}

/** Among integers and choices alone, searches come back to the same points. A batch of known ones costs nothing. */
export function withoutRepeats(plan: Search, parts: Parts, starts: Starts): Search {
  const { kinds, dimension } = parts.context.box;
  return kinds.includes('real') || dimension > MAX_DIMENSION ? plan : skipping(plan, parts, starts);
}
