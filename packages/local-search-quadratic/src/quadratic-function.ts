import { addScaled, dot } from '@pso/numerics';
import { times, type Matrix } from './matrix.js';

/** q(s) = g·s + ½ sᵀHs: how much a measure rises with a step s from the centre. */
export interface Quadratic {
  readonly gradient: number[];
  readonly hessian: Matrix;
}

/** q(s) */
export function riseAt({ gradient, hessian }: Quadratic, step: number[]): number {
  return dot(gradient, step) + dot(step, times(hessian, step)) / 2;
}

/** ∇q(s) */
export function gradientAt({ gradient, hessian }: Quadratic, step: number[]): number[] {
  return addScaled(times(hessian, step), 1, gradient);
}
