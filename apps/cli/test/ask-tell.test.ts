import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createOptimizer } from '@pso/auto';
import { describe, expect, it } from 'vitest';
import { bowl, BOWL_SPACE, workspace } from './helpers.js';

const { cwd, write, pso, refusalOf, resultOf } = workspace();
const OVEN = 'variables: { celsius: "60:140:step=1", kind: [glass, steel] }';
let jobCount = 0;

/** A new job with a journal of its own, and the commands on it. */
function jobWith(keys = OVEN) {
  const name = `lab-${++jobCount}`;
  write(`${name}.yaml`, `${keys}\njournal: ${name}.jsonl\nseed: 1\n`);
  async function succeed(line, options) {
    const ended = await pso(line, options);
    expect(ended).toMatchObject({ code: 0 });
    return ended;
  }
  const jsonOf = async (line) => JSON.parse((await succeed(`${line} --json`)).stdout);
  const sheetOf = (text) => (write(`${name}.csv`, text), `tell ${name}.yaml --results ${name}.csv`);
  return {
    name,
    text: () => readFileSync(join(cwd, `${name}.jsonl`), 'utf8'),
    ask: (count) => jsonOf(`ask ${name}.yaml --count ${count}`),
    sheet: async (count) => (await succeed(`ask ${name}.yaml --count ${count}`)).stdout,
    tell: (flags, options) => succeed(`tell ${name}.yaml ${flags}`, options),
    handBack: (text) => succeed(sheetOf(text)),
    refusalOfSheet: (text) => refusalOf(sheetOf(text)),
    summary: () => jsonOf(`show ${name}.jsonl`),
    show: async (flags = '') => (await succeed(`show ${name}.jsonl ${flags}`)).stdout,
  };
}

