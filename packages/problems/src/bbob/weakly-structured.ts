import { power } from '@pso/numerics';
import { apply, frame } from '../matrix.js';
import { tabulate } from '../problem.js';
import { PER_PI, sinPi, sinPiSquared } from '../sine.js';
import { conditionedRotation, oscillate, penalty, type Landscape } from './blocks.js';
import { normals, uniforms, type Instance } from './instance.js';

export function schwefel(instance: Instance): Landscape {
  const m = 4.2096874637;
  const signs = uniforms(instance.dimension, instance.seed).map((u) => (u < 0.5 ? -1 : 1));
  const scales = instance.conditioning(10);
  return {
    solution: signs.map((sign) => (sign * m) / 2),
    height(x) {
      let outside = 0;
      let waves = 0;
      let previous = 0;
      for (let i = 0; i < x.length; i++) {
        const offset = 2 * signs[i] * x[i] - m;
        const z = 100 * (scales[i] * (offset + 0.25 * previous) + m);
        const excess = Math.abs(z) - 500;
        if (excess > 0) outside += excess * excess;
        waves += z * sinPi(PER_PI * Math.sqrt(Math.abs(z)));
        previous = offset;
      }
      return 0.01 * (outside + 418.9828872724339 - waves / x.length);
    },
  };
}

function argsort(values: Float64Array): number[] {
  return [...values.keys()].sort((a, b) => values[a] - values[b]);
}

export function gallagher(instance: Instance, peaks: number, reach: number, firstCondition: number): Landscape {
  const { dimension, seed } = instance;
  const Q = instance.Q();
  const turn = frame(Q, instance.vector());
  const ranks = argsort(uniforms(peaks - 1, seed));
  const positions = uniforms(peaks * dimension, seed).map((u, at) => reach * (2 * u - 1) * (at < dimension ? 0.8 : 1));
  // A peak is exp(−depth), relative to the top one, so that the highest is found without an exp for each.
  const depths = Float64Array.from(
    tabulate(peaks, (p) => (p ? Math.log(10 / (1.1 + (8 * (p - 1)) / (peaks - 2))) : 0)),
  );
  const centres = new Float64Array(peaks * dimension);
  const weights = new Float64Array(peaks * dimension);
  for (let p = 0, at = 0; p < peaks; p++, at += dimension) {
    apply(Q, positions.subarray(at, at + dimension), centres.subarray(at, at + dimension));
    const condition = p ? power(1000, ranks[p - 1] / (peaks - 2)) : firstCondition;
    argsort(uniforms(dimension, seed + 1000 * p)).forEach((rank, j) => {
      weights[at + j] = power(condition, rank / (dimension - 1) - 0.5) / (2 * dimension);
    });
  }
  return {
    solution: positions.slice(0, dimension),
    height(x) {
      const z = turn(x);
      let least = Infinity;
      // The tallest peaks (0, then the last ones) come first, so that most others are ruled out early.
      for (let remaining = peaks; remaining > 0; remaining--) {
        const p = remaining === peaks ? 0 : remaining;
        let depth = depths[p];
        for (let j = 0, at = p * z.length; j < z.length && depth < least; j++, at++) {
          const offset = z[j] - centres[at];
          depth += weights[at] * offset * offset;
        }
        least = Math.min(least, depth);
      }
      const drop = oscillate(10 - 10 * Math.exp(-least));
      return drop * drop + penalty(x);
    },
  };
}

export function katsuura(instance: Instance): Landscape {
  const { dimension } = instance;
  const solution = instance.centre();
  const turn = frame(conditionedRotation(instance, 100), solution);
  const exponent = 10 / power(dimension, 1.2);
  const scale = 10 / (dimension * dimension);
  return {
    solution,
    height(x) {
      const z = turn(x);
      // In logarithms, because the product overflows in high dimensions.
      let logProduct = 0;
      for (let i = 0; i < z.length; i++) {
        let roughness = 0;
        for (let j = 0, scaled = 2 * z[i], weight = 0.5; j < 32; j++, scaled *= 2, weight *= 0.5) {
          roughness += weight * Math.abs(scaled - Math.floor(scaled + 0.5));
        }
        logProduct += Math.log(1 + (i + 1) * roughness);
      }
      return scale * (Math.exp(exponent * logProduct) - 1) + penalty(x);
    },
  };
}

export function lunacek(instance: Instance): Landscape {
  const { dimension } = instance;
  const signs = normals(dimension, instance.seed).map((value) => (value < 0 ? -1 : 1));
  const matrix = conditionedRotation(instance, 100);
  const flatness = 1 - 0.5 / (Math.sqrt(dimension + 20) - 4.1);
  const decoy = -Math.sqrt(5.25 / flatness);
  const offsets = instance.vector();
  const z = instance.vector();
  return {
    solution: signs.map((sign) => 1.25 * sign),
    height(x) {
      let near = 0;
      let far = 0;
      for (let i = 0; i < x.length; i++) {
        const a = 2 * signs[i] * x[i];
        offsets[i] = a - 2.5;
        near += (a - 2.5) * (a - 2.5);
        far += (a - decoy) * (a - decoy);
      }
      apply(matrix, offsets, z);
      let waves = 0;
      for (let i = 0; i < z.length; i++) waves += 2 * sinPiSquared(z[i]);
      return Math.min(near, dimension + flatness * far) + 10 * waves + 1e4 * penalty(x);
    },
  };
}
