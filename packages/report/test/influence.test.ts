import { describe, expect, test } from 'vitest';
import { createRandom, integer } from '@pso/core';
import { createRecorder } from '@pso/report/analysis';
import { Analysis } from '../src/analysis/analysis.js';
import { tiersOf } from '../src/analysis/model/influence.js';
import { variablesFinding } from '../src/run/influence.js';

const SEEDS = Array.from({ length: 20 }, (_, i) => i + 1);

/** The cost in the tutorial, which soars in the corner of little heat and little time. */
function reactorCost([celsius, minutes, tanks]) {
  const rate = (at100, kelvin) => (at100 * Math.exp(kelvin * (1 / 373.15 - 1 / (celsius + 273.15))) * minutes) / tanks;
  const [forming, spoiling] = [rate(0.12, 6000), rate(0.003, 10_000)];
  let [feed, product] = [1, 0];
  for (let tank = 0; tank < tanks; tank++) {
    feed /= 1 + forming;
    product = (product + forming * feed) / (1 + spoiling);
  }
  return (400 + 0.5 * (celsius - 20) + 1.5 * minutes + 18 * tanks) / product;
}

/** Points as a search leaves them: a few anywhere, and then ever closer to `best`. */
function searched(space, best, objective, seed) {
  const [recorder, random] = [createRecorder({ space }), createRandom(seed)];
  for (let i = 0; i < 120; i++) {
    const reach = Math.min(1, 0.95 ** (i - 25));
    const x = space.map((variable, j) => {
      const [lower, upper] = Array.isArray(variable) ? variable : [variable.lower, variable.upper];
      const number = best[j] + reach * (random.between(lower, upper) - best[j]);
      return Array.isArray(variable) ? number : Math.round(number);
    });
    recorder.add({ x, value: objective(x, random) });
  }
  return new Analysis('test', recorder.recording());
}

const rankingOf = (analysis) => tiersOf(analysis.influences()).map((tier) => tier.map(({ variable }) => variable));

describe('over twenty seeds', () => {
  test('the number of tanks matters least in most runs, and more than another variable in none', () => {
    const space = [[60, 125], [5, 120], integer(1, 8)];
    const runs = SEEDS.map((seed) => searched(space, [93, 33, 3], reactorCost, seed));
    for (const run of runs) expect(rankingOf(run).slice(0, -1).flat()).not.toContain(2);
    const telling = runs.filter((run) => /x\[2] \(\d+–\d+%\) matters least/.test(variablesFinding(run).text));
    expect(telling.length).toBeGreaterThan(SEEDS.length / 2);
  });

  test('the ranges of a product hold its shares, though it is fitted on a logarithmic scale', () => {
    const rates = [6, 3, 0.5];
    // Each factor's mean square over its squared mean, from which the total indices of a product follow.
    const ratios = rates.map((rate) => rate / 2 / Math.tanh(rate / 2));
    const whole = ratios.reduce((a, b) => a * b);
    const totals = ratios.map((ratio) => (whole - whole / ratio) / (whole - 1));
    const product = (x) => Math.exp(x.reduce((sum, number, j) => sum + rates[j] * number, 0));
    const runs = SEEDS.map((seed) => searched(Array(3).fill([0, 1]), [0, 0, 0], product, seed));
    for (const run of runs) expect(rankingOf(run).flatMap((tier) => tier.toSorted())).toEqual([0, 1, 2]);
    const influences = runs.flatMap((run) => run.influences());
    const held = influences.filter(
      ({ variable, range }) => range[0] <= totals[variable] && totals[variable] <= range[1],
    );
    expect(held.length).toBeGreaterThan(0.75 * influences.length);
  });

  test.each([
    ['normal', (_, random) => random.normal()],
    ['heavy-tailed', (_, random) => Math.exp(3 * random.normal())],
  ])('%s noise gets no shares', (_, noise) => {
    for (const seed of SEEDS)
      expect(searched(Array(3).fill([0, 1]), [0.5, 0.5, 0.5], noise, seed).influences()).toEqual([]);
  });
});
