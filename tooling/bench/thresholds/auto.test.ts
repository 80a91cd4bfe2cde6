import { choice, integer, maximize, minimize, real } from '@pso/auto';
import { batched } from '@pso/core';
import { bbob, getProblem, shifted } from '@pso/problems';
import { describe, expect, test } from 'vitest';

const seeds = [1, 2, 3, 4, 5];

function solved({ evaluate, space, optimum }, maxEvaluations, error = 1e-8) {
  const target = optimum + error;
  const runs = seeds.map((seed) => minimize(evaluate, { space, maxEvaluations, target, seed }));
  return runs.filter(({ stopReason }) => stopReason === 'target').length;
}

describe('most seeds solve', () => {
  test.each([
    ['an ill-conditioned ellipsoid', 10, 1500],
    ['a separable problem with many valleys', 4, 3000],
    ['plateaus', 7, 15_000],
    ['a sharp ridge', 13, 10_000],
    ['scattered peaks', 21, 20_000],
  ])('%s', (_, f, budget) => expect(solved(bbob(f, 5, 7), budget)).toBeGreaterThanOrEqual(4));

  test.each(['tension-spring', 'welded-beam', 'pressure-vessel', 'himmelblau-g04'])('%s', (name) => {
    const problem = getProblem(name);
    expect(solved(problem, 30_000, 1e-4 * Math.abs(problem.optimum))).toBeGreaterThanOrEqual(4);
  });

  test('a sphere of 300 dimensions', () => expect(solved(shifted(getProblem('sphere', 300)), 5000)).toBe(5));
});

test('a mixed space is solved within a small budget', () => {
  const space = {
    rate: real(1e-6, 1, { log: true }),
    layers: integer(1, 12),
    kind: choice(['a', 'bbbb', 'cc', 'ddd']),
  };
  const fit = ({ rate, layers, kind }) => kind.length - (Math.log10(rate) + 3) ** 2 - (layers - 5) ** 2;
  for (const seed of seeds) {
    expect(maximize(fit, { space, maxEvaluations: 100, seed }).x).toEqual({
      rate: expect.closeTo(1e-3, 6),
      layers: 5,
      kind: 'bbbb',
    });
  }
});

test('it finds a needle among a few choices more often than random sampling would', () => {
  const space = { a: choice(['a', 'b', 'c', 'd']), b: choice(['x', 'y', 'z']) };
  const needle = ({ a, b }) => (a + b === 'cy' ? 0 : 1);
  const runs = Array.from({ length: 200 }, (_, seed) => minimize(needle, { space, maxEvaluations: 24, seed }));
  expect(runs.filter(({ value }) => value).length / 200).toBeLessThan((11 / 12) ** 24);
});

test("it does not care about the objective's offset or the box's position", () => {
  const ellipsoid = bbob(10, 5, 7);
  const moved = {
    evaluate: (x) => 1e6 + ellipsoid.evaluate(x.map((value) => value - 1e4)),
    space: ellipsoid.bounds.map((pair) => pair.map((bound) => bound + 1e4)),
    optimum: 1e6 + ellipsoid.optimum,
  };
  expect(solved(moved, 2000, 1e-6)).toBe(5);
});

test('its batches keep 16 workers at least three quarters busy', () => {
  for (const problem of [bbob(8, 10, 1), bbob(15, 10, 1), bbob(21, 5, 1)]) {
    let rounds = 0;
    const counting = batched((points) => ((rounds += Math.ceil(points.length / 16)), points.map(problem.evaluate)));
    const { evaluations } = minimize(counting, {
      space: problem.space,
      batchSize: 16,
      maxEvaluations: 10_000,
      seed: 1,
    });
    expect(evaluations / rounds).toBeGreaterThanOrEqual(12);
  }
});
