import { createOptimizer, minimize } from '@pso/core';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { vectorKernel } from '../src/swarm/vector-kernel.js';
import { cube, observe, scenarios, seeded, sphere } from './scenarios.js';

afterEach(() => vi.unstubAllGlobals());

/** A copy of core that has not touched WebAssembly yet. */
async function freshCore() {
  vi.resetModules();
  return import('@pso/core');
}

async function scalarCore() {
  const core = await freshCore();
  vi.stubGlobal('WebAssembly', undefined);
  core.minimize(sphere, { space: cube(1), maxIterations: 1 });
  vi.unstubAllGlobals();
  return core;
}

test('the vector kernel runs here, so the comparisons below compare two kernels', () => {
  const row = (...values) => new Float64Array(values);
  const particles = {
    ...{ stride: 2, positions: row(0, 0), velocities: row(1, -8), bests: row(0, 0), limits: row(-9, -1, 9, 9, 2, 2) },
    ...{ lanes: new Int32Array(16), cognitive: 1, social: 1 },
  };
  expect(vectorKernel(particles, row(0, 0), 0.5)).toBe(true);
  expect([...particles.velocities, ...particles.positions]).toEqual([0.5, -2, 0.5, -1]);
});

test('both kernels give bit-identical runs', async () => {
  const scalar = await scalarCore();
  const sizes = fc.option(fc.constantFrom(33, 700, 2049), { nil: undefined, freq: 2 });
  fc.assert(
    fc.property(scenarios, sizes, (scenario, dimension) => {
      const wide = dimension && {
        space: cube(dimension),
        initial: undefined,
        subjectTo: undefined,
        maxEvaluations: 70,
      };
      const run = (core) => {
        const { result, calls } = observe(dimension ? { ...scenario, objective: sphere } : scenario, wide, core);
        // Object.is on each coordinate, without the cost of a deep comparison
        const bits = dimension
          ? Buffer.from(new Float64Array(calls.flatMap(({ x }) => x)).buffer).toString('base64')
          : calls;
        return [result, bits];
      };
      expect(run(scalar)).toEqual(run(undefined));
    }),
    seeded(120),
  );
});

const refusing = (name) => () => {
  throw new RangeError(`${name} is refused`);
};
const withApi = (changes) => vi.stubGlobal('WebAssembly', Object.assign(Object.create(WebAssembly), changes));

test.each([
  ['compiling is forbidden', () => withApi({ Module: refusing('compiling') })],
  ['no instance can be made', () => withApi({ Instance: refusing('an instance') })],
  ['its memory cannot be had', () => withApi({ Memory: refusing('memory') })],
])('the scalar kernel takes over when %s', async (_, sabotage) => {
  const options = { space: cube(3000), swarm: { size: 3 }, maxIterations: 3, seed: 1 };
  const expected = minimize(sphere, options);
  const core = await freshCore();
  sabotage();
  expect(core.minimize(sphere, options)).toEqual(expected);
});

test('a thousand live optimizers, and a run inside an objective, leave each other alone', () => {
  const optionsOf = (seed) => ({ space: cube(1 + (seed % 5)), swarm: { size: 4 }, maxIterations: 3, seed });
  const optimizers = Array.from({ length: 1000 }, (_, seed) => createOptimizer(optionsOf(seed)));
  while (!optimizers[0].done) {
    for (const optimizer of optimizers) for (const trial of optimizer.ask()) optimizer.tell(trial, sphere(trial.x));
  }
  const nesting = (x) => (minimize(sphere, optionsOf(3)), sphere(x));
  expect(optimizers.map((optimizer) => optimizer.result())).toEqual(
    optimizers.map((_, seed) => minimize(seed % 50 ? sphere : nesting, optionsOf(seed))),
  );
});
