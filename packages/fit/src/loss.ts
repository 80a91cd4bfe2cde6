import { clamp, quantileOfSorted } from '@pso/numerics';
import type { LossName } from './options.js';
import type { Vector } from './vectors.js';

/** A robust loss ρ, as functions of a residual u in units of the scatter. */
export interface RobustLoss {
  /** ±√(2ρ(u)), with the sign of u. Least squares on these minimizes the loss. */
  root(u: number): number;
  /** ψ = ρ′, a residual's pull on the fit. */
  influence(u: number): number;
  /** ψ′ */
  curvature(u: number): number;
}

// With these constants, each loss is 95 % as efficient as least squares on normal errors.
const HUBER = 1.345;
const CAUCHY = 2.385;

export const ROBUST_LOSSES: Record<Exclude<LossName, 'squares'>, RobustLoss> = {
  huber: {
    root: (u) => (Math.abs(u) <= HUBER ? u : Math.sign(u) * Math.sqrt(HUBER * (2 * Math.abs(u) - HUBER))),
    influence: (u) => clamp(u, -HUBER, HUBER),
    curvature: (u) => (Math.abs(u) <= HUBER ? 1 : 0),
  },
  cauchy: {
    root: (u) => Math.sign(u) * CAUCHY * Math.sqrt(Math.log1p((u / CAUCHY) ** 2)),
    influence: (u) => u / (1 + (u / CAUCHY) ** 2),
    curvature: (u) => (1 - (u / CAUCHY) ** 2) / (1 + (u / CAUCHY) ** 2) ** 2,
  },
};

/** The median of |z| for a standard normal z. */
const NORMAL_MEDIAN = 0.6744897501960817;

/**
 * A standard deviation that outliers do not inflate, from the median absolute residual. A fit can make as many
 * residuals vanish as it has parameters, so the median leaves out that many of the smallest, less one.
 */
export function robustScatter(residuals: Vector, parameterCount: number): number {
  const sizes = Float64Array.from(residuals, Math.abs)
    .sort()
    .subarray(Math.max(parameterCount - 1, 0));
  return quantileOfSorted(sizes, 0.5) / NORMAL_MEDIAN;
}
