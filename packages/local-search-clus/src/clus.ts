import { option, readOptions, refuseExtraArguments, type Plugin, type Rank, type Search } from '@pso/core';
import { DonorPool } from './donor-pool.js';

/** The options of {@link clus}. The defaults are the paper's. */
export interface ClusOptions {
  /** The paper's maxT: the trials, and so the evaluations, of one call. Default 100. */
  maxT?: number | undefined;
  /** The paper's maxR: the radius at the start of each call, and the top of the shrink factor's ramp. Default 2. */
  maxR?: number | undefined;
  /** The paper's minR: the foot of the shrink factor's ramp. Default 0.01. */
  minR?: number | undefined;
  /**
   * Starts the radius at this fraction of each variable's range, in place of `maxR` in the problem's own units.
   * Default none.
   */
  relativeRadius?: number | undefined;
  /**
   * Which coordinate of a personal best may fill coordinate j. The default, `any-dimension`, pays when the optimum
   * has the same value in every coordinate. Otherwise choose `same-dimension`.
   */
  donor?: 'any-dimension' | 'same-dimension' | undefined;
}

interface Schedule {
  maxT: number;
  minR: number;
  /** (maxR − minR) / maxT */
  ramp: number;
}

// r ← r · q, with q = (maxR − minR) · t / maxT + minR. The cap only keeps a large maxR from overflowing.
const shrink = (radius: number, t: number, { ramp, minR }: Schedule) => Math.min(radius * (ramp * t + minR), 1e6);

function* tryDonors(pool: DonorPool, trials: Float64Array[], start: Rank, schedule: Schedule): Search {
  // r, as a multiple of its starting value
  let radius = 1;
  let best = { value: start.value, violation: start.violation };
  for (let t = 0; t < schedule.maxT;) {
    const batch = schedule.maxT - t < trials.length ? trials.slice(0, schedule.maxT - t) : trials;
    // Each trial of a batch is drawn as if those before it had failed, as nearly all do.
    for (let k = 0, assumed = radius; k < batch.length; k++) {
      pool.draw(batch[k], assumed);
      assumed = shrink(assumed, t + k + 1, schedule);
    }
    const scores = yield batch;
    for (let k = 0; k < scores.length; k++) {
      t++;
      const { value, violation } = scores[k];
      // This is core's isBetter, which is much slower here once other plugins have called it with other objects.
      const goesByValue = violation === best.violation || (value === Infinity) !== (best.value === Infinity);
      const isGain = goesByValue ? value < best.value : violation < best.violation;
      if (isGain) best = { value, violation };
      else radius = shrink(radius, t, schedule);
    }
  }
}

/** The collective local unimodal search (Algorithm 1): trials built from random coordinates of the personal bests. */
export function clus(options?: ClusOptions): Plugin {
  refuseExtraArguments('clus', arguments, 1);
  const { maxT, maxR, minR, relativeRadius, donor } = readOptions('clus', options, {
    maxT: option.integer(100, { min: 1, max: 1e6 }),
    maxR: option.number(2, { above: 0, max: 1e300 }),
    minR: option.number(0.01, { min: 0 }),
    relativeRadius: option.number(undefined, { above: 0, max: 1 }),
    donor: option.oneOf('any-dimension', ['any-dimension', 'same-dimension']),
  });
  option.number(minR, { max: maxR })(minR, 'clus: minR');
  const schedule = { maxT, minR, ramp: (maxR - minR) / maxT };

  return {
    name: 'clus',
    apiVersion: 1,
    setup({ box, swarm, random, batchSize }) {
      const reach = box.lower.map((lower, j) => (relativeRadius ? relativeRadius * (box.upper[j] - lower) : maxR));
      const pool = new DonorPool(box, random, reach, donor === 'same-dimension');
      const trials = Array.from({ length: Math.min(batchSize, maxT) }, () => new Float64Array(box.dimension));
      return {
        localSearch(start) {
          pool.collect(swarm);
          return tryDonors(pool, trials, start, schedule);
        },
      };
    },
  };
}
