// How a descent gets from a start that has no value to a point that has one.
import { bestOf, isBetter, type PluginContext, type Score, type ScoredPoint, type Search } from '@pso/core';
import { zeros } from '@pso/numerics';
import { Descent } from './descent.js';
import { Memory } from './memory.js';
import { Samples } from './samples.js';
import { isSamePoint, type Subspace } from './subspace.js';

/** A start is brought this far inside `subjectTo`, as a fraction of the box. */
const ENTRY_MARGIN = 1e-4;

/** The start with its score, or else the nearest point that meets `subjectTo`. */
function* evaluated(start: ScoredPoint, memory: Memory, { subjectTo }: PluginContext): Search<ScoredPoint> {
  const point = subjectTo?.check(start.point).violation ? subjectTo.repair(start.point, ENTRY_MARGIN) : start.point;
  if (!point) return { ...start, violation: Infinity };
  return memory.since(0).find((known) => isSamePoint(known.point, point)) ?? { ...(yield [point])[0], point };
}

/** Descends on the constraints alone, until a point has a value. */
function* intoConstraints(
  start: ScoredPoint,
  subspace: Subspace,
  radius: number,
  context: PluginContext,
): Search<ScoredPoint> {
  const levelled = (score: Score) => (score.violation < Infinity ? { ...score, value: 0 } : score);
  const search = new Descent(new Samples({ ...start, value: 0 }, subspace, new Memory(1)), radius, context).run();
  for (let step = search.next(); !step.done;) {
    const scores = yield step.value;
    if (scores.some(({ value }) => value < Infinity)) return bestOf(step.value, scores, context.box);
    step = search.next(scores.map(levelled));
  }
  return start;
}

/** Tries both sides of each variable, until a point is better than the failed start. */
function* outOfFailure(
  start: ScoredPoint,
  subspace: Subspace,
  radius: number,
  context: PluginContext,
): Search<ScoredPoint> {
  const { size } = subspace;
  const along = (i: number, length: number) => subspace.moved(start.point, zeros(size).fill(length, i, i + 1));
  const points = [radius, -radius].flatMap((length) => zeros(size).map((_, i) => along(i, length)));
  const waiting = points.filter((point) => point !== undefined).filter((point) => !isSamePoint(point, start.point));
  while (waiting.length > 0) {
    const batch = waiting.splice(0, context.batchSize);
    const best = bestOf(batch, yield batch, context.box);
    if (isBetter(best, start)) return best;
  }
  return start;
}

/** A point near `start` from which to descend. It has no value if none was found. */
export function* enter(
  start: ScoredPoint,
  subspace: Subspace,
  memory: Memory,
  radius: number,
  context: PluginContext,
): Search<ScoredPoint> {
  if (start.value < Infinity) return start;
  let here = yield* evaluated(start, memory, context);
  if (here.value === Infinity && here.violation === Infinity)
    here = yield* outOfFailure(here, subspace, radius, context);
  if (here.value === Infinity && here.violation < Infinity)
    here = yield* intoConstraints(here, subspace, radius, context);
  return here;
}
