import { EvaluatorError } from '@pso/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { redisWorker } from '../src/index.js';
import { holdingAfter, local, run, serve, sphere, startProxy, startRedis, until, withRedis } from './support.js';

async function refusalsOf(client, code) {
  const count = new RegExp(`errorstat_${code}:count=(\\d+)`).exec(await client.info('errorstats'))?.[1];
  return Number(count ?? 0);
}

/** A run in mid-batch, whose worker holds one point. */
async function startHeldRun(url) {
  const { objective, held, release } = holdingAfter(30);
  const messages = { run: [], worker: [] };
  await serve(url, objective, { onStatus: ({ message }) => messages.worker.push(message) });
  const running = run(url, {}, ({ message }) => messages.run.push(message));
  await until(() => held.length);
  const bothSay = (text) => until(() => Object.values(messages).every((list) => list.at(-1).includes(text)));
  return { objective, release, running, bothSay };
}

withRedis('faults of Redis', () => {
  test.each([
    ['the wait list', '*:wait'],
    ['the data of waiting jobs', '*-[0-3]'],
  ])('it evicts %s', async (_, pattern) => {
    const { url, client } = await startRedis();
    await client.config('SET', 'maxmemory-policy', 'allkeys-lru');
    const messages = [];
    const onStatus = ({ message }) => messages.push(message);
    const running = run(url, {}, onStatus);
    await until(async () => (await client.keys('*-3')).length);
    await client.del(await client.keys(pattern));
    await serve(url, sphere, { onStatus });
    expect(await running).toEqual(local);
    const warning = 'maxmemory-policy is allkeys-lru, but BullMQ needs noeviction';
    expect(messages).toContainEqual(expect.stringMatching(`^Waiting for a worker.*${warning}`));
    expect(messages).toContainEqual(expect.stringMatching(`^Serving.*${warning}`));
  });

  test('without onStatus, eviction is a warning of the process', async () => {
    const { url, client } = await startRedis();
    await client.config('SET', 'maxmemory-policy', 'allkeys-random');
    const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => emitWarning.mockRestore());
    await serve(url, sphere);
    expect(emitWarning.mock.calls).toEqual([[expect.stringContaining('noeviction')]]);
  });

  test('a worker is refused at the start if its user lacks a command', async () => {
    const { client, label, leftovers } = await startRedis();
    for (const rule of ['-@scripting', '-evalsha', '-@blocking', '-publish', '-pubsub']) {
      await client.acl('SETUSER', 'worker', 'reset', 'on', '>secret', '~*', '&*', '+@all', rule);
      const error = await serve(label.replace('//', '//worker:secret@'), sphere).catch((error) => error);
      expect(error, rule).toBeInstanceOf(EvaluatorError);
      expect(error.message).toMatch(/^The worker cannot use Redis at .*(no permissions|can't run)/);
    }
    expect(await leftovers()).toEqual([]);
  });

  test('a worker that loses its right to run scripts pauses between attempts, and recovers', async () => {
    const { client, label, url } = await startRedis();
    await client.acl('SETUSER', 'worker', 'on', '>secret', '~*', '&*', '+@all');
    const { objective, held, release } = holdingAfter(10);
    const states = [];
    await serve(label.replace('//', '//worker:secret@'), objective, { onStatus: ({ state }) => states.push(state) });
    const running = run(url);
    await until(() => held.length);
    await client.acl('SETUSER', 'worker', '-@scripting');
    const refusedAt = performance.now();
    release();
    await until(async () => (await refusalsOf(client, 'NOPERM')) >= 6);
    await client.acl('SETUSER', 'worker', '+@scripting');
    // A slow machine only makes this easier to meet.
    expect(await refusalsOf(client, 'NOPERM')).toBeLessThan(6 + (performance.now() - refusedAt) / 100);
    expect(states).toContain('error');
    await client.del(await client.keys('*:lock'));
    await serve(url, sphere, { leaseMs: 1000 });
    await client.del(await client.keys('*:stalled-check'));
    expect(await running).toEqual(local);
  });

  /** A run in mid-batch, whose only worker has a user of its own. */
  async function startWithUser() {
    const { client, label, url } = await startRedis();
    await client.acl('SETUSER', 'worker', 'on', '>secret', '~*', '&*', '+@all');
    const { objective, held, release } = holdingAfter(10);
    const statuses = [];
    const onStatus = (status) => statuses.push(status);
    await serve(label.replace('//', '//worker:secret@'), objective, { leaseMs: 1000, onStatus });
    const running = run(url);
    await until(() => held.length);
    return { client, running, release, statuses };
  }

  test('a run ends with an error when its only worker stays without rights', async () => {
    const { client, running, release, statuses } = await startWithUser();
    await client.acl('SETUSER', 'worker', '-@all');
    release();
    await expect(running).rejects.toThrow(/denies every worker the rights that it needs/);
    expect(statuses.filter(({ state }) => state === 'error')).toHaveLength(1);
  });

  test('a worker whose user is deleted says so, and serves again when it is back', async () => {
    const { client, running, release, statuses } = await startWithUser();
    await client.acl('DELUSER', 'worker');
    release();
    await until(() => statuses.at(-1).message.includes('WRONGPASS'));
    await client.acl('SETUSER', 'worker', 'on', '>secret', '~*', '&*', '+@all');
    expect(await running).toEqual(local);
    await until(() => statuses.at(-1).state === 'ready');
  });

  test.each([
    [['SETUSER', 'run', '-@all'], /NOPERM/],
    [['DELUSER', 'run'], /WRONGPASS/],
  ])('a run that loses its own rights ends with an error: %s', async (command, message) => {
    const { client, label } = await startRedis();
    await client.acl('SETUSER', 'run', 'on', '>secret', '~*', '&*', '+@all');
    const running = run(label.replace('//', '//run:secret@'));
    await until(async () => (await client.keys('*-3')).length);
    await Promise.all([expect(running).rejects.toThrow(message), client.acl(...command)]);
  });

  test('it becomes a replica, and its address then leads to the new primary', async () => {
    const [first, second] = await Promise.all([startRedis(), startRedis()]);
    const proxy = await startProxy(first);
    const { release, running, bothSay } = await startHeldRun(proxy.url);
    await first.client.replicaof('127.0.0.1', second.port);
    await Promise.race([running, bothSay('it has become a replica')]);
    await expect(redisWorker(first.url, sphere, { name: 'sphere' })).rejects.toThrow(/cannot use.*READONLY/);
    proxy.port = second.port;
    release();
    expect(await running).toEqual(local);
  });

  test('it refuses writes for a while, for want of replicas', async () => {
    const { url, client } = await startRedis();
    const { objective, release, running, bothSay } = await startHeldRun(url);
    await client.config('SET', 'min-replicas-to-write', '1');
    release();
    await Promise.race([running, bothSay('NOREPLICAS')]);
    await client.config('SET', 'min-replicas-to-write', '0');
    expect(await running).toEqual(local);
    expect(objective).toHaveBeenCalledTimes(120);
  });

  test('the connection drops after a part of the answer, as the run reads its stored replies', async () => {
    const proxy = await startProxy(await startRedis());
    const { objective, release, running } = await startHeldRun(proxy.url);
    await new Promise((resolve) => {
      proxy.intercept = (chunk, { client, upstream }) => {
        if (!/lrange\r\n[^*]*:replies:/.test(chunk)) return false;
        proxy.intercept = undefined;
        upstream.unpipe(client);
        // Five bytes are the whole answer to MULTI, and the start of any other.
        upstream.once('data', (answer) => client.end(answer.subarray(0, 5), resolve)).resume();
        return false;
      };
    });
    release();
    expect(await running).toEqual(local);
    expect(objective).toHaveBeenCalledTimes(120);
  });

  test('its machine vanishes without closing the connections', async () => {
    const proxy = await startProxy(await startRedis());
    const { release, running } = await startHeldRun(proxy.url);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true, advanceTimeDelta: 20 });
    onTestFinished(() => void vi.useRealTimers());
    const dead = new Set(proxy.sockets);
    proxy.intercept = (_, { client }) => dead.has(client);
    release();
    await until(() => (vi.advanceTimersByTime(500), [...dead].every(({ destroyed }) => destroyed)));
    expect(await running).toEqual(local);
  });
});
