import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as auto from '@pso/auto';
import { every, maximize, minimize, withAllowance } from '@pso/core';
import { constantInertia, randomInertia } from '@pso/inertia';
import { clus } from '@pso/local-search-clus';
import { bbob, getProblem, rotated, shifted } from '@pso/problems';
import { describe, expect, it } from 'vitest';
import { bowl, BOWL_SPACE, workspace } from './helpers.js';

const { cwd, write, pso, resultOf, refusalOf } = workspace();

const SMALL = '--seed 1 --max-evaluations 300';
const small = { space: BOWL_SPACE, seed: 1, maxEvaluations: 300 };
const BARE = `${SMALL} --plugin none`;
const XY = '--var x=-5:5 --var y=-5:5';

describe('gives the result of the library', () => {
  it("for the paper's R-PSOCLUS, by a name in any letter case", async () => {
    const { evaluate, space, threshold } = getProblem('rastrigin', 30);
    const result = await resultOf(
      'RASTRIGIN --dim 30 --plugin random-inertia --plugin clus --max-iterations 3000 --target 20 --seed 0',
    );
    expect(result).toEqual(
      minimize(evaluate, { space, plugins: [randomInertia(), clus()], maxIterations: 3000, target: 20, seed: 0 }),
    );
    expect(result.value).toBeLessThanOrEqual(threshold);
  });

  it('with auto as the default', async () => {
    expect(await resultOf(`objectives.mjs ${SMALL}`)).toEqual(auto.minimize(bowl, small));
  });

  it('with options, wrappers, swarm settings and starting points', async () => {
    const method =
      '--plugin constant-inertia:0.6 --plugin clus:maxT=7,donor=same-dimension --allowance share=0.2 --every 2';
    const swarm = '--swarm-size 9 --cognitive 1 --social 2 --max-velocity 0.3 --boundary reflect --batch-size 3';
    expect(
      await resultOf(
        `objectives.mjs ${SMALL} ${method} ${swarm} --initial 1,2 --initial y=3,x=-1 --stall 9 --maximize --history`,
      ),
    ).toEqual(
      maximize(bowl, {
        ...small,
        plugins: [
          constantInertia(0.6),
          every(2, withAllowance({ share: 0.2 }, clus({ maxT: 7, donor: 'same-dimension' }))),
        ],
        swarm: { size: 9, cognitive: 1, social: 2, maxVelocity: 0.3, boundary: 'reflect' },
        initial: [
          { x: 1, y: 2 },
          { x: -1, y: 3 },
        ],
        ...{ batchSize: 3, stall: 9, history: true },
      }),
    );
  });

  it('for a shifted, rotated instance', async () => {
    const { evaluate, space } = shifted(rotated(bbob(8, 3, 2), { seed: 1 }), { seed: 4 });
    expect(await resultOf(`bbob-f8 --dim 3 --instance 2 --shifted 4 --rotated ${BARE}`)).toEqual(
      minimize(evaluate, { ...small, space }),
    );
  });

  it.each(['--export promised', '--export awaited --concurrency 4', '--export inBatches', '--workers 2'])(
    'for a module with %s',
    async (flags) => {
      expect(await resultOf(`--module objectives.mjs ${flags} ${BARE} --batch-size 1`)).toEqual(minimize(bowl, small));
    },
  );

  it('again from the seed that it printed', async () => {
    const { stdout } = await pso('run booth --plugin clus --max-evaluations 200');
    const { value } = await resultOf(
      `booth --plugin clus --max-evaluations 200 --seed ${/^Seed +(\d+)/m.exec(stdout)[1]}`,
    );
    expect(stdout).toContain(`Best value   ${value}\n`);
    expect(stdout).toMatch(/^clus +\d+ +\d+% +\d+ +\S+$/m);
  });
});

