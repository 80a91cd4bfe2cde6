import type { Candidate, PluginContext, Score, Search } from '@pso/core';
import { mean } from '@pso/numerics';

/** How many of the latest points are averaged: so many for each variable, beyond the first few. */
const WINDOW_PER_VARIABLE = 10;
const MIN_WINDOW = 30;
/** The points tried lie this share of the way from the mean to one of the averaged points, so that no two are equal. */
const SCATTER = 0.1;
const SAMPLES_PER_ROUND = 5;
/** Sampling goes on while the best value so far is within this many standard deviations of the samples' mean. */
const REACH = 4;

/**
 * The end of a noisy run. A search that noise has stalled wanders around the optimum, so the mean of its points is
 * better than any one of them (Polyak). The result is the luckiest sample, so that mean must be sampled often.
 */
export class Averaging {
  private readonly latest: number[][] = [];

  constructor(private readonly context: PluginContext) {}

  add(batch: readonly Candidate[], scores: readonly Score[]): void {
    const { latest } = this;
    scores.forEach(({ value, violation }, k) => {
      if (violation === 0 && Number.isFinite(value)) latest.push(Array.from(batch[k]));
    });
    const window = MIN_WINDOW + WINDOW_PER_VARIABLE * this.context.box.dimension;
    latest.splice(0, Math.max(0, latest.length - window));
  }

  /** Samples near the mean of the latest points, for as long as that may beat the best value. */
  *sample(): Search {
    const { context, latest } = this;
    if (latest.length < MIN_WINDOW) return;
    const centre = latest[0].map((_, j) => latest.reduce((sum, point) => sum + point[j] / latest.length, 0));
    const nearCentre = () => {
      const point = latest[context.random.integer(latest.length)];
      const share = SCATTER * context.random.next();
      return centre.map((x, j) => (1 - share) * x + share * point[j]);
    };
    let count = 0;
    let average = 0;
    let variance = 0;
    do {
      const scores = yield Array.from({ length: Math.max(SAMPLES_PER_ROUND, context.batchSize) }, nearCentre);
      const values = scores.map(({ value, violation }) => (violation === 0 ? value : NaN));
      const roundMean = mean(values);
      count++;
      average += (roundMean - average) / count;
      variance += (mean(values.map((value) => (value - roundMean) ** 2)) - variance) / count;
    } while (average - REACH * Math.sqrt(variance) < context.best.value && variance > 0);
  }
}
