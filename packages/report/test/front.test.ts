import { describe, expect, test } from 'vitest';
import { choice, when } from '@pso/core';
import { paretoFront, pickPoint } from '@pso/pareto';
import { recordingReport, runReport } from '@pso/report';
import { createRecorder, reviewRun } from '@pso/report/analysis';
import { Front } from '../src/analysis/front/front.js';
import { all, findingsOf, recorded, sampled } from './recorded.js';

const BOTH = ['minimize', 'minimize'];
const texts = (html, selector) => all(html, selector).map((element) => element.textContent);
const rowsOf = (html, caption) =>
  all(html, 'table')
    .filter((table) => table.querySelector('caption').textContent === caption)
    .flatMap((table) => [...table.querySelectorAll('tbody tr')])
    .map((row) => [...row.children].map((cell) => cell.textContent));
const expectClean = (html) => expect(all(html, 'main')[0].innerHTML).not.toMatch(/NaN|undefined|Infinity|⚠/);

function recordingOf(goals, entries) {
  const recorder = createRecorder({ space: [[0, 1]], goals });
  for (const entry of entries) recorder.add({ x: [0.5], ...entry });
  return recorder.recording();
}

describe('the page of a front', () => {
  test('has the feasible points that none dominates, in each direction, and leaves out what is about one value', () => {
    const objective = ({ a, b }) =>
      b > 0.9 ? { error: 'boom' } : { values: { gain: Math.sqrt(a) - b, cost: a }, constraints: [0.2 - a, a - 2] };
    const { evaluations, page } = sampled(objective, { cost: 'minimize', gain: 'maximize' });
    const feasible = evaluations.filter(({ constraints }) => constraints?.[0] <= 0).map(({ values }) => values);
    const front = feasible.filter((p) => !feasible.some((q) => q.cost < p.cost && q.gain > p.gain));
    const html = page();
    expect(texts(html, '.cards dd')[0]).toBe(`${front.length} points2 objectives`);
    const [costs, gains] = ['cost', 'gain'].map((name) => front.map((values) => Number(values[name].toPrecision(5))));
    const ranges = rowsOf(html, 'Each objective on the front').map((row) => [Number(row[2]), Number(row[4])]);
    expect(ranges).toEqual([
      [Math.min(...costs), Math.max(...costs)],
      [Math.max(...gains), Math.min(...gains)],
    ]);
    expect(texts(html, 'h2')).toEqual(['Front', 'The knee', 'Variables', 'Convergence', 'Constraints', 'Failures']);
    expect(findingsOf(html).Failures).toMatch(/where b > 0\.9/);
    expect(texts(html, 'svg text')).toEqual(
      expect.arrayContaining(['cost (lower is better)', 'gain (higher is better)']),
    );
    const faint = (paint) => all(html, `[aria-label="gain against cost"] g[${paint}="#8a8f98"] circle`).length;
    expect(Math.min(faint('fill'), faint('stroke'))).toBeGreaterThan(5);
    expect(html).not.toMatch(/best (value|point)/i);
    expect(all(html, '[src], link, [href]:not([href^="#"])')).toEqual([]);
  });

  test("is the result's front, with or without a recording", () => {
    const space = { a: [0, 1], kind: choice(['plain', 'deep']), depth: when({ kind: 'deep' }, [0, 1]) };
    const goals = { cost: 'minimize', loss: 'minimize' };
    const objective = ({ a, depth = -0.5 }) => ({ values: [a + depth, 2 - a - depth], info: { twice: 2 * a } });
    const recorder = createRecorder({ space, goals });
    const options = { space, goals, seed: 1, maxEvaluations: 200, frontSize: 20, history: true };
    const result = paretoFront(objective, { ...options, surrogate: false, onEvaluation: recorder.add });
    const knee = pickPoint(result);
    for (const html of [runReport(result, { recording: recorder.recording() }), runReport(result)]) {
      expectClean(html);
      expect(rowsOf(html, 'The points that are drawn')).toHaveLength(result.front.length);
      expect(rowsOf(html, 'Its variables')[0].slice(0, 2)).toEqual(['a', String(knee.x.a)]);
      expect(rowsOf(html, 'Its other outputs')).toEqual([['twice', String(knee.info.twice)]]);
      const deep = result.front.flatMap(({ x }, i) => (x.kind === 'deep' ? [String(i)] : []));
      expect(all(html, '[aria-label^="depth along"] [data-point]').map((dot) => dot.dataset.point)).toEqual(deep);
      expect(all(html, '[aria-label="Hypervolume so far"]')).toHaveLength(1);
    }
  });

  describe.each([2, 3])('with a pick among %i objectives', (count) => {
    const entries = [
      [0, 10, 1],
      [1, 2, 1],
      [10, 0, 1],
    ].map((values) => ({ values: values.slice(0, count) }));
    const recording = recordingOf(Array(count).fill('minimize'), entries);
    const pageOf = (preference) => recordingReport(recording, { pick: { preference, description: 'my <rule>' } });

    test.each([{ best: 1 }, { weights: [0, 1, 0].slice(0, count) }, { limits: [undefined, 1] }])(
      'features %j',
      (preference) => {
        const html = pageOf(preference);
        expect(findingsOf(html).Picked).toMatch(/^The pick \(my <rule>\) has f1 = 10(,| and) f2 = 0/);
        expect(rowsOf(html, 'The points that are drawn').map(([name]) => name)).toEqual([
          '0',
          '1',
          '2, the picked point',
        ]);
        expect(rowsOf(html, 'Its values')[0]).toEqual(['f1', '10']);
        expect(html).not.toMatch(/knee/i);
      },
    );

    test('features no point if none is within the limits', () => {
      const html = pageOf({ limits: [-1] });
      expectClean(html);
      expect(findingsOf(html).Picked).toContain('none of the front is within the limits');
      expect(html).not.toMatch(/[kK]nee|ringed|Its values/);
    });
  });

  test('gives the nearest miss if nothing is feasible', () => {
    const entries = [3, 1, 2].map((miss) => ({ values: [10 * miss, -miss], constraints: [-1, miss] }));
    const recording = recordingOf(BOTH, entries);
    const html = recordingReport(recording);
    expect(texts(html, 'p.warning')).toEqual(['The run found no feasible point.']);
    expect(findingsOf(html)['Nearest miss']).toBe('It has f1 = 10 and f2 = −1.');
    expect(rowsOf(html, 'Constraints')[1]).toEqual(['constraints[1]', '100% of points', '1']);
    expect(reviewRun(recording).findings.map(({ text }) => text)).toEqual(['No evaluation met constraints[1].']);
  });

  test('gives a nearest miss that was never evaluated', () => {
    const options = { space: [[0, 1]], goals: BOTH, seed: 1, maxEvaluations: 20 };
    const recorder = createRecorder({ space: options.space, goals: BOTH });
    const subjectTo = ([x]) => ({ constraints: [1 + x] });
    const result = paretoFront(([x]) => ({ values: [x, -x] }), { ...options, subjectTo, onEvaluation: recorder.add });
    const html = runReport(result, { recording: recorder.recording() });
    expectClean(html);
    expect(rowsOf(html, 'Its variables')[0][1]).toBe(String(result.nearestMiss.x[0]));
  });

  test.each([
    ['no evaluation', []],
    ['only failures', [{ error: 'boom' }]],
    ['one point', [{ values: [0, 0, 0] }]],
    ['an objective that never changes', [{ values: [0, 1, 7] }, { values: [1, 0, 7] }]],
    ['the largest and the smallest numbers', [{ values: [-1e308, 1e-300, 0] }, { values: [1e308, 0, 1] }]],
  ])('copes with %s', (_, entries) => {
    for (const count of [2, 3]) {
      const cut = entries.map((entry) => ({ ...entry, values: entry.values?.slice(0, count) }));
      const html = recordingReport(recordingOf(Array(count).fill('minimize'), cut));
      expectClean(html);
      expect(rowsOf(html, 'The points that are drawn')).toHaveLength(entries.filter(({ values }) => values).length);
    }
  });

  test('tells apart values that share many digits, and spreads those that span decades', () => {
    const html = sampled(({ a }) => ({ values: [1e9 - a, 10 ** (8 * a)] }), BOTH, 30).page();
    expect(new Set(rowsOf(html, 'The points that are drawn').map((row) => row[1])).size).toBeGreaterThan(25);
    const heights = all(html, '[aria-label$="against f1"] [data-point]').map((dot) => dot.getAttribute('cy'));
    expect(new Set(heights.map(Math.round)).size).toBeGreaterThan(25);
  });

  test("measures hypervolume on the final front's scale", () => {
    const entries = [
      [1e9, -1e9],
      [1000, 0],
      [0, -5],
      [1000, 5],
    ].map((values) => ({ values }));
    const front = new Front('test', recordingOf(['minimize', 'maximize'], entries));
    const volumes = front.analysis.data.front.snapshots.map((snapshot) => front.volumeOf(snapshot));
    [0, 0.1 * 0.6, 0.1 * 1.1 + 0.1 * 0.5, 0.21].forEach((volume, i) => expect(volumes[i]).toBeCloseTo(volume, 12));
  });

  test('advises a longer run only while the hypervolume grows', () => {
    const line = Array.from({ length: 50 }, (_, i) => ({ values: [i, 50 - i] }));
    const topics = (entries) => reviewRun(recordingOf(BOTH, entries)).findings.map(({ topic }) => topic);
    expect(topics(line)).toEqual(['Progress']);
    expect(topics([...line, ...line])).toEqual([]);
  });

  test('counts known evaluations in the front', () => {
    const recorder = createRecorder({ space: [[0, 1]], goals: BOTH });
    recorder.addKnown({ x: [0], values: [0, 0] });
    recorder.add({ x: [1], values: [1, 1] });
    expect(findingsOf(recordingReport(recorder.recording())).Front).toMatch(/f1 = 0 and/);
  });

  test('is bounded when every evaluation is on the front', () => {
    const { recording, page } = sampled(({ a }) => ({ values: [a, -a] }), BOTH, 15_000);
    expect(recording.front.points.length).toBeLessThanOrEqual(5000);
    expect(Math.max(...recording.front.snapshots.map(({ values }) => values.length))).toBeLessThanOrEqual(500);
    expect(page().length).toBeLessThan(400_000);
  });

  test('refuses a recording and a result that do not belong together', () => {
    const single = recorded(([x]) => x, { space: [[0, 1]], maxEvaluations: 20 }).result;
    const several = paretoFront(([x]) => ({ values: [x, -x] }), { space: [[0, 1]], goals: BOTH, maxEvaluations: 20 });
    const plain = createRecorder({ space: [[0, 1]] });
    expect(() => runReport(single, { recording: recordingOf(BOTH, []) })).toThrow('the result must have a front');
    expect(() => runReport(several, { recording: plain.recording() })).toThrow("Give createRecorder the run's goals");
    expect(() => plain.add({ x: [0], values: [1, 2] })).toThrow("give it the run's goals");
    expect(() => recordingOf(['minimize'], [])).toThrow(/goals.*2 to 10/);
  });
});
