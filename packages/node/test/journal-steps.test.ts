import { writeFileSync } from 'node:fs';
import { createRandom, maximize, minimize, reevaluate } from '@pso/core';
import { expect, test } from 'vitest';
import { fileJournal, summarizeJournal } from '../src/index.js';
import { space, strict, training } from './fixtures/steps.js';
import { linesOf, scratch } from './support.js';

const options = { space, plugins: [strict], seed: 1, maxSteps: 600, onError: 'skip', baseline: { a: 2 } };

function noisy(sign) {
  const random = createRandom(1);
  return function* (x) {
    const error = 0.1 * random.normal();
    for (const value of training(x)) yield sign * (value + error);
  };
}

function expectAgreement(path, { x, value, steps, stoppedEarly, stepsSaved, comparison, failures }) {
  expect(stoppedEarly).toBeGreaterThan(5);
  expect(comparison.verdict).toBe('better');
  const summary = summarizeJournal(path);
  expect(summary).toMatchObject({ best: { x, value }, steps, stoppedEarly, stepsSaved, failures });
  expect(summary.comparison).toEqual(comparison);
}

test.each([
  ['an exact run', minimize, training, {}],
  ['a noisy run', minimize, noisy(1), { noise: reevaluate() }],
  ['a noisy run that maximizes', maximize, noisy(-1), { noise: reevaluate() }],
])('the summary agrees with %s, also after resuming', (_, optimize, objective, more) => {
  const path = scratch('run.jsonl');
  const run = (changes = {}) => optimize(objective, { ...options, ...more, ...changes, journal: fileJournal(path) });
  expectAgreement(path, run());
  expectAgreement(path, run());
  const lines = linesOf(path);
  for (const kept of [lines.length - 6, 30]) {
    writeFileSync(path, `${lines.slice(0, kept).join('\n')}\n`);
    expectAgreement(path, run());
  }
  expectAgreement(path, run({ maxSteps: 900 }));
  expectAgreement(path, run({ maxSteps: 1200, baseline: { a: -3 } }));
  run({ maxSteps: 1200, baseline: undefined });
  expect(summarizeJournal(path).comparison).toBeUndefined();
});
