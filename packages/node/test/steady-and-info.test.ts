import { minimize, minimizeAsync } from '@pso/core';
import { clus } from '@pso/local-search-clus';
import { expect, test, vi } from 'vitest';
import { fileJournal, journalCsv, readJournal, workerThreads } from '../src/index.js';
import { box, fixture, scratch, script, sphere, start } from './support.js';

const TEXT = '=1+1 "é" NaN';
const MODULE = `export default ([a]) => ({ value: a, info: { a, text: ${JSON.stringify(TEXT)} } });`;

test.each([
  ['threads', () => workerThreads(scratch('objective.mjs', MODULE))],
  [
    'programs',
    () => script(`printf '{"value":%s,"info":{"a":%s,"text":%s}}' "$1" "$1" "$2"`, ['{0}', JSON.stringify(TEXT)]),
  ],
])('a steady run on %s keeps each point’s info, and its journal replays it', async (_, evaluator) => {
  const path = scratch('run.jsonl');
  const options = { space: box(1), maxEvaluations: 30, journal: fileJournal(path) };
  const result = await minimizeAsync(evaluator(), { ...options, schedule: 'steady', concurrency: 2, seed: 1 });
  const entries = [...readJournal(path).entries];
  expect(entries).toHaveLength(30);
  for (const { x, info } of [result, ...entries]) expect(info).toEqual({ a: x[0], text: TEXT });
  expect(minimize(() => expect.unreachable(), options)).toEqual({ ...result, journal: { replayed: 30 } });
});

test('a killed steady run replays in its order of finishing, and goes on with the points that were out', async () => {
  const path = scratch('run.jsonl');
  await start([fixture('steady-run.js'), path]).ended;
  const before = [...readJournal(path).entries];
  expect(before).toHaveLength(60);
  expect(before.map(({ id }) => id)).not.toContain(0);

  const seen = [];
  const objective = vi.fn(sphere);
  const options = { space: box(2), plugins: [clus()], maxEvaluations: 100, journal: fileJournal(path) };
  const result = await minimizeAsync(objective, { ...options, onEvaluation: ({ x, info }) => seen.push({ x, info }) });
  expect(result.journal).toEqual({ replayed: 60 });
  expect(seen.slice(0, 60)).toEqual(before.map(({ x, info }) => ({ x, info })));
  expect(objective).toHaveBeenCalledTimes(40);
  expect(new Set(Array.from(readJournal(path).entries, ({ id }) => id))).toEqual(new Set(Array(100).keys()));
});

test('info gets columns in CSV, where a spreadsheet cannot run its keys or its text', () => {
  const path = scratch('run.jsonl');
  const info = { mass: -3.2, note: '=SUM(A1:A9)', list: ['a;@b'], 'k;=1': '+1' };
  minimize(() => ({ value: 1, info }), { space: [[2, 2]], journal: fileJournal(path) });
  expect([...journalCsv(path)]).toEqual([
    `id,iteration,x0,value,error,info.mass,info.note,info.list,"info.k;'=1"\r\n`,
    `0,0,2,1,,-3.2,'=SUM(A1:A9),"[""a;'@b""]",'+1\r\n`,
  ]);
});
