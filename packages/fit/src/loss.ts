import { clamp } from '@pso/numerics';
import type { LossName } from './options.js';

/** A robust loss ρ, as functions of a residual u in units of the scatter. */
export interface RobustLoss {
  /** 2ρ(u), which is u² near 0. */
  value(u: number): number;
  /** ψ = ρ′, a residual's pull on the fit. */
  influence(u: number): number;
  /** ψ′ */
  curvature(u: number): number;
  /** Beyond this, the pull no longer changes with u by enough to matter. */
  reach: number;
}

// With these constants, each loss is 95 % as efficient as least squares on normal errors.
const HUBER = 1.345;
const CAUCHY = 2.385;
/** Beyond this, 1 + v² is v², which may overflow. */
const HUGE = 1e100;

const cauchyWeight = (u: number) => 1 / (1 + (u / CAUCHY) ** 2);
const logOnePlusSquare = (v: number) => (Math.abs(v) < HUGE ? Math.log1p(v * v) : 2 * Math.log(Math.abs(v)));

export const ROBUST_LOSSES: Record<Exclude<LossName, 'squares'>, RobustLoss> = {
  huber: {
    value: (u) => (Math.abs(u) <= HUBER ? u * u : HUBER * (2 * Math.abs(u) - HUBER)),
    influence: (u) => clamp(u, -HUBER, HUBER),
    curvature: (u) => (Math.abs(u) <= HUBER ? 1 : 0),
    reach: 20,
  },
  cauchy: {
    value: (u) => CAUCHY * CAUCHY * logOnePlusSquare(u / CAUCHY),
    influence: (u) => (Number.isFinite(u) ? u * cauchyWeight(u) : 0),
    curvature: (u) => cauchyWeight(u) * (2 * cauchyWeight(u) - 1),
    reach: 1e6,
  },
};
