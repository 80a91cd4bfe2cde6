import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { followSteps, minimize } from '@pso/core';
import { loadJob } from '@pso/job';
import { expect, test } from 'vitest';
import { space, strict, training } from '../../../packages/node/test/fixtures/steps.js';
import { workspace } from './helpers.js';

const { cwd, write, pso, resultOf, refusalOf } = workspace();
write('steps.mjs', readFileSync(new URL('../../../packages/node/test/fixtures/steps.js', import.meta.url), 'utf8'));

const RUN = '--module steps.mjs --plugin ./steps.mjs#strict --seed 1 --batch-size 2 --on-error skip';
const JOB = 'module: steps.mjs\nplugins: ["./steps.mjs#strict"]\nseed: 1\nmaxSteps: 200\nbaseline: { a: 2 }\n';
const options = { space, plugins: [strict], seed: 1, batchSize: 2, onError: 'skip', maxSteps: 200, baseline: { a: 2 } };
const local = minimize(training, options);
const { x, value, steps, stoppedEarly, stepsSaved, comparison } = local;
const expected = { x, value, steps, stoppedEarly, stepsSaved, comparison };

test.each(['', '--export slow', '--export indirect', '--export indirect --concurrency 2', '--workers 2'])(
  "a generator gives the library's run with: %s",
  async (flags) => {
    expect(stoppedEarly).toBeGreaterThan(5);
    expect(await resultOf(`${RUN} --max-steps 200 --baseline a=2 ${flags}`)).toMatchObject(expected);
  },
);

test('a job file passes the options on, and stopping can be turned off', async () => {
  write('job.yaml', `${JOB}batchSize: 2\nonError: skip\n`);
  expect(await (await loadJob(join(cwd, 'job.yaml'))).run()).toMatchObject(expected);
  expect(await resultOf('job.yaml --early-stopping false')).toMatchObject({ stoppedEarly: 0 });
});

test('the swarm stops nothing until it gets the plugin', async () => {
  write('level.mjs', 'export default function* ({ a }) { for (let step = 0; step < 9; step++) yield a * a; }');
  const line = 'level.mjs --var a=-5:5 --seed 1 --max-steps 900 --plugin';
  expect((await resultOf(`${line} none`)).stoppedEarly).toBe(0);
  expect((await resultOf(`${line} early-stopping`)).stoppedEarly).toBeGreaterThan(0);
});

test('run, show and their reports tell the same of steps and baseline', async () => {
  const run = await pso(`run ${RUN} --max-steps 200 --baseline 2 --journal told.jsonl --report run.html`);
  const show = await pso('show told.jsonl --report show.html');
  const pages = ['run.html', 'show.html'].map((name) => readFileSync(join(cwd, name), 'utf8'));
  for (const text of [run.stdout, show.stdout, ...pages]) {
    expect(text).toContain(`${steps} steps in all. ${stoppedEarly} evaluations were stopped early.`);
    expect(text).toContain(`That saved about ${stepsSaved} of`);
    expect(text).toMatch(/The result is better than the baseline.*one evaluation each/s);
  }
  expect(run.stdout).toContain('the steps were spent');
});

test('a stopped trial is not the best of known evaluations, from a journal or its export', async () => {
  await resultOf(`${RUN} --max-steps 200 --baseline a=2 --journal known.jsonl`);
  await pso('show known.jsonl --csv known.csv');
  for (const file of ['known.jsonl', 'known.csv']) {
    const result = await resultOf(`${RUN} --max-evaluations 1 --initial a=3 --known ${file}`);
    expect(result).toMatchObject({ x, value });
  }
  write('known.yaml', `${JOB}journal: known.jsonl\n`);
  const told = JSON.parse((await pso('tell known.yaml --results known.csv --json')).stdout);
  expect(told.best).toMatchObject({ x, value });
});

test('a run that is cut off does not show a stopped trial as its best', async () => {
  const source = `let calls = 0;
    export default function* () { if (++calls > 1) for (;;); yield 1; yield 2; }
    export const rule = { name: 'rule', setup: () => ({ cutoffs: () => [0] }) };`;
  write('stuck.mjs', source);
  const { stdout, code } = await pso('run stuck.mjs --var a=0:1 --plugin ./stuck.mjs#rule --max-steps 99 --max-time 1');
  expect({ stdout, code }).toEqual({ stdout: '', code: 3 });
});

