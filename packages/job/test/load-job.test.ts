import { join } from 'node:path';
import { auto } from '@pso/auto';
import { maximizeAsync, minimize, ObjectiveError, OptionError } from '@pso/core';
import { loadJob } from '@pso/job';
import { expect, it } from 'vitest';
import { folder } from './helpers.js';

const { cwd, write } = folder();

const load = (text, options) => loadJob(join(cwd, write('job.yaml', text)), options);
const COMMON = 'variables: { x: [-5, 5] }\nmaxEvaluations: 60\nseed: 1\n';

it('makes the run that the library would', async () => {
  const job = await load(`${COMMON}expr: (x - 1) * (x - 1)\nswarm: { size: 5 }`);
  const options = { space: { x: [-5, 5] }, maxEvaluations: 60, seed: 1, swarm: { size: 5 }, plugins: [auto()] };
  expect(await job.run()).toEqual(minimize(({ x }) => (x - 1) * (x - 1), options));
  expect((await job.run({ maxEvaluations: 7 })).evaluations).toBe(7);
});

it('hands over an objective and options, with paths from its own folder', async () => {
  write('hill.mjs', 'export default ({ x }) => -x * x;');
  write('earlier.csv', 'x,value\n0,0');
  const { objective, options, goal } = await load(`${COMMON}module: hill.mjs\ngoal: maximize\nknown: earlier.csv`);
  expect(goal).toBe('maximize');
  expect(await maximizeAsync(objective, options)).toMatchObject({ x: { x: 0 }, known: { used: 1 } });
});

it('finds a front', async () => {
  const job = await load(`${COMMON}expr: { a: x^2, b: (x - 2)^2 }\nplugins: smpso\nfrontSize: 3`);
  expect(job.goal).toEqual({ a: 'minimize', b: 'minimize' });
  expect((await job.run()).front).toHaveLength(3);
});

it('resumes its journal, and warns of an edited objective', async () => {
  const warnings = [];
  const run = async (expr) =>
    (await load(`${COMMON}expr: ${expr}\njournal: runs/a.jsonl`, { onWarning: (text) => warnings.push(text) })).run();
  const first = await run('x^2');
  expect(await run('x^2')).toEqual({ ...first, journal: { replayed: 60 } });
  expect(warnings).toEqual([]);
  await run('x^4');
  expect(warnings).toEqual([expect.stringContaining('60 evaluations of an earlier objective')]);
});

it.each([
  ['', /job.yaml needs one of problem, expr, module and program/],
  ['expr: x\nmaxEvals: 5', /line 5: maxEvals is not a known key/],
  ['expr: x\nswarm: { size: 0 }', /line 5: swarm.size must be an integer, at least 1/],
  ['expr: x\nstall: 0', /line 5: stall: iterations must be/],
  ['expr: x\ncache: 0', /line 5: cache: size must be/],
  ['expr: x\ninitial: { x: 9 }', /line 5: initial.x must be/],
  ['program: [cat]\npersistent: true\nscoreFile: out', /line 6: scoreFile is not for a persistent program/],
])('refuses %j by its key and line', async (text, message) => {
  const error = await load(COMMON + text)
    .then((job) => job.run())
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(OptionError);
  expect(error.message).toMatch(message);
});

it('swaps the advice of an error, and leaves alone what its objective said', async () => {
  write('throws.mjs', `export default () => { throw new Error("Set onError: 'skip'"); };`);
  const error = await (await load(`${COMMON}module: throws.mjs`)).run().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ObjectiveError);
  expect(error.message).toMatch(/threw "Set onError: 'skip'".*Add --on-error skip to count such points as failures\.$/);
});
