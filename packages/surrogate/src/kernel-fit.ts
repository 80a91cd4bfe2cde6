import { clamp, power } from '@pso/numerics';
import type { Cube, UnitPoint } from './cube.js';
import { GaussianProcess, type Hyperparameters } from './process.js';

/** A normal prior on a hyperparameter's logarithm, with hard limits. */
interface Prior {
  mean: number;
  deviation: number;
  min: number;
  max: number;
}

/** Little noise is expected, but the data can ask for as much as there is signal. */
const NOISE_PRIOR: Prior = { mean: -6, deviation: 3, min: -18, max: 1 };
/** For one variable, about a third of its range. */
const LENGTH_PRIOR: Prior = { mean: -1, deviation: 1, min: Math.log(0.003), max: Math.log(100) };
// Rprop's steps, in the logarithm
const FIRST_STEP = 0.4;
const STEP_GROWTH = 1.2;
const STEP_SHRINKAGE = 0.5;
const MIN_STEPS = 2;
const MAX_STEPS = 15;
/** What a pair of points costs besides its coordinates, in multiplications. */
const COST_OF_CORRELATION = 30;

/** Lengths grow with √D, so that a model of many variables starts out simple (Hvarfner, Hellsten and Nardi, 2024). */
function lengthPrior(dimension: number): Prior {
  return { ...LENGTH_PRIOR, mean: LENGTH_PRIOR.mean + Math.log(dimension) / 2 };
}

/** The likeliest hyperparameters for data that keeps growing. Each fit goes on from the last. */
export class KernelFit {
  hyperparameters: Hyperparameters;
  private readonly priors: Prior[];

  constructor(private readonly cube: Cube) {
    this.priors = [...cube.levels.map(() => lengthPrior(cube.dimension)), NOISE_PRIOR];
    this.hyperparameters = Float64Array.from(this.priors, ({ mean }) => mean);
  }

  /** Climbs the posterior with about `work` multiplications, and returns the logarithm of the height reached. */
  improve(points: readonly UnitPoint[], outputs: readonly Float64Array[], work: number): number {
    const { cube, priors } = this;
    const n = points.length;
    const costOfStep = power(n, 3) / 2 + n ** 2 * (2 * cube.dimension + outputs.length + COST_OF_CORRELATION);
    const stepCount = clamp(Math.floor(work / costOfStep), MIN_STEPS, MAX_STEPS);
    const current = this.hyperparameters.slice();
    const steps = current.map(() => FIRST_STEP);
    const lastSigns = new Float64Array(current.length);
    let highest = -Infinity;
    for (let count = 0; count <= stepCount; count++) {
      const process = new GaussianProcess(cube, current, points, outputs);
      const height = process.logLikelihood() + this.logPrior(current);
      if (height > highest) {
        highest = height;
        this.hyperparameters = current.slice();
      }
      if (count === stepCount) break;
      process.gradient().forEach((slope, j) => {
        const { mean, deviation, min, max } = priors[j];
        const sign = Math.sign(slope - (current[j] - mean) / deviation ** 2) || 0;
        if (lastSigns[j] !== 0) steps[j] *= sign === lastSigns[j] ? STEP_GROWTH : STEP_SHRINKAGE;
        lastSigns[j] = sign;
        current[j] = clamp(current[j] + sign * steps[j], min, max);
      });
    }
    return highest;
  }

  private logPrior(hyperparameters: Hyperparameters): number {
    return this.priors.reduce(
      (sum, { mean, deviation }, j) => sum - ((hyperparameters[j] - mean) / deviation) ** 2 / 2,
      0,
    );
  }
}
