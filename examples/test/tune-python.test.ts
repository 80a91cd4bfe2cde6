import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copyOf, hasProgram, runJob } from './support.js';

test.skipIf(!hasProgram('python3'))(
  'the oven gets tuned, and a killed run resumes without repeating its work',
  { timeout: 600_000 },
  async () => {
    const cwd = copyOf('tune-python');
    appendFileSync(join(cwd, 'oven.py'), '\nopen("calls", "a").write(".")\n');
    writeFileSync(join(cwd, 'calls'), '');
    const calls = () => readFileSync(join(cwd, 'calls')).length;
    const tune = () => runJob(cwd, '--journal', 'oven.jsonl');

    const first = tune();
    const killed = expect(first).rejects.toMatchObject({ signal: 'SIGKILL' });
    await expect.poll(() => calls() >= 30 || first.child.exitCode !== null, { timeout: 60_000 }).toBe(true);
    first.child.kill('SIGKILL');
    await killed;

    const result = JSON.parse((await tune()).stdout);
    expect(result).toMatchObject({ feasible: true, evaluations: 300, failures: 0, batchSize: 2 });
    expect(result.journal.replayed).toBeGreaterThanOrEqual(28);
    expect(result.journal.departedAt).toBeUndefined();
    // Only the two evaluations in flight may have been made twice.
    expect(calls()).toBeLessThanOrEqual(302);
    // scipy's differential evolution reaches 0.2048 in 2,745 evaluations.
    expect(result.value).toBeLessThan(0.3);
  },
);
