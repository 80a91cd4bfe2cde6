import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { maximize, minimize } from '@pso/core';
import { paretoFront } from '@pso/pareto';
import { getProblem, shifted } from '@pso/problems';
import { smpso } from '@pso/smpso';
import { expect, it } from 'vitest';
import jitter from './fixtures/jitter.mjs';
import { bowl, BOWL_SPACE, workspace } from './helpers.js';

const { cwd, write, pso, refusalOf } = workspace();

const STUDY = `name: Mine
problems:
  - { problem: sphere, dim: [2, 3], shifted: true }
  - { name: Hill, expr: -abs(x), variables: { x: [-5, 5] }, maximize: true, threshold: -0.5 }
  - ../objectives.mjs
methods:
  Swarm: none
  Jitter:
    plugins: [../jitter.mjs:tries=2]
    swarm: { size: 5 }
seeds: [3, 4]
maxEvaluations: 100
`;

it("runs users' problems and plugins as the library does, and resumes after the file is saved anew", async () => {
  const { code, stdout } = await pso(`study ${write('sub/study.yaml', STUDY)} --out out`);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/Against Swarm[^]*The report is out\/report.html/)]);
  expect(stdout).toMatch(/Jitter .* too few seeds/);
  expect(stdout).toContain('The study cannot tell which method is the best');
  expect(readFileSync(join(cwd, 'out/report.html'), 'utf8')).toContain('expr: -abs(x)');

  const { runs } = JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8'));
  const valueOf = (problem) =>
    runs.find((run) => run.problem === problem && run.method === 'Jitter' && run.seed === 4).value;
  const options = { plugins: [jitter({ tries: 2 })], swarm: { size: 5 }, seed: 4, maxEvaluations: 100 };
  const { evaluate, space } = shifted(getProblem('sphere', 3), { seed: 1 });
  expect(valueOf('sphere 3-D shifted')).toBe(minimize(evaluate, { ...options, space }).value);
  expect(valueOf('Hill')).toBe(maximize(({ x }) => -Math.abs(x), { ...options, space: { x: [-5, 5] } }).value);
  expect(valueOf('objectives.mjs')).toBe(minimize(bowl, { ...options, space: BOWL_SPACE }).value);

  write(
    'sub/study.yaml',
    Buffer.from(`\ufeff# Edited\n${STUDY.replace('-abs(x)', '-abs(x) - 1')}`.replaceAll('\n', '\r\n'), 'utf16le'),
  );
  const resumed = await pso('study sub/study.yaml --out out --json');
  expect(resumed.stderr).toContain('12 of 16 runs are saved');
  expect(JSON.parse(resumed.stdout).measures).toHaveLength(8);
});

it('shows each success rate beside its threshold', async () => {
  write('easy.yaml', 'problems: [{ problem: rastrigin, dim: 10 }]\nmethods: [none]\nseeds: 1\nmaxEvaluations: 9000');
  expect((await pso('study easy.yaml --out easy')).stdout).toMatch(/Threshold +Success\n.* 20 +100%\n/);
});

it('holds the paper’s threshold only at the paper’s size', async () => {
  const { stdout } = await pso('run rastrigin --dim 5 --max-evaluations 1000 --plugin none --seed 2');
  expect(stdout).toMatch(/not solved, taking (1e-5|0.00001) or less/);
});

