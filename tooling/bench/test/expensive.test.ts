import { createRandom, type Random, type Variable } from '@pso/core';
import { expect, test } from 'vitest';
import { gapRatio } from '../src/expensive/gap-ratio.js';
import { PEER_MEDIANS } from '../src/expensive/peers.js';
import { EXPENSIVE_PROBLEMS } from '../src/expensive/problems.js';
import { UNSEEN_PROBLEMS } from '../src/expensive/unseen.js';
import { geometricMean, range } from '../src/shared/numbers.js';

const POINTS = 300;
/** The true value of a noisy problem takes hundreds of simulations. */
const NOISY_POINTS = 5;

test.each([
  ['as good as the best peer', 103, 1],
  ['twice as far, with the 1 % added', 107, 2],
  ['at the best known value', 100, 0.25],
  ['below the best known value', 90, 0.25],
  ['very far', 1e6, 100],
  ['infeasible', Infinity, 100],
])('the gap ratio of a median that is %s', (_, value, ratio) => {
  expect(gapRatio(value, [120, 103, Infinity], 100)).toBe(ratio);
});

test('the gap ratio holds for negative values', () => {
  expect(gapRatio(-93, [-97], -100)).toBe(2);
});

test('a ratio and its inverse cancel in the mean', () => {
  expect(geometricMean([4, 0.25, 8])).toBeCloseTo(2, 12);
});

test.each(EXPENSIVE_PROBLEMS)('the best peer on $name is feasible and above the best known value', (problem) => {
  const best = Math.min(...Object.values(PEER_MEDIANS[problem.name]));
  expect(best).toBeGreaterThan(problem.bestKnown);
  expect(best).toBeLessThan(Infinity);
});

function draw(variable: Variable, random: Random) {
  if (variable.type === 'choice') return variable.values[random.integer(variable.values.length)];
  const { lower, upper } = variable;
  if (variable.type === 'integer') return lower + random.integer(upper - lower + 1);
  return variable.log ? lower * (upper / lower) ** random.next() : random.between(lower, upper);
}

test.each([...EXPENSIVE_PROBLEMS, ...UNSEEN_PROBLEMS])('no random point of $name beats its best known', (problem) => {
  const random = createRandom(1, problem.name);
  const outcomes = range(1, problem.trueValue ? NOISY_POINTS : POINTS).map((seed) => {
    const x = Object.fromEntries(Object.entries(problem.space).map(([name, kind]) => [name, draw(kind, random)]));
    const outcome = problem.trueValue?.(x) ?? problem.evaluate(x, seed);
    return typeof outcome === 'number' ? { value: outcome } : outcome;
  });
  const measured = outcomes.filter(({ value }) => Number.isFinite(value));
  expect(measured.length).toBeGreaterThan(outcomes.length / 10);
  const feasible = measured.filter(({ constraints = [] }) => constraints.every((constraint) => constraint <= 0));
  expect(feasible.filter(({ value }) => value < problem.bestKnown)).toEqual([]);
});
