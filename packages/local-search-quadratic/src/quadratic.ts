import { option, readOptions, refuseExtraArguments, type Plugin } from '@pso/core';
import { Descent } from './descent.js';
import { enter } from './entry.js';
import { Memory } from './memory.js';
import { Samples } from './samples.js';
import { isSamePoint, Subspace } from './subspace.js';

/** The options of {@link quadratic}. */
export interface QuadraticOptions {
  /** The first radius of the trust region, as a fraction of each variable's range. Default 0.1. */
  firstStep?: number | undefined;
}

/** The time for a step grows with the cube of the number of variables. Above this many, the search does nothing. */
const MAX_VARIABLES = 128;

/**
 * A trust-region descent on quadratic models, for smooth objectives that are slow to evaluate. It takes no finite
 * differences, learns from every evaluation of the run, follows constraints and equalities, and leaves integers and
 * choices as they are.
 */
export function quadratic(options?: QuadraticOptions): Plugin {
  refuseExtraArguments('quadratic', arguments, 1);
  const { firstStep } = readOptions('quadratic', options, { firstStep: option.number(0.1, { above: 0, max: 1 }) });
  return {
    name: 'quadratic',
    apiVersion: 1,
    setup(context) {
      const memory = new Memory(context.box.dimension);
      /** Where the last descent began and ended. Another from there would only repeat it. */
      let settled: (readonly number[])[] = [];
      return {
        observe: (evaluated) => memory.add(evaluated),
        *localSearch(start) {
          if (settled.some((point) => isSamePoint(point, start.point))) return;
          const subspace = new Subspace(start.point, context);
          if (subspace.size === 0 || subspace.size > MAX_VARIABLES) return;
          const entry = yield* enter(start, subspace, memory, firstStep, context);
          const samples = new Samples(entry, subspace, memory);
          if (samples.isValued(entry)) yield* new Descent(samples, firstStep, context).run();
          settled = [start.point, samples.best.point];
        },
      };
    },
  };
}
