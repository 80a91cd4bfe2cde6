import { setTimeout as delay } from 'node:timers/promises';
import { minimize } from '@pso/core';
import { expect, test, vi } from 'vitest';
import { holdingAfter, options, run, serve, sphere, start, startRedis, until, withRedis } from './support.js';

const onePoint = { maxEvaluations: 1, onError: 'skip' };
const onePointResult = minimize(sphere, { ...options, ...onePoint });

function fail() {
  throw new Error('Command failed');
}

withRedis('what is no fault of the point', () => {
  test.each([
    ['throws after the worker begins to close', fail, true],
    ['throws just before', fail, false],
    ['returns NaN just before', () => ({ value: NaN }), false],
  ])('it is evaluated again if it %s', async (_, ending, isClosedFirst) => {
    const { url } = await startRedis();
    const worker = await serve(url, () => {
      if (isClosedFirst) void worker.close();
      else setTimeout(() => worker.close(), 20);
      return ending();
    });
    const statuses = [];
    const running = run(url, onePoint, ({ state }) => statuses.push(state));
    await Promise.race([running, until(() => statuses.includes('waitingForWorkers'))]);
    await serve(url, sphere);
    expect(await running).toEqual(onePointResult);
  });

  test('a pause does not time it out', async () => {
    const { url } = await startRedis();
    await serve(url, async (x) => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
      await delay(10);
      return sphere(x);
    });
    expect(await run(url, { ...onePoint, timeoutMs: 400 })).toEqual(onePointResult);
  });

  test('three outages that outlast the lease neither fail nor repeat it', async () => {
    const redis = await startRedis();
    const { client, url } = redis;
    const { objective, held, release } = holdingAfter(0);
    const messages = [];
    await serve(url, objective, { leaseMs: 1000, concurrency: 4, onStatus: ({ message }) => messages.push(message) });
    const running = run(url, onePoint);
    await until(() => held.length);
    const [lock] = await client.keys('*:lock');
    const job = lock.replace(/:lock$/, '');
    for (const stalls of ['1', '2', '3']) {
      // As if the outage had lasted until the lock expired.
      await Promise.all([client.del(lock), client.save()]);
      await redis.kill();
      await redis.boot();
      await until(async () => (await client.hget(job, 'stc')) >= stalls || !(await client.exists(job)));
      await until(async () => (await client.exists(lock)) || !(await client.exists(job)));
    }
    release();
    expect(await running).toEqual(onePointResult);
    expect(objective).toHaveBeenCalledTimes(1);
    await until(() => messages.some((message) => message.includes('lost its lease')));
  });

  test('a point that kills worker after worker fails, and those beside it do not', async () => {
    const { url } = await startRedis();
    const more = { maxEvaluations: 3, onError: 'skip' };
    const reference = vi.fn(sphere);
    minimize(reference, { ...options, ...more });
    const fatalPoint = JSON.stringify(reference.mock.calls[0][0]);
    const errors = [];
    const running = run(url, {
      ...more,
      onEvaluation: ({ x, error }) => error && errors.push([JSON.stringify(x), error]),
    });
    for (let i = 0; i < 3; i++) await start('crashing-worker.js', url, fatalPoint).ended;
    await serve(url, sphere, { leaseMs: 1000 });
    await running;
    expect(errors).toEqual([[fatalPoint, '3 workers were lost while they evaluated this point']]);
  });

  test('closing ends though the evaluator never closes', async () => {
    const { url } = await startRedis();
    const close = vi.fn(() => new Promise(() => {}));
    const worker = await serve(url, { open: () => ({ evaluate: sphere, close }) }, { leaseMs: 1000 });
    await run(url, onePoint);
    await worker.close();
    expect(close).toHaveBeenCalledTimes(1);
  });
});
