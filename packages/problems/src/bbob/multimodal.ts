import { apply, frame, scaleRows } from '../matrix.js';
import { PER_PI, sinPi, sinPiSquared } from '../sine.js';
import {
  conditionedRotation,
  oscillate,
  penalty,
  rastriginTerm,
  rosenbrockFrame,
  rosenbrockTerm,
  skew,
  type Landscape,
} from './blocks.js';
import type { Instance } from './instance.js';

export function rotatedRastrigin(instance: Instance): Landscape {
  const solution = instance.centre();
  const R = instance.R();
  const turn = frame(R, solution);
  const outer = conditionedRotation(instance, 10, R);
  const skews = instance.graded((e) => 0.2 * e);
  const z = instance.vector();
  return {
    solution,
    height(x) {
      const y = turn(x);
      for (let i = 0; i < y.length; i++) y[i] = skew(oscillate(y[i]), skews[i]);
      apply(outer, y, z);
      let sum = 0;
      for (let i = 0; i < z.length; i++) sum += rastriginTerm(z[i]);
      return sum;
    },
  };
}

// W(z) − W(0) = Σ 2^−k (1 − cos 2π 3^k z). Cubing cos + i sin triples the angle, which saves ten of twelve cosines.
function weierstrassRise(z: number): number {
  let cos = 1 - 2 * sinPiSquared(z);
  let sin = sinPi(2 * z);
  let sum = 0;
  for (let k = 0, weight = 1; k < 12; k++, weight *= 0.5) {
    sum += weight * (1 - cos);
    const cosSquared = cos * cos;
    const sinSquared = sin * sin;
    cos *= cosSquared - 3 * sinSquared;
    sin *= 3 * cosSquared - sinSquared;
  }
  return sum;
}

export function weierstrass(instance: Instance): Landscape {
  const solution = instance.centre();
  const R = instance.R();
  const turn = frame(R, solution);
  const outer = conditionedRotation(instance, 0.01, R);
  const z = instance.vector();
  return {
    solution,
    height(x) {
      const y = turn(x);
      for (let i = 0; i < y.length; i++) y[i] = oscillate(y[i]);
      apply(outer, y, z);
      let sum = 0;
      for (let i = 0; i < z.length; i++) sum += weierstrassRise(z[i]);
      const mean = sum / z.length;
      return 10 * (mean * mean * mean + penalty(x) / z.length);
    },
  };
}

export function schafferF7(instance: Instance, condition: number): Landscape {
  const solution = instance.centre();
  const turn = frame(instance.R(), solution);
  const outer = scaleRows(instance.conditioning(condition), instance.Q());
  const skews = instance.graded((e) => 0.5 * e);
  const z = instance.vector();
  return {
    solution,
    height(x) {
      const y = turn(x);
      for (let i = 0; i < y.length; i++) y[i] = skew(y[i], skews[i]);
      apply(outer, y, z);
      let sum = 0;
      for (let i = 1; i < z.length; i++) {
        const square = z[i - 1] * z[i - 1] + z[i] * z[i];
        const wave = sinPiSquared(50 * PER_PI * Math.exp(0.1 * Math.log(square)));
        sum += Math.sqrt(Math.sqrt(square)) * (1 + wave);
      }
      const mean = sum / (z.length - 1);
      return mean * mean + 10 * penalty(x);
    },
  };
}

export function griewankRosenbrock(instance: Instance): Landscape {
  const { turn, solution } = rosenbrockFrame(instance);
  return {
    solution,
    height(x) {
      const z = turn(x);
      let sum = 0;
      for (let i = 1; i < z.length; i++) {
        const t = rosenbrockTerm(z[i - 1] + 0.5, z[i] + 0.5);
        sum += t / 4000 + 2 * sinPiSquared(0.5 * PER_PI * t);
      }
      return (10 * sum) / (z.length - 1);
    },
  };
}
