import { describe, expect, test } from 'vitest';
import { analyze, runStudy } from '@pso/study';
import { MARGINS, PUBLISHED_SUCCESS } from '../src/published.js';
import { variants } from '../src/variants.js';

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
