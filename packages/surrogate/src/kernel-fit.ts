import { clamp } from '@pso/numerics';
import type { Kernel } from './process.js';

/** A prior on a setting's logarithm, with hard limits, and the longest step that the logarithm may take. */
interface Prior {
  readonly mean: number;
  readonly deviation: number;
  readonly min: number;
  readonly max: number;
  readonly longestStep: number;
}

/** Little noise is expected, but the data can ask for as much as there is signal. */
const NOISE_PRIOR: Prior = { mean: -6, deviation: 3, min: -20, max: 1, longestStep: 1.5 };
/** For one variable, about a third of its range. */
const LENGTH_PRIOR: Prior = { mean: -1, deviation: 1, min: -7, max: 7, longestStep: 0.7 };
/** Among this many variables, long lengths are as likely as under a Cauchy distribution. */
const SPARSE_DIMENSION = 30;
/** Rprop's steps, as shares of the longest. They never come to rest, since the data keep changing. */
const FIRST_STEP = 0.4;
const SHORTEST_STEP = 0.03;
const STEP_GROWTH = 1.3;
const STEP_SHRINKAGE = 0.5;

/**
 * The slope of the logarithm of a length's prior. It is normal below its mean. Above, it has Student's tail, which is
 * heavier among more variables, so that those that do not matter can be switched off at little cost.
 */
function lengthPriorSlope(logLength: number, { mean, deviation }: Prior, dimension: number): number {
  const freedom = (SPARSE_DIMENSION / dimension) ** 2;
  const z = (logLength - mean) / deviation;
  return -z / deviation / (z > 0 ? 1 + (z * z) / freedom : 1);
}

/** Climbs to the likeliest kernel by Rprop, a step at a time, while the data grow. */
export class KernelFit {
  /** Of each length, and then of the noise. */
  private readonly logarithms: Float64Array;
  private readonly priors: Prior[];
  private readonly steps: Float64Array;
  private readonly lastSigns: Float64Array;

  /** It begins at `start`, or else at what the priors expect. */
  constructor(dimension: number, start?: Kernel) {
    // Lengths grow with √D, so that a model of many variables starts out simple (Hvarfner, Hellsten and Nardi, 2024).
    const lengthPrior = { ...LENGTH_PRIOR, mean: LENGTH_PRIOR.mean + Math.log(dimension) / 2 };
    this.priors = [...Array<Prior>(dimension).fill(lengthPrior), NOISE_PRIOR];
    const logarithms = start ? [...start.lengths, start.noise].map(Math.log) : this.priors.map(({ mean }) => mean);
    this.logarithms = Float64Array.from(logarithms);
    this.steps = this.logarithms.map(() => FIRST_STEP);
    this.lastSigns = this.logarithms.map(() => 0);
  }

  get kernel(): Kernel {
    const settings = this.logarithms.map(Math.exp);
    return { lengths: settings.subarray(0, -1), noise: settings.at(-1)! };
  }

  /** Takes a step, given the log-likelihood's gradient at the present kernel. */
  climb(gradient: Float64Array): void {
    const { logarithms, steps, lastSigns } = this;
    this.priors.forEach((prior, j) => {
      const normalSlope = (prior.mean - logarithms[j]) / prior.deviation ** 2;
      const priorSlope =
        prior === NOISE_PRIOR ? normalSlope : lengthPriorSlope(logarithms[j], prior, logarithms.length - 1);
      const sign = Math.sign(gradient[j] + priorSlope) || 0;
      const change = sign === lastSigns[j] ? STEP_GROWTH : STEP_SHRINKAGE;
      if (lastSigns[j] !== 0) steps[j] = clamp(change * steps[j], SHORTEST_STEP, 1);
      lastSigns[j] = sign;
      logarithms[j] = clamp(logarithms[j] + sign * steps[j] * prior.longestStep, prior.min, prior.max);
    });
  }
}
