import { choice, createRandom, integer, minimize, real, Task, when } from '@pso/core';
import { quadratic } from '@pso/local-search-quadratic';
import { dot, sum } from '@pso/numerics';
import { describe, expect, test } from 'vitest';
import { bowl, cube, descend, runWith, scored } from './support.js';

const SPACE = cube(4, -3, 3);
const START = [2, 2, -1, 2];
const SEEDS = [1, 2, 3, 4, 5];

describe('smooth objectives', () => {
  test('converges on a bowl, and returns', () => {
    const { value, evaluations } = descend(bowl, SPACE, START);
    expect(value).toBeLessThan(1e-12);
    expect(evaluations).toBeLessThan(120);
  });

  test("follows Rosenbrock's valley", () => {
    const rosenbrock = ([x, y]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2;
    expect(descend(rosenbrock, cube(2, -5, 5), [-1.2, 1], { maxEvaluations: 150 }).value).toBeLessThan(1e-6);
  });

  test('stops on the walls that hide the optimum', () => {
    const coupled = (x) => sum(x.map((value, j) => (value - (j % 2 ? 0.3 : 2)) ** 2)) + (x[0] - x[1] - 0.7) ** 2;
    const { x } = descend(coupled, cube(4, -1, 1), [0, 0, 0, -1]);
    expect(x).toEqual([1, 0.3, 1, 0.3].map((value) => expect.closeTo(value, 4)));
  });

  test.each([1e-300, 1e150, 1e300])('works on values of the size %d', (size) => {
    expect(descend((x) => size * bowl(x), SPACE, START, { maxEvaluations: 60 }).value / size).toBeLessThan(1e-6);
  });

  test('works on values over many orders of magnitude', () => {
    expect(descend((x) => Math.exp(bowl(x)), SPACE, START, { maxEvaluations: 150 }).value).toBeLessThan(1.01);
  });

  test('needs less than half the rounds with batches of 4', () => {
    const rounds = (batchSize) => descend(bowl, SPACE, START, { batchSize, target: 1e-6 }).evaluations / batchSize;
    expect(rounds(4)).toBeLessThan(rounds(1) / 2);
  });

  test('does not fill a batch that is larger than a model', () => {
    const { value, evaluations } = descend(bowl, SPACE, START, { batchSize: 1000 });
    expect(value).toBeLessThan(1e-9);
    expect(evaluations).toBeLessThan(1000);
  });
});

describe('constraints', () => {
  // Both have the optimum 4, where every variable is 1.
  const curved = (x) => ({ value: dot(x, x), constraints: [1 - x[0] * x[1] * x[2] * x[3]] });
  const kinked = (x) => ({ value: dot(x, x), constraints: [1 - Math.min(x[0] * x[1], x[2] * x[3])] });

  test.each([
    ['curved', curved],
    ['kinked', kinked],
  ])('soon has a good point inside a %s constraint', (_, objective) => {
    const { feasible, value } = descend(objective, cube(4, 0.2, 3), [1.6, 0.5, 0.7, 1.1], { maxEvaluations: 40 });
    expect(feasible).toBe(true);
    expect(value).toBeLessThan(4.2);
  });

  test('meets a constraint and an equality', () => {
    // Hock and Schittkowski's problem 71
    const objective = ([a, b, c, d]) => ({
      value: a * d * (a + b + c) + c,
      constraints: [25 - a * b * c * d],
      equalities: [a * a + b * b + c * c + d * d - 40],
    });
    const { feasible, value } = descend(objective, cube(4, 1, 5), [1, 5, 5, 1], { maxEvaluations: 60 });
    expect([feasible, value]).toEqual([true, expect.closeTo(17.014, 2)]);
  });

  test('follows the edge of subjectTo, from a start outside it', () => {
    const subjectTo = ([x, y]) => ({ constraints: [x * x + y * y - 2] });
    const { value } = descend(([x, y]) => x + y, cube(2, -5, 5), [4, 1], { subjectTo, maxEvaluations: 30 });
    expect(value).toBeCloseTo(-2, 3);
  });

  test('gets inside a constraint beyond which there are no values', () => {
    const objective = (x) => ({ value: x[0] > 1 ? NaN : bowl(x), constraints: [x[0] - 1] });
    expect(descend(objective, SPACE, [2.9, 2, -1, 2]).value).toBeLessThan(1e-6);
  });
});

describe('awkward objectives', () => {
  test.each([NaN, 10000])('is not misled when 15 %% of the values are %d', (wild) => {
    for (const seed of SEEDS) {
      const random = createRandom(seed);
      const { value } = descend((x) => (random.next() < 0.15 ? wild : bowl(x)), SPACE, START, { maxEvaluations: 80 });
      expect(value).toBeLessThan(0.01);
    }
  });

  test('does not take one steep variable for wild values', () => {
    const discus = (x) => 1e6 * x[0] ** 2 + 1e3 * x[0] + bowl(x.slice(1));
    expect(descend(discus, SPACE, [0, 2, -1, 2], { maxEvaluations: 200 }).value).toBeLessThan(-0.2);
  });

  test('slides along the edge of a region that fails', () => {
    const objective = ([x, y]) => (x + y > 1 ? NaN : (x - 2) ** 2 + y * y);
    expect(descend(objective, cube(2, -3, 3), [-2, 2], { maxEvaluations: 80 }).value).toBeLessThan(0.55);
  });

  test('soon leaves a plateau', () => {
    expect(descend(() => 7, SPACE, START).evaluations).toBeLessThan(12);
  });

  test('returns once noise hides the slope', () => {
    for (const seed of SEEDS) {
      const random = createRandom(seed);
      const { x, evaluations } = descend((x) => bowl(x) + 0.01 * random.normal(), SPACE, START);
      expect(bowl(x)).toBeLessThan(0.5);
      expect(evaluations).toBeLessThan(80);
    }
  });
});

describe('starts', () => {
  test('evaluates a start that has no score', () => {
    const start = { point: START, value: Infinity, violation: Infinity, constraints: [], equalities: [] };
    expect(runWith((localSearch) => localSearch(start), bowl, { space: SPACE }).value).toBeLessThan(1e-9);
  });

  test('looks around a start that failed', () => {
    expect(descend((x) => (x[1] > 1.7 ? NaN : bowl(x)), SPACE, START).value).toBeLessThan(1e-9);
  });

  test('holds integers and choices, and skips inactive variables', () => {
    const space = {
      x: real(-3, 3),
      n: integer(0, 9),
      kind: choice(['a', 'b']),
      y: when({ kind: 'b' }, real(-3, 3)),
    };
    const { x, evaluations } = descend(({ x, n }) => (x - 1) ** 2 + n, space, [-2, 5, 0, 1], { target: 5 + 1e-6 });
    expect(x).toEqual({ x: expect.closeTo(1, 2), n: 5, kind: 'a' });
    expect(evaluations).toBeLessThan(10);
  });

  test('does nothing with too many variables', () => {
    expect(descend(bowl, cube(129, -3, 3), Array(129).fill(1)).evaluations).toBe(1);
  });

  test('spends nothing on a point that it has already settled', () => {
    const options = { space: cube(1, -5, 5), plugins: [quadratic()], seed: 1 };
    const spent = (maxIterations) =>
      minimize(([x]) => Math.max(1, x * x), { ...options, maxIterations }).parts[1].evaluations;
    expect(spent(30)).toBe(spent(1));
  });
});

describe("other searches' points", () => {
  test('make the first model, so that the first step goes far downhill', () => {
    const random = createRandom(1);
    const near = Array.from({ length: 20 }, () => [1, 0.5, 0.5, 0].map((x) => x + 0.5 * random.normal()));
    let before;
    function* search(localSearch, context) {
      yield near;
      before = context.best.value;
      yield* localSearch(context.best);
    }
    const { value } = runWith(search, bowl, { space: SPACE, maxEvaluations: near.length + 1 });
    expect(value).toBeLessThan(before / 10);
  });

  test('move the centre of a paused descent', () => {
    const better = [0.6, 0.1, 0, -0.3];
    const points = [];
    function* search(localSearch, context) {
      const start = yield* scored([1.1, 0.6, 0.4, 0.2]);
      const task = new Task(localSearch(start), start, context.box);
      yield* task.run(1);
      yield [better];
      yield* task.run(2);
    }
    runWith(search, (x) => (points.push(x), bowl(x)), { space: SPACE });
    // A point that looks for a slope lies one radius from the centre: a tenth of the range.
    expect(Math.hypot(...points.at(-1).map((x, j) => x - better[j]))).toBeCloseTo(0.6, 6);
  });
});
