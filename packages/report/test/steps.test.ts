import { reevaluate } from '@pso/core';
import { recordingReport, runReport } from '@pso/report';
import { createRecorder } from '@pso/report/analysis';
import { expect, test } from 'vitest';
import { space, strict, training } from '../../node/test/fixtures/steps.js';
import { all, findingsOf, recorded, sampled } from './recorded.js';

const stopped = (value) => ({ value, stepwise: { values: [value], stoppedEarly: true } });

test('the page draws the three kinds of curve, and says what stopping saved', () => {
  const { result, page } = recorded(training, { space, plugins: [strict], maxEvaluations: 200 });
  const html = page();
  expect(findingsOf(html).Steps).toContain(`${result.stoppedEarly} evaluations were stopped early`);
  expect(findingsOf(html).Steps).toContain(`saved about ${result.stepsSaved} of`);
  const [figure] = all(html, 'figure[aria-label="The curves of the evaluations"]');
  const strokes = [...figure.querySelectorAll('g[aria-label="line"]')].map((line) => line.getAttribute('stroke'));
  expect(new Set(strokes).size).toBe(3);
  expect(strokes.filter((stroke) => stroke === strokes.at(-1))).toHaveLength(1);
});

test('the curves take bounded memory', () => {
  const recorder = createRecorder({ space });
  const values = Array.from({ length: 1000 }, (_, step) => 1 / (step + 1));
  for (let i = 0; i < 1000; i++) recorder.add({ x: { a: 0 }, value: 0, stepwise: { values, stoppedEarly: i > 500 } });
  const { complete, stopped } = recorder.recording().curves;
  expect([...complete, ...stopped].flat().length).toBeLessThan(10_000);
  expect(complete[0].at(-1)).toEqual([1000, 0.001]);
});

test('stopped trials are no failures, and their values and lack of constraints do not count', () => {
  const { recording, page } = sampled(({ a, b }) => (a > 0.5 ? stopped(-9) : { value: b, constraints: [-1] }));
  expect(recording.best.value).toBeGreaterThan(0);
  expect(recording.succeeded.every(({ value }) => value > 0)).toBe(true);
  const html = page();
  expect(findingsOf(html).Failures).toBe('No evaluation failed.');
  expect(html).toContain('100% of the evaluations that were not stopped were feasible');
});

test('failures at random do not seem to lie where the other trials were stopped', () => {
  let count = 0;
  const { page } = sampled(({ a, b }) => (++count % 5 === 0 ? { value: NaN } : a > 0.3 ? stopped(b) : { value: b }));
  expect(findingsOf(page()).Failures).toMatch(/^20% of evaluations failed, in no region/);
});

test('a run in which every trial was stopped has a page', () => {
  expect(findingsOf(sampled(({ a }) => stopped(a)).page()).Steps).toContain('400 evaluations were stopped early');
});

test('the comparison says what it rests on', () => {
  const bowl = ({ a }) => a * a;
  const options = { space, baseline: { a: 2 }, history: true };
  const exact = findingsOf(runReport(recorded(bowl, options).result)).Baseline;
  expect(exact).toMatch(/^The result is better.*difference is -4.*one evaluation each.*--noise/);

  let calls = 0;
  const { result, page } = recorded((x) => bowl(x) + Math.sin(++calls), { ...options, noise: reevaluate() });
  const { Baseline } = findingsOf(page());
  expect(Baseline).toMatch(new RegExp(`95% interval is -\\S+ to -\\S+, from ${result.comparison.pairs} pairs`));
  const { recording } = sampled(() => ({ value: 1 }));
  expect(findingsOf(recordingReport(recording, { comparison: result.comparison })).Baseline).toBe(Baseline);
});