describe('objectives', () => {
  it('solves a formula with constraints', async () => {
    const { x } = await resultOf(
      `--expr '-x^2 + (y - 1)**2 + n' ${XY} --var n=1:8:int --subject-to '0 <= x <= 2' --subject-to 'n > 3' --seed 1 --max-evaluations 5000`,
    );
    expect(x).toEqual({ x: expect.closeTo(2, 2), y: expect.closeTo(1, 1), n: 4 });
  });

  it('takes log, integer and choice variables, and keeps a text as text', async () => {
    const { x } = await resultOf(
      'objectives.mjs --export mixed --var rate=1e-5:1:log --var layers=int:1:8 --var kind=008,007,009 --seed 1 --max-evaluations 3000',
    );
    expect(x).toEqual({ rate: expect.closeTo(1e-3, 4), layers: 4, kind: '007' });
  });

  it('gives an array for --bounds, whose coordinates are x1, x2, …', async () => {
    const { x } = await resultOf(
      `objectives.mjs --export ofArray --bounds -5:5 --dim 2 --subject-to 'x2 <= 0' --seed 1 --max-evaluations 3000`,
    );
    expect(x).toEqual([expect.closeTo(1, 1), expect.closeTo(0, 1)]);
  });

  it("adds constraints to a module's own, on threads too", async () => {
    const { x, constraints } = await resultOf(
      `objectives.mjs --export limited --subject-to 'x <= 0' --workers 1 ${BARE}`,
    );
    expect(constraints).toEqual([0.5 - x.y, x.x]);
  });

  it('loads CommonJS', async () => {
    write('old.cjs', 'module.exports = ([x]) => x; module.exports.space = [[2, 2]];');
    expect(await resultOf('old.cjs')).toMatchObject({ x: [2], value: 2 });
  });

  it('runs a program, with a cache', async () => {
    const result = await resultOf('--var n=choice:3,2 --cache --workers 2 --plugin none -- echo {n}.5');
    expect(result).toMatchObject({ x: { n: 2 }, value: 2.5, evaluations: 2, batchSize: 2 });
  });

  it('reports a mean with --noise', async () => {
    expect((await pso(`run noisy-quartic --noise 40 ${BARE}`)).stdout).toMatch(
      /± \S+ \(mean and standard error of \d+ samples\)/,
    );
  });
});

describe('plugins', () => {
  const spent = async (flags) =>
    (await resultOf(`booth --seed 1 ${flags}`)).parts.map(({ name, evaluations }) => [name, evaluations]);

  it('come from a path, with options', async () => {
    expect(await spent('--max-iterations 2 --plugin ./jitter.mjs:tries=3,name=mine')).toContainEqual(['mine', 6]);
  });

  it("come from a package in the user's folder", async () => {
    write('node_modules/@acme/search/package.json', '{ "exports": { "import": "./main.mjs" } }');
    write(
      'node_modules/@acme/search/main.mjs',
      'export { default as one, default as two } from "../../../jitter.mjs";',
    );
    expect(await spent('--max-iterations 2 --plugin @acme/search#two:{"tries":2}')).toContainEqual(['jitter', 4]);
    expect(await refusalOf('run booth --plugin @acme/search')).toContain('exports one, two. Choose one');
  });

  it.each([
    ['broken', 'throw new Error("no licence");', 'cannot load broken: no licence'],
    ['empty', 'exports.version = 1;', 'empty exports neither a plugin'],
  ])('are called by the name of their package, %s', async (name, source, message) => {
    write(`node_modules/${name}/package.json`, '{ "main": "index.js" }');
    write(`node_modules/${name}/index.js`, source);
    expect(await refusalOf(`run booth --plugin ${name}`)).toContain(message);
  });

  it('join the mix of auto', async () => {
    const { default: jitter } = await import('./fixtures/jitter.mjs');
    const expected = auto.minimize(bowl, { ...small, maxEvaluations: 5000, plugins: [jitter()] });
    expect(await resultOf('objectives.mjs --seed 1 --max-evaluations 5000 --plugin auto --plugin jitter.mjs')).toEqual(
      expected,
    );
  });

  it('are listed under their own names, with their options', async () => {
    const { plugins, problems } = JSON.parse((await pso('list --json')).stdout);
    const { BUILT_IN_PLUGINS } = await import('@pso/job');
    for (const { name } of plugins) expect((await BUILT_IN_PLUGINS[name].load())().name).toBe(name);
    expect(plugins.find(({ name }) => name === 'clus').options).toContain('maxT');
    expect(problems.map(({ name }) => name)).toContain('schaffer-f6');
    expect((await pso('list problems')).stdout).toMatch(/^booth +2 +fixed/m);
  });
});

