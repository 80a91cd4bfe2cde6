import { execFile, spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';

const pso = join(import.meta.dirname, '../../apps/cli/dist/pso.js');
const python = spawnSync('python3', ['-c', 'import sys; print(sys.executable)'], { encoding: 'utf8' }).stdout?.trim();

if (!python) {
  const message = 'The Python example needs python3 on PATH.';
  if (process.env.PSO_REQUIRE_ALL === '1') throw new Error(message);
  process.stderr.write(`${message} Its test is skipped.\n`);
}

test.skipIf(!python)(
  'the oven gets tuned, and a killed run resumes without repeating its work',
  { timeout: 600_000 },
  async () => {
    const cwd = mkdtempSync(join(tmpdir(), 'pso-oven-'));
    onTestFinished(() => rmSync(cwd, { recursive: true, maxRetries: 5 }));
    cpSync(join(import.meta.dirname, '../tune-python'), cwd, { recursive: true });
    appendFileSync(join(cwd, 'oven.py'), '\nopen("calls", "a").write(".")\n');
    writeFileSync(join(cwd, 'calls'), '');
    const calls = () => readFileSync(join(cwd, 'calls')).length;
    // A version manager's shim would take longer to start than the simulation takes to run.
    const env = { ...process.env, PATH: dirname(python) + delimiter + process.env.PATH };
    const tune = () =>
      promisify(execFile)(process.execPath, [pso, 'run', 'job.yaml', '--journal', 'oven.jsonl', '--json'], {
        cwd,
        env,
      });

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