it('keeps the paths of this machine out of the results', async () => {
  const problems = '[{ module: objectives.mjs, files: [jitter.mjs] }]';
  write('paths.yaml', `problems: ${problems}\nmethods: [./jitter.mjs]\nseeds: 1\nmaxEvaluations: 20`);
  await pso('study paths.yaml --out paths');
  const text = readFileSync(join(cwd, 'paths/results.json'), 'utf8');
  expect(text).not.toMatch(/"(file:|\/)/);
  expect(JSON.parse(text).settings.problems).toMatchObject([{ module: '@pso/cli', files: ['jitter.mjs'] }]);
  expect((await pso('study paths.yaml --out paths')).stderr).toContain('1 of 1 run');
});

it('warns of quoted bounds, and takes null as no name', async () => {
  const problems = '[{ name: null, expr: x, variables: { x: ["1", "2"] } }]';
  write('doubt.yaml', `problems: ${problems}\nmethods: [none]\nseeds: 1\nmaxEvaluations: 20`);
  const { stdout, stderr } = await pso('study doubt.yaml --out doubt --json');
  expect(stderr).toContain('problems[0].variables.x is read as a range');
  expect(JSON.parse(stdout).measures[0].problem).toBe('x');
});

it('reports runs that throw, and exits with 1', async () => {
  write(
    'throws.yaml',
    'problems: [booth, { module: objectives.mjs, export: throwing }]\nmethods: [none]\nseeds: 1\nmaxEvaluations: 50',
  );
  const { code, stdout, stderr } = await pso('study throws.yaml --out thrown --workers 1');
  expect([code, stdout, stderr]).toEqual([
    1,
    expect.stringContaining('booth 2-D'),
    expect.stringMatching(/1 of 2 runs threw.*diverged/),
  ]);
});

it('shows the time left, and stops at Ctrl-C', async () => {
  write('long.yaml', 'problems: [booth]\nmethods: [none]\nseeds: 5000\nmaxEvaluations: 100000');
  const onErr = (text, interrupt) => text.includes(' left') && interrupt();
  const { code, stderr } = await pso('study long.yaml --out long --workers 1', { columns: 80, onErr });
  expect([code, stderr]).toEqual([130, expect.stringMatching(/left +\d+ of 5,000 runs[^]*The same command resumes/)]);
});

it.each([
  ['problems: [booth]', 'needs "methods"'],
  ['problems: [booth]\nmethods:\n- name: Plain', 'line 3: methods[0]: a method needs "plugins"'],
  ['problems:\n- booth\n- sphre\nmethods: [auto]', 'line 3: problems[1]: Unknown problem "sphre"'],
  ['problems:\n- { expr: y, variables: [x=0:1] }\nmethods: [auto]', 'line 2: problems[0].expr: Unknown name "y"'],
  ['problems: [booth]\nmethods: [clsu]', 'line 2: methods[0]: "clsu"'],
  ['problems: [booth]\nmethods: [{ plugins: none, swarm: { size: 0 } }]', 'line 2: methods[0].swarm.size must be'],
  ['problems: [booth]\nmethods: [auto]\nbaseline: atuo', 'line 3: baseline names no method'],
  ['problems: [booth]\nmethods: [auto]\nalpha: 0,05', 'decimal point'],
  ['problems: [booth]\nmethods: [auto]\nseeds: 1e9', 'line 3: seeds must be from 1 to'],
])('refuses %j', async (content, advice) => {
  expect(await refusalOf(`study ${write('bad.yaml', content)} --out bad`)).toContain(advice);
});

const FRONTS = `problems:
  - { problem: dtlz2, objectives: 3, dim: 4 }
  - { problem: bbob-f1-f8, dim: 2, instance: 3 }
  - name: Formulas
    expr: { gain: -(x - 2)^2, cost: x^2 }
    goals: { cost: min, gain: max }
    variables: { x: [-5, 5] }
    ideal: [0, 0]
    nadir: { gain: -4, cost: 4 }
  - line.mjs
methods: [auto, smpso]
seeds: 1
maxEvaluations: 60
`;

it('compares fronts by hypervolume, and resumes', async () => {
  const module = "export const space = [[0, 1]], goals = ['minimize', 'maximize'];";
  write('line.mjs', `${module} export default ([x]) => ({ values: [x, x] });`);
  const { code, stdout } = await pso(`study ${write('fronts.yaml', FRONTS)} --out fronts`);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/hypervolumes[^]*Against auto/)]);

  const read = () => JSON.parse(readFileSync(join(cwd, 'fronts/results.json'), 'utf8'));
  const { problems, runs } = read();
  expect(problems.map(({ name, objectives }) => [name, objectives.scaledByRuns])).toEqual([
    ['dtlz2 4-D, 3 objectives', false],
    ['bbob-f1-f8 2-D, 2 objectives, instance 3', false],
    ['Formulas', false],
    ['line.mjs', true],
  ]);
  const options = { space: { x: [-5, 5] }, goals: ['minimize', 'minimize'], reference: [4.4, 4.4], seed: 1 };
  const objective = ({ x }) => ({ values: [x ** 2, (x - 2) ** 2] });
  const { hypervolume } = paretoFront(objective, { ...options, plugins: [smpso()], maxEvaluations: 60 });
  expect(runs[5].value).toBeCloseTo(hypervolume / 4.4 ** 2, 12);

  expect((await pso('study fronts.yaml --out fronts')).stderr).toContain('8 of 8 runs are saved');
  expect(read().runs).toEqual(runs);
});

it.each([
  ['[booth, zdt1]', 'auto', /"booth 2-D" has one objective and "zdt1 30-D, 2 objectives" has several/],
  ['[zdt1]', 'none', /the bare swarm finds no front/],
  ['[{ problem: booth, nadir: [1, 1] }]', 'auto', /nadir.*only for a problem with several objectives/],
  ['[{ problem: zdt1, nadir: [1] }]', 'auto', /nadir.*one number for each of f1, f2/],
  ['[{ problem: zdt1, maximize: true }]', 'auto', /maximize.*gives each its direction/],
])('refuses the problems %s with the method %s', async (problems, method, message) => {
  write('wrong.yaml', `problems: ${problems}\nmethods: [${method}]`);
  expect(await refusalOf('study wrong.yaml --out wrong')).toMatch(message);
});
