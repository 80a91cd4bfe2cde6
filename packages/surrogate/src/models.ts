import type { Observation } from './archive.js';
import type { Cube, UnitPoint } from './cube.js';
import { KernelFit } from './kernel-fit.js';
import { logImprovement, logProbability } from './normal.js';
import { GaussianProcess } from './process.js';
import { WARPS } from './warps.js';

/** The most points that can count as pending. Further ones are only kept from being repeated. */
export const MAX_PENDING = 64;
/** The multiplications that one refit of all kernels may take. */
const WORK_PER_REFIT = 1e7;
/** An equality counts as met within this many of the model's deviations, so that there is a chance to aim at. */
const EQUALITY_SLACK = 0.5;

/** One factor of a point's promise. */
export interface Criterion {
  /** The logarithm of the factor. */
  rate(point: UnitPoint): number;
  /** Takes a point that is being evaluated to have its predicted values. */
  assume(point: UnitPoint): void;
}

const pointsOf = (observations: readonly Observation[]) => observations.map(({ point }) => point);
const hasValue = ({ score }: Observation) => Number.isFinite(score.value);

/** Each constraint, and then each equality, scaled to at most 1 in size. 0 stays where it is. */
function constraintOutputs(observations: readonly Observation[]): Float64Array[] {
  const rows = observations.map(({ score }) => [...score.constraints, ...score.equalities]);
  return rows[0].map((_, k) => {
    const values = Float64Array.from(rows, (row) => (Number.isFinite(row[k]) ? row[k] : 0));
    const size = Math.max(...values.map(Math.abs)) || 1;
    return values.map((value) => value / size);
  });
}

/** The models of the objective, of its constraints and of where it fails. */
export class Models {
  private readonly valueFits: KernelFit[];
  private warp = 0;
  private readonly constraintFit: KernelFit;
  private readonly failureFit: KernelFit;

  constructor(private readonly cube: Cube) {
    this.valueFits = WARPS.map(() => new KernelFit(cube));
    this.constraintFit = new KernelFit(cube);
    this.failureFit = new KernelFit(cube);
  }

  /** The logarithm of the objective's length along each variable. */
  get logLengths(): Float64Array {
    return this.valueFits[this.warp].hyperparameters.subarray(0, this.cube.dimension);
  }

  /** Fits the kernels again, and picks the warp under which the values are likeliest. */
  refit(observations: readonly Observation[]): void {
    const valid = observations.filter(hasValue);
    const points = pointsOf(valid);
    const constraints = constraintOutputs(valid);
    const hasFailures = valid.length < observations.length;
    const work = WORK_PER_REFIT / (WARPS.length + Number(constraints.length > 0) + Number(hasFailures));
    const values = valid.map(({ score }) => score.value);
    const heights = WARPS.map((warp, k) => {
      const { warped, logJacobian } = warp(values);
      return this.valueFits[k].improve(points, [warped], work) + logJacobian;
    });
    this.warp = Math.max(0, heights.indexOf(Math.max(...heights)));
    if (constraints.length > 0) this.constraintFit.improve(points, constraints, work);
    if (hasFailures) this.failureFit.improve(pointsOf(observations), [failureOutput(observations)], work);
  }

  /** Expected improvement, once a point is feasible, and the chances that a point is feasible and does not fail. */
  criteria(observations: readonly Observation[]): Criterion[] {
    const valid = observations.filter(hasValue);
    const failed = observations.filter((observation) => !hasValue(observation));
    const criteria: Criterion[] = [];
    if (valid[0].score.violation === 0) criteria.push(this.improvement(valid, failed));
    const constraints = constraintOutputs(valid);
    if (constraints.length > 0)
      criteria.push(this.chance(this.constraintFit, valid, constraints, valid[0].score.constraints.length));
    if (failed.length > 0) criteria.push(this.chance(this.failureFit, observations, [failureOutput(observations)], 1));
    return criteria;
  }

  private improvement(valid: readonly Observation[], failed: readonly Observation[]): Criterion {
    const { warped } = WARPS[this.warp](valid.map(({ score }) => score.value));
    const { hyperparameters } = this.valueFits[this.warp];
    const process = new GaussianProcess(
      this.cube,
      hyperparameters,
      pointsOf(valid),
      [warped],
      failed.length + MAX_PENDING,
    );
    const meanAt = (point: UnitPoint) => {
      process.predict(point);
      return process.means[0];
    };
    // With noise, the lowest value is mostly luck. The lowest mean is what there is to beat.
    let toBeat = Math.min(...valid.filter(({ score }) => score.violation === 0).map(({ point }) => meanAt(point)));
    for (const { point } of failed) process.assume(point);
    return {
      rate(point) {
        const gain = toBeat - meanAt(point);
        const [deviation] = process.deviations;
        return Math.log(deviation) + logImprovement(gain / deviation);
      },
      assume(point) {
        toBeat = Math.min(toBeat, meanAt(point));
        process.assume(point);
      },
    };
  }

  /** The chance that the first `inequalities` outputs are at most 0, and the others near 0. */
  private chance(
    fit: KernelFit,
    observations: readonly Observation[],
    outputs: Float64Array[],
    inequalities: number,
  ): Criterion {
    const process = new GaussianProcess(this.cube, fit.hyperparameters, pointsOf(observations), outputs, MAX_PENDING);
    return {
      rate(point) {
        process.predict(point);
        return process.means.reduce((sum, mean, k) => {
          const z = mean / process.deviations[k];
          return sum + logProbability(k < inequalities ? -z : EQUALITY_SLACK - Math.abs(z));
        }, 0);
      },
      assume: (point) => process.assume(point),
    };
  }
}

/** Like a constraint: above 0 where the objective failed. */
function failureOutput(observations: readonly Observation[]): Float64Array {
  return Float64Array.from(observations, (observation) => (hasValue(observation) ? -1 : 1));
}
