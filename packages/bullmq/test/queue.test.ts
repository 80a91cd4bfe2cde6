import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { inspect } from 'node:util';
import { choice, EvaluatorError, minimize, minimizeAsync } from '@pso/core';
import { externalProgram, fileJournal, workerThreads } from '@pso/node';
import { paretoFront, paretoFrontAsync } from '@pso/pareto';
import { expect, test, vi } from 'vitest';
import { slow, space, strict, training } from '../../node/test/fixtures/steps.js';
import { redisQueue, redisWorker } from '../src/index.js';
import { holdingAfter, options, PASSWORD, scratch, serve, sphere, startRedis, until, withRedis } from './support.js';

const run = (url, more = {}, onStatus?) =>
  minimizeAsync(redisQueue(url, { name: 'sphere', onStatus }), { ...options, ...more });

withRedis('the queue', () => {
  test('runs that share workers get their local results, and leave no job', async () => {
    const redis = await startRedis();
    const objective = vi.fn(sphere);
    await Promise.all([serve(redis.url, objective, { concurrency: 3 }), serve(redis.url, objective)]);
    const runs = [{ seed: 1 }, { seed: 2 }, { space: [[1, 2]] }];
    const results = await Promise.all(runs.map((more) => run(redis.url, more)));
    expect(results).toEqual(runs.map((more) => minimize(sphere, { ...options, ...more })));
    expect(objective).toHaveBeenCalledTimes(360);
    await until(async () => !(await redis.leftovers()).length);
  });

  test('a run with several objectives gets its local front, from a function or a program', async () => {
    const { url } = await startRedis();
    const objective = ([a, b]) => ({ values: { cost: a, gain: b } });
    const settings = { ...options, goals: { cost: 'minimize', gain: 'maximize' }, maxEvaluations: 24 };
    await serve(url, objective, { name: 'function' });
    await serve(url, externalProgram('echo', ['{0}', '{1}']), { name: 'program' });
    for (const name of ['function', 'program']) {
      expect(await paretoFrontAsync(redisQueue(url, { name }), settings)).toEqual(paretoFront(objective, settings));
    }
  });

  test('a generator gives its local run, gets two arguments, and has its finally run', async () => {
    const { url } = await startRedis();
    const settings = { space, plugins: [strict], seed: 1, maxSteps: 200, batchSize: 2, onError: 'skip' };
    const local = minimize(training, settings);
    expect(local.stoppedEarly).toBeGreaterThan(5);
    const ended = [];
    function* plain(...given) {
      try {
        yield* training(given[0]);
      } finally {
        ended.push(given.length);
      }
    }
    const threads = workerThreads(new URL('../../node/test/fixtures/steps.js', import.meta.url));
    for (const [name, objective] of Object.entries({ plain, slow, threads })) {
      await serve(url, objective, { name });
      expect(await minimizeAsync(redisQueue(url, { name }), settings)).toEqual(local);
    }
    expect(ended).toEqual(new Array(local.evaluations).fill(2));
  });

  test('the error of a generator does not give the password away', async () => {
    const { url } = await startRedis();
    await serve(url, function* () {
      yield 1;
      throw new Error(`Denied for ${PASSWORD}`);
    });
    await expect(run(url)).rejects.toThrow('Denied for ***');
  });

  test('every kind of outcome arrives as it would locally', async () => {
    const { url } = await startRedis();
    const outcomes = { nan: NaN, zero: -0, huge: Infinity, bound: { value: 1, constraints: [-Infinity], extra: 1n } };
    const objective = ({ kind }) => outcomes[kind] ?? null.x;
    await serve(url, objective);
    const [remote, local] = [[], []];
    const more = { space: { kind: choice([...Object.keys(outcomes), 'throws']) }, onError: 'skip', maxEvaluations: 40 };
    await run(url, { ...more, onEvaluation: (evaluation) => remote.push(evaluation) });
    minimize(objective, { ...options, ...more, onEvaluation: (evaluation) => local.push(evaluation) });
    expect(new Set(local.map(({ x }) => x.kind)).size).toBe(5);
    expect(remote).toEqual(local);
  });

  test('info arrives as it is under the steady schedule, and the run learns its workers’ capacity', async () => {
    const { url } = await startRedis();
    const infoAt = (x) => ({ x, text: 'NaN', lookalike: { $number: '12' } });
    await serve(url, (x) => ({ value: sphere(x), info: infoAt(x) }), { concurrency: 3 });
    const [evaluations, capacities] = [[], []];
    const queue = redisQueue(url, { name: 'sphere', onCapacity: (points) => capacities.push(points) });
    const onEvaluation = (evaluation) => evaluations.push(evaluation);
    const result = await minimizeAsync(queue, { ...options, schedule: 'steady', maxEvaluations: 40, onEvaluation });
    expect(evaluations).toHaveLength(40);
    for (const { x, info } of [result, ...evaluations]) expect(info).toEqual(infoAt(x));
    expect(capacities).toEqual([3]);
  });

  test('a run says that it waits, ignores other objectives’ workers, and does not time out meanwhile', async () => {
    const { url, label } = await startRedis();
    const other = vi.fn(() => -1);
    await Promise.all([serve(url, other, { name: 'other' }), serve(`${url}/1`, other)]);
    const statuses = [];
    const running = run(url, { timeoutMs: 100 }, (status) => statuses.push(status));
    await until(() => statuses.length);
    await delay(300);
    expect(statuses).toEqual([
      { state: 'waitingForWorkers', message: `Waiting for a worker for "sphere" on ${label}: none is connected.` },
    ]);
    await serve(url, sphere);
    expect(await running).toEqual(minimize(sphere, options));
    expect(other).not.toHaveBeenCalled();
  });

  test('an abort removes the waiting jobs and stops the running one', async () => {
    const redis = await startRedis();
    const { objective, held } = holdingAfter(5);
    await serve(redis.url, objective);
    const controller = new AbortController();
    const running = run(redis.url, { signal: controller.signal });
    await until(() => held.length);
    controller.abort();
    expect((await running).stopReason).toBe('aborted');
    await until(async () => held[0].aborted && !(await redis.leftovers()).length);
    expect(held).toHaveLength(1);
  });

  test('the time-out reaches a function and a thread', async () => {
    const { url } = await startRedis();
    const module = scratch('hang.mjs');
    writeFileSync(module, 'export default () => { for (;;); }');
    for (const objective of [() => new Promise(() => {}), workerThreads(module)]) {
      const worker = await serve(url, objective);
      expect(await run(url, { timeoutMs: 50, maxEvaluations: 2 })).toMatchObject({ failures: 2 });
      await worker.close();
    }
  });

  test('a program that fails on a worker stops the run with its stderr, less the password', async () => {
    const { url } = await startRedis();
    const statuses = [];
    const program = externalProgram('sh', ['-c', 'echo "cannot reach $URL" >&2; exit 1'], { env: { URL: url } });
    await serve(url, program, { onStatus: (status) => statuses.push(status) });
    const journal = scratch('run.jsonl');
    const error = await run(url, { onError: 'skip', journal: fileJournal(journal) }).catch((error) => error);
    expect(error).toBeInstanceOf(EvaluatorError);
    expect(statuses.map(({ state }) => state)).toEqual(['ready', 'error']);
    for (const text of [inspect(error), readFileSync(journal, 'utf8'), JSON.stringify(statuses)]) {
      expect(text).toContain('cannot reach redis://:***@');
      expect(text).not.toContain(encodeURIComponent(PASSWORD));
    }
  });

  test('a Redis that refuses is an error without the password', async () => {
    const redis = await startRedis();
    const expectRefusal = async (url, message) => {
      for (const attempt of [() => run(url), () => redisWorker(url, sphere, { name: 'sphere' })]) {
        const error = await attempt().catch((error) => error);
        expect(error).toBeInstanceOf(EvaluatorError);
        expect(error.message).toMatch(message);
        expect(inspect(error, { depth: null, showHidden: true })).not.toMatch(/hunter2|se(#|%23)same/);
      }
    };
    await expectRefusal(redis.label.replace('//', '//:hunter2@'), /WRONGPASS/);
    await expectRefusal(redis.label, /NOAUTH/);
    await expectRefusal(`${redis.url}/99`, /out of range/);
    await redis.kill();
    await expectRefusal(redis.url, /Cannot connect to Redis at redis:\/\/127.0.0.1:\d+: .*ECONNREFUSED/);
  });

  test('a Redis that runs out of memory stops the run with the best so far', async () => {
    const { url, client } = await startRedis();
    const { objective, held } = holdingAfter(30);
    await serve(url, objective);
    const running = run(url).catch((error) => error);
    await until(() => held.length);
    await client.config('SET', 'maxmemory', '1');
    expect(await running).toMatchObject({
      name: 'EvaluatorError',
      message: expect.stringContaining('OOM'),
      result: { feasible: true },
    });
  });
});
