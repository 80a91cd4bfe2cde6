import { createRandom } from '@pso/core';
import type { Formula } from '../problem.js';
import { PER_PI, sinPi, sinPiSquared } from '../sine.js';

type Point = ArrayLike<number>;

/** The depth of Schwefel's function along one axis. */
export const SCHWEFEL_DEPTH = 418.9828872724338;

export function sphere(x: Point): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * x[i];
  return sum;
}

export function ackley(x: Point): number {
  let squares = 0;
  let waves = 0;
  for (let i = 0; i < x.length; i++) {
    squares += x[i] * x[i];
    waves += 1 - 2 * sinPiSquared(x[i]);
  }
  return 20 * (1 - Math.exp(-0.2 * Math.sqrt(squares / x.length))) + (Math.E - Math.exp(waves / x.length));
}

export function booth(x: Point): number {
  const a = x[0] + 2 * x[1] - 7;
  const b = 2 * x[0] + x[1] - 5;
  return a * a + b * b;
}

export function easom(x: Point): number {
  const a = x[0] - Math.PI;
  const b = x[1] - Math.PI;
  return -Math.cos(x[0]) * Math.cos(x[1]) * Math.exp(-a * a - b * b);
}

export function griewank(dimension: number): Formula {
  const frequencies = Float64Array.from({ length: dimension }, (_, i) => PER_PI / (2 * Math.sqrt(i + 1)));
  return (x) => {
    let squares = 0;
    let waves = 1;
    for (let i = 0; i < x.length; i++) {
      squares += x[i] * x[i];
      waves *= 1 - 2 * sinPiSquared(x[i] * frequencies[i]);
    }
    return squares / 4000 + (1 - waves);
  };
}

export function dixonPrice(x: Point): number {
  let sum = (x[0] - 1) * (x[0] - 1);
  for (let i = 1; i < x.length; i++) {
    const gap = 2 * x[i] * x[i] - x[i - 1];
    sum += (i + 1) * gap * gap;
  }
  return sum;
}

// With u = w − 1 = (x − 1) / 4. The squared sines have period π, so they are the same in u as in w.
export function levy(x: Point): number {
  const last = x.length - 1;
  let sum = sinPiSquared((x[0] - 1) / 4);
  for (let i = 0; i < last; i++) {
    const u = (x[i] - 1) / 4;
    sum += u * u * (1 + 10 * sinPiSquared(u + PER_PI));
  }
  const u = (x[last] - 1) / 4;
  return sum + u * u * (1 + sinPiSquared(2 * u));
}

export function michalewicz(x: Point): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    const angle = x[i] * PER_PI;
    const wave = sinPi((i + 1) * angle * angle);
    const square = wave * wave;
    const fifth = square * square * wave;
    const tenth = fifth * fifth;
    sum -= sinPi(angle) * tenth * tenth;
  }
  return sum;
}

export function noisyQuartic(seed: number): Formula {
  const noise = createRandom(seed, 'noisy-quartic');
  return (x) => {
    let sum = 0;
    for (let i = 0; i < x.length; i++) {
      const square = x[i] * x[i];
      sum += (i + 1) * square * square;
    }
    return sum + noise.next();
  };
}

export function noncontinuousRastrigin(x: Point): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    const size = Math.abs(x[i]);
    if (size < 0.5) {
      sum += size * size + 20 * sinPiSquared(size);
    } else {
      // At a multiple of a half, the cosine is ±1.
      const halves = Math.floor(2 * size + 0.5);
      sum += (halves * halves) / 4 + 20 * (halves & 1);
    }
  }
  return sum;
}

export function rastrigin(x: Point): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * x[i] + 20 * sinPiSquared(x[i]);
  return sum;
}

export function rosenbrock(x: Point): number {
  let sum = 0;
  for (let i = 1; i < x.length; i++) {
    const previous = x[i - 1];
    const gap = x[i] - previous * previous;
    sum += 100 * gap * gap + (previous - 1) * (previous - 1);
  }
  return sum;
}

export function rotatedEllipsoid(x: Point): number {
  let sum = 0;
  let partial = 0;
  for (let i = 0; i < x.length; i++) {
    partial += x[i];
    sum += partial * partial;
  }
  return sum;
}

export function salomon(x: Point): number {
  const radius = Math.sqrt(sphere(x));
  return 2 * sinPiSquared(radius) + 0.1 * radius;
}

export function schafferF6(x: Point): number {
  const square = x[0] * x[0] + x[1] * x[1];
  const wave = Math.sin(Math.sqrt(square));
  const damping = 1 + 0.001 * square;
  return 0.5 + (wave * wave - 0.5) / (damping * damping);
}

// Sums the heights above the optimum, so that rounding does not swamp the threshold in high dimensions.
export function schwefel(x: Point): number {
  let height = 0;
  for (let i = 0; i < x.length; i++) height += SCHWEFEL_DEPTH - x[i] * sinPi(PER_PI * Math.sqrt(Math.abs(x[i])));
  return height - SCHWEFEL_DEPTH * x.length;
}

export function schwefelP222(x: Point): number {
  let sum = 0;
  let product = 1;
  for (let i = 0; i < x.length; i++) {
    const size = Math.abs(x[i]);
    sum += size;
    // The product may have overflowed, and ∞ · 0 is NaN.
    product = size === 0 ? 0 : product * size;
  }
  return sum + product;
}

function shubertFactor(value: number): number {
  let sum = 0;
  for (let j = 1; j <= 5; j++) sum += j * sinPi(PER_PI * ((j + 1) * value + j) + 0.5);
  return sum;
}

export function shubert(x: Point): number {
  return shubertFactor(x[0]) * shubertFactor(x[1]);
}

export function step(x: Point): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    const level = Math.floor(x[i] + 0.5);
    sum += level * level;
  }
  return sum;
}

export function sumSquares(x: Point): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += (i + 1) * x[i] * x[i];
  return sum;
}

export function tridOptimum(dimension: number): number {
  return (-dimension * (dimension + 4) * (dimension - 1)) / 6;
}

// Σ (x_i − 1)² − Σ x_i x_{i−1}, expanded around its minimum, where those two sums all but cancel.
export function trid(x: Point): number {
  let sum = 0;
  let previous = 0;
  for (let i = 0; i < x.length; i++) {
    const offset = x[i] - (i + 1) * (x.length - i);
    sum += (offset - previous) * (offset - previous);
    previous = offset;
  }
  return (sum + previous * previous) / 2 + tridOptimum(x.length);
}
