import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyze, parseResults, stringifyResults } from '@pso/study';

// Never write this fixture again: it stands for the files that users already have.
const stored = readFileSync(new URL('fixtures/results-v1.json', import.meta.url), 'utf8');

test('opens results of version 1', () => {
  const results = parseResults(stored);
  expect(results).toMatchObject({ methods: ['plain', 'small'], seeds: [1, 2], complete: true, runs: { length: 16 } });
  const { measures } = analyze(results);
  expect(measures[0]).toMatchObject({ problem: 'booth 2-D', successRate: 1 });
  expect(measures[2]).toMatchObject({ problem: 'unbounded', best: Infinity });
  expect(measures[4]).toMatchObject({ problem: 'infeasible', infeasible: 2 });
  expect(measures[6]).toMatchObject({ problem: 'throws', failed: 2 });
  expect(parseResults(`\uFEFF${stringifyResults(results)}\r\n`)).toEqual(results);
});

test.each([
  [stored.replace('"version":1', '"version":2'), /later release/],
  [stored.slice(0, 200), /not valid JSON/],
  [stored.replace('"runs":', '"walks":'), /damaged/],
  ['null', /not in the format/],
])('refuses what it cannot open (%#)', (text, message) => {
  expect(() => parseResults(text)).toThrow(message);
});
