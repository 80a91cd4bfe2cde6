import { power } from '@pso/numerics';
import { apply, frame, scaleRows } from '../matrix.js';
import {
  conditionedRotation,
  oscillate,
  penalty,
  rosenbrockFrame,
  rosenbrockScale,
  rosenbrockTerm,
  skew,
  tailSquares,
  type Landscape,
} from './blocks.js';
import type { Instance } from './instance.js';

export function attractiveSector(instance: Instance): Landscape {
  const solution = instance.centre();
  const turn = frame(conditionedRotation(instance, 10), solution);
  return {
    solution,
    height(x) {
      const z = turn(x);
      let sum = 0;
      for (let i = 0; i < z.length; i++) sum += (z[i] * solution[i] > 0 ? 1e4 : 1) * z[i] * z[i];
      return power(oscillate(sum), 0.9);
    },
  };
}

export function stepEllipsoid(instance: Instance): Landscape {
  const solution = instance.centre();
  const turn = frame(scaleRows(instance.conditioning(10), instance.Q()), solution);
  const R = instance.R();
  const weights = instance.graded((e) => power(100, e));
  const z = instance.vector();
  return {
    solution,
    height(x) {
      const a = turn(x);
      const slope = Math.abs(a[0]) / 1e4;
      for (let i = 0; i < a.length; i++) {
        a[i] = Math.abs(a[i]) > 0.5 ? Math.floor(a[i] + 0.5) : Math.floor(10 * a[i] + 0.5) / 10;
      }
      apply(R, a, z);
      let sum = 0;
      for (let i = 0; i < z.length; i++) sum += weights[i] * z[i] * z[i];
      return 0.1 * Math.max(slope, sum) + penalty(x);
    },
  };
}

export function rosenbrock(instance: Instance): Landscape {
  const solution = instance.centre().map((value) => 0.75 * value);
  const scale = rosenbrockScale(instance.dimension);
  return {
    solution,
    height(x) {
      let sum = 0;
      let z = scale * (x[0] - solution[0]) + 1;
      for (let i = 1; i < x.length; i++) {
        const next = scale * (x[i] - solution[i]) + 1;
        sum += rosenbrockTerm(z, next);
        z = next;
      }
      return sum;
    },
  };
}

export function rotatedRosenbrock(instance: Instance): Landscape {
  const { turn, solution } = rosenbrockFrame(instance);
  return {
    solution,
    height(x) {
      const z = turn(x);
      let sum = 0;
      for (let i = 1; i < z.length; i++) sum += rosenbrockTerm(z[i - 1] + 0.5, z[i] + 0.5);
      return sum;
    },
  };
}

function rotatedQuadratic(instance: Instance, weights: Float64Array): Landscape {
  const solution = instance.centre();
  const turn = frame(instance.R(), solution);
  return {
    solution,
    height(x) {
      const y = turn(x);
      let sum = 0;
      for (let i = 0; i < y.length; i++) {
        const z = oscillate(y[i]);
        sum += weights[i] * z * z;
      }
      return sum;
    },
  };
}

export function rotatedEllipsoid(instance: Instance): Landscape {
  const weights = instance.graded((e) => power(1e6, e));
  return rotatedQuadratic(instance, weights);
}

export function discus(instance: Instance): Landscape {
  const weights = instance.graded((e) => (e === 0 ? 1e6 : 1));
  return rotatedQuadratic(instance, weights);
}

export function bentCigar(instance: Instance): Landscape {
  const solution = instance.centre(1e6);
  const R = instance.R();
  const turn = frame(R, solution);
  const skews = instance.graded((e) => 0.5 * e);
  const z = instance.vector();
  return {
    solution,
    height(x) {
      const y = turn(x);
      for (let i = 0; i < y.length; i++) y[i] = skew(y[i], skews[i]);
      apply(R, y, z);
      return z[0] * z[0] + 1e6 * tailSquares(z);
    },
  };
}

export function sharpRidge(instance: Instance): Landscape {
  const solution = instance.centre();
  const turn = frame(conditionedRotation(instance, 10), solution);
  return {
    solution,
    height(x) {
      const z = turn(x);
      return z[0] * z[0] + 100 * Math.sqrt(tailSquares(z));
    },
  };
}

export function differentPowers(instance: Instance): Landscape {
  const solution = instance.centre();
  const turn = frame(instance.R(), solution);
  const powers = instance.graded((e) => 2 + 4 * e);
  return {
    solution,
    height(x) {
      const z = turn(x);
      let sum = 0;
      for (let i = 0; i < z.length; i++) sum += Math.exp(powers[i] * Math.log(Math.abs(z[i])));
      return Math.sqrt(sum);
    },
  };
}