it('says when an objective is imprecise, and only then', async () => {
  write('rounded.mjs', 'export default ({ x, y }) => Number((1 + (x - 1) ** 2 + y ** 2).toFixed(3));');
  const summaryOf = async (module) => (await pso(`run ${module} ${XY} ${SMALL}`)).stdout;
  expect(await summaryOf('rounded.mjs')).toMatch(
    /^Precision +rounded at about \S+, .*\n +If .* a few digits, use more$/m,
  );
  expect(await summaryOf('objectives.mjs')).not.toContain('Precision');
});

describe('when things go wrong', () => {
  it('exits with 3 if no point is feasible, and spells NaN in JSON', async () => {
    const { code, stdout, stderr } = await pso(`run --expr sqrt(-1) --var x=0:1 --json ${BARE}`);
    expect([code, JSON.parse(stdout).value]).toEqual([3, 'NaN']);
    expect(stderr).toContain('no evaluation gave a valid value');
    expect(await pso(`run booth --subject-to x1>99 ${BARE}`)).toMatchObject({
      code: 3,
      stdout: expect.stringContaining('not feasible'),
    });
  });

  it("gives the best so far and the line of the objective's error", async () => {
    const { code, stdout, stderr } = await pso(`run objectives.mjs --export throwing --initial 0,0 --json ${BARE}`);
    expect([code, JSON.parse(stdout)]).toMatchObject([1, { stopReason: 'error', feasible: true }]);
    expect(stderr).toMatch(/threw "diverged".*--on-error skip/);
    expect(stderr).toContain(`in ${join(cwd, 'objectives.mjs')}:`);
  });

  it('skips and retries errors when asked', async () => {
    const { code, stderr } = await pso(
      'run objectives.mjs --export throwing --var x=3 --var y=0 --on-error skip --retries 2',
    );
    expect([code, stderr]).toEqual([3, expect.stringContaining('3 of 3 evaluations failed. The last error: diverged')]);
  });

  it('ends a busy module at --timeout', async () => {
    const result = await resultOf(
      'objectives.mjs --export hanging --initial 5,0 --initial 1,0 --max-evaluations 2 --timeout 1s --plugin none',
    );
    expect(result).toMatchObject({ value: 0, failures: 1 });
  });

  it.each([
    ['exits', '', 1, 'error'],
    ['spinsQuietly', '--max-time 2', 0, 'maxTime'],
  ])('loses no evaluation when the objective %s', async (name, flags, exitCode, stopReason) => {
    const { code, stdout } = await pso(`run objectives.mjs --export ${name} --seed 1 --plugin clus --json ${flags}`);
    expect(JSON.parse(stdout)).toEqual({
      ...minimize(bowl, { ...small, plugins: [clus()], maxEvaluations: 50 }),
      stopReason,
    });
    expect(code).toBe(exitCode);
  });

  it('does not wait for a promise that can never settle', async () => {
    expect(await pso('run objectives.mjs --export neverSettles')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('never settles'),
    });
  });
});

it('draws a bar that fits the terminal, erases it, and prints the best so far at Ctrl-C', async () => {
  const onErr = (text, interrupt) => text.includes('best') && interrupt();
  const { code, stdout, stderr } = await pso('run sphere --max-evaluations 1e12 --plugin none', { columns: 60, onErr });
  expect([code, stdout]).toEqual([130, expect.stringContaining('interrupted')]);
  const frames = stderr.replaceAll('\x1b[K', '').split('\r');
  expect(frames.at(-1)).toBe('');
  for (const frame of frames.filter((text) => text.includes('░'))) expect(frame.length).toBeLessThan(60);
});

