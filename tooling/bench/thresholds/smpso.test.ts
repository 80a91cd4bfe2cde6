import { choice, paretoFront, real } from '@pso/pareto';
import { expect, test } from 'vitest';
import { base, BEST_VOLUME, cube, twoBowls } from '../../../packages/smpso/test/support.js';

test.each([1, 2, 3])('solves ZDT4, with its 21⁹ local fronts, as in the paper (seed %d)', (seed) => {
  function zdt4([first, ...rest]) {
    const g = rest.reduce((sum, x) => sum + 10 + x * x - 10 * Math.cos(4 * Math.PI * x), 1);
    return { values: [first, g * (1 - Math.sqrt(first / g))] };
  }
  const options = { space: [[0, 1], ...cube(9)], maxEvaluations: 25_000, reference: [1, 1], seed };
  expect(paretoFront(zdt4, { ...base, ...options }).hypervolume).toBeGreaterThan(0.65);
});

const nearCorner = ([x, y]) => ({ constraints: [Math.hypot(x - 4, y + 3) - 0.02] });
test.each([
  ['constraints', (x) => ({ ...twoBowls(x), ...nearCorner(x) }), {}],
  ['subjectTo', twoBowls, { subjectTo: nearCorner }],
])('finds a small feasible region of %s', (_, objective, options) => {
  expect(paretoFront(objective, { ...base, ...options }).feasible).toBe(true);
});

test('goes on when most of the box fails', () => {
  const objective = (x) => (Math.abs(x[0] - 1) < 1 && Math.abs(x[1]) < 1 ? twoBowls(x) : NaN);
  expect(paretoFront(objective, base).hypervolume).toBeGreaterThan(0.97 * BEST_VOLUME);
});

test('finds the one good choice', () => {
  const kinds = choice([3, 9, 4, 0, 8, 5]);
  const mixed = { x: real(-5, 5), y: real(-5, 5), kind: kinds };
  const offset = ({ x, y, kind }) => ({ values: twoBowls([x, y]).values.map((value) => value + kind) });
  expect(paretoFront(offset, { ...base, space: mixed }).hypervolume).toBeGreaterThan(0.97 * BEST_VOLUME);
});
