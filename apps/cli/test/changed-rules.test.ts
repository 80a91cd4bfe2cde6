import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readJournal } from '@pso/node';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { workspace } from './helpers.js';

const { cwd, write, pso, resultOf, refusalOf } = workspace();
const SPACE = '--var a=-2:2 --var b=-2:2 --plugin none --seed 1';
const rule = (limit) => (limit === undefined ? '' : `--subject-to 'a+b<=${limit}'`);
const shown = async (journal) => JSON.parse((await pso(`show ${journal} --json`)).stdout);

write('bowl.mjs', 'export default ({ a, b }) => ({ value: (a - 1) ** 2 + (b - 1) ** 2, equalities: [a - b] });');
const OBJECTIVES = { formula: "--expr '(a-1)^2+(b-1)^2'", module: '--module bowl.mjs' };

describe.each(Object.entries(OBJECTIVES))('with a %s', (name, objective) => {
  it('run and show agree after any changes of the rules, and the point meets the present ones', async () => {
    let count = 0;
    const session = fc.tuple(fc.constantFrom(undefined, 1, 0, -1), fc.constantFrom(0.3, 3));
    const property = fc.asyncProperty(fc.array(session, { minLength: 2, maxLength: 3 }), async (sessions) => {
      const journal = `${name}-${count++}.jsonl`;
      for (const [i, [limit, tolerance]] of sessions.entries()) {
        const settings = `${rule(limit)} --equality-tolerance ${tolerance} --max-evaluations ${100 * (i + 1)}`;
        const { x, value, constraints } = await resultOf(`${objective} ${SPACE} ${settings} --journal ${journal}`);
        expect(x.a + x.b).toBeLessThanOrEqual(limit ?? Infinity);
        const { best } = await shown(journal);
        expect([best.x, best.value, best.constraints, best.feasible]).toEqual([x, value, constraints, true]);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 3 });
  });

  it('a journal serves as known evaluations after a rule is changed or dropped', async () => {
    const run = `${objective} ${SPACE} --equality-tolerance 3`;
    const first = await resultOf(`${run} ${rule(1)} --max-evaluations 100 --journal ${name}.jsonl`);
    const known = `--known ${name}.jsonl --max-evaluations 1`;
    const { x, constraints } = await resultOf(`${run} ${rule(0)} ${known}`);
    expect(constraints).toEqual([x.a + x.b]);
    expect(x.a + x.b).toBeLessThanOrEqual(0);
    const free = await resultOf(`${run} ${known}`);
    expect([free.constraints, free.value <= first.value]).toEqual([undefined, true]);
  });
});

describe('with score limits', () => {
  const GRID = '--var a=-3:3:int --var b=-3:3:int --plugin none --seed 1 --score-label loss';
  const PROGRAM = '-- sh earlier-rules/bowl.sh {a} {b}';
  const sumAtMost = (limit) => `--score-limit 'the sum <= ${limit}'`;
  const run = (flags) => resultOf(`${GRID} ${flags} ${PROGRAM}`);

  it('run and show agree after any changes of the limits and rules, and the point is the best that meets them', async () => {
    let count = 0;
    const session = fc.tuple(fc.constantFrom(3, 1, 0, -1), fc.constantFrom(undefined, 0), fc.boolean());
    const property = fc.asyncProperty(fc.array(session, { minLength: 2, maxLength: 3 }), async (sessions) => {
      const journal = `limits-${count++}.jsonl`;
      for (const [i, [most, mostOfA, isRange]] of sessions.entries()) {
        const more = `${isRange ? "--score-limit 'the sum >= -4'" : ''} ${mostOfA === 0 ? '--subject-to a<=0' : ''}`;
        const result = await run(`${sumAtMost(most)} ${more} --max-evaluations ${10 * (i + 1)} --journal ${journal}`);
        const { x, value, constraints } = result;
        expect(constraints).toEqual([
          x.a + x.b - most,
          ...(isRange ? [-4 - x.a - x.b] : []),
          ...(mostOfA === 0 ? [x.a] : []),
        ]);
        const meets = ({ x: { a, b } }) => a + b <= most && (!isRange || a + b >= -4) && a <= (mostOfA ?? a);
        const allowed = [...readJournal(join(cwd, journal)).entries].filter(meets);
        expect([meets(result), value]).toEqual([true, Math.min(...allowed.map((entry) => entry.value))]);
        expect((await shown(journal)).best).toMatchObject({ x, value, constraints, feasible: true });
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 3 });
  });

  it('a journal, its export and a result serve as known evaluations under another limit', async () => {
    const first = await run(`${sumAtMost(1)} --initial a=1,b=1 --max-evaluations 20 --journal sum.jsonl`);
    await pso('show sum.jsonl --csv sum.csv');
    write('sum.json', JSON.stringify(first));
    for (const file of ['sum.jsonl', 'sum.csv', 'sum.json']) {
      for (const most of [-1, 2]) {
        const { x, constraints } = await run(
          `${sumAtMost(most)} --known ${file} --initial a=-3,b=0 --max-evaluations 1`,
        );
        expect([x.a + x.b <= most, constraints]).toEqual([true, [x.a + x.b - most]]);
        if (most === 2) expect(x).toEqual(file === 'sum.json' ? first.x : { a: 1, b: 1 });
      }
    }
  });

  it('a typed table needs only the readings, as numbers in any form', async () => {
    write('typed.csv', 'a;b;Value;Info.The Sum\n1;1;0;2,00\n0;-1;0,5;\u22121,0\n');
    const { x, constraints } = await run(`${sumAtMost(0)} --known typed.csv --max-evaluations 1`);
    expect([x, constraints]).toEqual([{ a: 0, b: -1 }, [-1]]);
  });

  it('a file that lacks the number is refused, and left as it was', async () => {
    await run('--max-evaluations 2 --journal bare.jsonl');
    const before = readFileSync(join(cwd, 'bare.jsonl'), 'utf8');
    for (const flag of ['--journal', '--known']) {
      const refusal = await refusalOf(`run ${GRID} ${sumAtMost(1)} ${flag} bare.jsonl ${PROGRAM}`);
      expect(refusal).toContain('--score-limit: bare.jsonl has no number "info.the sum" at {"a":');
    }
    expect(readFileSync(join(cwd, 'bare.jsonl'), 'utf8')).toBe(before);
  });

  it('the folder of a best point gives way once it breaks a limit', async () => {
    const kept = '--copy earlier-rules/bowl.sh --journal kept.jsonl';
    const runIn = (flags) => resultOf(`${GRID} ${kept} ${flags} -- sh -c 'sh bowl.sh $0 $1 | tee log' {a} {b}`);
    await runIn(`${sumAtMost(2)} --initial a=1,b=1 --max-evaluations 1`);
    const { value } = await runIn(`${sumAtMost(0)} --initial a=1,b=1 --max-evaluations 10`);
    expect(readFileSync(join(cwd, 'pso-work/run-1/best/log'), 'utf8')).toContain(`loss = ${value}\n`);
  });

  it.each([
    ['"a note"', { r: 0.30000000000000004, info: 'a note' }],
    ['{"r":9,"s":1}', { r: 0.30000000000000004, s: 1 }],
  ])('a reading is kept beside the info %s, and rounding does not break its limit', async (given, info) => {
    write('json.sh', `echo r = 0.30000000000000004; echo '{"value":1,"constraints":[-1],"info":${given}}'`);
    const result = await resultOf("--var a=0:1 --max-evaluations 1 --score-limit 'r <= 0.3' -- sh json.sh");
    expect([result.info, result.constraints]).toEqual([info, [-1, 0]]);
  });
});

// Release 0.2.0 wrote these under a + b <= 3, and went on under a + b <= 1 and -1 <= a <= 2. The formula's has no list beside it.
describe.each([
  ['formula', (limit) => `--expr '(a-1)^2+(b-1)^2' ${rule(limit)}`, 0],
  ['module', (limit) => `--module earlier-rules/bowl.mjs ${rule(limit)}`, 1],
  [
    'program',
    (limit) =>
      `--score-label loss ${limit === undefined ? '' : `--score-limit 'the sum <= ${limit}'`} -- sh earlier-rules/bowl.sh {a} {b}`,
    0,
  ],
])('in a %s’s journal of version 1', (name, objectiveUnder, ownConstraints) => {
  const GRID = '--var a=-1:2:int --var b=-1:2:int --plugin none --seed 1';
  const original = `earlier-rules/${name}.jsonl`;
  const textOf = (path) => readFileSync(join(cwd, path), 'utf8');
  const bestUnder = new Map([
    [0, 2],
    [undefined, 0],
    [-1, 5],
    [2, 0],
  ]);

  function expectOnlyThePresentRule({ value, constraints = [], x }, limit) {
    expect(value).toBe(bestUnder.get(limit));
    expect(constraints.slice(ownConstraints)).toEqual(limit === undefined ? [] : [x.a + x.b - limit]);
  }

  it('only the present rule holds when it is resumed, and no record changes', async () => {
    cpSync(join(cwd, 'earlier-rules'), join(cwd, name), { recursive: true });
    const journal = `${name}/${name}.jsonl`;
    for (const limit of bestUnder.keys()) {
      const result = await resultOf(`${GRID} --max-evaluations 12 --journal ${journal} ${objectiveUnder(limit)}`);
      expectOnlyThePresentRule(result, limit);
      const { best } = await shown(journal);
      expect([best.x, best.constraints]).toEqual([result.x, result.constraints]);
      // What the list told is now in the journal.
      rmSync(join(cwd, `${journal}.objective`), { force: true });
    }
    expect(textOf(journal).startsWith(textOf(original))).toBe(true);
  });

  it.each([0, undefined])('only the rule of %s holds when it is known', async (limit) => {
    const flags = `${GRID.replace('b=-1', 'b=-9')} --max-evaluations 1 --known ${original}`;
    expectOnlyThePresentRule(await resultOf(`${flags} ${objectiveUnder(limit)}`), limit);
  });
});

it('an old rule that cannot be told from a module’s constraints holds beside the present one', async () => {
  cpSync(join(cwd, 'earlier-rules/module.jsonl'), join(cwd, 'alone.jsonl'));
  const run = `--var a=-1:2:int --plugin none --seed 1 --module earlier-rules/bowl.mjs ${rule(0)}`;
  expect(await refusalOf(`run ${run} --var b=-9:2:int --known alone.jsonl`)).toContain(
    "none that an earlier run's rules added",
  );
  const { x, value } = await resultOf(`${run} --var b=-1:2:int --max-evaluations 12 --journal alone.jsonl`);
  expect([value, (await shown('alone.jsonl')).best.x]).toEqual([2, x]);
});

it.each(['', 'e-20', 'e20'])('rounding does not break a rule on steps of 0.1%s', async (scale) => {
  const space = ['a', 'b'].map((name) => `--var ${name}=0:1${scale}:step=0.1${scale}`).join(' ');
  const flags = `--expr a*b --maximize ${space} --subject-to a+b-0.3${scale}<=0 --plugin none --max-evaluations 500 --seed 1`;
  expect((await resultOf(flags)).value / Number(`1${scale}`) ** 2).toBeCloseTo(0.02, 12);
});

it('a front follows a changed rule', async () => {
  const run = "run --expr 'a^2' --expr '(a-2)^2+b^2' --var a=-2:2 --var b=-2:2 --plugin smpso --seed 1 --json";
  const saved = '--max-evaluations 100 --journal front.jsonl';
  await pso(`${run} ${rule(2)} ${saved}`);
  const { stdout } = await pso(`${run} ${rule(0)} ${saved}`);
  const { front } = JSON.parse(stdout);
  expect(Math.max(...front.map(({ x }) => x.a + x.b))).toBeLessThanOrEqual(0);
  expect([front.length > 0, (await shown('front.jsonl')).front]).toEqual([true, front]);
});

it('show and its report name the winner that a run with noise confirmed', async () => {
  write('noisy.mjs', 'let n = 0; export default ({ a, b }) => a * a + b * b + Math.sin(++n * 1e3);');
  const run = `--module noisy.mjs ${SPACE} --noise --max-evaluations 200 --journal noisy.jsonl`;
  const { x, value, standardError, samples } = await resultOf(run);
  expect((await shown('noisy.jsonl')).best).toMatchObject({ x, value, standardError, samples });
  const { stdout } = await pso('show noisy.jsonl --report noisy.html');
  expect(stdout).toContain(`standard error of ${samples} samples`);
  expect(stdout).not.toContain('--noise');
  expect(readFileSync(join(cwd, 'noisy.html'), 'utf8')).toContain(`mean of ${samples} samples`);
});