it('lets the last of any other repeated flag win', async () => {
  expect(await resultOf(`--expr x --expr x --var x=0:1 ${BARE} --seed 2`)).toMatchObject({ seed: 2 });
});

it('refuses a swarm or a batch that is too large as core does, before it loads the objective', async () => {
  write('unloadable.mjs', 'throw new Error("loaded");');
  const refusal = '× variables must be at most 50000000, but is 100000000.';
  expect(() => minimize(bowl, { space: new Array(1e4).fill([0, 1]), swarm: { size: 1e4 } })).toThrow(refusal);
  for (const flag of ['--swarm-size', '--batch-size']) {
    expect(await refusalOf(`run unloadable.mjs --bounds 0:1 --dim 1000000 ${flag} 100`)).toContain(
      `${flag} ${refusal}`,
    );
  }
});

it("prints none of a program's escape codes, nor the password in its arguments", async () => {
  write('loud.sh', `[ $1 = 1 ] && echo 1 || { printf '\\033[2J\\302\\23331m' >&2; exit 1; }`);
  const run = 'run --var n=choice:1,2 --cache --journal loud.jsonl -- sh loud.sh {n} db://me:secret@host';
  for (const line of [run, 'show loud.jsonl', 'show loud.jsonl --json']) {
    const { stdout, stderr } = await pso(line);
    expect(stdout + stderr).toContain('[2J');
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|secret/u);
  }
});

it('gives the same result with a bar as without', async () => {
  const line = `run booth --json --seed 1 --max-evaluations 3000`;
  expect((await pso(line, { columns: 80 })).stdout).toBe((await pso(line)).stdout);
});

it('writes a report that repeats the run', async () => {
  const { seed, history } = await resultOf('booth --max-evaluations 100 --report out/run.html');
  const html = readFileSync(join(cwd, 'out/run.html'), 'utf8');
  expect(html).toContain('<svg');
  expect(html).toContain(`pso run --seed ${seed} --json booth`);
  expect(history).toBeUndefined();
});

describe('journals', () => {
  const job = `--expr x^2+y^2 ${XY} --plugin clus --max-evaluations 200`;

  it('resume with the stored seed, and are shown and exported', async () => {
    const first = await resultOf(`${job} --journal a.jsonl`);
    expect(await resultOf(`${job} --journal a.jsonl`)).toEqual({ ...first, journal: { replayed: 200 } });
    expect((await pso('show a.jsonl')).stdout).toContain(`Best value   ${first.value}\n`);
    expect(JSON.parse((await pso('show a.jsonl --json')).stdout).best.x).toEqual(first.x);
    const { stdout } = await pso('show a.jsonl --csv');
    expect(stdout.split('\r\n')).toHaveLength(202);
    await pso('show a.jsonl --csv a.csv');
    expect(readFileSync(join(cwd, 'a.csv'), 'utf8')).toBe(stdout);
    expect(await refusalOf('show a.jsonl --csv ./a.jsonl')).toContain('would overwrite');
  });

  it('name the release and engine that began a journal, when a run departs from it', async () => {
    await resultOf(`${job} --journal c.jsonl`);
    const text = readFileSync(join(cwd, 'c.jsonl'), 'utf8');
    writeFileSync(join(cwd, 'd.jsonl'), text.replace(/on Node \d+/, 'on Node 18'));
    const changed = (file) => pso(`run ${job} --journal ${file} --plugin ring --max-evaluations 300`);
    expect((await changed('c.jsonl')).stderr).not.toContain('Node');
    expect((await changed('d.jsonl')).stderr).toMatch(/on Node 18 began the journal, and this is pso \S+ on Node 2\d/);
  });

  it('say when a run departs, and refuse another space', async () => {
    await resultOf(`${job} --journal b.jsonl`);
    expect((await pso(`run ${job} --journal b.jsonl --plugin ring --max-evaluations 300`)).stderr).toContain(
      'departed',
    );
    expect(await refusalOf(`run ${job} --journal b.jsonl --var z=0:1`)).toContain('b.jsonl');
  });
});

