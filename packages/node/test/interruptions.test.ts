import { choice, minimizeAsync } from '@pso/core';
import { describe, expect, test } from 'vitest';
import { workerThreads } from '../src/index.js';
import { childrenOf, fixture, isRunning, linesOf, scratch, script, start, until } from './support.js';

/** A script that logs its process id at each start, does `first` the first time, and prints 7 after that. */
const onFirstStart = (first) => `if [ -s "$1" ]; then echo $$ >> "$1"; echo 7; else ${first}; fi`;
const LOG = 'echo $$ >> "$1"';
const trapping = (action) => onFirstStart(`trap 'kill $!; ${action}' TERM INT; sleep 60 & sleep 0.25; ${LOG}; wait`);

async function evaluate(kind, source, more = {}) {
  const log = scratch('starts');
  const evaluator =
    kind === 'program' ? script(source, [log]) : workerThreads(fixture('objectives.js'), { exportName: 'shell' });
  const evaluations = [];
  await minimizeAsync(evaluator, {
    space: { source: choice([source]), log: choice([log]), ...more },
    maxEvaluations: 1,
    concurrency: 1,
    onError: 'skip',
    onEvaluation: ({ value, error }) => evaluations.push(error ?? value),
  }).catch((error) => evaluations.push(error.name));
  return { evaluations, starts: linesOf(log).length };
}

async function startRun(kind, source) {
  const log = scratch('starts');
  const { child, ended } = start(['signalled-run.js', kind, source, log]);
  await until(() => linesOf(log).length);
  const program = Number(linesOf(log)[0]);
  const others = [child.pid, ...childrenOf(child.pid).filter((pid) => pid !== program)];
  return { program, others, evaluations: ended.then(({ stdout }) => JSON.parse(stdout)) };
}

describe.each(['program', 'module'])('a %s', (kind) => {
  test.each(['kill -TERM $$', 'kill -HUP $$', 'exit 130'])('is evaluated again after %s', async (death) => {
    expect(await evaluate(kind, onFirstStart(`${LOG}; ${death}`))).toEqual({ evaluations: [7], starts: 2 });
  });

  test('that always dies of a signal fails', async () => {
    const { evaluations, starts } = await evaluate(kind, `${LOG}; kill -TERM $$`);
    expect(evaluations[0]).toMatch(/killed by SIGTERM|Command failed/);
    expect(starts).toBe(3);
  });

  test('that fails by itself is not evaluated again', async () => {
    expect((await evaluate(kind, `${LOG}; exit 1`)).starts).toBe(1);
  });

  describe.runIf(process.platform === 'linux')('that traps a signal', () => {
    const actions = kind === 'program' ? ['exit 1', 'echo 3; exit 0'] : ['exit 1', 'echo nan; exit 0'];

    test.each(actions)('to all processes with %j is evaluated again', async (action) => {
      const { program, others, evaluations } = await startRun(kind, trapping(action));
      for (const pid of [...others, program]) process.kill(pid, 'SIGTERM');
      expect(await evaluations).toEqual([7]);
    });

    test.each([
      ['SIGTERM', [7]],
      ['SIGINT', []],
    ])('and ends before the run gets its %s is no failure', async (signal, expected) => {
      const { program, others, evaluations } = await startRun(kind, trapping('exit 1'));
      process.kill(program, signal);
      await until(() => !isRunning(program));
      for (const pid of others) process.kill(pid, signal);
      expect(await evaluations).toEqual(expected);
    });
  });
});

test('a module’s own time-out is its own failure', async () => {
  const result = await evaluate('module', `${LOG}; exec sleep 60`, { timeout: choice([300]) });
  expect(result).toEqual({ evaluations: [expect.stringMatching(/ETIMEDOUT/)], starts: 1 });
});

test('a module that is interrupted while it loads is loaded again', async () => {
  const args = JSON.stringify(['-c', onFirstStart(`${LOG}; kill -TERM $$`), 'sh', scratch('starts')]);
  const source = `const value = Number(require('node:child_process').execFileSync('sh', ${args}));
    module.exports = () => value;`;
  const options = { space: [[0, 1]], maxEvaluations: 1, concurrency: 1 };
  expect((await minimizeAsync(workerThreads(scratch('f.cjs', source)), options)).value).toBe(7);
});

test.runIf(process.platform === 'linux')('a module’s lasting process is started anew after a signal', async () => {
  const source = `const server = require('node:child_process').spawn('cat');
    const ended = require('node:events').once(server, 'close');
    server.stdin.on('error', () => {});
    module.exports = () => new Promise((resolve, reject) => {
      server.stdout.once('data', () => resolve(1));
      server.stdin.write('?');
      ended.then(() => reject(new Error('The server is gone.')));
    });`;
  const earlier = new Set(childrenOf(process.pid));
  let isSignalled = false;
  function onEvaluation() {
    if (isSignalled) return;
    isSignalled = true;
    for (const pid of childrenOf(process.pid)) if (!earlier.has(pid)) process.kill(pid, 'SIGTERM');
  }
  const options = { space: [[0, 1]], seed: 1, maxEvaluations: 3, concurrency: 1, onError: 'skip', onEvaluation };
  expect((await minimizeAsync(workerThreads(scratch('f.cjs', source)), options)).failures).toBe(0);
});