test("a study of a program with steps has only complete trials in each run's curve", async () => {
  write('epochs.sh', 'for left in 5 4 3 2 1 0; do echo "loss $(($1 * $1 - left * 100))"; done');
  const problem = '{ program: [sh, epochs.sh, "{a}"], stepLabel: loss, variables: { a: { integer: [-40, 40] } } }';
  const methods = '{ strict: ["./steps.mjs#strict"] }';
  write('study.yaml', `problems: { epochs: ${problem} }\nmethods: ${methods}\nseeds: 1\nmaxEvaluations: 30\n`);
  expect(await pso('study study.yaml --out study --workers 1')).toMatchObject({ code: 0 });
  const [{ x, value, curve }] = JSON.parse(readFileSync(join(cwd, 'study/results.json'), 'utf8')).runs;
  expect([value, curve.at(-1)[1]]).toEqual([x.a ** 2, x.a ** 2]);
});

test('a budget too small for one evaluation is named', async () => {
  const { code, stdout, stderr } = await pso(`run ${RUN} --max-steps 2 --initial a=0 --batch-size 1`);
  expect({ code, stdout }).toEqual({ code: 3, stdout: '' });
  expect(stderr).toContain('no evaluation got to its last step');
});

test('a program with a limit on its score is stopped, and resumes', async () => {
  write('train.sh', 'for left in 5 4 3 2 1 0; do echo "loss $(($1 * $1 - left * 100))"; done; echo "size $1"');
  const flags = '--var a=-40:40:int --plugin ./steps.mjs#strict --seed 1 --max-steps 150 --workers 2';
  const line = `${flags} --step-label loss --score-limit 'size <= 30' --journal program.jsonl -- sh train.sh {a}`;
  const result = await resultOf(line);
  expect(result).toMatchObject({ value: result.x.a ** 2, failures: 0, feasible: true });
  expect(result.stoppedEarly).toBeGreaterThan(5);
  expect(await resultOf(line)).toEqual({ ...result, journal: { replayed: result.evaluations } });
});

test('ask gives the limits, and tell takes the steps', async () => {
  write('lab.yaml', `${JOB}journal: lab.jsonl\n`);
  const states = [];
  for (let round = 0; round < 8; round++) {
    const [trial] = JSON.parse((await pso('ask lab.yaml --json')).stdout);
    if (round === 0) expect(trial).toMatchObject({ x: { a: 2 }, stepLimits: { maxSteps: expect.any(Number) } });
    const { stepwise } = followSteps(training(trial.x), trial.stepLimits);
    const told = await pso('tell lab.yaml', { input: JSON.stringify({ ...trial, stepwise }) });
    expect(told).toMatchObject({ code: 0, stderr: '' });
    states.push(stepwise.stoppedEarly);
  }
  const summary = JSON.parse((await pso('show lab.jsonl --json')).stdout);
  expect(states).toContain(true);
  expect(summary).toMatchObject({ stoppedEarly: states.filter(Boolean).length, comparison: { baselineValue: 4 } });
  expect(summary.best.value).toBeGreaterThanOrEqual(0);
  const slip = '{"value": 1, "stepwise": {"values": [1], "stopped": true}}';
  expect(await refusalOf(`tell lab.yaml --id 0 --value '${slip}'`)).toMatch(/"stepwise" must have the form/);
});

test.each([
  ['--baseline a=9', /--baseline.*must be a number from/],
  ['--baseline 1,2', /--baseline must have 1 values/],
  ['--baseline a=1 --goals 2', /--baseline: it goes by one value/],
  ['--max-steps 0', /--max-steps must be/],
  ['--early-stopping soon', /--early-stopping must be true or false/],
  ['--step-label loss', /--step-label is only for a program/],
  ['--plugin early-stopping:patience=3', /takes no options/],
])('%s is refused', async (flags, message) => {
  expect(await refusalOf(`run steps.mjs ${flags}`)).toMatch(message);
});
