import type { Random } from '@pso/core';
import { logNormalCdf } from '@pso/numerics';
import { pointsOf, type Observation } from './archive.js';
import type { Cube } from './cube.js';
import { expectedImprovement, expectedVolume, meansAt, type Criterion } from './improvement.js';
import { KernelFit } from './kernel-fit.js';
import { ObjectiveModel } from './objective-model.js';
import { GaussianProcess } from './process.js';
import { WARPS } from './warps.js';

/** The most points that can count as pending. Further ones are only kept from being repeated. */
export const MAX_PENDING = 64;
/** The multiplications that one refit of all kernels may take. */
const WORK_PER_REFIT = 1e7;
/** An equality counts as met within this many of the model's deviations, so that there is a chance to aim at. */
const EQUALITY_SLACK = 0.5;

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

/** The models of the objectives, of their constraints and of where they fail. */
export class Models {
  private readonly objectives: ObjectiveModel[];
  private readonly constraintFit: KernelFit;
  private readonly failureFit: KernelFit;

  constructor(
    private readonly cube: Cube,
    objectiveCount: number,
    private readonly random: Random,
  ) {
    this.objectives = Array.from({ length: objectiveCount }, (_, k) => new ObjectiveModel(cube, k));
    this.constraintFit = new KernelFit(cube);
    this.failureFit = new KernelFit(cube);
  }

  /** The logarithm of the shortest length that any objective has along each variable. */
  get logLengths(): Float64Array {
    const each = this.objectives.map(({ logLengths }) => logLengths);
    return each[0].map((_, j) => Math.min(...each.map((logLengths) => logLengths[j])));
  }

  refit(observations: readonly Observation[]): void {
    const valid = observations.filter(hasValue);
    const constraints = constraintOutputs(valid);
    const hasFailures = valid.length < observations.length;
    const kernelCount = this.objectives.length * WARPS.length + Number(constraints.length > 0) + Number(hasFailures);
    const work = WORK_PER_REFIT / kernelCount;
    for (const objective of this.objectives) objective.refit(valid, work);
    if (constraints.length > 0) this.constraintFit.improve(pointsOf(valid), constraints, work);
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
    const processes = this.objectives.map((objective) => objective.processOf(valid, failed.length + MAX_PENDING));
    // With noise, the lowest value is mostly luck. The means are what there is to beat.
    const toBeat = valid.filter(({ score }) => score.violation === 0).map(({ point }) => meansAt(processes, point));
    for (const { point } of failed) for (const process of processes) process.assume(point);
    return processes.length === 1
      ? expectedImprovement(processes[0], Math.min(...toBeat.flat()))
      : expectedVolume(processes, toBeat, this.random);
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
          return sum + logNormalCdf(k < inequalities ? -z : EQUALITY_SLACK - Math.abs(z));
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
