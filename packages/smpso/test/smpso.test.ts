import { createRandom, minimize, OptionError } from '@pso/core';
import { choice, createFrontOptimizer, integer, paretoFront, when } from '@pso/pareto';
import { smpso } from '@pso/smpso';
import { describe, expect, test } from 'vitest';
import { crowdingDistances, Leaders } from '../src/leaders.js';
import { constriction, move } from '../src/move.js';
import { polynomialStep } from '../src/mutate.js';
import { base, BEST_VOLUME, cube, twoBowls } from './support.js';

describe('the formulas', () => {
  test('χ is 1 up to φ = 4, and negative above', () => {
    expect([3, 4, 4.5].map(constriction)).toEqual([1, 1, -0.5]);
  });

  test('the speed is at most half of the range, and is reversed at a bound', () => {
    const random = { between: () => 2, next: () => 0.5 };
    const box = { lower: [0, 0, 0], upper: [10, 10, 10], kinds: ['real', 'real', 'real'] };
    const particle = { position: [1, 0, 8], velocity: [1, 0, 0] };
    move(particle, [2, 10, 10], [3, 10, 10], box, random);
    expect(particle.position).toEqual([expect.closeTo(5), 5, 10]);
    expect(particle.velocity).toEqual([expect.closeTo(0.4), 0.5, -0.4]);
  });

  test('a polynomial mutation reaches from one bound to the other, and is mostly short', () => {
    expect([0, 0.5, 1].map((u) => 0.3 + polynomialStep(0.3, u))).toEqual([0, 0.3, 1].map((x) => expect.closeTo(x, 9)));
    expect(polynomialStep(0.5, 0.75)).toBeCloseTo(1 - 0.5 ** (1 / 21), 6);
  });

  test('the most crowded leader leaves, whatever the scales', () => {
    const points = [0, 1, 2, 6, 10].map((x) => [x * 1e-9, (5 - x) * 3e307]);
    expect(crowdingDistances(points)).toEqual([Infinity, ...[0.4, 1, 1.6].map((x) => expect.closeTo(x)), Infinity]);
    const leaders = new Leaders(4);
    for (const values of points) leaders.offer({ value: values[0], values, violation: 0 });
    expect(leaders.members.map(({ values }) => values)).toEqual(points.toSpliced(1, 1));
  });
});

describe('a run', () => {
  test.each([
    [200, 1, 10],
    [2000, 1, 28],
    [2000, 8, 32],
    [50_000, 1, 100],
  ])('of %d evaluations in batches of %d has %d particles', (maxEvaluations, batchSize, size) => {
    expect(createFrontOptimizer({ ...base, maxEvaluations, batchSize }).ask()).toHaveLength(size);
  });

  test('keeps every worker busy with a steady schedule', () => {
    const optimizer = createFrontOptimizer({ ...base, schedule: 'steady', batchSize: 16 });
    const random = createRandom(1);
    const out = [];
    for (let told = 0; !optimizer.done; told++) {
      expect(out.push(...optimizer.ask())).toBe(Math.min(16, 1000 - told));
      const [trial] = out.splice(random.integer(out.length), 1);
      optimizer.tell(trial, twoBowls(trial.x));
    }
    expect(optimizer.result().hypervolume).toBeGreaterThan(0.98 * BEST_VOLUME);
  });

  test('exhausts a small space', () => {
    const small = { kind: choice(['a', 'b']), n: integer(0, 9), m: when({ kind: 'b' }, integer(0, 19)) };
    const result = paretoFront(({ n, m = 1 }) => ({ values: [n + m, n + m] }), { ...base, space: small });
    expect(result).toMatchObject({ stopReason: 'exhausted', evaluations: 210, front: [{ values: [0, 0] }] });
  });

  test('builds on known and initial points', () => {
    const narrow = (x) => (Math.hypot(...x) < 3 ? twoBowls(x) : NaN);
    const options = { ...base, space: cube(2, -1000, 1000), maxEvaluations: 300 };
    const initial = [
      [0, 0],
      [2, 1],
    ];
    const known = initial.map((x) => ({ x, ...twoBowls(x) }));
    expect(paretoFront(narrow, options).front).toEqual([]);
    expect(paretoFront(narrow, { ...options, initial }).front.length).toBeGreaterThan(initial.length);
    expect(paretoFront(narrow, { ...options, known }).front.length).toBeGreaterThan(initial.length);
  });

  test('works with one objective', () => {
    const { space, plugins, seed, maxEvaluations } = base;
    expect(minimize((x) => twoBowls(x).values[1], { space, plugins, seed, maxEvaluations }).value).toBeLessThan(1e-3);
  });
});

test.each([{ size: 0 }, { archiveSize: 1 }, { swarmSize: 5 }])('%j is refused', (options) => {
  expect(() => smpso(options)).toThrow(OptionError);
});
