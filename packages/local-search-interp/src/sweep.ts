import { isBetter, type PluginContext, type Search } from '@pso/core';
import { Axis } from './axis.js';
import type { Probes } from './probes.js';

/** The lines in a row that may fail to pay. Each line that pays buys as many again. */
const PATIENCE = 2;
/** A move of this share of the range counts as leaving the valley, even with no ridge in sight. */
const LONG_MOVE = 0.05;
/** For each unit of thoroughness. */
const SAMPLES_PER_LINE = 25;
/** However large they are, a line needs a few batches to close in. */
const MIN_BATCHES_PER_LINE = 6;
const MAX_ROUNDS = 10;

/** Searches the whole line along axis `j`. Returns whether it did more than any local descent would. */
function* searchLine(context: PluginContext, probes: Probes, j: number, thoroughness: number): Search<boolean> {
  const { box, random, batchSize } = context;
  const [origin, before] = [probes.base[j], probes.score];
  const axis = new Axis(box, j, origin, random);
  const { profile } = axis;
  const limit = Math.max(MIN_BATCHES_PER_LINE, (SAMPLES_PER_LINE * thoroughness) / batchSize);
  for (let batches = 0; batches < limit && probes.score.value > -Infinity; batches++) {
    // The other axes will shift this one's optimum, so it is not worth the last digits.
    const relief = profile.heights.reduce((most, height) => (height < Infinity ? Math.max(most, height) : most), 0);
    if (!probes.add(axis, axis.next(thoroughness, Math.max(probes.errorOf(probes.score), 1e-9 * relief)))) break;
    probes.fill([axis], batchSize);
    probes.settle(yield probes.points);
  }
  if (!isBetter(probes.score, before)) return false;
  const isLong = Math.abs(probes.base[j] - origin) > LONG_MOVE * (box.upper[j] - box.lower[j]);
  return isLong || box.kinds[j] !== 'real' || profile.hasRidgeTowards(origin);
}

/** Searches one whole axis after another, which needs no separability. A run's sweeps go on from one another. */
export class Sweeper {
  private axis = 0;

  constructor(private readonly context: PluginContext) {}

  /** Goes on while lines lead to other valleys, and returns whether any did. */
  *sweep(probes: Probes, thoroughness: number): Search<boolean> {
    const { dimension } = this.context.box;
    let patience = PATIENCE;
    for (let lines = 0, misses = 0; misses < Math.min(patience, dimension) && lines < MAX_ROUNDS * dimension; lines++) {
      if (yield* searchLine(this.context, probes, this.nextAxis(), thoroughness)) {
        patience += PATIENCE;
        // The line just searched has nothing more to give.
        misses = 1;
      } else misses++;
    }
    return patience > PATIENCE;
  }

  /** Goes on until the base is feasible, for one round at most, and while lines lessen its violation. */
  *repair(probes: Probes): Search {
    const { dimension } = this.context.box;
    for (let lines = 0, misses = 0; probes.score.violation > 0 && lines < dimension && misses < 10; lines++) {
      const { violation } = probes.score;
      yield* searchLine(this.context, probes, this.nextAxis(), 1);
      misses = probes.score.violation < violation ? 0 : misses + 1;
    }
  }

  private nextAxis(): number {
    return this.axis++ % this.context.box.dimension;
  }
}
