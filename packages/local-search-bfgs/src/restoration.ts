// Sequential quadratic programming nears a curved constraint from outside, where a point counts for nothing.
import type { ScoredPoint } from '@pso/core';
import { maxNorm, zeros, type Region } from '@pso/numerics';
import type { Metric } from './metric.js';
import { planStep, type StepPlan } from './step-plan.js';
import type { Vector } from './vector.js';

/**
 * Newton's shortest step back to the constraints, which goes on inside them by `overshoot` times its length. The
 * gradients may be those of a point nearby.
 */
export function stepBack(
  from: ScoredPoint,
  gradients: Vector[],
  region: Region,
  metric: Metric,
  overshoot: number,
): StepPlan {
  const level = [zeros(region.size), ...gradients.slice(1)];
  const { step } = planStep(from, level, region, metric, 0);
  return planStep(from, level, region, metric, overshoot * maxNorm(step));
}