describe('ask', () => {
  it('prints a sheet, and keeps its trials pending', async () => {
    const job = jobWith();
    const sheet = await job.sheet(3);
    expect(sheet).toMatch(/^id,celsius,kind,value\r\n(\d,\d+,(glass|steel),\r\n){3}$/);
    const { pending } = await job.summary();
    expect(pending.map(({ id, x }) => `${id},${x.celsius},${x.kind},`)).toEqual(sheet.trim().split('\r\n').slice(1));
    expect(await job.show('--report pending.html')).toMatch(/Pending +trial 0 +for [\d.]+ m?s +celsius=100/);
    expect(readFileSync(join(cwd, 'pending.html'), 'utf8')).toContain('3 trials are pending');
  });

  it('keeps away from pending points, also after the settings have changed', async () => {
    const job = jobWith('variables: { x: "-5:5", y: "-5:5" }');
    const trials = [];
    for (let i = 0; i < 16; i++) {
      if (i === 8)
        write(`${job.name}.yaml`, `variables: { x: "-5:5", y: "-5:5" }\njournal: ${job.name}.jsonl\nseed: 2`);
      trials.push(...(await job.ask(1)));
    }
    const distances = trials.flatMap(({ x: a }, i) =>
      trials.slice(0, i).map(({ x: b }) => Math.hypot(a.x - b.x, a.y - b.y)),
    );
    expect(Math.min(...distances)).toBeGreaterThan(0.1);
    expect((await job.summary()).pending).toMatchObject(trials);
  });

  it('searches as the library does on demand, whatever order the results come in', async () => {
    const job = jobWith('variables: { x: "-5:5", y: "-5:5" }\nmaxEvaluations: 22');
    const optimizer = createOptimizer({ space: BOWL_SPACE, seed: 1, batchSize: 4, maxEvaluations: 22, onDemand: true });
    for (let trials; (trials = optimizer.ask(4)).length > 0;) {
      expect(await job.ask(4)).toEqual(trials.map(({ id, x }) => ({ id, x })));
      trials.reverse();
      for (const trial of trials) optimizer.tell(trial, bowl(trial.x));
      await job.handBack(JSON.stringify(trials.map(({ id, x }) => ({ id, value: bowl(x) }))));
    }
    expect(await job.summary()).toMatchObject({ evaluations: 22, departures: 0, pending: [] });
    expect(await pso(`ask ${job.name}.yaml --json`)).toEqual({
      code: 0,
      stdout: '[]\n',
      stderr: expect.stringContaining('the evaluations were spent'),
    });
  });

  it('hands out only points that meet the rules, and keeps text from running in a spreadsheet', async () => {
    const job = jobWith('variables: { a: "0:1", tag: ["=1+1", "-x"] }\nsubjectTo: a <= 0.2');
    const sheet = await job.sheet(4);
    expect(sheet).toMatch(/^id,a,tag,value\r\n(\d,(0|0\.[01]\d*|0\.2|[\d.]+e-\d+),'(=1\+1|-x),\r\n){4}$/);
    expect((await job.handBack(sheet.replaceAll(',\r\n', ',1\r\n'))).stdout).not.toContain('other settings');
  });

  it('needs a journal and variables', async () => {
    write('bare.yaml', OVEN);
    expect(await refusalOf('ask bare.yaml')).toContain('--journal');
    write('bare.yaml', 'seed: 1');
    expect(await refusalOf('ask bare.yaml --journal bare.jsonl')).toContain('needs variables');
  });
});

describe('tell', () => {
  const SHEET = [
    'ID;Celsius;kind;Value;constraint.foam;note',
    '0;94,5;;1,25;-1;drifted',
    '1;;;failed;;',
    '2;;;;;',
    ';100;Steel;0,5;2;unplanned',
  ].join('\r\n');

  it('takes a sheet as a person fills it in, and a second time changes nothing', async () => {
    const job = jobWith();
    const [first, , third] = await job.ask(3);
    const { stdout, stderr } = await job.handBack(SHEET);
    expect(stdout).toMatch(
      /Told +trials 0, 1\n.*other settings +trial 0\nNot asked for, now +trial 3\nStill empty +1 row/,
    );
    expect(stderr).toContain('"note", so that column is kept as info');
    expect(await job.summary()).toMatchObject({
      best: { x: { ...first.x, celsius: 94.5 }, value: 1.25, constraints: { foam: -1 }, info: { note: 'drifted' } },
      evaluations: 3,
      failures: 1,
      pending: [third],
    });
    const before = job.text();
    expect((await job.handBack(SHEET)).stdout).toMatch(/^Unchanged +trials 0, 1, 3\n/);
    expect(job.text()).toBe(before);
    expect(await job.sheet(1)).toMatch(/^id,celsius,kind,value,constraint\.foam,info\.note\r\n4,/);
    expect(await job.show()).toMatch(/Constraints +foam +met by 1\n/);
    expect((await job.handBack(await job.show('--csv'))).stdout).toMatch(/^Unchanged +trials 0, 1, 3\n/);
  });

  it('corrects a told trial, says so, and keeps the old value', async () => {
    const job = jobWith();
    await job.ask(2);
    await job.handBack('id,value\n0,0.32\n1,2');
    await job.ask(1);
    expect((await job.tell('--id 0 --value 3.2')).stdout).toContain('trial 0 was 0.32, and is now 3.2');
    expect(job.text()).toContain('"value":0.32');
    await job.ask(1);
    expect(await job.summary()).toMatchObject({ evaluations: 2, best: { id: 1 }, pending: [{ id: 2 }, { id: 3 }] });
  });

  it('gives a trial up, and still takes its result', async () => {
    const job = jobWith();
    await job.ask(1);
    await job.tell('--id 0 --give-up');
    expect(await job.summary()).toMatchObject({ evaluations: 0, failures: 0, pending: [] });
    await job.tell('--id 0 --value -4');
    expect(await job.summary()).toMatchObject({ evaluations: 1, best: { value: -4 } });
    expect(await refusalOf(`tell ${job.name}.yaml --id 0 --give-up`)).toContain('has a result already');
  });

  it('keeps replicates that nobody asked for apart, also before the first ask', async () => {
    const job = jobWith();
    for (let i = 0; i < 2; i++) await job.handBack('celsius,kind,value\n70,glass,1\n70,glass,1\n70,glass,2');
    expect(await job.ask(1)).toMatchObject([{ id: 3 }]);
    expect(await job.summary()).toMatchObject({ evaluations: 3, departures: 0 });
  });

  it('reads JSON from standard input, with errors, empty values and settings beside the id', async () => {
    const job = jobWith();
    await job.ask(4);
    const input =
      '{"id":0,"error":"spilt"}\n{"id":"1","value":null}\n{"id":2,"value":NaN}\n{"id":3,"celsius":61.5,"value":1}';
    const { stdout } = await job.tell('--json', { input });
    expect(JSON.parse(stdout)).toMatchObject({ pending: [{ id: 1 }], best: { x: { celsius: 61.5 } } });
    expect(await job.summary()).toMatchObject({ failures: 2, lastError: 'spilt' });
  });

  it('takes several objectives', async () => {
    const job = jobWith(`${OVEN}\ngoals: { cost: min, yield: max }`);
    expect(await job.sheet(3)).toMatch(/^id,celsius,kind,cost,yield\r\n/);
    expect(await job.refusalOfSheet('id,cost,yield\n0,1,')).toContain('line 2, column 3');
    await job.handBack('id,yield,cost\n0,50,1\n1,70,2');
    await job.tell('--id 2 --value 3,60');
    await job.ask(2);
    const { front, pending } = await job.summary();
    expect(front.map(({ values }) => values)).toEqual([
      { cost: 1, yield: 50 },
      { cost: 2, yield: 70 },
    ]);
    expect(pending).toHaveLength(2);
  });

  it.each([
    ['id,value\n0,1\n9,2', /line 3: the journal has no trial 9/],
    ['id,value\n0,1\n1,high', /line 3, column 2 \(value\): it must be a number/],
    ['id,value\n0,1\n0,2', /line 3: trial 0 is told twice/],
    ['id,value\n0,1\n1.5,2', /line 3, column 1 \(id\): an id is a whole number/],
    ['id,celsius,value\n0,70,1\n1,141,2', /line 3: celsius must be .*141/],
    ['id,kind,value\n0,glass,1\n1,wood,2', /line 3: kind must be .*wood/],
    ['id,celsius,value\n0,70,1\n,80,2', /line 3: kind must be/],
    ['id,value,constraint.foam\n0,1,-1\n1,2,', /line 3, column 3/],
    ['id,result\n0,1', /no row names a column "value"/],
    [
      '{"id":0,"value":1,"constraints":{"foam":0}}\n{"id":1,"value":0}',
      /line 2: it has no constraints, but trial 0 has .*foam/,
    ],
    ['{"id":0,"value":1}\n{"id":1,"value":"2"}', /line 2: its value/],
  ])('refuses %j whole', async (text, message) => {
    const job = jobWith();
    await job.ask(2);
    const before = job.text();
    expect(await job.refusalOfSheet(text)).toMatch(message);
    expect(job.text()).toBe(before);
  });

  it.each([
    ['', /nothing to tell/],
    ['--id 0', /nothing to tell/],
    ['--value 1', /add --id/],
    ['--id 0 --value 3,2', /must be a number such as 3.2/],
    ['--id 0 --value 1 --give-up', /cannot go with --value/],
  ])('refuses the flags "%s"', async (flags, message) => {
    expect(await refusalOf(`tell ${jobWith().name}.yaml ${flags}`)).toMatch(message);
  });
});

it('pso run goes on from such a journal, and evaluates what is pending', async () => {
  const job = jobWith('variables: { x: "-5:5", y: "-5:5" }\nexpr: x^2 + y^2');
  const [, pending] = await job.ask(2);
  await job.tell('--id 0 --value 0');
  expect(await resultOf(`${job.name}.yaml --max-evaluations 20`)).toMatchObject({ evaluations: 20 });
  expect(await job.show('--csv')).toContain(`${pending.x.x},${pending.x.y},`);
  expect(await job.summary()).toMatchObject({ pending: [] });
});

describe('named constraints', () => {
  write('named.mjs', 'export default ({ x }) => ({ value: x, constraints: { gain: 2 + x * x, "<b>": -1 } });');
  const line = "named.mjs --var x=-1:1 --subject-to 'x <= 0.5' --max-evaluations 30 --seed 1";

  it('are a table in the summary, in pso show and in the report', async () => {
    const table = /Constraints +gain +missed by 2\n +<b> +met by 1\n +x <= 0.5 +met by 0.5\n/;
    const { stdout } = await pso(`run ${line} --journal named.jsonl`);
    expect(stdout).toMatch(table);
    expect(stdout).toContain('No evaluation met gain.');
    expect((await pso('show named.jsonl --report named.html')).stdout).toMatch(table);
    expect(readFileSync(join(cwd, 'named.html'), 'utf8')).toMatch(
      /<td>gain<\/td>[^]*<td>&lt;b&gt;<\/td>[^]*<td>x &lt;= 0.5/,
    );
  });

  it.each(['named.jsonl', 'named.csv'])('come back from %s as known', async (file) => {
    await pso('show named.jsonl --csv named.csv');
    const { stdout } = await pso(`run ${line} --known ${file} --max-evaluations 2 --json`);
    expect(JSON.parse(stdout)).toMatchObject({
      known: { used: 30 },
      constraints: { gain: 2, '<b>': -1, 'constraints[2]': -0.5 },
    });
  });
});
