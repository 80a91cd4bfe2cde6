import { compareScores, option, readOptions, refuseExtraArguments, type Plugin, type Rank } from '@pso/core';
import { Region } from '@pso/numerics';
import { Descent } from './descent.js';
import { enter } from './entry.js';
import { DenseMetric, LimitedMetric } from './metric.js';

/** The options of {@link bfgs}. */
export interface BfgsOptions {
  /** The length of the first step, as a fraction of each variable's range. Default 0.1. */
  firstStep?: number | undefined;
  /**
   * Keeps only this many steps (L-BFGS) in place of a full matrix. Default: a full matrix up to 100 real variables,
   * and 20 steps above that.
   */
  memory?: number | undefined;
}

const MAX_DENSE_SIZE = 100;
const MAX_RESTARTS = 5;

/**
 * A bounded quasi-Newton descent on finite differences, for smooth objectives. It follows constraints and equalities
 * (as SQP), and leaves integers and choices as they are.
 */
export function bfgs(options?: BfgsOptions): Plugin {
  refuseExtraArguments('bfgs', arguments, 1);
  const { firstStep, memory } = readOptions('bfgs', options, {
    firstStep: option.number(0.1, { above: 0, max: 1 }),
    memory: option.integer(undefined, { min: 1, max: 1000 }),
  });
  return {
    name: 'bfgs',
    apiVersion: 1,
    setup(context) {
      const region = new Region(context.box);
      const isDense = !memory && region.size <= MAX_DENSE_SIZE;
      const createMetric = () => (isDense ? new DenseMetric(region.size) : new LimitedMetric(memory ?? 20));
      let settled: Rank | undefined;
      return {
        *localSearch(start) {
          const isSettled = settled && compareScores(start, settled) === 0;
          if (!region.size || isSettled) return;
          const entry = yield* enter(start, region, createMetric(), context);
          if (!Number.isFinite(entry.value)) return;
          let isFenced = start.value === Infinity || !!context.subjectTo;
          // A descent that ends may only have a spoilt estimate of the Hessian, so a fresh one gets a try.
          for (let here = entry, firstGain = 0, restarts = 0; restarts <= MAX_RESTARTS; restarts++) {
            const descent = new Descent(here, region, createMetric(), context);
            descent.isFenced = isFenced;
            yield* descent.run(restarts ? firstStep / 100 : firstStep);
            firstGain ||= descent.gained;
            if (descent.isHopeless || !(descent.gained > 1e-12 * firstGain)) break;
            here = descent.here;
            isFenced = descent.isFenced;
          }
          settled = context.swarm.leader;
        },
      };
    },
  };
}
