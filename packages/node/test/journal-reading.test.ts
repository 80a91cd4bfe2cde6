import { appendFileSync } from 'node:fs';
import { choice, createOptimizer, maximize, minimize } from '@pso/core';
import { expect, test } from 'vitest';
import { fileJournal, journalCsv, readJournal, summarizeJournal } from '../src/index.js';
import { box, fixture, scratch, sphere } from './support.js';

test.each([minimize, maximize])('the summary agrees with the run', (optimize) => {
  const path = scratch('run.jsonl');
  const objective = ([a, b]) =>
    a > 3 ? NaN : { value: Math.round(a * b), constraints: [a + b - 1], equalities: [b > 0 ? 5e-3 : b] };
  const result = optimize(objective, {
    space: box(2),
    seed: 2,
    maxEvaluations: 400,
    history: true,
    equalityTolerance: 0.01,
    journal: fileJournal(path),
  });
  const { x, value, feasible, evaluations, failures, iterations, history } = result;
  expect(failures).toBeGreaterThan(0);
  expect(summarizeJournal(path)).toMatchObject({
    best: { x, value, feasible },
    evaluations,
    failures,
    iterations,
    history,
  });
  expect(summarizeJournal(path, { equalityTolerance: 1e-9 }).best.feasible).toBe(false);
});

test('a long history is thinned, and keeps its ends', () => {
  const path = scratch('run.jsonl');
  let calls = 0;
  minimize(() => -++calls, { space: box(1), seed: 1, maxEvaluations: 4567, journal: fileJournal(path) });
  const steps = summarizeJournal(path).history.map(({ evaluations }) => evaluations);
  expect(steps).toEqual([...Array.from({ length: 571 }, (_, i) => 1 + 8 * i), 4567]);
});

test('a journal is read while its run writes', () => {
  const path = scratch('run.jsonl');
  const optimizer = createOptimizer({ space: box(2), seed: 1, journal: fileJournal(path) });
  expect(summarizeJournal(path)).toMatchObject({ evaluations: 0, history: [], isBeingWritten: true });
  for (const trial of optimizer.ask(5).reverse()) optimizer.tell(trial, 1);
  appendFileSync(path, '{"id":5,');
  expect(summarizeJournal(path)).toMatchObject({ evaluations: 5, best: { x: optimizer.result().x } });
  expect([...journalCsv(path)]).toHaveLength(6);
  optimizer.stop();
});

test('what cannot be read is named', () => {
  expect(() => readJournal(scratch('none.jsonl'))).toThrow(/none\.jsonl: there is no such file/);
  expect(() => readJournal(scratch('run.jsonl', ''))).toThrow(/is empty/);
  expect(() => readJournal(fixture(''))).toThrow(/not a regular file/);
});

test('CSV has a column for each variable and constraint', () => {
  expect([...journalCsv(fixture('journal-v1.jsonl'))].join('').split('\r\n')).toEqual([
    'id,iteration,rate,layers,kind,value,constraint0,constraint1,equality0,error',
    '1,0,0.25,8,relu,3.5,,,,',
    '0,0,0.00001,1,null,NaN,,,,',
    '2,0,0.001,2,true,NaN,,,,"Timed out after 100 ms"',
    "3,1,1,3,0.5,-9,2,'-Infinity,,",
    '4,1,0.5,4,relu,Infinity,,,,',
    '5,2,0.012345678901234567,5,"größer, ""x""",-1.5e-7,0,-1,0.00001,',
    '6,2,0.75,6,relu,0,,,,',
    '',
  ]);
});

test('a variable cannot take the name of another column', () => {
  const path = scratch('run.jsonl');
  minimize(({ value }) => sphere([value]), { space: { value: [0, 1] }, maxEvaluations: 1, journal: fileJournal(path) });
  expect([...journalCsv(path)][0]).toBe('id,iteration,x.value,value,error\r\n');
});

test.each([
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1', "'-1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  [' =1', `"' =1"`],
  ['\t=1', `"'\t'=1"`],
  ['a;=1', `"a;'=1"`],
  ['a",=1', '"a"",=1"'],
])('the text %j is no formula as a name, a choice or an error', (text, cell) => {
  const path = scratch('run.jsonl');
  const objective = () => {
    throw new Error(text);
  };
  minimize(objective, {
    space: { [text]: choice([text]) },
    maxEvaluations: 1,
    onError: 'skip',
    journal: fileJournal(path),
  });
  expect([...journalCsv(path)]).toEqual([`id,iteration,${cell},value,error\r\n`, `0,0,${cell},NaN,${cell}\r\n`]);
});

test('CSV spells out control characters, and keeps tabs and the ends of lines', () => {
  const path = scratch('run.jsonl');
  const text = '\x1b[2Ja\x07\x9b\x7f\0\rb\tc\r\nd\ne';
  const cell = '"\\u001b[2Ja\\u0007\\u009b\\u007f\\u0000\\u000db\tc\r\nd\ne"';
  const objective = () => {
    throw new Error(text);
  };
  const space = { [text]: choice([text]) };
  minimize(objective, { space, maxEvaluations: 1, onError: 'skip', journal: fileJournal(path) });
  expect([...journalCsv(path)]).toEqual([`id,iteration,${cell},value,error\r\n`, `0,0,${cell},NaN,${cell}\r\n`]);
});
