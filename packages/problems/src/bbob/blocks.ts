import { apply, frame, product, scaleRows, transposed, type Matrix } from '../matrix.js';
import type { Formula } from '../problem.js';
import { PER_PI, sinPi, sinPiSquared } from '../sine.js';
import type { Instance } from './instance.js';

/** One BBOB function before fopt is added. */
export interface Landscape {
  solution: Float64Array;
  height: Formula;
}

/** T_osz */
export function oscillate(value: number): number {
  if (value === 0) return 0;
  const h = Math.log(Math.abs(value)) * PER_PI;
  const ripple = sinPi((value > 0 ? 10 : 5.5) * h) + sinPi((value > 0 ? 7.9 : 3.1) * h);
  return value * Math.exp(0.049 * ripple);
}

/** T_asy, with `strength` = β e. */
export function skew(value: number, strength: number): number {
  return value > 0 ? value * Math.exp(strength * Math.sqrt(value) * Math.log(value)) : value;
}

/** f_pen */
export function penalty(x: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    const excess = Math.abs(x[i]) - 5;
    if (excess > 0) sum += excess * excess;
  }
  return sum;
}

export function rastriginTerm(z: number): number {
  return z * z + 20 * sinPiSquared(z);
}

export function rosenbrockTerm(z: number, next: number): number {
  const gap = z * z - next;
  return 100 * gap * gap + (z - 1) * (z - 1);
}

/** The factor c by which the Rosenbrock functions scale x. */
export function rosenbrockScale(dimension: number): number {
  return Math.max(1, Math.sqrt(dimension) / 8);
}

/** Σ z_i², without the first axis. */
export function tailSquares(z: Float64Array): number {
  let sum = 0;
  for (let i = 1; i < z.length; i++) sum += z[i] * z[i];
  return sum;
}

/** R Λ(α) Q, as one matrix. */
export function conditionedRotation(instance: Instance, alpha: number, R = instance.R()): Matrix {
  return product(R, scaleRows(instance.conditioning(alpha), instance.Q()), instance.dimension);
}

/** For f9 and f19: x ↦ c Q x, and the point where that is ½ on every axis. */
export function rosenbrockFrame(instance: Instance): { turn: Formula<Float64Array>; solution: Float64Array } {
  const scale = rosenbrockScale(instance.dimension);
  const Q = instance.Q();
  const solution = instance.vector();
  apply(transposed(Q, instance.dimension), instance.vector().fill(0.5 / scale), solution);
  return { turn: frame(scaleRows(instance.vector().fill(scale), Q), instance.vector()), solution };
}
