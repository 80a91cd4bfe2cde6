import { compareScores, option, readOptions, refuseExtraArguments, type Plugin, type Rank } from '@pso/core';
import { Region } from '@pso/numerics';
import { Descent } from './descent.js';

/** The options of {@link levenbergMarquardt}. */
export interface LevenbergMarquardtOptions {
  /** The length of the first step, as a fraction of each variable's size. Default 0.1. */
  firstStep?: number | undefined;
}

/** The work of a step grows with the cube of the variables, and its memory with variables × residuals. */
const MAX_VARIABLES = 200;
const MAX_SLOPES = 5e7;

/**
 * A bounded Levenberg–Marquardt descent on finite differences, for an objective that returns `{ residuals }`. It does
 * nothing from a point that has none or is not feasible, and leaves integers and choices as they are.
 */
export function levenbergMarquardt(options?: LevenbergMarquardtOptions): Plugin {
  refuseExtraArguments('levenbergMarquardt', arguments, 1);
  const { firstStep } = readOptions('levenbergMarquardt', options, {
    firstStep: option.number(0.1, { above: 0, max: 1 }),
  });
  return {
    name: 'lm',
    apiVersion: 1,
    setup(context) {
      const region = new Region(context.box, context);
      let settled: Rank | undefined;
      return {
        *localSearch(start) {
          const slopes = region.size * (start.residuals?.length ?? 0);
          const isSuited = slopes > 0 && slopes <= MAX_SLOPES && region.size <= MAX_VARIABLES;
          const isSettled = settled && compareScores(start, settled) === 0;
          if (!isSuited || isSettled || start.violation > 0 || start.value === 0) return;
          yield* new Descent(start, firstStep, region, context).run();
          settled = context.swarm.leader;
        },
      };
    },
  };
}
