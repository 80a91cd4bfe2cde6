import type { Observation } from './archive.js';
import type { Diagnosis } from './process.js';

/** Before any is seen, one value in this many is expected to be wild. */
const PRIOR_COUNT = 20;
/** A surprisingly low value is what a search hopes for, so it takes far more evidence to be called wild. */
const ODDS_OF_LOW = 0.01;
const MIN_POINTS = 8;
const MAX_SHARE = 0.25;
/** A wild value's noise has this many times the square of its error as its variance. */
const DISCOUNT = 10;

/** The values that the others contradict. The model gives each a noise of its own, and so all but ignores it. */
export class Outliers {
  private readonly noises = new WeakMap<Observation, number>();

  /** As a share of the signal's variance: 0 for a value that is trusted. */
  noiseOf(observation: Observation): number {
    return this.noises.get(observation) ?? 0;
  }

  /**
   * A value is wild if a draw from anywhere in the range explains it better than the other points do. Its neighbours
   * look wild too while it is trusted, so only the worst is added at a time.
   */
  review(observations: readonly Observation[], { residuals, variances }: Diagnosis, signalVariance: number): void {
    const { noises } = this;
    const { length } = observations;
    if (length < MIN_POINTS) return;
    const wildCount = observations.filter((observation) => noises.has(observation)).length;
    const chance = (wildCount + 1) / (length + PRIOR_COUNT);
    const logOdds = residuals.map((residual, i) => {
      const logDensity = -(residual ** 2 / variances[i] + Math.log(2 * Math.PI * variances[i])) / 2;
      return Math.log(residual > 0 ? chance : chance * ODDS_OF_LOW) - logDensity;
    });
    const oddsOfTrusted = logOdds.map((odds, i) => (noises.has(observations[i]) ? -Infinity : odds));
    const newcomer = wildCount < MAX_SHARE * length ? oddsOfTrusted.indexOf(Math.max(...oddsOfTrusted)) : -1;
    observations.forEach((observation, i) => {
      const isWild = logOdds[i] > 0 && (i === newcomer || noises.has(observation));
      if (isWild) noises.set(observation, (DISCOUNT * residuals[i] ** 2) / signalVariance);
      else noises.delete(observation);
    });
  }
}
