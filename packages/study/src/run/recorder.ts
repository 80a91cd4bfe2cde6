import {
  decodeOutcome,
  encodeOutcome,
  scoreOutcome,
  type ConstrainedValue,
  type Plugin,
  type PluginContext,
} from '@pso/core';
import { power } from '@pso/numerics';
import type { ProblemInfo, RunOutcome } from '../results.js';

export const POINTS_PER_DECADE = 20;

/** The evaluation counts at which a curve is exact are the first of these at or after `evaluations`. */
export function nextCheckpoint(evaluations: number, perDecade = POINTS_PER_DECADE): number {
  for (let k = Math.floor(perDecade * Math.log10(evaluations)); ; k++) {
    const checkpoint = Math.round(power(10, k / perDecade));
    if (checkpoint >= evaluations) return checkpoint;
  }
}

/** The evaluation counts up to `limit` at which every run's `curve` is exact, and `limit` itself. */
export function checkpoints(limit: number, perDecade: number): number[] {
  const counts = [];
  for (let count = 1; count < limit; count = nextCheckpoint(count + 1, perDecade)) counts.push(count);
  return [...counts, limit];
}

/** An outcome that states no value gets the one that core gives it, which is NaN for what is no outcome. */
function withValue(outcome: unknown): ConstrainedValue {
  const given = Object(outcome) as ConstrainedValue;
  return typeof given.value === 'number' ? given : { value: NaN, ...decodeOutcome(JSON.parse(encodeOutcome(outcome))) };
}

/**
 * Follows a run's best value through what the objective returns. Unlike `onEvaluation` it allocates nothing for each
 * call, and unlike `history` it keeps a few dozen points however long the run is.
 */
export class Recorder {
  readonly curve: RunOutcome['curve'] = [];
  reached: RunOutcome['reached'];
  evaluations = 0;
  private context: PluginContext | undefined;
  private best = Infinity;
  private checkpoint = 0;
  private readonly sign: number;
  private readonly threshold: number;

  /** Has no hooks, and so leaves the search as it is. It only lends the recorder the iteration count. */
  readonly plugin: Plugin = { name: 'study-recorder', setup: (context) => ((this.context = context), {}) };

  constructor({ goal, threshold = NaN }: ProblemInfo) {
    this.sign = goal === 'minimize' ? 1 : -1;
    this.threshold = this.sign * threshold;
  }

  isSuccess(value: number): boolean {
    return this.sign * value <= this.threshold;
  }

  see(outcome: unknown, equalityTolerance?: number): void {
    if (typeof outcome === 'number') {
      if (this.sign * outcome < this.best) this.improve(outcome);
      return;
    }
    const { value, constraints = [], equalities = [], stepwise } = withValue(outcome);
    if (stepwise?.stoppedEarly) return;
    // What is no outcome at all is left for core to explain.
    if (!(constraints instanceof Object && equalities instanceof Object)) return;
    const { violation } = scoreOutcome({ value: 0, constraints, equalities }, 'minimize', equalityTolerance);
    if (violation === 0) this.see(value);
  }

  private improve(value: number): void {
    const { evaluations, curve } = this;
    this.best = this.sign * value;
    if (this.isSuccess(value)) this.reached ??= { evaluations, iterations: this.context?.iteration ?? 0 };
    if (!Number.isFinite(value)) return;
    if (evaluations <= this.checkpoint) curve.pop();
    else this.checkpoint = nextCheckpoint(evaluations);
    curve.push([evaluations, value + 0]);
  }
}
