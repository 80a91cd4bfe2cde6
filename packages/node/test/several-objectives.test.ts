import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { choice, integer, minimizeAsync, ObjectiveError } from '@pso/core';
import { createFrontOptimizer, paretoFront, paretoFrontAsync } from '@pso/pareto';
import { describe, expect, test } from 'vitest';
import { fileJournal, frontCsv, journalCsv, readJournal, summarizeJournal, workerThreads } from '../src/index.js';
import tradeOff from './fixtures/trade-off.js';
import { fixture, rejectionOf, scratch, script } from './support.js';

const goals = { cost: 'minimize', gain: 'maximize' };
const options = { space: { a: [0, 1], b: [-1, 1] }, goals, maxEvaluations: 60, batchSize: 2, seed: 1 };
const listed = (points) => ({
  space: [integer(0, 99)],
  initial: points.map((n) => [n]),
  maxEvaluations: points.length,
  seed: 1,
});
const serving = (body) => `while read -r line; do n=\${line#[}; n=\${n%]}; ${body}; done`;

/** What a program gives for each of these points: its values, or its error. */
async function answersOf(program, points = [1]) {
  const seen = [];
  const onEvaluation = ({ values, error }) => seen.push(error ?? values);
  await paretoFrontAsync(program, { ...listed(points), goals, onEvaluation });
  return seen;
}

