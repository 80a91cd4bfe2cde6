import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { choice, EvaluatorError, minimize, minimizeAsync, ObjectiveError } from '@pso/core';
import { expect, onTestFinished, test } from 'vitest';
import { workerThreads } from '../src/index.js';
import { box, fixture, linesOf, rejectionOf, scratch, sphere, start, until } from './support.js';

const objectives = fixture('objectives.js');
const named = (exportName) => workerThreads(objectives, { exportName });
const options = { space: box(3), seed: 1, maxEvaluations: 100, batchSize: 2 };

/** The threads that start from now on and have not exited. */
function watchThreads() {
  const alive = new Set();
  const add = (thread) => {
    alive.add(thread);
    thread.on('exit', () => alive.delete(thread));
  };
  process.on('worker', add);
  onTestFinished(() => void process.off('worker', add));
  return alive;
}

function inMoods(moods, more = {}) {
  const space = { mood: choice([...new Set(moods)]) };
  const initial = moods.map((mood) => ({ mood }));
  return minimizeAsync(named('moody'), { space, initial, maxEvaluations: moods.length, concurrency: 1, ...more });
}

test('threads give the local result, and are released', async () => {
  const alive = watchThreads();
  const result = await minimizeAsync(workerThreads(pathToFileURL(objectives)), { ...options, concurrency: 2 });
  expect(result).toEqual(minimize(sphere, options));
  expect(alive.size).toBe(0);
});

test('a named export may be asynchronous and return constraints', async () => {
  const local = minimize((x) => ({ value: sphere(x), constraints: [1 - x[0]] }), options);
  expect(await minimizeAsync(named('constrained'), { ...options, concurrency: 1 })).toEqual(local);
});

test('there are as many threads as the concurrency', async () => {
  const threads = new Set();
  await minimizeAsync(named('thread'), { ...options, concurrency: 3, onEvaluation: ({ value }) => threads.add(value) });
  expect(threads.size).toBe(3);
});

test.each([
  ['f.cjs', 'module.exports = () => 7;', undefined],
  ['f.cjs', 'exports.__esModule = true; exports.default = () => 7;', undefined],
  ['f.cjs', 'module.exports = Object.fromEntries([["cost", () => 7]]);', 'cost'],
  ['a #%.mjs', '\ufeffawait 0;\r\nexport default { evaluateBatch: (points) => points.map(() => 7) };', undefined],
])('the module %s: %s', async (name, source, exportName) => {
  const evaluator = workerThreads(scratch(name, source), { exportName });
  expect((await minimizeAsync(evaluator, { ...options, concurrency: 1 })).value).toBe(7);
});

test.each([
  [undefined, /no such file/],
  ['export default (', /Unexpected end/],
  ['import "./missing.mjs";', /missing\.mjs/],
  ['throw new Error("no licence");', /no licence/],
  ['process.exit(4);', /code: 4/],
  ['export const cost = () => 1;', /default export is not a function.*: cost/],
])('a module that cannot load stops the run: %s', async (source, message) => {
  const alive = watchThreads();
  const evaluator = workerThreads(scratch('f.mjs', source));
  const error = await rejectionOf(minimizeAsync(evaluator, { ...options, concurrency: 1, onError: 'skip' }));
  expect(error).toBeInstanceOf(EvaluatorError);
  expect(error.message).toMatch(message);
  expect(alive.size).toBe(0);
});

test('a thread that hangs, exits or crashes costs one evaluation, and is replaced', async () => {
  const alive = watchThreads();
  const errors = [];
  const onEvaluation = ({ error }) => errors.push(error);
  await inMoods(['hang', 'fine', 'exit', 'fine', 'crash', 'fine'], { timeoutMs: 1500, onError: 'skip', onEvaluation });
  const died = (text) => expect.stringMatching(`thread died: .*${text}`);
  expect(errors).toEqual(['Timed out after 1500 ms', undefined, died('code: 3'), undefined, died('null'), undefined]);
  await until(() => !alive.size);
});

