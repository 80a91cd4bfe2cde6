import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { workspace } from './helpers.js';

const { cwd, write, pso, resultOf, refusalOf } = workspace();
const BARE = '--plugin none --seed 1';

it.each([
  ['--var x=0:inf', /--var x has an infinite bound.*Add --initial/],
  ['--bounds 0:inf --dim 2', /--bounds has an infinite bound/],
  ['--var x=0:1:step=2', /--var x: step must be no wider/],
  ['--var x=0:1:when:kin=a --var kind=a,b', /--var x has a condition on "kin".*Did you mean "kind"/],
  ['--var x=0:1:when:n>2', /--var x: when must be a condition such as/],
  ['--var x=a,b:when:y=a --var y=a,b:when:x=a', /--var x has a circle of conditions/],
  [`--var k=a,b --subject-to 'k == "c"'`, /--subject-to: k is never "c"/],
  [`--var k=a,b --subject-to '(k == "a" ? k : 1) < 1'`, /k is a choice of texts/],
])('refuses %s', async (flags, message) => {
  expect(await refusalOf(`run --expr 1 ${flags}`)).toMatch(message);
});

const PROBLEM = `expr: '(model == "svm" ? (log10(c) - 1)^2 : 3) + (x - 120)^2 + abs(s - 0.31) + abs(r - 20)'
variables:
  model: [svm, tree]
  c: { log: [1e-3, 1e3], when: { model: svm } }
  x: [-.inf, .inf]
  s: { real: [0, 1], step: 0.1 }
  r: { ordered: [10, 22, 47] }
subjectTo: [c <= 5]
initial: { model: tree, x: '100', s: 0.5, r: 47 }`;

describe('a problem with every kind of variable', () => {
  it('is solved, and its journal and export are known in full', async () => {
    const job = `${write('job.yaml', PROBLEM)} --seed 1`;
    const { x } = await resultOf(`${job} --max-evaluations 1000 --journal all.jsonl`);
    expect(x).toEqual({ model: 'svm', c: expect.closeTo(5, 2), x: expect.closeTo(120, 2), s: 0.3, r: 22 });
    await pso('show all.jsonl --csv all.csv');
    expect(readFileSync(join(cwd, 'all.csv'), 'utf8')).toContain('tree,,100,0.5,47');
    for (const file of ['all.jsonl', 'all.csv']) {
      const again = await resultOf(`${job} --max-evaluations 2 --known ${file}`);
      expect(again).toMatchObject({ x, known: { used: 1000, leftOut: 0 } });
    }
  });

  it('runs in a study, which names the line of an infinite bound without initial', async () => {
    const study = (problem) =>
      `study ${write('study.yaml', `problems:\n- ${problem.replaceAll('\n', '\n  ')}\nmethods: [none]\nseeds: 1\nmaxEvaluations: 300`)} --out out --json`;
    expect(await refusalOf(study(PROBLEM.replace(/\ninitial.*/, '')))).toMatch(/line 6: .*x has an infinite bound/);
    expect((await pso(study(PROBLEM))).code).toBe(0);
    const [{ x, value }] = JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8')).runs;
    expect(value).toBeLessThan(400);
    expect(x.c ?? 0).toBeLessThanOrEqual(5);
  });
});

it('stops a formula that reads an absent variable, but lets a constraint on one pass', async () => {
  const space = `--var k=a,b --var g=1:2:when:k=a ${BARE} --max-evaluations 50`;
  const { code, stderr } = await pso(`run --expr g ${space} --on-error skip`);
  expect([code, stderr]).toEqual([1, expect.stringContaining('g does not exist')]);
  expect((await resultOf(`--expr 1 ${space} --subject-to g>5`)).x).toEqual({ k: 'b' });
});

describe('--subject-to', () => {
  write(
    'sorted.mjs',
    `export default (x) => {
      if (x.some((value, i) => value < x[i - 1])) throw new Error('out of order');
      return x.reduce((sum, value, i) => sum + (value - (i + 1) / 9) ** 2, 0);
    };`,
  );
  const ORDER = 'x1 <= x2 <= x3 <= x4 <= x5 <= x6 <= x7 <= x8';
  const SORTED = `sorted.mjs --bounds 0:1 --dim 8 --subject-to '${ORDER}' --seed 1 --max-evaluations 300`;

  it.each(['', '--workers 2'])('spares a module that throws outside the constraints %s', async (flags) => {
    const { value, failures, constraints } = await resultOf(`${SORTED} ${flags}`);
    expect([failures, constraints.length]).toEqual([0, 7]);
    expect(value).toBeLessThan(1e-6);
  });

  it('spares it in a study', async () => {
    const problem = `{ module: sorted.mjs, bounds: [0, 1], dim: 8, subjectTo: '${ORDER}' }`;
    const study = write('sorted.yaml', `problems: [${problem}]\nmethods: [auto]\nseeds: 1\nmaxEvaluations: 300`);
    expect((await pso(`study ${study} --out sorted`)).code).toBe(0);
    expect(JSON.parse(readFileSync(join(cwd, 'sorted/results.json'), 'utf8')).runs[0].value).toBeLessThan(1e-6);
  });

  it('names those that a formula misses', async () => {
    const limits = '--subject-to x=0.5 --subject-to y=2 --subject-to x<1';
    const { code, stderr } = await pso(`run --expr x+y --var x=0.5 --var y=0:1 ${limits} ${BARE} --max-evaluations 40`);
    expect([code, stderr]).toEqual([3, expect.stringMatching(/It misses "y=2"\.\n$/)]);
  });

  it('names the constraints that cannot be met, and never starts the program', async () => {
    const limits = `--subject-to '0 <= a <= 2' --subject-to 'a >= 1.5' --max-iterations 20`;
    const { code, stdout, stderr } = await pso(`run --var a=0:1 ${limits} ${BARE} -- false`);
    expect([code, stderr]).toEqual([3, expect.stringMatching(/misses "a >= 1.5"\.\n$/)]);
    expect(stdout).toMatch(/^Evaluations +0\nSpared +\d+ points/m);
    expect(stdout).not.toContain('NaN%');
  });
});
