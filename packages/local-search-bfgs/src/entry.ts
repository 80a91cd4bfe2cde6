// How a descent gets from a start that has no value to a point that has one.
import type { PluginContext, Score, ScoredPoint, Search } from '@pso/core';
import type { Region } from '@pso/numerics';
import { Descent } from './descent.js';
import { isOutside, scoredAt } from './measures.js';
import type { Metric } from './metric.js';

/** A descent begins this far inside constraints that it cannot probe beyond, as a fraction of the box. */
const ENTRY_MARGIN = 1e-4;

/** The nearest point that meets `subjectTo`, with its score. */
function* intoSubjectTo(start: ScoredPoint, { subjectTo }: PluginContext): Search<ScoredPoint> {
  const point = subjectTo?.check(start.point).violation && subjectTo.repair(start.point, ENTRY_MARGIN);
  return point ? scoredAt(point, (yield [point])[0]) : start;
}

/** Descends on the constraints alone, until a point has a value. */
function* intoConstraints(
  start: ScoredPoint,
  region: Region,
  metric: Metric,
  context: PluginContext,
): Search<ScoredPoint> {
  const levelled = (score: Score) => (isOutside(score) ? { ...score, value: 0 } : score);
  const search = new Descent({ ...start, value: 0 }, region, metric, context).enter(ENTRY_MARGIN);
  for (let step = search.next(); !step.done;) {
    const scores = yield step.value;
    const inside = scores.findIndex(({ value }) => value < Infinity);
    if (inside >= 0) return scoredAt(Array.from(step.value[inside]), scores[inside]);
    step = search.next(scores.map(levelled));
  }
  return start;
}

/** A point near `start` from which to descend. It has no value if none was found. */
export function* enter(
  start: ScoredPoint,
  region: Region,
  metric: Metric,
  context: PluginContext,
): Search<ScoredPoint> {
  const here = yield* intoSubjectTo(start, context);
  const isAllowed = !context.subjectTo?.check(here.point).violation;
  return isOutside(here) && isAllowed ? yield* intoConstraints(here, region, metric, context) : here;
}