test('loading does not count against the time-out, in a replacement either', async () => {
  const source = `await new Promise((resolve) => setTimeout(resolve, 1500));
    export default ([x]) => x ? 1 : process.exit();`;
  const run = {
    space: box(1),
    initial: [[1], [0], [1]],
    maxEvaluations: 3,
    concurrency: 1,
    timeoutMs: 1000,
    onError: 'skip',
  };
  expect(await minimizeAsync(workerThreads(scratch('slow.mjs', source)), run)).toMatchObject({ failures: 1 });
});

test('an error keeps its stack, and releases the threads', async () => {
  const alive = watchThreads();
  const error = await rejectionOf(inMoods(['fine', 'throw']));
  expect(error).toBeInstanceOf(ObjectiveError);
  expect(error).toMatchObject({ x: { mood: 'throw' }, result: { value: 1 }, cause: { name: 'RangeError' } });
  expect(error.cause.stack).toContain('objectives.js');
  expect(alive.size).toBe(0);
  await expect(minimizeAsync(named('forgetful'), { ...options, concurrency: 1 })).rejects.toThrow(/return statement/);
});

test('an abort ends a thread that hangs in the objective', async () => {
  const alive = watchThreads();
  const log = scratch('calls.log');
  const controller = new AbortController();
  const space = { mood: choice(['hang']), log: choice([log]) };
  const running = minimizeAsync(named('moody'), { space, concurrency: 1, signal: controller.signal });
  await until(() => linesOf(log).length);
  controller.abort();
  expect((await running).stopReason).toBe('aborted');
  await until(() => !alive.size);
});

test('the time limit ends a module that never loads', async () => {
  const alive = watchThreads();
  const result = await minimizeAsync(workerThreads(scratch('f.mjs', 'for (;;);')), {
    ...options,
    concurrency: 1,
    maxTimeMs: 300,
  });
  expect(result).toMatchObject({ stopReason: 'maxTime', evaluations: 0 });
  await until(() => !alive.size);
});

test.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])('the %s build loads piscina only to run, and lets the process end', async (type, load) => {
  const script = `(async () => {
    const { cache } = (await import('node:module')).createRequire(process.cwd() + '/');
    const hasPiscina = () => Object.keys(cache).some((path) => path.includes('piscina'));
    const { minimizeAsync } = ${load}('@pso/core');
    const evaluator = (${load}('@pso/node')).workerThreads('objectives.js');
    console.log(hasPiscina(), (await minimizeAsync(evaluator, ${JSON.stringify(options)})).value, hasPiscina());
  })()`;
  const { stdout, stderr, code } = await start([`--input-type=${type}`, '--eval', script]).ended;
  expect({ stdout, stderr, code }).toEqual({
    stdout: `false ${minimize(sphere, options).value} true\n`,
    stderr: '',
    code: 0,
  });
});

test('all that a thread has printed comes out, even if it is ended while busy', async () => {
  const script = `import { minimizeAsync } from '@pso/core';
    import { workerThreads } from '@pso/node';
    const options = { space: [[0, 1]], maxEvaluations: 1, concurrency: 1, timeoutMs: 1000, onError: 'skip' };
    await minimizeAsync(workerThreads('objectives.js', { exportName: 'chatty' }), options);`;
  const { stdout, stderr } = await start(['--input-type=module', '--eval', script]).ended;
  expect({ stdout, stderr }).toEqual({ stdout: 'out\n'.repeat(3), stderr: 'err\n'.repeat(3) });
});

test('a misspelt key is reported without keys that the module never gave', async () => {
  const error = await rejectionOf(minimizeAsync(named('misspelt'), { ...options, concurrency: 1 }));
  expect(error.message).toContain('"constraint"');
  expect(error.message).not.toContain('undefined');
});

test('a thread that is replaced after an edit does not bring the new code into the run', async () => {
  const path = scratch('f.mjs', 'export default () => process.exit();');
  const onEvaluation = () => writeFileSync(path, 'export default () => 2;');
  const running = minimizeAsync(workerThreads(path), { ...options, concurrency: 1, onError: 'skip', onEvaluation });
  await expect(running).rejects.toThrow(/f\.mjs: it was changed during the run/);
});
