import { power } from '@pso/numerics';
import { orthonormaliseRows, transposed, type Matrix } from '../matrix.js';

const MODULUS = 2147483647;

/** COCO's generator: Park–Miller with a 32-slot Bays–Durham shuffle. */
export function uniforms(count: number, seed: number): Float64Array {
  let state = seed;
  const next = () => (state = (16807 * state) % MODULUS);
  const slots = new Float64Array(32);
  for (let i = 39; i >= 0; i--) {
    next();
    if (i < 32) slots[i] = state;
  }
  let out = slots[0];
  return new Float64Array(count).map(() => {
    const slot = Math.floor(out / 67108865);
    out = slots[slot];
    slots[slot] = next();
    return out / MODULUS;
  });
}

// Box–Muller
export function normals(count: number, seed: number): Float64Array {
  const u = uniforms(2 * count, seed);
  return new Float64Array(count).map((_, i) => Math.sqrt(-2 * Math.log(u[i])) * Math.cos(2 * Math.PI * u[count + i]));
}

function rotation(dimension: number, seed: number): Matrix {
  return transposed(orthonormaliseRows(normals(dimension * dimension, seed), dimension), dimension);
}

/** The seeded ingredients of one function, in one dimension and instance. */
export class Instance {
  constructor(
    readonly dimension: number,
    readonly seed: number,
  ) {}

  /** fopt */
  optimum(): number {
    const ratio = normals(1, this.seed)[0] / normals(1, this.seed + 1)[0];
    return Math.max(-1000, Math.min(1000, Math.floor(1e4 * ratio + 0.5) / 100));
  }

  /** xopt */
  centre(seedOffset = 0): Float64Array {
    return uniforms(this.dimension, this.seed + seedOffset).map((u) => (8 * Math.floor(1e4 * u)) / 1e4 - 4 || -1e-5);
  }

  R(): Matrix {
    return rotation(this.dimension, this.seed + 1e6);
  }

  Q(): Matrix {
    return rotation(this.dimension, this.seed);
  }

  vector(): Float64Array {
    return new Float64Array(this.dimension);
  }

  /** A vector of `entry(e)`, with e rising evenly from 0 on the first axis to 1 on the last. */
  graded(entry: (e: number) => number): Float64Array {
    return this.vector().map((_, i) => entry(i / (this.dimension - 1)));
  }

  /** The diagonal of Λ(α). */
  conditioning(alpha: number): Float64Array {
    return this.graded((e) => power(alpha, e / 2));
  }
}
