import { choice, createOptimizer, integer } from '@pso/core';
import { surrogate } from '@pso/surrogate';
import { expect, test } from 'vitest';
import { branin, run, space } from './support.js';

test('it spends nothing on the swarm', () => {
  expect(run(branin, { space, maxEvaluations: 35 }).parts).toMatchObject([{ name: 'surrogate', evaluations: 35 }]);
});

test('it evaluates each point of a small space once, and then ends', () => {
  const seen = new Set();
  const objective = (x) => seen.add(JSON.stringify(x)) && x.n;
  const result = run(objective, { space: { n: integer(0, 5), c: choice(['a', 'b', 'c']) }, batchSize: 4 });
  expect([result.evaluations, seen.size, result.stopReason]).toEqual([18, 18, 'exhausted']);
});

test('it learns from known evaluations, in place of its first design', () => {
  const bowl = ({ a, b }) => (a - 8) ** 2 + (b - 2) ** 2;
  const known = [-5, 0, 5, 10].flatMap((a) => [0, 5, 10, 15].map((b) => ({ x: { a, b }, value: bowl({ a, b }) })));
  const optimizer = createOptimizer({ space, plugins: [surrogate()], known, seed: 1 });
  expect(bowl(optimizer.ask()[0].x)).toBeLessThan(2);
});

test('it refuses more variables than it can model', () => {
  expect(() => run(() => 0, { space: Array(201).fill([0, 1]) })).toThrow(/number of variables.*at most 200/);
});
