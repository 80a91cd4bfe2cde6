import { power } from '@pso/numerics';
import { oscillate, penalty, rastriginTerm, skew, type Landscape } from './blocks.js';
import type { Instance } from './instance.js';

export function sphere(instance: Instance): Landscape {
  const solution = instance.centre();
  return {
    solution,
    height(x) {
      let sum = 0;
      for (let i = 0; i < x.length; i++) sum += (x[i] - solution[i]) * (x[i] - solution[i]);
      return sum;
    },
  };
}

export function ellipsoid(instance: Instance): Landscape {
  const solution = instance.centre();
  const weights = instance.graded((e) => power(1e6, e));
  return {
    solution,
    height(x) {
      let sum = 0;
      for (let i = 0; i < x.length; i++) {
        const z = oscillate(x[i] - solution[i]);
        sum += weights[i] * z * z;
      }
      return sum;
    },
  };
}

export function rastrigin(instance: Instance): Landscape {
  const solution = instance.centre();
  const scales = instance.conditioning(10);
  const skews = instance.graded((e) => 0.2 * e);
  return {
    solution,
    height(x) {
      let sum = 0;
      for (let i = 0; i < x.length; i++)
        sum += rastriginTerm(scales[i] * skew(oscillate(x[i] - solution[i]), skews[i]));
      return sum;
    },
  };
}

export function buecheRastrigin(instance: Instance): Landscape {
  const solution = instance.centre().map((value, i) => (i % 2 === 0 ? Math.abs(value) : value));
  const scales = instance.conditioning(10);
  return {
    solution,
    height(x) {
      let sum = 0;
      for (let i = 0; i < x.length; i++) {
        const z = scales[i] * oscillate(x[i] - solution[i]);
        sum += rastriginTerm(i % 2 === 0 && z > 0 ? 10 * z : z);
      }
      return sum + 100 * penalty(x);
    },
  };
}

export function linearSlope(instance: Instance): Landscape {
  const signs = instance.centre().map(Math.sign);
  const slopes = instance.graded((e) => power(10, e));
  return {
    solution: signs.map((sign) => 5 * sign),
    height(x) {
      let sum = 0;
      for (let i = 0; i < x.length; i++) sum += slopes[i] * Math.max(0, 5 - signs[i] * x[i]);
      return sum;
    },
  };
}
