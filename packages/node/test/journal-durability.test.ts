import * as fs from 'node:fs';
import { createRandom, JournalError, minimize } from '@pso/core';
import { expect, test, vi } from 'vitest';
import { fileJournal, readJournal } from '../src/index.js';
import { box, linesOf, scratch, sphere, start, thrownBy, until } from './support.js';

vi.mock('node:fs', async (original) => {
  const real = await original();
  return { ...real, writeSync: vi.fn(real.writeSync), fdatasyncSync: vi.fn(real.fdatasyncSync) };
});

const outputOf = async (...args) => JSON.parse((await start(...args).ended).stdout);
const pointsIn = (path) => [...readJournal(path).entries].sort((a, b) => a.id - b.id).map(({ x }) => JSON.stringify(x));

test('after 20 SIGKILLs the result is the unbroken run’s, and only calls in flight were repeated', async () => {
  const [whole, path, log] = ['whole.jsonl', 'run.jsonl', 'calls.log'].map((name) => scratch(name));
  const unbroken = await outputOf(['logged-run.js', whole, scratch('other.log'), '11']);
  const random = createRandom(1);
  let inFlight = 0;
  for (let kills = 0; kills < 20; kills++) {
    const before = linesOf(log).length;
    const killAt = before + 1 + Math.floor(random.next() * 40);
    const { child, ended } = start(['logged-run.js', path, log, kills ? '' : '11', '45']);
    await until(() => linesOf(log).length >= killAt);
    child.kill('SIGKILL');
    expect((await ended).signal).toBe('SIGKILL');
    const lost = linesOf(log).length - pointsIn(path).length - inFlight;
    expect(lost).toBeLessThanOrEqual(4);
    inFlight += lost;
  }
  const replayed = pointsIn(path).length;
  expect(await outputOf(['logged-run.js', path, log])).toEqual({ ...unbroken, journal: { replayed } });
  expect(pointsIn(path)).toEqual(pointsIn(whole));
  expect(inFlight).toBeGreaterThan(0);
  expect(linesOf(log)).toHaveLength(1500 + inFlight);
});

test('a journal twice the size of the heap is replayed', async () => {
  const path = scratch('run.jsonl');
  const written = await outputOf(['plain-run.js', path, '150000']);
  expect(fs.statSync(path).size).toBeGreaterThan(2 * 16 * 2 ** 20);
  const resumed = await outputOf(['--max-old-space-size=16', 'plain-run.js', path, '150000']);
  expect(resumed).toEqual({ ...written, journal: { replayed: 150_000 } });
});

test('a full disk is a clear error with the best so far', () => {
  const journal = fileJournal(scratch('run.jsonl'));
  const values = [];
  const objective = (x) => {
    if (values.push(sphere(x)) === 30) {
      fs.writeSync.mockImplementationOnce(() => {
        throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
      });
    }
    return sphere(x);
  };
  const options = { space: box(2), seed: 1, maxEvaluations: 100 };
  const error = thrownBy(() => minimize(objective, { ...options, journal }));
  expect(error).toBeInstanceOf(JournalError);
  expect(error.message).toMatch(/run\.jsonl: the disk is full/);
  expect(error.result).toMatchObject({ evaluations: 30, value: Math.min(...values) });
  expect(minimize(sphere, { ...options, journal })).toEqual({
    ...minimize(sphere, options),
    journal: { replayed: 29 },
  });
});

test.skipIf(process.platform === 'win32')('a write that the system cuts short can be resumed from', async () => {
  const path = scratch('run.jsonl');
  const error = await outputOf(
    ['-c', 'ulimit -f 16; exec "$@"', 'sh', process.execPath, 'plain-run.js', path, '200'],
    'sh',
  );
  expect(error).toMatchObject({ name: 'JournalError', message: expect.stringMatching(/largest size/) });
  const unbroken = await outputOf(['plain-run.js', scratch('whole.jsonl'), '200']);
  const replayed = error.result.evaluations - 1;
  expect(await outputOf(['plain-run.js', path, '200'])).toEqual({ ...unbroken, journal: { replayed } });
});

test('records reach the disk within a second, and on closing', () => {
  vi.useFakeTimers();
  const space = { variables: [{ type: 'integer', lower: 0, upper: 1 }] };
  const session = fileJournal(scratch('run.jsonl')).open({
    space,
    goal: 'minimize',
    seed: 1,
    batchSize: 1,
    equalityTolerance: 0,
  });
  const append = () => session.append({ id: 0, segment: 0, iteration: 0, point: [0], outcome: 1 });
  fs.fdatasyncSync.mockClear();
  const steps = [
    append,
    append,
    () => vi.advanceTimersByTime(1000),
    () => vi.advanceTimersByTime(5000),
    append,
    append,
    session.close,
  ];
  const flushes = steps.map((step) => (step(), fs.fdatasyncSync.mock.calls.length));
  vi.useRealTimers();
  expect(flushes).toEqual([0, 0, 1, 1, 2, 2, 3]);
});
