import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { workspace } from './helpers.js';

const { cwd, write, pso, refusalOf } = workspace();
const read = (path) => readFileSync(join(cwd, path), 'utf8');

it('keeps the folder of the point that it reports, through a resume, and notices an edited template', async () => {
  write('in.txt', 'gain = {a}\n');
  write('sim.sh', 'cat in.txt notes.txt > out.txt');
  const files = `--template in.txt --copy ${write('notes.txt', 'done')} --score-file out.txt --score-label gain`;
  const run = (budget) =>
    pso(
      `run --var a=0:9 --maximize --subject-to 'a <= 5' ${files} --workers 2 --plugin none --seed 1 --journal a.jsonl --json --max-evaluations ${budget} -- sh sim.sh`,
    );
  for (const budget of [20, 22]) {
    const { stdout, stderr } = await run(budget);
    expect(read('pso-work/run-1/best/out.txt')).toBe(`gain = ${JSON.parse(stdout).x.a}\ndone`);
    expect(stderr).toMatch(/^pso: .*run-1 holds the files of the best evaluation in \d+\.\n$/);
    expect(readdirSync(join(cwd, 'pso-work/run-1'))).toHaveLength(3);
  }
  write('in.txt', 'gain = -{a}\n');
  expect((await run(22)).stderr).toContain('earlier objective: in.txt has changed');
});

it('warns when copies rewrite one file', async () => {
  const job = write('shared/job.yaml', `program: [sh, -c, 'echo $0 > deck; echo 1', '{a}']\nvariables: { a: [0, 1] }`);
  expect((await pso(`run ${job} --workers 2 --max-evaluations 24`)).stderr).toMatch(/"deck".*--template/);
});

it.each([
  ['--expr a --template deck', /--template is only for a program/],
  ['--template dekc -- cat', /--template: cannot read dekc.*Did you mean "deck"/],
  ['--copy gone -- cat', /--copy: cannot read .*gone/],
  ['--template deck --persistent -- cat', /--template is not for a persistent program/],
  ['--template deck -- cat', /\{a:3.1f\} in the template "deck": 10.0 needs 4 columns/],
  ['--keep some -- cat', /--keep must be one of best, failures, all, none/],
])('refuses %s', async (flags, message) => {
  write('deck', '{a:3.1f}');
  expect(await refusalOf(`run --var a=0:10 ${flags}`)).toMatch(message);
});

it('studies a program, with a slot for each run, and again when its files change', async () => {
  write('study/in', '{a}');
  write('study/data/digits', '');
  write(
    'study/sim.sh',
    'mkdir "$PSO_DIR/slot$PSO_WORKER" || exit 1; echo >> "$PSO_DIR/calls"; cat in data/digits; rmdir "$PSO_DIR/slot$PSO_WORKER"',
  );
  const problem = '{ program: sh sim.sh, templates: in, copy: data, timeout: 1m, variables: { a: 4, b: [0, 1] } }';
  write('study/study.yaml', `problems: [${problem}]\nmethods: [{ plugins: none }]\nseeds: 2\nmaxEvaluations: 3`);
  async function study() {
    const { code, stderr } = await pso('study study/study.yaml --out study/out --workers 2');
    const { runs } = JSON.parse(read('study/out/results.json'));
    expect({ code, failures: runs.map(({ failures }) => failures) }).toEqual({ code: 0, failures: [0, 0] });
    return { stderr, value: runs[0].value, calls: read('study/calls').length };
  }
  const first = await study();
  expect(first).toMatchObject({ value: 4, calls: 6 });
  expect(first.stderr.match(/No template or argument holds \{b\}/g)).toHaveLength(1);
  expect(await study()).toMatchObject({ value: 4, calls: 6 });
  write('study/in', '-{a}');
  expect(await study()).toMatchObject({ value: -4, calls: 12 });
  write('study/data/digits', '2');
  expect(await study()).toMatchObject({ value: -42, calls: 18 });
  expect(readdirSync(join(cwd, 'study/pso-work'))).toEqual([]);
});

describe('--score-limit', () => {
  const program = `-- sh -c 'echo "loss = $0 W"; echo "gain: $0"; echo Done' {a}`;
  const run = (flags) => `run --var a=0:9:int --max-evaluations 10 --seed 1 --score-label loss ${flags} ${program}`;

  it.each([
    ["--score-limit 'gain >= 4'", 4, [0]],
    ["--maximize --score-limit 'gain>2' --score-limit 'gain < 6.5'", 6, [-4, -0.5]],
  ])('%s constrains what the log says', async (flags, a, constraints) => {
    const { stdout } = await pso(run(`${flags} --json`));
    expect(JSON.parse(stdout)).toMatchObject({ x: { a }, constraints, info: { gain: a } });
  });

  it('reads the score file, beside several objectives', async () => {
    const flags = "--score-file limits.out --score-label a --score-label b --score-limit 'c <= 2' --json";
    const { stdout } = await pso(
      `run --var x=0:5:int --max-evaluations 6 ${flags} -- sh -c 'printf "a = $0\\nb = -$0\\nc = $0" > limits.out' {x}`,
    );
    expect(JSON.parse(stdout).front.map(({ x }) => x.x)).toEqual([0, 1, 2]);
  });

  it.each([
    ["--score-limit 'gain = 4'", /--score-limit: "gain = 4" must be a label, <= or >=, and a number/],
    ["--score-limit 'gain <= 1,5'", /must be a label/],
    ["--score-limit 'gain <= 4' --persistent", /--score-limit is not for a persistent program/],
    ["--subject-to 'gain <= 4'", /Unknown name "gain".*use --score-limit/],
  ])('refuses %s', async (flags, message) => expect(await refusalOf(run(flags))).toMatch(message));

  it('fails a point whose log lacks the label', async () => {
    expect((await pso(run("--score-limit 'ripple <= 2'"))).stderr).toContain('no line with the label "ripple"');
  });
});

it.each([
  ['echo ERROR: saturated; exit 2', /Its output ended with:\nERROR: saturated\n.*--copy/],
  ['echo Done in 12 steps', /not a number\.\n.*--score-label/],
  ['echo 1 0.4', /give the run a goal for each/],
])('points to the cause when the program only does: %s', async (script, message) => {
  const { stderr } = await pso(`run --var a=0:1 --max-evaluations 2 --work-dir causes -- sh -c '${script}' {a}`);
  expect(stderr).toMatch(message);
});

it('warns of the default budget, and pso show of the known evaluations that a journal lacks', async () => {
  const known = write('earlier.csv', 'a,value\n0,-1\n');
  const { stderr } = await pso(`run --var a=0:2:int --known ${known} --journal later.jsonl -- echo {a}`);
  expect(stderr).toContain('Set --max-evaluations');
  expect((await pso('show later.jsonl')).stderr).toContain('known evaluations of earlier.csv');
});
