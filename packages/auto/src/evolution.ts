import type { Score, ScoredPoint, Search, Task } from '@pso/core';
import { cma } from '@pso/local-search-cma';
import { Averaging } from './averaging.js';
import type { Parts } from './parts.js';
import { defaultPopulation } from './populations.js';
import { unscored } from './scores.js';
import type { Starts } from './starts.js';

/** Noise averages out over a population of this many times the usual size. */
const NOISY_POPULATION = 2;
/** The first step size, as a fraction of each range. */
const WIDE_SIGMA = 0.2;
const SIGMA_SHRINKAGE = 2.5;
const MIN_SIGMA = 1e-6;
/** A later run starts at least this fraction of each range from the walls. */
const START_MARGIN = 0.1;

/** CMA-ES with a model, a generation at a time: first from the best point, and then from anywhere. */
export class Evolution {
  readonly averaging: Averaging;
  private task: Task | undefined;
  private modelPointsLeft: number;

  constructor(
    private readonly parts: Parts,
    private readonly starts: Starts,
  ) {
    this.averaging = new Averaging(parts.context);
    this.modelPointsLeft = parts.affordablePoints('cma');
  }

  *turn(): Search {
    const { dimension } = this.parts.profile;
    if (!this.task) this.task = this.begin(this.parts.context.best, yield* this.sigmaOffPlateau());
    else if (this.task.isDone) this.task = this.begin(unscored(this.starts.anywhere(START_MARGIN)), WIDE_SIGMA);
    yield* this.task.run(defaultPopulation(dimension));
  }

  /** Where the best point lies in a pit within a plateau, samples that land on the plateau tell nothing. */
  private *sigmaOffPlateau(): Search<number> {
    const { point, value } = this.parts.context.best;
    const isOnPlateau = ([a, b]: readonly Score[]) => a.value === b.value && a.value !== value && a.violation === 0;
    let sigma = WIDE_SIGMA;
    while (sigma > MIN_SIGMA && isOnPlateau(yield [this.starts.near(point, sigma), this.starts.near(point, sigma)])) {
      sigma /= SIGMA_SHRINKAGE;
    }
    return sigma;
  }

  private begin(start: ScoredPoint, sigma: number): Task {
    const { parts } = this;
    const { isNoisy, dimension } = parts.profile;
    const populationSize = (isNoisy ? NOISY_POPULATION : 1) * defaultPopulation(dimension);
    const task = parts.begin(cma({ model: this.modelPointsLeft > 0, sigma, populationSize }), start);
    task.onBatch = (batch, scores) => {
      this.modelPointsLeft -= batch.length;
      this.averaging.add(batch, scores);
    };
    return task;
  }
}
