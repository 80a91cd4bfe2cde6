// The objective is modelled as w = c ln(1 + rise / c), which tames values that grow faster than a quadratic can.
// c = Infinity leaves them as they are.
import { mean, quantileOfSorted } from '@pso/numerics';
import type { Interpolation } from './interpolation.js';

/** How far below the lowest value the logarithm's pole may lie, in units of the median's height above that value. */
const POLE_DEPTHS = [30, 10, 3, 1, 0.3, 0.1, 0.03];
/** A warp must raise the log likelihood by this much. */
const LEAST_EVIDENCE = 2;
const LEAST_DEGREES_OF_FREEDOM = 3;

export const warp = (rise: number, c: number) => (c < Infinity ? c * Math.log1p(rise / c) : rise);
export const unwarp = (warped: number, c: number) => (c < Infinity ? c * Math.expm1(warped / c) : warped);

/** The c under which the rises are likeliest (Box and Cox). */
export function likeliestWarp(rises: number[], interpolation: Interpolation): number {
  const { degreesOfFreedom } = interpolation;
  if (degreesOfFreedom < LEAST_DEGREES_OF_FREEDOM) return Infinity;
  const logLikelihood = (c: number) => {
    const warped = rises.map((rise) => warp(rise, c));
    const logJacobian = -mean([0, ...warped]) / c;
    return degreesOfFreedom * (logJacobian - Math.log(interpolation.squaredNorm(warped)) / 2);
  };
  const sorted = Float64Array.of(0, ...rises).sort();
  const height = quantileOfSorted(sorted, 0.5) - sorted[0];
  let best = { c: Infinity, score: logLikelihood(Infinity) + LEAST_EVIDENCE };
  for (const depth of POLE_DEPTHS) {
    const c = depth * height - sorted[0];
    const score = logLikelihood(c);
    if (score > best.score) best = { c, score };
  }
  return best.c;
}
