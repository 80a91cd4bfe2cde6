import { auto } from '@pso/auto';
import { randomInertia } from '@pso/inertia';
import { clus } from '@pso/local-search-clus';
import { OptionError } from '@pso/pareto';
import { smpso } from '@pso/smpso';
import { expect, test } from 'vitest';
import { bowls, box, gapOf, solve } from './bowls.js';

test('objectives that do not conflict give their one best point', () => {
  const { front } = solve((x) => ({ values: [bowls(x)[0], 3 * bowls(x)[0]] }));
  expect(front).toHaveLength(1);
  expect(front[0].values[0]).toBeLessThan(1e-12);
});

test.each([1e3, 1e10, 1e300])(
  'an objective that is %d at one end of the front costs no more than a failure there',
  (huge) => {
    function gapWith(answer, seed) {
      const objective = (x) => ({ values: bowls(x).map((v, k, [first]) => (k === 1 && first < 0.04 ? answer : v)) });
      return gapOf(solve(objective, { seed }).front.map(({ values }) => values));
    }
    for (const seed of [1, 2]) expect(gapWith(huge, seed)).toBeLessThan(gapWith(NaN, seed) + 0.01);
  },
);

test('the surrogate goes on when the front has more points than its models hold', () => {
  const options = { space: box(1), maxEvaluations: 200, surrogate: true, batchSize: 25 };
  expect(solve(([x]) => ({ values: [x, -x] }), options).front.length).toBeGreaterThan(150);
});

test('local searches for one objective join the default method, and so does auto', () => {
  const { front, parts } = solve((x) => ({ values: bowls(x) }), { plugins: [clus(), auto()] });
  expect(parts.map(({ name }) => name)).toEqual(expect.arrayContaining(['pareto', 'clus']));
  expect(gapOf(front.map(({ values }) => values))).toBeLessThan(0.02);
});

test('a local search that is under way when the run ends is closed', () => {
  let openCalls = 0;
  function* localSearch({ point }) {
    openCalls++;
    try {
      for (;;) yield [point];
    } finally {
      openCalls--;
    }
  }
  let most = 0;
  const onEvaluation = () => (most = Math.max(most, openCalls));
  solve((x) => ({ values: bowls(x) }), {
    plugins: [{ name: 'endless', setup: () => ({ localSearch }) }],
    onEvaluation,
  });
  expect([most, openCalls]).toEqual([1, 0]);
});

test.each([
  [[randomInertia()], 'shapes the swarm for one objective'],
  [[smpso(), clus()], '"smpso" is a whole method, so leave out "clus"'],
])('plugins that make no method for a front are refused', (plugins, message) => {
  const run = () => solve(() => expect.unreachable(), { plugins });
  expect(run).toThrow(OptionError);
  expect(run).toThrow(message);
});
