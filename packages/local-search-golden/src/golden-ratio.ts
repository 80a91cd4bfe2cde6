import { isBetter, option, readOptions, refuseExtraArguments, type Plugin, type Rank } from '@pso/core';
import { power } from '@pso/numerics';
import { PHI } from './phi.js';
import { segmentAt, stepWithin } from './segment.js';

/** The area's half-width is the range divided by φ⁰, φ¹, … or φ⁷. */
const SIZES = 8;

/** The options of {@link goldenRatio}. */
export interface GoldenRatioOptions {
  /** The pairs of probes in one call, rounded up to fill whole batches. Default 1. */
  pairs?: number | undefined;
}

/** In the style of GLSPSO: two opposite probes in an area around the best point, which the golden ratio sizes. */
export function goldenRatio(options?: GoldenRatioOptions): Plugin {
  refuseExtraArguments('goldenRatio', arguments, 1);
  const { pairs } = readOptions('goldenRatio', options, { pairs: option.integer(1, { min: 1, max: 1e6 }) });

  return {
    name: 'golden-ratio',
    apiVersion: 1,
    setup({ box, random, batchSize }) {
      const probes = Array.from({ length: Math.max(2, batchSize) }, () => new Float64Array(box.dimension));
      const centre = new Float64Array(box.dimension);

      function placePair(first: Float64Array, second: Float64Array | undefined): void {
        const axis = random.integer(box.dimension);
        const segment = segmentAt(box, axis, centre[axis]);
        const reach = (box.upper[axis] - box.lower[axis]) / power(PHI, random.integer(SIZES));
        const length = random.between(-reach, reach);
        // At a wall, the probe that has no room goes part of the way towards the other.
        const place = (step: number) =>
          segment.origin + (stepWithin(segment, step) || stepWithin(segment, -step / PHI));
        first[axis] = place(length);
        if (second) second[axis] = place(-length);
      }

      return {
        *localSearch(start) {
          centre.set(start.point);
          let best: Rank = start;
          for (let made = 0; made < 2 * pairs; made += probes.length) {
            for (const probe of probes) probe.set(centre);
            for (let i = 0; i < probes.length; i += 2) placePair(probes[i], probes[i + 1]);
            const scores = yield probes;
            for (let i = 0; i < scores.length; i++) {
              if (!isBetter(scores[i], best)) continue;
              best = scores[i];
              centre.set(probes[i]);
            }
          }
        },
      };
    },
  };
}