it.each([
  ['run sphere --max-evals 3', 'Did you mean --max-evaluations?'],
  ['rnu', 'Did you mean run?'],
  ['run', 'nothing to optimize'],
  ['run rastrign', 'Did you mean "rastrigin"?'],
  ['run sphere extra', 'Unexpected argument "extra"'],
  ['run sphere --expr x', 'both objectives'],
  ['run --module jitter.mjs --module objectives.mjs', '--module: it is given twice'],
  ['run jitter.mjs --module objectives.mjs', 'both objectives'],
  ['run objectives.mjs --export awaited --export promised', '--export: it is given twice'],
  ['run booth --plugin auto:0.5', "auto's options have names"],
  ['run booth --plugin auto:plugins=clus', 'listed beside it'],
  ['run booth --plugin none --every 2', 'no local search to schedule'],
  ['run nope.yaml', 'no such file'],
  ['run ./', 'it is a folder'],
  ['run objective.mjs', 'Did you mean "objectives.mjs"?'],
  ['run objectives.mjs --export promise', 'Did you mean "promised"?'],
  ['run sim.py', 'a program goes after --'],
  ['run --var a=0:1 -- no-such-program', 'Cannot start the program'],
  ['run --expr --var x=0:1', '--expr: it needs a value'],
  ['run --expr x', 'needs variables'],
  ['run --expr 1+z --var x=0:1', 'The variables are x. (at character 3)\n  1+z\n    ^'],
  ['run --expr 1,5*x --var x=0:1', 'decimal point'],
  ['run --expr k --var k=a,b', 'k is a choice of texts'],
  ['run --expr x --var x=5:-5', '--var x: the bounds must be in order'],
  ['run --expr x --var x=0,5:1,5', 'decimal point'],
  ['run --expr x --var x=-5,5', 'ambiguous'],
  ['run --expr x --var x=[-5,5]', 'bounds such as -5:5'],
  ['run --expr x --var x=0:1:log', 'above 0 on a log scale'],
  ['run --expr x --var x=0:1 --var x=0:2', 'given twice'],
  ['run sphere --dim 1e9', '--dim must be from 1 to 1000000'],
  ['run sphere --dim 100000 --swarm-size 100000', '--swarm-size × variables'],
  ['run booth --dim 3', 'it is fixed'],
  ['run sphere --target 1,5', 'decimal point'],
  ['run sphere --max-evaluations 10.000', 'without the point'],
  ['run sphere --max-evaluations 0', '--max-evaluations must be an integer, at least 1'],
  ["run sphere --seed ''", '--seed must be an integer, but is empty'],
  ['run sphere --max-time soon', '500ms'],
  ['run booth --initial 1,5,2,5', 'must have 2 values'],
  ['run sphere --plugin clsu', 'Did you mean "clus"?'],
  ['run sphere --plugin clus:maxt=3', 'Did you mean "maxT"?'],
  ['run sphere --plugin clus:maxR=1,5', 'decimal point'],
  ['run sphere --plugin ./objectives.mjs#space', 'has no export "space"'],
  ['run sphere --plugin random-inertia --plugin linear-decreasing', '"random-inertia" and "linear-decreasing"'],
  ['run sphere --every 3', 'the --plugin before it'],
  ['run sphere --report jitter.mjs/run.html', '--report: cannot write'],
  ['run objectives.mjs --report objectives.mjs', 'would overwrite'],
  ['run objectives.mjs --rediss=redis://:secret@localhost', 'redis://:***@localhost'],
  ['worker --module objectives.mjs', 'needs --redis'],
  ['show jitter.mjs', 'not a journal'],
])('refuses %s', async (line, advice) => expect(await refusalOf(line)).toContain(advice));
