import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copyOf, hasProgram, runJob } from './support.js';

/** The filter's score from the transfer function of an ideal Sallen-Key stage, at ngspice's 41 frequencies. */
function filterError({ R1, R2, C1 }, C2 = 10e-9) {
  const errors = Array.from({ length: 41 }, (_, i) => {
    const hertz = 100 * 10 ** (i / 20);
    const w = 2 * Math.PI * hertz;
    const gain = -20 * Math.log10(Math.hypot(1 - w * w * R1 * R2 * C1 * C2, w * C2 * (R1 + R2)));
    return (gain + 10 * Math.log10(1 + (hertz / 1000) ** 4)) ** 2;
  });
  return errors.reduce((sum, error) => sum + error) / errors.length;
}

test.skipIf(!hasProgram('ngspice'))(
  'ngspice sizes the filter on two workers, and every score is its own point’s',
  async () => {
    const cwd = copyOf('size-filter');
    const result = JSON.parse((await runJob(cwd, '--journal', 'run.jsonl')).stdout);
    expect(result).toMatchObject({ stopReason: 'target', failures: 0, batchSize: 2 });
    const { R1, R2, C1 } = result.x;
    expect(1 / (2 * Math.PI * Math.sqrt(R1 * R2 * C1 * 10e-9)) / 1000).toBeCloseTo(1, 2);
    expect(readFileSync(join(cwd, 'pso-work/run-1/best/filter.cir'), 'utf8')).toContain(`R1 in mid ${R1}\n`);

    const [, ...records] = readFileSync(join(cwd, 'run.jsonl'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(records).toHaveLength(result.evaluations);
    for (const { x, value } of records) expect(Math.sqrt(value)).toBeCloseTo(Math.sqrt(filterError(x)), 1);
  },
);

test.skipIf(!hasProgram('ngspice')).each([1, 2, 3, 4, 5])(
  'the default method meets the op-amp’s specifications within 100 designs, with seed %i',
  async (seed) => {
    const result = JSON.parse((await runJob(copyOf('size-opamp'), '--seed', String(seed))).stdout);
    expect(result).toMatchObject({ feasible: true, seed });
    expect(result.evaluations).toBeLessThanOrEqual(100);
    const specifications = { gain: 70, bandwidth: 20, margin: 60, slew: 15, swing: 2.7 };
    for (const [name, least] of Object.entries(specifications)) {
      expect(result.info[name], name).toBeGreaterThanOrEqual(least);
    }
    // The lowest known power is 0.446 mW.
    expect(result.value).toBeLessThan(0.5);
  },
);

test.skipIf(!hasProgram('python3'))('the Python model is fitted with one start for each worker', async () => {
  const cwd = copyOf('persistent-python');
  appendFileSync(join(cwd, 'model.py'), '\nopen("starts", "a").write(".")\n');
  const result = JSON.parse((await runJob(cwd)).stdout);
  expect(result).toMatchObject({ evaluations: 2000, failures: 0 });
  expect(readFileSync(join(cwd, 'starts'), 'utf8')).toBe('..');
  // From scipy's least_squares.
  const fit = { start: 90.0515, room: 19.9949, minutes: 19.9801 };
  for (const [name, value] of Object.entries(fit)) expect(result.x[name]).toBeCloseTo(value, 2);
});
