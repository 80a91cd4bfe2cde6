import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { collectFront, paretoFront, pickPoint } from '@pso/pareto';
import { getFrontProblem } from '@pso/problems';
import { smpso } from '@pso/smpso';
import { describe, expect, it } from 'vitest';
import tradeOff, { goals, space } from './fixtures/trade-off.mjs';
import { workspace } from './helpers.js';

const { cwd, write, pso, resultOf, refusalOf } = workspace();
const read = (name) => readFileSync(join(cwd, name), 'utf8');
const withPick = (result, preference?) => ({ ...result, picked: pickPoint(result, preference) });

const BUDGET = '--seed 1 --max-evaluations 60';
const VARIABLES = '--var a=0:1 --var b=-1:1';
const FORMULAS = `--expr a*a --expr a-b*b --goals cost=min,gain=max ${VARIABLES}`;
const settings = { space, goals, seed: 1, maxEvaluations: 60 };
const library = paretoFront(tradeOff, settings);

/** A front of five points, which any method finds whole. */
const STEPS = "--expr n --expr '(5 - n)^2' --goals cost=min,loss=min --var n=1:5:int --seed 1";

describe('several objectives', () => {
  write(
    'job.yaml',
    'expr: { gain: a - b*b, cost: a*a }\ngoals:\n  cost: minimise\n  gain: Max\nvariables: { a: [0, 1], b: [-1, 1] }',
  );

  it.each([
    FORMULAS,
    'job.yaml',
    'trade-off.mjs',
    'trade-off.mjs --export promised',
    'trade-off.mjs --workers 1 --plugin auto',
  ])("give the library's front from %s", async (objective) =>
    expect(await resultOf(`${objective} ${BUDGET}`)).toEqual(withPick(library)),
  );

  it('come from a test problem, at any size and with any method', async () => {
    const { evaluate, space, goals } = getFrontProblem('dtlz2', { objectives: 4, dimension: 5 });
    const expected = paretoFront(evaluate, { ...settings, space, goals, plugins: [smpso({ size: 8 })], frontSize: 9 });
    expect(await resultOf(`DTLZ2 --goals 4 --dim 5 --plugin smpso:size=8 --front-size 9 ${BUDGET}`)).toEqual(
      withPick(expected),
    );
    expect((await resultOf(`zdt1 ${BUDGET}`)).goals).toEqual(['minimize', 'minimize']);
    expect(await resultOf('welded-beam --seed 1 --max-evaluations 500 --plugin none')).toHaveProperty('value');
    expect((await pso('list problems')).stdout).toMatch(/^zdt1 +30 +2 /m);
  });

  it('are searched without the surrogate, or with it under any budget, on request', async () => {
    const without = paretoFront(tradeOff, { ...settings, surrogate: false });
    expect(await resultOf(`${FORMULAS} ${BUDGET} --plugin auto:without=surrogate`)).toEqual(withPick(without));
    const { parts } = await resultOf(`${FORMULAS} --seed 1 --max-iterations 0 --plugin surrogate`);
    expect(parts.map(({ name }) => name)).toEqual(['surrogate']);
  });

  it("come from a program's labels, and the picked point's folder is named", async () => {
    write('sim.sh', 'echo "gain: $1"; echo "cost = $1"; echo $1 > n');
    const line = 'run --var n=1:3:int --score-label cost --score-label gain --goals min,max --keep best --best gain';
    const { stdout, stderr } = await pso(`${line} -- sh sim.sh {n}`);
    expect(stdout).toContain('minimize cost, maximize gain');
    expect(readFileSync(join(/^Files +(.+)$/m.exec(stdout)[1], 'n'), 'utf8')).toBe('3\n');
    expect(stderr).toContain('the front in 3 folders');
  });

  it.each([
    ['--best loss', 'The pick (the best in loss) has cost = 5 and loss = 0.'],
    ['--weights loss=0,cost=1', 'The pick (by the weights 1, 0) has cost = 1 and loss = 16.'],
    ['--limit cost=1', 'The pick (the knee, with cost &lt;= 1) has cost = 1 and loss = 16.'],
    ['--limit cost=0', 'No point was picked (the knee, with cost &lt;= 0)'],
  ])('have the pick of %s in their report', async (flags, statement) => {
    await pso(`run ${STEPS} ${flags} --journal picked.jsonl --report picked.html`);
    await pso(`show picked.jsonl ${flags} --report shown.html`);
    for (const page of ['picked.html', 'shown.html']) expect(read(page)).toContain(statement);
  });

  it('are shown as a table, by a run and from its journal alike', async () => {
    const { stdout } = await pso(`run ${STEPS} --journal steps.jsonl --front run.csv --report run.html`);
    const table = [
      '   cost  loss  n',
      '      1    16  1',
      '      2     9  2',
      '*     3     4  3',
      '      4     1  4',
      '      5     0  5',
      '',
      'Picked (*)  the knee',
      'Values      cost = 3',
      '            loss = 4',
      'Point       n = 3',
    ].join('\n');
    expect(stdout).toContain(table);
    const shown = await pso('show steps.jsonl --front show.csv --report show.html');
    expect(shown.stdout).toContain(table);
    expect(shown.stdout).not.toMatch(/best/i);
    expect(read('run.csv')).toBe('n,cost,loss\r\n1,1,16\r\n2,2,9\r\n3,3,4\r\n4,4,1\r\n5,5,0\r\n');
    expect([read('show.csv'), (await pso('show steps.jsonl --front -')).stdout]).toEqual([
      read('run.csv'),
      read('run.csv'),
    ]);
    for (const page of ['run.html', 'show.html']) expect(read(page)).toMatch(/knee/i);

    const shownJson = async (flags) => JSON.parse((await pso(`show steps.jsonl --json ${flags}`)).stdout);
    expect((await shownJson('--weights loss=0,cost=1')).picked.x).toEqual({ n: 1 });
    expect((await shownJson("--best cost --limit 'loss<=1'")).picked.x).toEqual({ n: 4 });
    expect((await shownJson('--best f2 --limit cost=2')).picked.x).toEqual({ n: 2 });
    expect((await shownJson('--reference 6,17')).hypervolume).toBeCloseTo(1 + 8 + 13 + 16 + 17);
    expect(await refusalOf('show steps.jsonl --front steps.jsonl')).toContain('overwrite a journal');
  });

  it("let a flag overrule a file's pick, and exit with 3 if no point is within the limits", async () => {
    write('pick.yaml', 'expr: [n, -n]\nvariables: { n: { integer: [1, 5] } }\nweights: [1, 0]\nlimits: { f1: 4 }');
    expect((await resultOf('pick.yaml')).picked.x).toEqual({ n: 1 });
    expect((await resultOf('pick.yaml --best f2')).picked.x).toEqual({ n: 4 });
    const { code, stderr } = await pso("run pick.yaml --limit 'f2<=-5'");
    expect([code, stderr]).toEqual([3, expect.stringContaining('f1 <= 4 and f2 <= -5')]);
  });

  it('give the nearest miss when nothing is feasible, and leave an earlier export alone', async () => {
    write('earlier.csv', 'kept');
    const { code, stdout, stderr } = await pso(
      `run ${STEPS} --subject-to n>=7 --journal none.jsonl --front earlier.csv`,
    );
    for (const text of [stdout, (await pso('show none.jsonl')).stdout]) {
      expect(text).toMatch(/Front +empty: no point is feasible[^]*Nearest miss[^]*Point +n = 5/);
    }
    expect([code, stderr, read('earlier.csv')]).toEqual([3, expect.stringContaining('It misses "n>=7"'), 'kept']);
    const spared = await pso(`run trade-off.mjs --subject-to a>=2 ${BUDGET} --report none.html`);
    expect(spared).toMatchObject({ code: 3, stdout: expect.stringMatching(/Nearest miss[^]*cost = NaN/) });
    expect(existsSync(join(cwd, 'none.html'))).toBe(true);
  });

  it('show the size and hypervolume in the bar, and the front so far at Ctrl-C', async () => {
    const onErr = (text, interrupt) => /front [\d,]+ {2}hypervolume \d/.test(text) && interrupt();
    const { code, stdout } = await pso(`run ${FORMULAS} --max-evaluations 1e12`, { columns: 120, onErr });
    expect([code, stdout]).toEqual([130, expect.stringMatching(/interrupted[^]*Picked/)]);
    expect((await pso(`run ${FORMULAS} ${BUDGET} --json`, { columns: 80 })).stdout).toBe(
      (await pso(`run ${FORMULAS} ${BUDGET} --json`)).stdout,
    );
  });

  it('keep their front, or their nearest miss, when the run is cut off', async () => {
    const known = { x: { a: 0.5, b: 1 }, values: { cost: -1, gain: -9 } };
    write('one.json', JSON.stringify(known));
    const entriesOf = (name) =>
      read(name)
        .trim()
        .split('\n')
        .slice(1)
        .map((line) => JSON.parse(line));
    const exited = await pso(`run trade-off.mjs --export exits ${BUDGET} --known one.json --journal cut.jsonl --json`);
    const collector = collectFront({ goals });
    for (const { x, values } of [known, ...entriesOf('cut.jsonl')]) collector.add({ x, values });
    expect([exited.code, JSON.parse(exited.stdout)]).toMatchObject([1, { front: collector.front(), evaluations: 30 }]);

    const missed = await pso(`run trade-off.mjs --export missesAndExits ${BUDGET} --journal missed.jsonl --json`);
    const least = Math.min(...entriesOf('missed.jsonl').map(({ constraints }) => constraints[0]));
    expect(JSON.parse(missed.stdout)).toMatchObject({
      front: [],
      feasible: false,
      nearestMiss: { constraints: [least] },
    });
  });

  it('resume, and notice an edit of any formula', async () => {
    await resultOf(`${FORMULAS} ${BUDGET} --journal again.jsonl`);
    write('again.jsonl', `${read('again.jsonl').split('\n').slice(0, 31).join('\n')}\n`);
    expect(await resultOf(`${FORMULAS} ${BUDGET} --journal again.jsonl`)).toEqual({
      ...withPick(library),
      journal: { replayed: 30 },
    });
    const edited = await pso(`run ${FORMULAS.replace('a-b*b', 'a-b')} ${BUDGET} --journal again.jsonl`);
    expect(edited.stderr).toContain('of an earlier objective');
    expect(await refusalOf(`run --expr a*a ${VARIABLES} --journal again.jsonl`)).toContain('another goal');
  });
});

