import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startRedis, withRedis } from '../../../packages/bullmq/test/support.js';
import { Scoreboard } from '../src/run/scoreboard.js';
import { BINARY, words, workspace } from './helpers.js';

const { cwd, write, pso, resultOf } = workspace();
const read = (name) => readFileSync(join(cwd, name), 'utf8');

// Rosenbrock's valley, with a floor of 0.25. Only a search that gets the residuals reaches it in so few evaluations.
const TERMS = '[1 - a, 10 * (b - a * a), 0.5]';
write(
  'valley.mjs',
  `export default ({ a, b }) => ({ residuals: ${TERMS} });
export const typed = async ({ a, b }) => ({ residuals: Float64Array.from(${TERMS}), info: { a } });
export const long = ({ a }) => ({ residuals: Array.from({ length: 1000 }, (_, i) => a - i / 1000), info: { a } });
export const holed = ({ a, b }) => ({ residuals: [Math.sqrt(a), b] });`,
);
write('valley.awk', `BEGIN { printf "{\\"residuals\\": [%.17g, %.17g, 0.5]}\\n", 1 - a, 10 * (b - a * a) }`);
const SPACE = '--var a=-2:3 --var b=-2:3 --seed 1';
const VALLEY = `${SPACE} --max-evaluations 100`;
const PROGRAM = '-- awk -v a={a} -v b={b} -f valley.awk';

function expectSolved({ value, residuals, parts }) {
  expect(value).toBeCloseTo(0.25, 10);
  expect(residuals).toEqual([expect.closeTo(0, 5), expect.closeTo(0, 5), 0.5]);
  expect(parts.map(({ name }) => name)).toContain('lm');
}

describe('an objective that returns residuals', () => {
  it.each([
    ['a module', '--module valley.mjs'],
    ['a typed array from an async module', '--module valley.mjs --export typed'],
    ['threads', '--module valley.mjs --export typed --workers 2 --batch-size 1'],
    ['a time-out and a cache', '--module valley.mjs --timeout 20 --cache'],
    ['a constraint', "--module valley.mjs --subject-to 'a + b <= 5'"],
    ['a program', PROGRAM],
  ])('is solved as least squares with %s', async (_, flags) => {
    expectSolved(await resultOf(`${VALLEY} ${flags}`));
  });

  it('gets one line for them in the terminal, however many there are', async () => {
    const { stdout } = await pso(
      `run --module valley.mjs --export long --var a=0:1 --max-evaluations 20 --journal long.jsonl`,
    );
    // Their root mean square at a = 0.4995 is that of a uniform distribution: 1 / √12.
    const line = /Residuals +1,000, with a root mean square of 0\.2887\n/;
    expect(stdout).toMatch(line);
    expect((await pso('show long.jsonl')).stdout).toMatch(line);
    expect((await pso('show long.jsonl --csv')).stdout).toMatch(/^id,iteration,a,value,error,info\.a\r\n/);
  });

  it.each(['default', 'typed'])('resumes from a journal as if it had never stopped: %s', async (name) => {
    const run = `${VALLEY} --module valley.mjs --export ${name} --journal ${name}.jsonl`;
    const whole = await resultOf(run);
    write(`${name}.jsonl`, read(`${name}.jsonl`).split('\n').slice(0, 21).join('\n') + '\n');
    const { stdout, stderr } = await pso(`run --json ${run}`);
    expect(JSON.parse(stdout)).toEqual({ ...whole, journal: { replayed: 20 } });
    expect(stderr).not.toMatch(/changed|differ/);
    expect(JSON.parse((await pso(`show ${name}.jsonl --json`)).stdout).best.residuals).toEqual(whole.residuals);
  });

  it('is known again from its journal, its CSV and JSON, failures included', async () => {
    const run = `${SPACE} --module valley.mjs --export holed --plugin none`;
    const { x, residuals, failures } = await resultOf(`${run} --max-evaluations 40 --journal holed.jsonl`);
    expect(failures).toBeGreaterThan(0);
    await pso('show holed.jsonl --csv holed.csv');
    expect(read('holed.csv')).toMatch(/^id,iteration,a,b,value,residual0,residual1,error/);
    write('holed.json', JSON.stringify({ x, residuals }));
    for (const file of ['holed.jsonl', 'holed.csv', 'holed.json']) {
      const { stdout, stderr } = await pso(`run --json ${run} --known ${file} --target 1e9 --max-evaluations 1`);
      expect({ stderr, ...JSON.parse(stdout) }).toMatchObject({ stderr: '', x, residuals });
    }
  });

  it('is studied', async () => {
    const problem = '{ name: Valley, module: valley.mjs, variables: { a: [-2, 3], b: [-2, 3] } }';
    write('study.yaml', `problems: [${problem}]\nmethods: { Swarm: none, LM: lm }\nseeds: [1]\nmaxEvaluations: 200`);
    expect(await pso('study study.yaml --out study --workers 1')).toMatchObject({ code: 0 });
    const { runs } = JSON.parse(read('study/results.json'));
    expect(runs.map(({ method, value }) => [method, value < 0.25 + 1e-10])).toEqual([
      ['Swarm', false],
      ['LM', true],
    ]);
  });

  it('keeps its info in a run that is cut off, when the residuals are too many to keep', () => {
    const board = Scoreboard.create([[0, 1]], () => {});
    board.begin(1, 1);
    const residuals = new Array(1e5).fill(0.125);
    board.onEvaluation({ x: [0], value: 1562.5, residuals, info: 7, feasible: true, improved: true, part: 'lm' });
    expect(board.result('aborted')).toMatchObject({ value: 1562.5, info: 7 });
  });
});

withRedis('residuals', () => {
  it('come back from a worker on Redis', async () => {
    const { url } = await startRedis();
    const objective = `--redis ${url} --module valley.mjs --export typed`;
    const worker = spawn(process.execPath, [BINARY, ...words(`worker ${objective} --workers 1`)], {
      cwd,
      stdio: 'ignore',
    });
    onTestFinished(() => void worker.kill('SIGKILL'));
    expectSolved(await resultOf(`${VALLEY} ${objective} --concurrency 1`));
  });
});