describe('threads', () => {
  test('give the local front', async () => {
    const result = await paretoFrontAsync(workerThreads(fixture('trade-off.js')), { ...options, concurrency: 2 });
    expect(result).toEqual(paretoFront(tradeOff, options));
  });

  test('name the point that has too few values', async () => {
    const threads = workerThreads(fixture('trade-off.js'), { exportName: 'short' });
    const error = await rejectionOf(paretoFrontAsync(threads, { ...options, concurrency: 1 }));
    expect(error.message).toMatch(/returned 1 value at \{a: .*2 goals/);
  });

  test('on the steady schedule are replayed exactly by their journal', async () => {
    const journal = fileJournal(scratch('run.jsonl'));
    const steady = { ...options, schedule: 'steady', journal };
    const first = await paretoFrontAsync(workerThreads(fixture('trade-off.js')), { ...steady, concurrency: 2 });
    const again = paretoFront(() => expect.unreachable(), steady);
    expect(again).toEqual({ ...first, journal: { replayed: 60 } });
  });
});

describe('a program', () => {
  const FORMS = [
    ['1.5 -200', {}],
    ['1.5,-2D+02', {}],
    ['  1.5;\t-200;', {}],
    ['[ 1.5  -200. ]', {}],
    ['(1.5, -200.0)', {}],
    ['{"values": [1.5, -200]}', {}],
    ['{"values": {"gain": -200, "cost": 1.5}}', {}],
    ['{"gain": -200, "cost": 1.5, "constraints": [-1]}', {}],
    ['result = 1.5 -200\ndone', { scoreLabel: 'result' }],
    ['result: {"values": [1.5, -200]}', { scoreLabel: 'result' }],
    ['price = 9\nprice = 1.5 EUR\nlevel: -200 dB\ndone', { scoreLabel: ['price', 'level'] }],
    ['gain=-200, cost=1.5', { scoreLabel: ['gain', 'cost'] }],
  ];
  const WAYS = {
    'on standard output': ['echo start; echo "$1"', {}],
    'in a file': ['echo "$1" > out', { scoreFile: 'out' }],
    'as a persistent answer': [serving('echo start; echo "$1"'), { persistent: true }],
  };

  test.each(Object.keys(WAYS))('may give its values in many forms %s', async (way) => {
    const [source, settings] = WAYS[way];
    for (const [text, more] of FORMS) {
      const program = script(source, [text], { cwd: dirname(scratch('out')), ...settings, ...more });
      expect([text, await answersOf(program)]).toEqual([text, [{ cost: 1.5, gain: -200 }]]);
    }
  });

  test.each(['1.5\n-200', '[\n 1.5,\n -200\n]', '{\n"values": [1.5,\n-200]\n}'])(
    'may fill a file with %j',
    async (text) => {
      const program = script('echo "$1" > out', [text], { cwd: dirname(scratch('out')), scoreFile: 'out' });
      expect(await answersOf(program)).toEqual([{ cost: 1.5, gain: -200 }]);
    },
  );

  test.each([
    ['nan', {}, { cost: NaN, gain: NaN }],
    ['1,5 2,5', {}, expect.stringContaining('"1,5 2,5", which is not 2 numbers')],
    ['cost = 1', { scoreLabel: ['cost', 'gain'] }, expect.stringContaining('no line with the label "gain"')],
    ['cost = 1 gain = ***', { scoreLabel: ['cost', 'gain'] }, expect.stringContaining('no number after "gain"')],
  ])('fails at a point where it prints %j', async (text, settings, answer) => {
    const program = script(
      '[ $1 = 1 ] && echo "$2" || echo "$3"',
      ['{0}', text, settings.scoreLabel ? 'cost 1 gain 2' : '1 2'],
      settings,
    );
    expect(await answersOf(program, [1, 2])).toEqual([answer, { cost: 1, gain: 2 }]);
  });

  test('stops the run at a wrong number of values, or of labels', async () => {
    const error = await rejectionOf(answersOf(script('echo 1 2 3'), [7]));
    expect(error).toBeInstanceOf(ObjectiveError);
    expect(error.message).toContain('returned 3 values at [7]');
    const labelled = script('echo', [], { scoreLabel: ['a', 'b', 'c'] });
    expect((await rejectionOf(answersOf(labelled))).message).toContain('3 score labels, but the run has 2 objectives');
  });

  test('that persists keeps its answers apart', async () => {
    const settings = { persistent: true, scoreLabel: ['cost', 'gain'] };
    const crashing = script(serving('echo cost $n; [ $n = 2 ] && exit 1; echo gain -$n'), [], settings);
    expect(await answersOf(crashing, [1, 2, 3])).toEqual([
      { cost: 1, gain: -1 },
      expect.stringContaining('code 1'),
      { cost: 3, gain: -3 },
    ]);
    const ahead = script(serving('printf "gain 0\\ncost $n\\ngain $n\\n"'), [], settings);
    expect((await rejectionOf(answersOf(ahead, [1, 2]))).message).toContain('more answers than it got points');
  });

  test('with one goal may print values of its own', async () => {
    const beside = await minimizeAsync(script(`echo '{"value": 2, "values": [NaN, 1]}'`), listed([1]));
    expect(beside).toEqual(await minimizeAsync(script(`echo '{"value": 2}'`), listed([1])));
    const logging = script(serving(`echo '{"values": [5, 6]}'; echo '{"value": 2}'`), [], { persistent: true });
    expect(await minimizeAsync(logging, listed([1, 2]))).toMatchObject({ value: 2, failures: 0 });
    const lacking = script(`[ $1 = 1 ] && echo '{"values": [5, 6]}' || echo 3`, ['{0}']);
    expect(await minimizeAsync(lacking, listed([1, 2]))).toMatchObject({ value: 3, failures: 1 });
  });

  test("keeps the front's folders, also over a resumed run, or else the nearest miss's", async () => {
    const workDir = scratch('work');
    const outcomes = [
      [1, 1, 3],
      [1, 9, 2],
      [2, 2, 0],
      [4, 5, 0],
      [3, 5, 0],
      [3, 5, 0],
      [1, 1, 0],
    ];
    const lines = outcomes.map(([cost, gain, miss]) => JSON.stringify({ cost, gain, constraints: [miss] }));
    let kept;
    const program = script('shift $1; echo "$1"', ['{0}', ...lines], {
      workDir,
      runName: 'r',
      onKept: (folders) => (kept = folders),
    });
    const journal = fileJournal(join(dirname(workDir), 'run.jsonl'));
    const runTo = (maxEvaluations) =>
      paretoFrontAsync(program, { ...listed([1, 2, 3, 4, 5, 6, 7]), goals, journal, maxEvaluations });

    await runTo(2);
    expect([basename(kept.nearestMiss), kept.front, kept.best]).toEqual(['2', undefined, undefined]);
    const { front } = await runTo(7);
    expect(front.map(({ x }) => x)).toEqual([[7], [3], [5]]);
    expect(kept.front).toEqual([3, 5, 7].map((n) => ({ folder: join(kept.folder, String(n)), x: [n] })));
    expect(readdirSync(kept.folder).sort()).toEqual(['.pso-run', '3', '5', '7']);
  });
});

describe('a journal', () => {
  /** A journal of these outcomes, at the points 0, 1, 2 and so on of the variable `name`. */
  function journalOf(outcomes, given = goals, name = 'n') {
    const path = scratch('run.jsonl');
    const optimizer = createFrontOptimizer({
      space: { [name]: integer(0, 99) },
      initial: outcomes.map((_, n) => ({ [name]: n })),
      goals: given,
      maxEvaluations: outcomes.length,
      onError: 'skip',
      journal: fileJournal(path),
    });
    while (!optimizer.done) for (const trial of optimizer.ask()) optimizer.tell(trial, outcomes[trial.x[name]]);
    return path;
  }
  const at = (cost, gain, miss = 0) => ({ values: [cost, gain], constraints: [miss] });
  const csvOf = (path) => [...journalCsv(path)].map((line) => line.trimEnd().replace(/^\d+,\d+,/, ''));

  test('resumes to the front of an unbroken run', () => {
    const path = scratch('run.jsonl');
    const signal = new AbortController();
    const onEvaluation = ({ evaluations }) => evaluations === 25 && signal.abort();
    paretoFront(tradeOff, { ...options, journal: fileJournal(path), signal: signal.signal, onEvaluation });
    expect(JSON.parse(readFileSync(path, 'utf8').split('\n')[0])).toMatchObject({ version: 3, goals });
    const replayed = [...readJournal(path).entries].length;
    expect(replayed).toBeLessThan(60);
    const resumed = paretoFront(tradeOff, { ...options, journal: fileJournal(path) });
    expect(resumed).toEqual({ ...paretoFront(tradeOff, options), journal: { replayed } });
  });

  test('is summarized by the best in each objective, or the nearest miss, and has no one best', () => {
    const summary = summarizeJournal(
      journalOf([at(0, 9, 1), at(1, 1), at(1, 2), at(0, NaN), at(5, 7), new Error('no')]),
    );
    expect(summary).toMatchObject({ evaluations: 6, failures: 2, history: [], lastError: 'no' });
    expect([summary.best, summary.nearestMiss, summary.extremes.map(({ x }) => x.n)]).toEqual([
      undefined,
      undefined,
      [2, 4],
    ]);
    const { nearestMiss, extremes } = summarizeJournal(journalOf([at(0, 9, 2), at(1, 1, 1), at(0, 0, 3)]));
    expect([nearestMiss.x, extremes]).toEqual([{ n: 1 }, undefined]);
  });

  test('has a column for each objective, which no other shares a name with', () => {
    const outcomes = [{ values: [1, 2] }, new Error('no')];
    expect(csvOf(journalOf(outcomes))).toEqual(['id,iteration,n,cost,gain,error', '0,1,2,', '1,NaN,NaN,no']);
    expect(csvOf(journalOf(outcomes, ['minimize', 'minimize'], 'f1'))[0]).toBe('id,iteration,x.f1,f1,f2,error');
    expect(csvOf(journalOf(outcomes, { error: 'minimize', n: 'minimize' }))[0]).toBe(
      'id,iteration,n,values.error,values.n,error',
    );
  });
});

test("a front's CSV keeps texts as texts", () => {
  const objective = ({ kind }) => ({ values: kind === 'b' ? [2, -1] : [1, -2], info: { note: '@x' } });
  const result = paretoFront(objective, {
    space: { kind: choice(['=1+1', 'b']) },
    goals: { '+a': 'minimize', error: 'maximize' },
    seed: 1,
  });
  expect([...frontCsv(result)].join('')).toBe("kind,'+a,error,info.note\r\n'=1+1,1,-2,'@x\r\nb,2,-1,'@x\r\n");
  expect([...frontCsv({ ...result, front: [] }, { names: ['kind'] })]).toEqual(["kind,'+a,error\r\n"]);
  expect(() => frontCsv(result.front)).toThrow('an object with a front and its goals');
});
