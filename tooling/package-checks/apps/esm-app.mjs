import assert from 'node:assert/strict';
import { minimize } from '@pso/core';
import { randomInertia } from '@pso/inertia';
import { clus } from '@pso/local-search-clus';
import { getProblem } from '@pso/problems';

const { evaluate, bounds, threshold } = getProblem('ackley', 5);
const result = minimize(evaluate, { space: bounds, plugins: [randomInertia(), clus()], maxIterations: 1000, seed: 1 });
assert.ok(result.value <= threshold, `Ackley ended at ${result.value}.`);
