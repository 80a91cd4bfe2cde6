import { batched, EvaluatorError, minimize, minimizeAsync, ObjectiveError } from '@pso/core';
import { afterEach, expect, test, vi } from 'vitest';
import { cube, sphere } from './scenarios.js';

const options = { space: cube(2), maxEvaluations: 60, seed: 1 };
const never = () => new Promise(() => {});

afterEach(() => vi.useRealTimers());

async function withFakeClock(start) {
  vi.useFakeTimers();
  const running = start();
  await vi.runAllTimersAsync();
  return running;
}

test('concurrency is reached and never passed, and is the default batch size', async () => {
  let [inFlight, most] = [0, 0];
  const objective = async (x) => {
    most = Math.max(most, ++inFlight);
    await null;
    inFlight--;
    return sphere(x);
  };
  const { batchSize } = await minimizeAsync(objective, { ...options, concurrency: 7 });
  expect([most, batchSize]).toEqual([7, 7]);
});

test('a time-out aborts the call and counts as a failure, and the run goes on', async () => {
  const hung = [];
  const objective = (x, { signal }) => (x[0] > 2 ? (hung.push(signal), never()) : sphere(x));
  const result = await withFakeClock(() => minimizeAsync(objective, { ...options, timeoutMs: 50, concurrency: 3 }));
  expect(result).toMatchObject({ evaluations: 60, failures: hung.length, feasible: true });
  expect(new Set(hung.map((signal) => signal.reason.name))).toEqual(new Set(['TimeoutError']));
});

test('maxTimeMs ends a run whose calls all hang', async () => {
  const result = await withFakeClock(() => minimizeAsync(never, { ...options, maxTimeMs: 500, concurrency: 4 }));
  expect(result).toMatchObject({ stopReason: 'maxTime', evaluations: 4, failures: 0, feasible: false, value: NaN });
});

test('an abort keeps what has finished, counts what is in flight, and passes the reason on', async () => {
  const controller = new AbortController();
  const signals = [];
  const objective = (x, { signal }) => {
    if (signals.push(signal) === 6) controller.abort('enough');
    return signals.length === 1 || signals.length > 4 ? never() : -signals.length;
  };
  const result = await minimizeAsync(objective, { ...options, concurrency: 3, signal: controller.signal });
  expect(result).toMatchObject({ stopReason: 'aborted', evaluations: 6, value: -4 });
  expect(signals.map((signal) => signal.reason)).toEqual([
    'enough',
    undefined,
    undefined,
    undefined,
    'enough',
    'enough',
  ]);
});

test('a timer can abort a run whose objective never waits', async () => {
  const result = await minimizeAsync(sphere, { ...options, maxEvaluations: 1e12, signal: AbortSignal.timeout(5) });
  expect(result.stopReason).toBe('aborted');
});

test('a signal that is already aborted costs nothing', async () => {
  for (const run of [minimize, minimizeAsync]) {
    const result = await run(sphere, { ...options, signal: AbortSignal.abort() });
    expect(result).toMatchObject({ evaluations: 0, feasible: false, stopReason: 'aborted' });
  }
});

test('a retry mends a crash, and the last attempt stops the run', async () => {
  const flaky = (crashes) => {
    const attempts = new Map();
    return async (x) => {
      attempts.set(`${x}`, (attempts.get(`${x}`) ?? 0) + 1);
      return attempts.get(`${x}`) <= crashes ? Promise.reject(new Error('flaky')) : sphere(x);
    };
  };
  const mended = await minimizeAsync(flaky(2), { ...options, retries: 2 });
  const { x } = minimize(sphere, { ...options, maxEvaluations: 20 });
  expect(mended).toMatchObject({ x, evaluations: 60, failures: 40 });
  await expect(minimizeAsync(flaky(3), { ...options, retries: 2 })).rejects.toBeInstanceOf(ObjectiveError);
});

test.each([
  ['success', sphere, 'maxEvaluations'],
  ['a wrong outcome', () => 'text', 'error'],
  ['its own error', () => Promise.reject(new EvaluatorError('gone')), 'error'],
  ['an abort', (_, controller) => (controller.abort(), never()), 'aborted'],
])('an evaluator is closed once after %s', async (_, evaluate, stopReason) => {
  const controller = new AbortController();
  const close = vi.fn();
  const evaluator = {
    defaults: { concurrency: 5, onError: 'skip' },
    open: async () => ({ evaluate: (x) => evaluate(x, controller), close }),
  };
  const result = await minimizeAsync(evaluator, { ...options, signal: controller.signal }).catch(
    (error) => error.result,
  );
  expect(result).toMatchObject({ stopReason, batchSize: 5 });
  expect(close).toHaveBeenCalledOnce();
});

test('a batch objective that returns too few outcomes is an error that says how many', async () => {
  const short = batched((points) => points.slice(1).map(sphere));
  expect(() => minimize(short, options)).toThrow(/array of 20 outcomes/);
  await expect(minimizeAsync(short, options)).rejects.toMatchObject({ result: { evaluations: 20 } });
});
