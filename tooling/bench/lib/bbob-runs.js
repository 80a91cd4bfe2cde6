import { minimize } from '@pso/core';
import { auto } from '@pso/auto';
import { bbob } from '@pso/problems';
import { servePeer } from './peers.js';
import { range } from './table.js';

/** Evaluations per dimension. */
export const BUDGETS = [100, 1000, 10000];
const TARGETS = range(0, 50).map((k) => 10 ** (2 - k / 5));

const shareReached = (error) => TARGETS.filter((target) => error <= target).length / TARGETS.length;

/** `@pso/auto` plans for its budget, so each budget is a run of its own. */
export function scoreAuto({ f, dimension, instance, without }) {
  const { evaluate, bounds, optimum } = bbob(f, dimension, instance);
  return BUDGETS.map((budget) => {
    const { value } = minimize(evaluate, {
      space: bounds,
      plugins: [auto({ without })],
      maxEvaluations: budget * dimension,
      target: optimum + 0.999 * TARGETS.at(-1),
      seed: 100 * instance + f,
    });
    return shareReached(value - optimum);
  });
}

/** A peer is not told the budget, so one run gives all three scores. */
export function scorePeer({ f, dimension, instance, command }) {
  const { evaluate, optimum } = bbob(f, dimension, instance);
  const errors = BUDGETS.map(() => Infinity);
  let evaluations = 0;
  servePeer(command, dimension, 100 * instance + f, (x) => {
    const value = evaluate(x);
    evaluations++;
    BUDGETS.forEach((budget, b) => {
      if (evaluations <= budget * dimension && value - optimum < errors[b]) errors[b] = value - optimum;
    });
    return evaluations < BUDGETS.at(-1) * dimension && errors.at(-1) > TARGETS.at(-1) ? value : undefined;
  });
  return errors.map(shareReached);
}
