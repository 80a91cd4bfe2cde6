import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { createOptimizer, JournalError, minimize, minimizeAsync } from '@pso/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { fileJournal, summarizeJournal } from '../src/index.js';
import { box, linesOf, rejectionOf, scratch, sphere, thrownBy } from './support.js';

vi.mock('node:fs', { spy: true });
vi.mock('node:os', { spy: true });
const realFs = await vi.importActual('node:fs');
afterEach(() => vi.resetAllMocks());

const options = { space: box(2), seed: 1, maxEvaluations: 60 };
const run = (path, objective = sphere, more = {}) =>
  minimize(objective, { ...options, journal: fileJournal(path), ...more });
const textOf = (path) => fs.readFileSync(path, 'utf8');

function expireClaims(path) {
  const longAgo = new Date(Date.now() - 31_000);
  for (const name of fs.readdirSync(`${path}.lock`)) fs.utimesSync(`${path}.lock/${name}`, longAgo, longAgo);
}

/** What happens while a run is paused: one on another host finds its lock expired, and finishes the journal. */
function takeOver(path) {
  expireClaims(path);
  hostname.mockReturnValue('another host');
  run(path, (x) => sphere(x) + 100);
  return textOf(path);
}

/** Pauses the run just before its next call of a function of `fs`, and so after all of its checks. */
function pauseBefore(name, during) {
  fs[name].mockImplementationOnce((...args) => {
    during();
    return realFs[name](...args);
  });
}

function atCall(number, action) {
  let calls = 0;
  return (x) => {
    if (++calls === number) action();
    return sphere(x);
  };
}

function leaveExpiredClaim(path) {
  fs.mkdirSync(`${path}.lock`);
  fs.writeFileSync(`${path}.lock/1-elsewhere-0`, '');
  expireClaims(path);
}

describe('a paused run leaves the records of the run that took over as they are', () => {
  function expectUntouched(path, pausedRun) {
    let written;
    expect(thrownBy(() => pausedRun(() => (written = takeOver(path))))).toBeInstanceOf(JournalError);
    expect(linesOf(path)).toHaveLength(61);
    expect(textOf(path)).toBe(written);
  }

  test('when it wakes in an evaluation', () => {
    const path = scratch('run.jsonl');
    expectUntouched(path, (pause) => run(path, atCall(15, pause)));
  });

  test.each([15, 60])('when it wakes between its check and write %i', (number) => {
    const path = scratch('run.jsonl');
    const pausing = (pause) => atCall(number, () => pauseBefore('writeSync', pause));
    expectUntouched(path, (pause) => run(path, pausing(pause)));
  });

  test.each(['ftruncateSync', 'copyFileSync', 'renameSync'])('when it wakes at %s, as it resumes', (name) => {
    const path = scratch('run.jsonl');
    run(path, sphere, { maxEvaluations: 10 });
    fs.appendFileSync(path, '{"id":10,');
    leaveExpiredClaim(path);
    expectUntouched(path, (pause) => {
      pauseBefore(name, pause);
      run(path);
    });
  });

  test('and only adds a line if the file cannot be replaced', () => {
    const path = scratch('run.jsonl');
    let written;
    fs.renameSync.mockImplementation(() => {
      throw Object.assign(new Error('resource busy'), { code: 'EBUSY' });
    });
    const objective = atCall(15, () => pauseBefore('writeSync', () => (written = takeOver(path))));
    expect(thrownBy(() => run(path, objective))).toBeInstanceOf(JournalError);
    expect(textOf(path).startsWith(written)).toBe(true);
    expect(linesOf(path)).toHaveLength(62);
    expect(fs.existsSync(`${path}.lock`)).toBe(false);
  });
});

test('a take-over keeps a link to the journal, and its permissions', () => {
  const path = scratch('run.jsonl');
  run(path, sphere, { maxEvaluations: 10 });
  fs.chmodSync(path, 0o640);
  fs.symlinkSync(path, `${path}.link`);
  leaveExpiredClaim(path);
  expect(run(`${path}.link`).journal).toEqual({ replayed: 10 });
  expect(linesOf(path)).toHaveLength(61);
  expect(fs.statSync(path).mode & 0o777).toBe(0o640);
});

test('a journal and lock that are deleted during a slow evaluation give an error with the best so far', async () => {
  const path = scratch('run.jsonl');
  let calls = 0;
  async function objective() {
    if (++calls === 2) {
      for (const each of [path, `${path}.lock`]) fs.rmSync(each, { recursive: true });
      // Long enough for a flush in the background.
      await delay(1200);
    }
    return calls;
  }
  const error = await rejectionOf(minimizeAsync(objective, { ...options, journal: fileJournal(path) }));
  expect(error).toBeInstanceOf(JournalError);
  expect(error.result).toMatchObject({ value: 1, evaluations: 2 });
});

test('a journal that an editor moves aside is not written to in silence', () => {
  const path = scratch('run.jsonl');
  const objective = atCall(15, () => {
    fs.renameSync(path, `${path}~`);
    fs.copyFileSync(`${path}~`, path);
  });
  expect(() => run(path, objective)).toThrow(/was deleted or changed/);
});

test('lines that are added while a run replays are not cut off', () => {
  const path = scratch('run.jsonl');
  run(path, sphere, { maxEvaluations: 10 });
  const objective = atCall(1, () => fs.appendFileSync(path, `${linesOf(path)[1]}\n`));
  expect(() => run(path, objective)).toThrow(/was deleted or changed/);
  expect(linesOf(path)).toHaveLength(12);
});

test('without /proc, the claim of a process id that is in use holds only while it is renewed', () => {
  for (const read of ['readdirSync', 'readFileSync']) {
    fs[read].mockImplementation((path, ...rest) => realFs[read](path.replace(/^\/proc/, '/no-proc'), ...rest));
  }
  const path = scratch('run.jsonl');
  const first = createOptimizer({ ...options, journal: fileJournal(path) });
  expect(() => run(path)).toThrow(/being written/);
  expireClaims(path);
  expect(summarizeJournal(path).isBeingWritten).toBe(false);
  expect(run(path).evaluations).toBe(60);
  expect(() => first.tell(first.ask(1)[0], 1)).toThrow(JournalError);
});
