import { bestOf, isBetter, type PluginContext, type ScoredPoint, type Search } from '@pso/core';

/** How often each variable gets a jump. */
const ROUNDS = 15;
/** Half of the jumps land anywhere in the range. The others are drawn evenly over this many decades below it. */
const DECADES = 2.5;

/**
 * Random jumps of one variable at a time. One that changes nothing is kept too, since a descent often switches a term
 * of a model off, and that term's other variables must wander before it pays to switch it on again.
 */
export function* jumpAlongAxes(start: ScoredPoint, { box, random, batchSize }: PluginContext): Search<ScoredPoint> {
  let here = start;
  let count = 0;

  function jumped(): number[] {
    const j = count++ % box.dimension;
    const [lower, upper] = [box.lower[j], box.upper[j]];
    const moved = here.point[j] + (upper - lower) * Math.exp(-DECADES * Math.LN10 * random.next()) * random.normal();
    const staysNear = random.next() < 0.5 && moved > lower && moved < upper;
    const point = here.point.slice();
    point[j] = staysNear ? moved : random.between(lower, upper);
    return point;
  }

  while (count < ROUNDS * box.dimension) {
    const batch = [];
    while (batch.length < batchSize) batch.push(jumped());
    const scores = yield batch;
    if (scores.some((score) => !isBetter(here, score))) here = bestOf(batch, scores, box);
  }
  return here;
}
