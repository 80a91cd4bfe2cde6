import { expect, test, vi } from 'vitest';
import {
  holdingAfter,
  linesOf,
  local,
  options,
  run,
  scratch,
  serve,
  sphere,
  start,
  startRedis,
  until,
  withRedis,
} from './support.js';

async function killInMidJob(url, hangAt) {
  const { output, kill } = start('worker.js', url, hangAt);
  await until(() => output.stdout.includes('hanging'));
  await kill();
}

withRedis('recovery', () => {
  test('a worker is killed in mid-job', async () => {
    const { url } = await startRedis();
    const running = run(url);
    await killInMidJob(url, '30');
    const objective = vi.fn(sphere);
    await serve(url, objective, { leaseMs: 3000 });
    expect(await running).toEqual(local);
    expect(objective.mock.calls.length).toBeLessThan(100);
  });

  test.each([
    ['during the outage', true],
    ['after it', false],
  ])('Redis restarts with no data, and evaluations finish %s', async (_, isEarly) => {
    const redis = await startRedis();
    const { objective, held, release } = holdingAfter(30);
    await serve(redis.url, objective, { concurrency: 2 });
    const states = [];
    const running = run(redis.url, {}, ({ state }) => states.push(state));
    await until(() => held.length === 2);
    await redis.kill();
    await until(() => states.includes('waitingForRedis'));
    if (isEarly) release();
    await redis.boot();
    if (!isEarly) await until(() => states.at(-1) === 'ready');
    expect(held.some((signal) => signal.aborted)).toBe(false);
    release();
    expect(await running).toEqual(local);
    expect(objective.mock.calls.length).toBeLessThanOrEqual(124);
  });

  test('a reply that the run was not listening for still arrives', async () => {
    const { url, client } = await startRedis();
    const { objective, held, release } = holdingAfter(30);
    await serve(url, objective, { concurrency: 4 });
    const running = run(url);
    await until(() => held.length === 4);
    await client.client('KILL', 'TYPE', 'pubsub');
    release();
    expect(await running).toEqual(local);
    expect(objective).toHaveBeenCalledTimes(120);
  });

  test('the coordinator is killed and resumed, and its old jobs are dropped', async () => {
    const redis = await startRedis();
    const args = ['run.js', redis.url, JSON.stringify(options), scratch('run.jsonl')];
    let calls = 0;
    const objective = (x) => (++calls === 40 ? new Promise(() => {}) : sphere(x));
    await serve(redis.url, objective, { leaseMs: 3000 });
    const first = start(...args);
    await until(() => linesOf(args[3]).length === 40 && calls === 40);
    await first.kill();
    const { stdout, stderr, code } = await start(...args).ended;
    expect({ stderr, code }).toEqual({ stderr: '', code: 0 });
    expect(JSON.parse(stdout)).toEqual({ ...local, journal: { replayed: 39 } });
    expect(calls).toBe(121);
    await until(async () => (await redis.leftovers()).every((key) => /:(state|replies):/.test(key)));
    for (const key of await redis.leftovers()) expect(await redis.client.pttl(key)).not.toBe(-1);
  });

  test.each(['a worker', 'another run'])('the waiting jobs of a killed run are removed by %s', async (remover) => {
    const redis = await startRedis();
    const jobs = async () => (await redis.leftovers()).filter((key) => /-\d$/.test(key)).length;
    const { kill } = start('run.js', redis.url, JSON.stringify(options), scratch('run.jsonl'));
    await until(async () => (await jobs()) === 4);
    await kill();
    const objective = vi.fn(sphere);
    const controller = new AbortController();
    if (remover === 'a worker') await serve(redis.url, objective);
    else await run(redis.url, { signal: controller.signal }, () => controller.abort());
    await until(async () => !(await jobs()));
    expect(objective).not.toHaveBeenCalled();
  });

  test.each([false, true])('a worker is closed in mid-job, with force: %s', async (force) => {
    const { url } = await startRedis();
    const { objective, held, release } = holdingAfter(10);
    const first = await serve(url, objective);
    const running = run(url);
    await until(() => held.length);
    const closed = first.close({ force });
    if (!force) release();
    await closed;
    expect(held.map(({ aborted }) => aborted)).toEqual([force]);
    const second = vi.fn(sphere);
    await serve(url, second);
    expect(await running).toEqual(local);
    expect(second).toHaveBeenCalledTimes(force ? 110 : 109);
  });

  test.each(['up', 'down'])('both sides let their process end while Redis is %s', async (state) => {
    const redis = await startRedis();
    const journal = scratch('run.jsonl');
    const endless = JSON.stringify({ ...options, maxEvaluations: 1e9 });
    const sides = [start('worker.js', redis.url), start('run.js', redis.url, endless, journal)];
    await until(() => linesOf(journal).length > 10);
    if (state === 'down') await redis.kill();
    for (const { child } of sides) child.kill('SIGTERM');
    for (const { ended } of sides) expect(await ended).toMatchObject({ code: 0, stderr: '' });
  });
});
