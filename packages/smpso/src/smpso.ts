import { option, readOptions, refuseExtraArguments, type Plugin } from '@pso/core';
import { Swarm } from './swarm.js';

/** The options of {@link smpso}. */
export interface SmpsoOptions {
  /** The number of particles, up to 10,000, rounded up to fill whole batches. Default: from 10 to 100, by the budget. */
  size?: number | undefined;
  /** The most leaders, from 2 to 10,000. It does not limit the run's front. Default 100. */
  archiveSize?: number | undefined;
}

const PAPER_SIZE = 100;
const PAPER_EVALUATIONS = 25_000;
const MIN_DEFAULT_SIZE = 10;
const MAX_SIZE = 10_000;

/** Below the paper's budget, its swarm and its number of moves shrink by the same factor. */
function defaultSize(evaluations: number): number {
  const share = Math.min(1, evaluations / PAPER_EVALUATIONS);
  return Math.max(MIN_DEFAULT_SIZE, Math.round(PAPER_SIZE * Math.sqrt(share)));
}

/** The speed-constrained multi-objective particle swarm of Nebro et al. (2009), as a run's whole method. */
export function smpso(options?: SmpsoOptions): Plugin {
  refuseExtraArguments('smpso', arguments, 1);
  const { size: wanted, archiveSize } = readOptions('smpso', options, {
    size: option.integer(undefined, { min: 1, max: MAX_SIZE }),
    archiveSize: option.integer(100, { min: 2, max: MAX_SIZE }),
  });
  return {
    name: 'smpso',
    apiVersion: 1,
    setup(context) {
      const { batchSize, remainingEvaluations } = context;
      const size = batchSize * Math.ceil((wanted ?? defaultSize(remainingEvaluations)) / batchSize);
      const swarm = new Swarm(context, size, archiveSize);
      context.skipRepeats();
      return {
        search: () => swarm.search(),
        observe: (evaluated) => swarm.observe(evaluated),
        iterationLength: () => size,
      };
    },
  };
}