describe('known evaluations with several objectives', () => {
  it('come from a journal, its CSV, an exported front or a result', async () => {
    const line = `${FORMULAS} --subject-to a<=0.9`;
    const first = await resultOf(`${line} ${BUDGET} --journal first.jsonl --front front.csv`);
    write('result.json', JSON.stringify(first));
    await pso('show first.jsonl --csv all.csv');
    const sizes = {
      'first.jsonl': 60,
      'all.csv': 60,
      'front.csv': first.front.length,
      'result.json': first.front.length,
    };
    for (const [file, used] of Object.entries(sizes)) {
      const { front, known } = await resultOf(`${line} --known ${file} --max-evaluations 1 --initial 0.9,1`);
      expect([front, known]).toEqual([first.front, { used, leftOut: 0 }]);
    }
    expect(await refusalOf(`run --expr a ${VARIABLES} --known first.jsonl`)).toContain('has several objectives');
    expect(await refusalOf(`run --expr a ${VARIABLES} --known result.json`)).toContain('has several objectives');
  });

  it('are matched by name, in any order', async () => {
    write('sheet.csv', 'Cost;run 7\n\nGain;b;Cost;a\n9,5;0;-1,5;0,25\nNaN;1;1;1');
    write('named.json', '{"x": {"a": 0.25, "b": 0}, "values": {"mass": 3, "gain": 9.5, "cost": -1.5}}');
    for (const file of ['sheet.csv', 'named.json']) {
      const { front } = await resultOf(`trade-off.mjs --known ${file} --max-evaluations 1`);
      expect(front).toEqual([{ x: { a: 0.25, b: 0 }, values: { cost: -1.5, gain: 9.5 } }]);
    }
  });

  it.each([
    ['a,b,value\n0,0,1', 'a header such as a,b,cost,gain'],
    ['a,b,cost\n0,0,1', 'no column "gain"'],
    ['a,b,cost,gain\n0,0,1,', 'line 2, column 4 (gain)'],
    ['{"x": {"a": 0, "b": 0}, "value": 1}', 'line 1: it has one value'],
    ['{"x": {"a": 0, "b": 0}, "values": [1, 2, 3]}', 'it has 3 values'],
    ['{"x": {"a": 0, "b": 0}, "values": {"cost": 1, "mass": 2}}', 'no objective "gain"'],
  ])('are refused in %j', async (content, message) => {
    expect(await refusalOf(`run trade-off.mjs --known ${write('bad.txt', content)}`)).toContain(message);
  });
});

