import { join } from 'node:path';
import { analyze, runStudy } from '@pso/study';
import { runStudy as runOnThreads } from '@pso/study/node';
import { describe, expect, test } from 'vitest';
import { FULL, labelOf, RIVAL_PROBLEMS, settingsAt } from '../../../apps/paper/src/experiments.js';
import { MARGINS, meansAgree, PUBLISHED_MEANS, PUBLISHED_SUCCESS } from '../../../apps/paper/src/published.js';
import { findingOf } from '../../../apps/paper/src/run.js';
import { variants } from '../../../apps/paper/src/variants.js';

const HELD = ['booth', 'ackley', 'griewank', 'levy', 'noncontinuous-rastrigin', 'rastrigin'];

describe.each(HELD)('the published figures of %s', (builtIn) => {
  const [, dimension, plain, withClus] = PUBLISHED_SUCCESS.find(([name]) => name === builtIn);

  async function measure(name) {
    const results = await runStudy({
      problems: [{ builtIn, dimension }],
      methods: [{ name, plugins: variants[name] }],
      seeds: 100,
      maxIterations: 1000,
      // A random inertia does not depend on the budget, so stopping early changes neither measure.
      stopAtThreshold: true,
    });
    const [measures] = analyze(results).measures;
    expect(measures.failed).toBe(0);
    return measures;
  }

  test("RIW-PSO's success rate", async () => {
    const { successRate } = await measure('RIW-PSO');
    expect(Math.abs(100 * successRate - plain[0])).toBeLessThanOrEqual(MARGINS.successPoints);
  });

  test("R-PSOCLUS's success rate and mean iterations", async () => {
    const { successRate, iterationsToThreshold } = await measure('R-PSOCLUS');
    expect(Math.abs(100 * successRate - withClus[0])).toBeLessThanOrEqual(MARGINS.successPoints);
    expect(Math.abs(iterationsToThreshold / withClus[1] - 1)).toBeLessThanOrEqual(MARGINS.iterationShare);
  });
});

test("the CLUS variants' means in 10 and 30 dimensions are the published ones, but for one", async () => {
  const { study } = settingsAt({ ...FULL, maxDimension: 30 }).paper.glspso;
  const methods = study.methods.filter(({ name }) => name !== 'GLSPSO');
  const baseDirectory = join(import.meta.dirname, '../../../apps/paper/dist');
  const { measuresOf } = findingOf(await runOnThreads({ ...study, methods }, { baseDirectory, threads: 1 }), []);

  const held = PUBLISHED_MEANS.filter(([dimension, variant]) => dimension <= 30 && variant !== 'GLSPSO');
  const cells = held.flatMap(([dimension, variant, means]) =>
    RIVAL_PROBLEMS.map((problem, column) => {
      const label = labelOf(problem, dimension);
      return { name: `${variant}, ${label}`, agrees: meansAgree(means[column], measuresOf(label, variant).mean) };
    }),
  );
  expect(cells).toHaveLength(20);
  expect(cells.filter(({ agrees }) => !agrees).map(({ name }) => name)).toEqual(['L-PSOCLUS, Rosenbrock 10-D']);
});
