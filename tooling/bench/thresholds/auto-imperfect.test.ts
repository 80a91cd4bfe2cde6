import { minimize } from '@pso/auto';
import { createRandom } from '@pso/core';
import { getProblem, shifted } from '@pso/problems';
import { describe, expect, test } from 'vitest';
import { memoryJournal } from '../../../packages/core/test/scenarios.js';
import {
  bowl,
  chain,
  hartmann,
  HARTMANN_OPTIMUM,
  PEAK_BOUNDS,
  peaksMisfit,
  PIT_GUESS,
  steppedPit,
} from '../src/quality/hard-functions.js';
import { RATE_BOUNDS, ratesMisfit } from '../src/quality/predator-prey.js';
import { median, range } from '../src/shared/numbers.js';
import { cube } from '../src/shared/spaces.js';

const seeds = range(1, 5);

/** The true value of each seed's answer, when the run only sees `spoil` of it. */
function trueValues(truth, spoil, options) {
  return seeds.map((seed) => {
    const random = createRandom(seed, 'noise');
    return truth(minimize((x) => spoil(x, random), { ...options, seed }).x);
  });
}

test.each([0.5, 0.01])('a bowl in 15 dimensions with noise of %d', (deviation) => {
  const noisy = (x, random) => bowl(x) + deviation * random.normal();
  expect(median(trueValues(bowl, noisy, { space: cube(15, -5, 5), maxEvaluations: 1000 }))).toBeLessThan(0.3);
});

describe('a chain in 10 dimensions', () => {
  const options = { space: cube(10, -5, 5), maxEvaluations: 300 };

  test.each([
    ['in float32', (x) => Math.fround(chain(x.map(Math.fround)))],
    ['with inputs of six decimals', (x) => chain(x.map((value) => Number(value.toFixed(6))))],
    ['with a result of six digits', (x) => Number(chain(x).toPrecision(6))],
  ])('%s', (_, spoilt) => {
    expect(Math.max(...trueValues(chain, spoilt, options))).toBeLessThan(10.01);
    expect(minimize(spoilt, { ...options, seed: 1 }).precision.error).toBeLessThan(0.01);
  });

  test('that is exact is not said to be otherwise', () => {
    expect(minimize(chain, { ...options, seed: 1 }).precision).toBeUndefined();
  });
});

test('a stepped pit in a wide plateau, around a guess', () => {
  const options = { space: cube(10, -100, 100), initial: PIT_GUESS, maxEvaluations: 500 };
  expect(median(trueValues(steppedPit, steppedPit, options))).toBe(-250);
});

test('a shifted Ackley in 5 dimensions, with 100 evaluations', () => {
  const values = seeds.map((seed) => {
    const { evaluate, space } = shifted(getProblem('ackley', 5), { seed });
    return minimize(evaluate, { space, maxEvaluations: 100, seed }).value;
  });
  expect(median(values)).toBeLessThan(3);
});

test('Hartmann-6 with noise of 0.1, with 100 evaluations', () => {
  const noisy = (x, random) => hartmann(x) + 0.1 * random.normal();
  const values = trueValues(hartmann, noisy, { space: cube(6, 0, 1), maxEvaluations: 100 });
  expect(median(values) - HARTMANN_OPTIMUM).toBeLessThan(0.2);
});

test('a budget that is raised by 20 at a time gets as far as an unbroken run', () => {
  const { evaluate } = getProblem('rosenbrock', 8);
  const options = { space: cube(8, -5, 5), seed: 1 };
  const { journal } = memoryJournal();
  let value;
  for (let maxEvaluations = 20; maxEvaluations <= 200; maxEvaluations += 20) {
    ({ value } = minimize(evaluate, { ...options, maxEvaluations, journal }));
  }
  expect(value).toBeLessThan(1.5 * minimize(evaluate, { ...options, maxEvaluations: 200 }).value);
});

test('most seeds fit three Gaussian peaks', () => {
  const options = { space: PEAK_BOUNDS, maxEvaluations: 1e4, target: 1e-3 };
  const values = range(0, 10).map((seed) => minimize(peaksMisfit(2), { ...options, seed }).value);
  expect(median(values)).toBeLessThanOrEqual(1e-3);
});

test('a model under an adaptive solver is calibrated nearly as quickly with a loose tolerance as with a tight one', () => {
  const options = { space: RATE_BOUNDS, maxEvaluations: 400, target: 0.01 };
  const cost = (tolerance) =>
    median(seeds.map((seed) => minimize(ratesMisfit(tolerance), { ...options, seed }).evaluations));
  const tight = cost(1e-6);
  expect(tight).toBeLessThan(300);
  expect(cost(1e-3)).toBeLessThan(1.3 * tight);
});