it.each([
  ['zdt1 --target 1', '--target: it goes by one value'],
  ['trade-off.mjs --noise', '--noise: it goes by one value'],
  [`${VARIABLES} --expr a --expr b --maximize`, 'as in --goals min,max'],
  [`${VARIABLES} --expr a --goals min,max`, '--goals has 2 objectives, but --expr gives 1'],
  ['zdt1 --goals min,mx', 'min or max for each objective'],
  ['zdt1 --goals cost=min,max', 'give every objective its name'],
  ['zdt1 --goals a=min --goals a=max', '"a" is given twice'],
  ['zdt1 --goals max', 'two or more'],
  ['dtlz2 --goals 11', 'from 1 to 10'],
  ['sphere --goals 2', 'sphere has one objective'],
  ['sphere --front f.csv', 'only for several objectives'],
  ['zdt1 --shifted', 'with one objective'],
  ['zdt1 --plugin none', 'smpso'],
  ['zdt1 --weights 1,5,2', 'one number for each of f1, f2'],
  ['zdt1 --weights 1,-1', 'at least 0'],
  ['zdt1 --weights 1,1 --best f1', 'cannot go with'],
  ['trade-off.mjs --best cots', 'Did you mean "cost"?'],
  ['trade-off.mjs --limit gain<=1', 'has the form gain>=1'],
  ['trade-off.mjs --limit cost<=1,5', 'decimal point'],
  ['zdt1 --front - --json', 'cannot both'],
  ['zdt1 --front j.jsonl --journal j.jsonl', 'would overwrite'],
])('pso run %s is refused', async (line, message) => expect(await refusalOf(`run ${line}`)).toContain(message));
