import { setImmediate as nextTurn, setTimeout as delay } from 'node:timers/promises';
import { choice, minimizeAsync, startTimeout } from '@pso/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { workerThreads } from '../src/index.js';
import { fixture, linesOf, scratch, script, until } from './support.js';

const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

test.each([
  ['a program', (source, log) => script(source, [log])],
  ['a thread', () => workerThreads(fixture('objectives.js'), { exportName: 'shell' })],
])('%s that finishes while the run is paused has not timed out', async (_, evaluatorFor) => {
  const [source, log] = ['echo >> "$1" started; sleep 0.2; echo 7', scratch('starts')];
  const space = { source: choice([source]), log: choice([log]) };
  const options = { space, maxEvaluations: 1, concurrency: 1, timeoutMs: 1500, onError: 'skip' };
  const running = minimizeAsync(evaluatorFor(source, log), options);
  await until(() => linesOf(log).length);
  // From here the event loop goes on with its timers, as it does after Ctrl-Z.
  await nextTurn();
  block(1700);
  expect(await running).toMatchObject({ value: 7, failures: 0 });
});

test('a result that waits in the same turn of the event loop comes before the time-out', async () => {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  const expire = vi.fn();
  port1.onmessage = () => cancel();
  await nextTurn();
  const cancel = startTimeout(1, expire);
  port2.postMessage('result');
  block(5);
  await delay(20);
  expect(expire).not.toHaveBeenCalled();
});
