import { spawn } from 'node:child_process';
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { redisQueue, redisWorker } from '@pso/bullmq';
import { minimize, minimizeAsync } from '@pso/core';
import { expect, it, onTestFinished } from 'vitest';
import { startRedis, until, withRedis } from '../../../packages/bullmq/test/support.js';
import { space, strict, training } from '../../../packages/node/test/fixtures/steps.js';
import { BINARY, words, workspace } from './helpers.js';

const { cwd, write, resultOf } = workspace();
const RIGHT = 1;

/** A `pso worker` that is serving, and leads a process group. */
async function startWorker(url, objective) {
  const args = [BINARY, ...words(`worker --redis ${url} --queue q --workers 1 ${objective}`)];
  const child = spawn(process.execPath, args, { cwd, detached: true, stdio: ['ignore', 'ignore', 'pipe'] });
  const worker = { pid: child.pid, stderr: '', code: undefined };
  child.stderr.on('data', (text) => (worker.stderr += text));
  child.on('close', (code) => (worker.code = code));
  onTestFinished(() => void child.kill('SIGKILL'));
  await until(() => worker.stderr.includes('Serving'));
  return worker;
}

/** The values that a run gets. A worker that answers rightly stands in once `worker` has ended. */
async function valuesFrom(url, worker, onFirstValue?) {
  const values = [];
  const running = minimizeAsync(redisQueue(url, { name: 'q' }), {
    space: [[0, 1]],
    maxEvaluations: 3,
    concurrency: 1,
    onError: 'skip',
    seed: 1,
    onEvaluation: ({ value }) => void (values.push(value) === 1 && onFirstValue?.()),
  });
  await Promise.race([running, until(() => worker.code !== undefined || values.length === 3)]);
  const standIn = await redisWorker(url, () => RIGHT, { name: 'q' });
  await running.finally(() => standIn.close());
  return values;
}

withRedis('pso worker', () => {
  it('stops a generator where the run itself would', async () => {
    const { url } = await startRedis();
    write('steps.mjs', readFileSync(new URL('../../../packages/node/test/fixtures/steps.js', import.meta.url), 'utf8'));
    await startWorker(url, '--module steps.mjs');
    const options = { space, plugins: [strict], seed: 1, maxSteps: 150, batchSize: 2, onError: 'skip' };
    const result = await minimizeAsync(redisQueue(url, { name: 'q' }), options);
    expect(result.stoppedEarly).toBeGreaterThan(5);
    expect(result).toEqual(minimize(training, options));
  });

  it('stops serving when its module is edited', async () => {
    const { url } = await startRedis();
    const worker = await startWorker(url, `--module ${write('edited.mjs', 'export default () => 1;')}`);
    write('edited.mjs', 'export default () => 22;');
    expect(await valuesFrom(url, worker)).toEqual([RIGHT, RIGHT, RIGHT]);
    expect(worker).toMatchObject({ code: 1, stderr: expect.stringContaining('edited.mjs has changed') });
  });

  it('sends no value from an import that was edited in mid-run', async () => {
    const { url } = await startRedis();
    write('part.mjs', 'export default 1;');
    write(
      'lazy.mjs',
      'let calls = 0; export default async () => (calls++ ? (await import("./part.mjs")).default : 1);',
    );
    const worker = await startWorker(url, '--module lazy.mjs');
    const values = await valuesFrom(url, worker, () => write('part.mjs', 'export default 22;'));
    expect(values).toEqual([RIGHT, RIGHT, RIGHT]);
    expect(worker).toMatchObject({ code: 1, stderr: expect.stringContaining('part.mjs has changed') });
  });

  it('goes on with its code when that is saved unchanged, or a link to it is switched', async () => {
    const { url } = await startRedis();
    const link = join(cwd, 'current.mjs');
    symlinkSync(write('v1.mjs', 'export default () => 1;'), link);
    const worker = await startWorker(url, '--module current.mjs');
    write('v1.mjs', 'export default () => 1;');
    rmSync(link);
    symlinkSync(write('v2.mjs', 'export default () => 22;'), link);
    expect(await valuesFrom(url, worker)).toEqual([RIGHT, RIGHT, RIGHT]);
    expect(worker.code).toBeUndefined();
  });

  it('fills in a template, and stops serving when that is edited', async () => {
    const { url } = await startRedis();
    const worker = await startWorker(url, `--template ${write('deck', '{0}\nf = 1')} --score-label f -- cat deck`);
    expect(await valuesFrom(url, worker, () => write('deck', '{0}\nf = 22'))).toEqual([RIGHT, RIGHT, RIGHT]);
    await expect.poll(() => worker.code, { timeout: 60_000 }).toBe(1);
    expect(worker.stderr).toMatch(/deck has changed/);
    expect(readFileSync(join(cwd, 'pso-work/run-1/best/deck'), 'utf8')).toMatch(/^[\d.]+\nf = 1$/);
  });

  it("serves any kind of variable, is spared what misses --subject-to, and keeps the run's best", async () => {
    const { url } = await startRedis();
    await startWorker(url, `--work-dir kinds -- sh -c 'test $0 -le 40 && echo $0$1' {n} {digit}`);
    const space = '--var n=1:inf:int --var digit=ordered:1,2,5:when:n>=20 --initial n=10';
    const search = '--maximize --subject-to n<=40 --plugin none --seed 1 --max-evaluations 30';
    const { x, failures, subjectTo } = await resultOf(`--redis ${url} --queue q ${space} ${search}`);
    expect([failures, subjectTo.rejected > 0, 'digit' in x]).toEqual([0, true, true]);
    expect(JSON.parse(readFileSync(join(cwd, 'kinds/run-1/best/.pso-evaluation'), 'utf8')).x).toEqual(x);
  });

  it("says so when its program's script is edited", async () => {
    const { url } = await startRedis();
    const worker = await startWorker(url, `-- sh ${write('sim.sh', 'echo 1')}`);
    write('sim.sh', 'echo 22');
    await expect.poll(() => worker.stderr, { timeout: 60_000 }).toContain('sim.sh has changed');
    expect(await valuesFrom(url, worker)).toEqual([22, 22, 22]);
  });

  // Its first call waits to be killed, and a later one answers.
  const SCRIPT = 'if [ -e "$1" ]; then echo 1; else echo $$ > "$1.new"; mv "$1.new" "$1"; exec sleep 60; fi';
  const MODULE = `import { execFileSync } from 'node:child_process';
    export default () => Number(execFileSync('sh', ['waits.sh', 'module.pid']));`;

  it.each([
    ['a program', '-- sh waits.sh program.pid', 'program.pid'],
    ['a module in execFileSync', '--module waits.mjs', 'module.pid'],
  ])('fails no point of %s when it and its children get SIGTERM', async (_, objective, pidFile) => {
    const { url } = await startRedis();
    write('waits.sh', SCRIPT);
    write('waits.mjs', MODULE);
    const worker = await startWorker(url, objective);
    const values = valuesFrom(url, worker);
    await until(() => existsSync(join(cwd, pidFile)));
    process.kill(Number(readFileSync(join(cwd, pidFile), 'utf8')), 'SIGTERM');
    process.kill(-worker.pid, 'SIGTERM');
    expect(await values).toEqual([RIGHT, RIGHT, RIGHT]);
    expect(worker.code).toBe(0);
  });
});
