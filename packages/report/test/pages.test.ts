import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { minimize } from '@pso/core';
import { reportFiles, runReport, studyReport } from '@pso/report';
import { parseResults, runStudy } from '@pso/study';
import { resultsOf } from './results-of.js';

const MARKUP = '"></svg><img src=x>&lt;';
const all = (html, selector) => [...parseHTML(html).document.querySelectorAll(selector)];
const texts = (html, selector) => all(html, selector).map((element) => element.textContent);

describe('the report of a study', () => {
  test('has its tables, plots, settings and seeds, and needs no other file', async () => {
    const methods = [{ name: 'plain' }, { name: 'fast', swarm: { maxVelocity: 0.4 } }];
    const seeds = [11, 12, 13, 14, 15, 16, 17, 18];
    const results = await runStudy({ problems: ['booth', 'welded-beam'], methods, seeds, maxEvaluations: 400 });
    const files = reportFiles(results, { command: 'pso study mine.yaml' });
    const html = files['report.html'];
    expect(all(html, 'table')).toHaveLength(5);
    expect(all(html, 'figure svg')).toHaveLength(5);
    expect(all(html, '[src], link, [href]:not([href^="#"]), .warning')).toEqual([]);
    expect(texts(html, 'pre')[0]).toBe('pso study mine.yaml');
    expect(JSON.parse(texts(html, 'pre')[1])).toEqual(results.settings);
    expect(html).toContain(seeds.join(', '));
    expect(parseResults(files['results.json'])).toEqual(results);
    expect(files['runs.csv'].trim().split('\r\n')).toHaveLength(33);
    expect(JSON.parse(files['measures.json'])[0].Best).toBe(
      Math.min(...results.runs.slice(0, 8).map((run) => run.value)),
    );
    expect(files['tables.tex'].match(/\\begin\{longtable}/g)).toHaveLength(4);
  });

  test('says which of three methods is the best, with the test between the two that beat the baseline', () => {
    const finals = (offset) => [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => seed + offset);
    const html = studyReport(resultsOf({ old: finals(2), good: finals(1), better: finals(0) }));
    expect(texts(html, '#section-1 p')[0]).toMatch(/^better is the best/);
    expect(texts(html, '#section-1 b')).toEqual(['1']);
    expect(texts(html, 'caption')).toEqual(
      expect.arrayContaining(['better against each other method', 'Further tests of better']),
    );
  });

  test('has no tie and no winner with too few seeds, and no best value within rounding', () => {
    const html = studyReport(resultsOf({ a: [1, 2, 3, 4], b: [5, 6, 7, 8] }));
    expect(texts(html, '#section-1 p')[0]).toMatch(/cannot tell .* at least 6 seeds, and it has 4/);
    expect(texts(html, 'td, th, caption').join()).not.toMatch(/\bties?\b/i);
    expect(all(html, '#section-1 b')).toEqual([]);
    const rounded = resultsOf({ a: [0, 0], b: [1e-26, 2e-26] });
    for (const run of rounded.runs) run.curve.unshift([1, 30]);
    expect(all(studyReport(rounded), 'td b')).toEqual([]);
  });

  test('shows names and errors as text', () => {
    const results = resultsOf({ [MARKUP]: [1, 2], b: [3, null] }, { name: MARKUP });
    results.runs[3].error = MARKUP;
    const html = studyReport(results, { command: MARKUP, source: MARKUP });
    expect(all(html, 'img')).toEqual([]);
    for (const place of ['h1', 'td', 'svg text', 'pre']) expect(texts(html, place)).toContain(MARKUP);
  });

  test('warns of what makes a comparison doubtful', () => {
    const results = { ...resultsOf({ a: [1, 2], b: [3, null] }, { maxIterations: 4 }), complete: false };
    results.runs[3].error = 'boom';
    results.runs.shift();
    expect(texts(studyReport(results), 'p.warning').join(' ')).toMatch(
      /after 3 of 4 runs.*1 run threw.*equal iterations.*2 seeds.*at least 6/,
    );
  });

  test('can be made of one method, and before any run has finished', () => {
    const alone = resultsOf({ a: [1, 2] });
    expect(texts(studyReport(alone), 'h2')).not.toContain('Tests');
    for (const problems of [alone.problems, []]) {
      const html = studyReport({ ...alone, problems, runs: [], complete: false });
      expect(html).toContain('interrupted');
      expect(html).not.toMatch(/NaN|Infinity|undefined|⚠/);
    }
  });

  test('checks its options', () => {
    expect(() => studyReport(resultsOf({ a: [1] }), { alfa: 0.1 })).toThrow(/Did you mean "alpha"/);
    expect(() => studyReport(resultsOf({ a: [1] }), { alpha: 5 })).toThrow(/at most 1/);
  });
});

describe('the report of a run', () => {
  const options = { space: { [MARKUP]: [0, 1] }, seed: 5, maxEvaluations: 500, history: true };

  test('shows the way to a feasible point, the point and the seed', () => {
    const result = minimize(({ [MARKUP]: x }) => ({ value: x, constraints: [0.999 - x] }), options);
    const html = runReport(result, { title: MARKUP, settings: { name: MARKUP } });
    expect(all(html, 'img')).toEqual([]);
    expect(texts(html, 'td')).toEqual(expect.arrayContaining([MARKUP, String(result.value), 'constraints[0]']));
    expect(texts(html, 'svg text')).toContain('not yet feasible');
    expect(html).toContain('The seed was 5');
  });

  test('stays small however long the history is', () => {
    let calls = 0;
    const result = minimize(() => 1 / ++calls, { ...options, maxEvaluations: 200_000 });
    expect(runReport(result).length).toBeLessThan(40_000);
  });

  test('says when nothing was found, and when the history is missing', () => {
    expect(runReport(minimize(() => NaN, options))).toContain('found no feasible point');
    expect(() => runReport(minimize(() => 0, { ...options, history: false }))).toThrow(/history: true/);
  });
});
