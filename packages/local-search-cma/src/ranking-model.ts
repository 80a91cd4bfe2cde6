import type { Rank } from '@pso/core';
import { formFor, maxTermCount, QuadraticModel } from './quadratic-model.js';
import type { Frame, Strategy } from './strategy.js';

/** Above this many variables even a diagonal model is too slow to fit, and none is kept. */
const MAX_DIMENSION = 100;
/** The model is fitted to the latest points only: this many for each coefficient. */
const WINDOW_PER_COEFFICIENT = 2.5;
/** The model may stand in for the objective while Kendall's τ between the two, on the latest points, is this high. */
const MIN_TAU = 0.85;
const POINTS_FOR_TAU = 15;

function kendallTau(a: readonly number[], b: readonly number[]): number {
  let agreement = 0;
  for (let i = 0; i < a.length; i++)
    for (let j = 0; j < i; j++) agreement += Math.sign(a[i] - a[j]) * Math.sign(b[i] - b[j]);
  return agreement / ((a.length * (a.length - 1)) / 2);
}

/** A quadratic fitted to the latest evaluations, and whether it ranks them well enough to be believed. */
export class RankingModel {
  isTrusted = false;
  /** The oldest first. */
  private readonly window: { point: Float64Array; value: number }[] = [];
  private readonly capacity: number;
  /** Evaluations since the last that failed or was infeasible. The model knows nothing of those. */
  private feasibleInARow = Infinity;
  private fitted: { model: QuadraticModel; frame: Frame } | undefined;

  constructor(private readonly dimension: number) {
    this.capacity =
      dimension > MAX_DIMENSION ? 0 : Math.max(POINTS_FOR_TAU, WINDOW_PER_COEFFICIENT * maxTermCount(dimension));
  }

  add(point: Float64Array, { value, violation }: Rank): void {
    const isUsable = violation === 0 && Number.isFinite(value);
    this.feasibleInARow = isUsable ? this.feasibleInARow + 1 : 0;
    if (isUsable) this.window.push({ point, value });
    if (this.window.length > this.capacity) this.window.shift();
  }

  refit(strategy: Strategy): void {
    const { window } = this;
    this.fitted = undefined;
    this.isTrusted = false;
    const form = formFor(window.length, this.dimension);
    if (!form || this.feasibleInARow < POINTS_FOR_TAU) return;
    // In the strategy's own frame the fit is well conditioned. Only a full model is the same in a rotated frame.
    const frame = strategy.frame(form === 'full');
    const sorted = window.toSorted((a, b) => a.value - b.value);
    const points = sorted.map(({ point }) => frame.enter(point));
    const model = QuadraticModel.fit(
      form,
      points,
      sorted.map(({ value }) => value),
    );
    if (!model) return;
    this.fitted = { model, frame };
    const latest = window.slice(-POINTS_FOR_TAU);
    const predictions = latest.map(({ point }) => this.predict(point));
    this.isTrusted =
      kendallTau(
        predictions,
        latest.map(({ value }) => value),
      ) >= MIN_TAU;
  }

  /** A number that rises with the predicted value: 0 everywhere without a model. */
  predict(point: Float64Array): number {
    return this.fitted ? this.fitted.model.predict(this.fitted.frame.enter(point)) : 0;
  }

  minimum(): Float64Array | undefined {
    const minimum = this.fitted?.model.minimum();
    return minimum && this.fitted!.frame.leave(minimum);
  }
}
