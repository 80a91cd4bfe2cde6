import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { choice, integer, minimize, minimizeAsync } from '@pso/core';
import { expect, test } from 'vitest';
import { workerThreads } from '../src/index.js';
import { space, strict, training } from './fixtures/steps.js';
import { box, fixture, linesOf, rejectionOf, scratch, script } from './support.js';

const options = { space, plugins: [strict], seed: 1, maxSteps: 200, batchSize: 2, onError: 'skip' };
const threads = (exportName) => workerThreads(fixture('steps.js'), { exportName });

test.each(['training', 'slow'])('the generator %s gives the local run on threads', async (name) => {
  const local = minimize(training, options);
  expect(local.stoppedEarly).toBeGreaterThan(5);
  expect(local.failures).toBeGreaterThan(0);
  expect(await minimizeAsync(threads(name), { ...options, concurrency: 2 })).toEqual(local);
});

test('on a thread, a generator gets two arguments, and its finally runs', async () => {
  const log = scratch('log');
  const more = { space: { ...space, log: choice([log]) }, concurrency: 1 };
  const { evaluations, stoppedEarly } = await minimizeAsync(threads('logged'), { ...options, ...more });
  expect(stoppedEarly).toBeGreaterThan(0);
  expect(linesOf(log)).toEqual(new Array(evaluations).fill('2'));
});

/** What the fixture `training` does, for a whole number. */
const TRAINING =
  'for left in 5 4 3 2 1 0; do echo "epoch $left loss: $((a * a - left * 100))"; [ $a -gt 40 ] && exit 1; done';
const whole = { ...options, space: { a: integer(-50, 50) } };
function* wholeTraining({ a }) {
  for (const value of training({ a: -Math.abs(a) })) {
    yield value;
    if (a > 40) throw new Error('diverged');
  }
}
const PERSISTENT = `while read -r line; do a=\${line#*:}; a=\${a%?}; ${TRAINING}; echo $((a * a)); done`;

test.each([
  ['whose last step is its score', `a=$1; ${TRAINING}; echo done`, ['{a}'], {}],
  ['with a labelled score', `a=$1; ${TRAINING}; echo final loss $((a * a))`, ['{a}'], { scoreLabel: 'final loss' }],
  ['that is persistent', PERSISTENT, [], { persistent: true }],
])('a program %s gives the run of a generator', async (_, source, args, more) => {
  const local = minimize(wholeTraining, whole);
  expect(local.stoppedEarly).toBeGreaterThan(5);
  const program = script(source, args, { stepLabel: 'loss', ...more });
  expect(await minimizeAsync(program, { ...whole, concurrency: 2 })).toEqual(local);
});

const STOP_AT_SECOND = { name: 'second', setup: () => ({ cutoffs: () => [Infinity, 0] }) };

/** The event of a run's only evaluation. */
async function evaluationOf(source, more = {}, args = []) {
  const events = [];
  await minimizeAsync(script(source, args, { stepLabel: 'loss', giveUpAfter: 0, ...more }), {
    space: box(1),
    plugins: [STOP_AT_SECOND],
    maxSteps: 100,
    maxEvaluations: 1,
    onEvaluation: (event) => events.push(event),
  });
  return events[0];
}

test.each([false, true])('a program that falls behind gets SIGTERM (persistent: %s)', async (persistent) => {
  const log = scratch('log');
  const source = `trap 'echo loss -9; echo tidied > "$1"; exit 1' TERM; echo loss 2; echo loss 1; while :; do sleep 0.1; done`;
  expect(await evaluationOf(source, { persistent }, [log])).toMatchObject({
    state: 'stopped',
    value: 1,
    stepwise: { values: [2, 1] },
  });
  expect(linesOf(log)).toEqual(['tidied']);
});

test.each([
  ['printf "loss 2\\nloss 1\\nloss -5\\n-5\\n"', { state: 'stopped', stepwise: { values: [2, 1] } }],
  ['printf "loss 2\\nloss 1\\n"; exit 3', { state: 'stopped', stepwise: { values: [2, 1] } }],
  ['printf "loss 9\\rloss 2\\r\\nloss -1"', { state: 'complete', value: -1, stepwise: { values: [2, -1] } }],
  [
    `echo '{"loss": 2}'; echo '{"value": 3, "constraints": [-1], "info": {"loss": 7}}'`,
    { state: 'complete', value: 3, constraints: [-1], stepwise: { values: [2] } },
  ],
  ['echo loss 2; exit 3', { state: 'failed', stepwise: { values: [2] } }],
  [`echo loss 2; echo '{"value": 3, "constraints": ["x"]}'`, { state: 'failed' }],
])('the lines alone decide the outcome of: %s', async (source, expected) => {
  expect(await evaluationOf(source)).toMatchObject(expected);
});

test('a last step does not stand in for a score that has a label', async () => {
  expect((await evaluationOf('echo loss 2', { scoreLabel: 'score' })).error).toMatch(/no line with the label "score"/);
});

test.each([
  ['echo 1', {}, /no line with the step label "loss"/],
  ['echo hello', {}, /no line with the step label "loss"/],
  ['while read -r line; do echo 1; done', { persistent: true }, /no line with the step label "loss"/],
  ['echo loss = high; sleep 60', {}, /"loss = high", which has no number after "loss"/],
  ['echo loss = high; sleep 60', { persistent: true }, /"loss = high", which has no number after "loss"/],
])('faulty steps are named: %s %o', async (source, more, message) => {
  const run = minimizeAsync(script(source, [], { stepLabel: 'loss', ...more }), { space: box(1), maxEvaluations: 2 });
  expect((await rejectionOf(run)).message).toMatch(message);
});

test('a persistent program needs another label for its answer', () => {
  expect(() => script('', [], { persistent: true, stepLabel: 'loss', scoreLabel: 'loss' })).toThrow(/must differ/);
});

test('the folder of a stopped trial is neither the best nor a failure', async () => {
  let kept;
  const more = { stepLabel: 'loss', workDir: scratch('work'), onKept: (folders) => (kept = folders) };
  const program = script(`a=$1; ${TRAINING}; echo done`, ['{a}'], more);
  const { x, stoppedEarly } = await minimizeAsync(program, { ...whole, space: { a: integer(-40, 40) } });
  expect(stoppedEarly).toBeGreaterThan(5);
  expect(kept.failures).toEqual([]);
  expect(JSON.parse(readFileSync(join(kept.best, '.pso-evaluation'), 'utf8')).x).toEqual(x);
  expect(readdirSync(kept.folder).filter((name) => /\d$/.test(name))).toHaveLength(1);
});
