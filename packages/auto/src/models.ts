import type { Hooks, Plugin, PluginContext } from '@pso/core';

/**
 * The milliseconds that each model may take in a run. A small budget shows that evaluations are dear, so the allowance
 * is `most` up to `budget` evaluations, and shrinks in proportion beyond that.
 */
const ALLOWANCE_MS = { most: 6000, budget: 300, least: 40, withoutLimits: 600 };
/** A budget of steps counts as one evaluation for every so many. */
const STEPS_PER_EVALUATION = 10;
/** Under a time limit, it is at most this share of that. */
const SHARE_OF_TIME = 0.05;

/** Taking in another member's point counts as this share of choosing one. */
const COST_OF_OBSERVING = 0.02;

/** Roughly the milliseconds that a model takes for a point. They are not measured, so that runs stay repeatable. */
export const COST_MS = {
  surrogate: (dimension: number) => (dimension > 200 ? Infinity : 4 + dimension / 10),
  quadratic: (dimension: number) => (dimension > 128 ? Infinity : 0.3 + dimension ** 2 / 400),
  cma: (dimension: number) => (dimension > 40 ? Infinity : 0.05 + dimension / 40),
};

export function allowanceMs({ statedLimits }: Pick<PluginContext, 'statedLimits'>): number {
  const { maxSteps, maxTimeMs } = statedLimits;
  const maxEvaluations = Math.min(statedLimits.maxEvaluations, maxSteps / STEPS_PER_EVALUATION);
  const { most, budget, least, withoutLimits } = ALLOWANCE_MS;
  if (maxEvaluations === Infinity && maxTimeMs === Infinity) return withoutLimits;
  const byEvaluations = maxEvaluations < Infinity ? Math.max(least, (most * budget) / maxEvaluations) : most;
  return Math.min(most, byEvaluations, SHARE_OF_TIME * maxTimeMs);
}

/** A plugin that fits a model, with the number of points for which the run can still spare its time. */
export class Model {
  /** Empty if the run cannot afford a single point. */
  readonly hooks: Hooks = {};

  constructor(
    plugin: Plugin,
    private pointsLeft: number,
    context: PluginContext,
  ) {
    if (!this.isAffordable) return;
    const setup = (own: PluginContext): Hooks => {
      const hooks = plugin.setup(own);
      const observe: Hooks['observe'] = (evaluated) => {
        if (!this.isAffordable) return;
        this.spend(COST_OF_OBSERVING);
        hooks.observe?.(evaluated);
      };
      return { ...hooks, observe };
    };
    this.hooks = context.use({ ...plugin, setup });
  }

  get isAffordable(): boolean {
    return this.pointsLeft >= 1;
  }

  spend(points: number): void {
    this.pointsLeft -= points;
  }
}
