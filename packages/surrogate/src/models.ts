import type { Random } from '@pso/core';
import { hasValue, type Observation } from './archive.js';
import { chanceOfMeeting, type Criterion } from './criterion.js';
import type { Cube, UnitPoint } from './cube.js';
import { expectedImprovement, expectedVolume } from './improvement.js';
import { OutputModel, type Fitted, type OutputKind } from './output-model.js';
import { constraintColumns, objectiveColumn } from './outputs.js';

/** The most points that can count as pending. Further ones are only kept from being repeated. */
export const MAX_PENDING = 64;
/** The multiplications that a lone output's fit may take for each evaluation. Among several, each gets less. */
const WORK_PER_FIT = 4e6;

/** What the models make of some observations. */
export interface Forecast {
  /** Expected improvement, once a point is feasible, and then the chances that a point is feasible and does not fail. */
  readonly criteria: readonly Criterion[];
  /** The observed point that the models think best. With noise, that need not be the one of the lowest value. */
  readonly incumbent: UnitPoint;
}

/** A model of each objective, of each constraint and of where evaluations fail. */
export class Models {
  /** The shortest length that any output has along each variable. */
  lengths: Float64Array;
  private readonly outputs = new Map<string, OutputModel>();

  /** Its kernels begin as those of `parent`. */
  constructor(
    private readonly cube: Cube,
    private readonly objectiveCount: number,
    private readonly random: Random,
    private readonly parent?: Models,
  ) {
    this.lengths = new Float64Array(cube.dimension).fill(1);
  }

  /** The best observation must come first, and have a value. */
  forecast(observations: readonly Observation[]): Forecast {
    const valid = observations.filter(hasValue);
    const failed = observations.filter((observation) => !hasValue(observation));
    const columns = constraintColumns(valid);
    const work = WORK_PER_FIT / Math.sqrt(this.objectiveCount + columns.length + Math.sign(failed.length));
    const spare = failed.length + MAX_PENDING;

    const objectives = Array.from({ length: this.objectiveCount }, (_, place) =>
      this.modelOf('objective', place).fit(valid, objectiveColumn(valid, place), work, spare),
    );
    const constraints = columns.map(({ place, values }) =>
      this.modelOf('constraint', place).fit(valid, values, work, spare),
    );
    const chances = constraints.map((fitted, k) => chanceOfMeeting(fitted, columns[k].isEquality));
    if (failed.length > 0) {
      const failures = Float64Array.from(observations, (observation) => (hasValue(observation) ? -1 : 1));
      chances.push(chanceOfMeeting(this.modelOf('failure', 0).fit(observations, failures, work, spare), false));
    }
    const kernels = [...objectives, ...constraints].map(({ process }) => process.kernel);
    this.lengths = this.lengths.map((_, j) => Math.min(...kernels.map(({ lengths }) => lengths[j])));

    const feasible = [...valid.keys()].filter((i) => valid[i].score.violation === 0);
    if (feasible.length === 0) return { criteria: chances, incumbent: valid[0].point };
    // A failed point has no value, and nothing is to be gained by coming back to it.
    for (const { point } of failed) for (const { process } of objectives) process.assume(point);
    const { means } = objectives[0];
    const best = feasible.reduce((lowest, i) => (means[i] < means[lowest] ? i : lowest));
    return { criteria: [this.improvement(objectives, feasible, best), ...chances], incumbent: valid[best].point };
  }

  private improvement(objectives: readonly Fitted[], feasible: readonly number[], best: number): Criterion {
    const processes = objectives.map(({ process }) => process);
    if (processes.length === 1) return expectedImprovement(processes[0], objectives[0].means[best]);
    const toBeat = feasible.map((i) => objectives.map(({ means }) => means[i]));
    return expectedVolume(processes, toBeat, this.random);
  }

  private modelOf(kind: OutputKind, place: number): OutputModel {
    const key = `${kind} ${place}`;
    const model = this.outputs.get(key) ?? new OutputModel(this.cube, kind, this.parent?.outputs.get(key)?.kernel);
    this.outputs.set(key, model);
    return model;
  }
}
