import { option, readOptions, refuseExtraArguments } from '@pso/core';
import { bbob, checkFunctionNumber } from '../bbob/suite.js';
import { MAX_ROTATED_DIMENSION, type Problem } from '../problem.js';
import { assemble, type FrontProblem } from './problem.js';

/** The options of `bbobPair`. */
export interface BbobPairOptions {
  /** The number of variables, from 2 to 1,000. Default 10. */
  dimension?: number | undefined;
  /** Picks the instances of both functions. From 1 to 10,000. Default 1. */
  instance?: number | undefined;
}

const MAX_INSTANCE = 10_000;

/** Where COCO's bbob-biobj departs from giving pair i the instances 2i + 1 and 2i + 2. */
const IRREGULAR_INSTANCES: Record<number, [number, number] | undefined> = { 1: [2, 4], 2: [3, 5], 9: [19, 21] };

const solves = ({ solution }: Problem, { evaluate, threshold }: Problem) => evaluate(solution) <= threshold;

/**
 * BBOB functions `f1` and `f2` (1 to 24) as two objectives in the box ±5, as in COCO's bbob-biobj suite. Each has an
 * instance of its own, so their optima differ. The ideal and the nadir are the values at those two optima.
 */
export function bbobPair(f1: number, f2: number, options?: BbobPairOptions): Required<FrontProblem> {
  refuseExtraArguments('bbobPair', arguments, 3);
  checkFunctionNumber(f1, 'bbobPair: f1');
  checkFunctionNumber(f2, 'bbobPair: f2');
  const { dimension, instance } = readOptions('bbobPair', options, {
    dimension: option.integer(10, { min: 2, max: MAX_ROTATED_DIMENSION }),
    instance: option.integer(1, { min: 1, max: MAX_INSTANCE }),
  });
  const [firstInstance, secondInstance] = IRREGULAR_INSTANCES[instance] ?? [2 * instance + 1, 2 * instance + 2];
  const first = bbob(f1, dimension, firstInstance);
  let second = bbob(f2, dimension, secondInstance);
  // Functions such as f5 and f20 have few places for their optimum. A shared one would make the front a single point.
  for (let next = secondInstance + 1; solves(first, second) || solves(second, first); next++) {
    second = bbob(f2, dimension, next);
  }
  const evaluate = (x: ArrayLike<number>) => ({ values: [first.evaluate(x), second.evaluate(x)] });
  return {
    ...assemble(`bbob-f${f1}-f${f2}`, { objectives: 2, bounds: first.bounds, evaluate }),
    ideal: [first.optimum, second.optimum],
    nadir: [first.evaluate(second.solution), second.evaluate(first.solution)],
  };
}
