import { describe, expect, test } from 'vitest';
import { choice, createRandom, integer, ordered, real, reevaluate } from '@pso/core';
import { recordingReport } from '@pso/report';
import { createRecorder, reviewRun } from '@pso/report/analysis';
import { Analysis } from '../src/analysis/analysis.js';
import { variablesFinding } from '../src/run/influence.js';
import { all, descents, findingsOf, recorded } from './recorded.js';

const XY = { x: [-5, 5], y: [-5, 5] };
const bowl = ({ x, y }) => (x - 1) ** 2 + y ** 2;
const topicsOf = ({ findings }) => findings.map(({ topic }) => topic);

/** A recording of uniformly random points. */
function sampled(space, count, evaluate) {
  const [recorder, random] = [createRecorder({ space }), createRandom(1)];
  for (let i = 0; i < count; i++) {
    const x = space.map(([lower, upper]) => random.between(lower, upper));
    recorder.add({ x, ...evaluate(x, random, i) });
  }
  return recorder.recording();
}

describe('which variables matter', () => {
  test("gives the total indices of Ishigami's function, which are known in closed form", () => {
    const recording = sampled(Array(3).fill([-Math.PI, Math.PI]), 400, ([a, b, c]) => ({
      value: Math.sin(a) + 7 * Math.sin(b) ** 2 + 0.1 * c ** 4 * Math.sin(a),
    }));
    const analysis = new Analysis('test', recording);
    const influences = analysis.influences();
    const [v1, v2, v13] = [(1 + (0.1 * Math.PI ** 4) / 5) ** 2 / 2, 49 / 8, (8 * 0.01 * Math.PI ** 8) / 225];
    const totals = [v1 + v13, v2, v13].map((variance) => variance / (v1 + v2 + v13));
    expect(influences).toHaveLength(3);
    for (const { variable, total } of influences) expect(Math.abs(total - totals[variable])).toBeLessThan(0.03);
    expect(variablesFinding(analysis).text).toContain('x[0] and x[2] interact');
  });

  test('finds the few that matter among a thousand', () => {
    const recording = sampled(Array(1000).fill([0, 1]), 80, (x) => ({ value: 2 * x[700] + x[3] }));
    const [first, second] = new Analysis('test', recording).influences();
    expect([first.variable, second.variable]).toEqual([700, 3]);
    expect(first.total).toBeCloseTo(0.8, 1);
  });

  test('is not misled by a penalty', () => {
    const recording = sampled(Array(3).fill([0, 1]), 300, ([a]) => ({ value: a > 0.9 ? 1e30 : Math.exp(30 * a) }));
    expect(findingsOf(recordingReport(recording)).Variables).toMatch(/most on x\[0] \((9\d–)?(100|>99)%\)/);
    const fenced = sampled(Array(2).fill([0, 1]), 100, ([a, b]) => ({ value: a > 0.8 ? 1e9 : a + 3 * b }));
    expect(findingsOf(recordingReport(fenced)).Variables).toMatch(/most on x\[1] .* look like penalties/);
  });

  test('does not rank equals', () => {
    const recording = sampled(Array(3).fill([0, 1]), 100, ([a, b, c]) => ({ value: a + b + c }));
    expect(findingsOf(recordingReport(recording)).Variables).toMatch(/cannot rank the variables.* \(33%\)/);
  });

  test.each([
    ['values that are random', 300, (_, random) => ({ value: random.next() }), /does not explain the values/],
    ['a few points', 12, ([a]) => ({ value: a }), /Too few points.* has 12/],
    ['a constant', 100, () => ({ value: 3 }), /No variable changed the value/],
  ])('draws no model of %s', (_, count, evaluate, message) => {
    const html = recordingReport(sampled(Array(3).fill([0, 1]), count, evaluate));
    expect(findingsOf(html).Variables).toMatch(message);
    expect(html).not.toMatch(/Across|How much each matters/);
  });

  test('takes a value that is absent for missing', () => {
    const [recorder, random] = [createRecorder({ space: { on: choice([false, true]), ...XY } }), createRandom(1)];
    for (let i = 0; i < 200; i++) {
      const [x, y] = [random.between(-5, 5), random.between(-5, 5)];
      recorder.add(i % 2 ? { x: { on: true, x, y }, value: x + 20 + 4 * y } : { x: { on: false, x }, value: x - 1 });
    }
    const html = recordingReport(recorder.recording());
    expect(findingsOf(html).Variables).toMatch(/most on on \([\d–]+%\)\. Next comes y/);
    expect(html).toContain('<td>y</td><td>inactive</td>');
    expect(html).not.toContain('NaN');
  });
});

describe('what calls for action', () => {
  test('is nothing in a run that converged inside its bounds', () => {
    expect(recorded(bowl, { space: XY, maxEvaluations: 4000 }).review().findings).toEqual([]);
  });

  test('is a run that was cut short', () => {
    const [finding] = reviewRun(sampled([[0, 1]], 100, (_, __, i) => ({ value: 1000 + 1 / (i + 1) }))).findings;
    expect(finding.text).toBe('Still improving: 1000.0125 to 1000.01 in the last 20 evaluations.');
  });

  test.each([
    ['a real variable', [0, 5], 5, true],
    ['a log variable', real(1e-9, 1, { log: true }), 1e-9, true],
    ['an integer', integer(1, 8), 8, true],
    ['a small value in a wide range', [0, 1e6], 3, false],
    ['a small value on a log scale', real(1e-12, 1, { log: true }), 1e-10, false],
    ['a value that a log scale would suit', [1e-6, 1], 2e-3, true],
    ['a large value in such a range', [1e-6, 1], 0.2, false],
    ['an ordered list', ordered(['S', 'M', 'L']), 'L', true],
    ['a last step short of the bound', real(0, 1, { step: 0.3 }), 0.9, true],
    ['the step before the last', real(0, 1, { step: 0.1 }), 0.9, false],
    ['a range with one end', [2, Infinity], 2, true],
    ['a small value in a range with one end', [0, Infinity], 1e-9, false],
    ['a log range with one end', real(1, Infinity, { log: true }), 50, false],
    ['a switch', integer(0, 1), 1, false],
    ['a fixed variable', [2, 2], 2, false],
    ['a choice', choice(['a', 'b', 'c']), 'c', false],
  ])('may be the bound of %s', (_, variable, value, isNamed) => {
    const recorder = createRecorder({ space: { v: variable } });
    recorder.add({ x: { v: value }, value: 0 });
    expect(topicsOf(reviewRun(recorder.recording()))).toEqual(isNamed ? ['Bounds'] : []);
  });

  test('is not the bound of an idle variable', () => {
    const run = recorded(bowl, { space: { ...XY, idle: [0, 1] }, initial: { x: 1, y: 0, idle: 1 } });
    expect(run.review().findings).toEqual([]);
    expect(findingsOf(run.page()).Bounds).toMatch(/idle \(upper, 1\), on which the value hardly depends/);
  });

  test('is a corner in which evaluations fail, but not failures at random', () => {
    const space = Array(4).fill([0, 1]);
    const corner = sampled(space, 20_000, (x) => ({ value: x[1] > 0.7 && x[3] < 0.4 ? NaN : 1 }));
    expect(reviewRun(corner).findings[0].text).toBe('100% failed where x[1] > 0.7 and x[3] < 0.4, and 0% elsewhere.');
    const anywhere = sampled(space, 2000, (_, random) => ({ value: random.next() < 0.3 ? NaN : 1 }));
    expect(topicsOf(reviewRun(anywhere))).not.toContain('Failures');
  });

  test('is a constraint that no point met', () => {
    const run = recorded((p) => ({ value: bowl(p), constraints: [p.x - 9, 1 + p.y ** 2] }), { space: XY });
    expect(run.review().findings[0].text).toBe('No evaluation met constraints[1].');
  });

  test('is noise that a journal shows, and not the luck that it brings', () => {
    const recording = sampled([[1, 1]], 200, (_, random) => ({ value: 0.5 * random.normal() }));
    expect(reviewRun(recording).findings).toMatchObject([{ topic: 'Noise', text: expect.stringContaining('0.5') }]);
  });
});

test('only the line on progress says whether a run converged, and a journal’s run has ended', () => {
  const html = recordingReport(sampled([[0, 1]], 100, (_, __, i) => ({ value: 1 + 0.9 ** i })));
  expect(findingsOf(html).Progress).toMatch(/levelled off/);
  expect(findingsOf(html).Optima).toBe('This run cannot tell whether there are other optima. Another seed may.');
  expect(all(html, '.cards dd').at(-1).textContent).toBe('Ended');
});

describe('optima', () => {
  const space = Array(3).fill([-2, 2]);
  const wells = ([a, b]) => (a * a - 1) ** 2 + b * b;

  test('are not told apart by an idle variable', () => {
    const ends = [-1.5, 0, 1.5].map((idle) => [1, 0, idle]);
    expect(findingsOf(recordingReport(descents(wells, space, ends))).Optima).toMatch(/no other optimum.* 3 times/);
  });

  test('call for another seed if the best of several was found once', () => {
    const stepped = (x) => wells(x) + x[2] ** 2 + (x[0] > 0 ? 0.5 : 0);
    const { findings } = reviewRun(
      descents(
        stepped,
        space,
        [1, -1, 1].map((a) => [a, 0, 0]),
      ),
    );
    expect(findings).toMatchObject([{ text: 'The search found 2 optima, and came to the best once.' }]);
  });
});

test('progress goes to the part that closed the decades, however bad the first point was', () => {
  const progressFrom = (first) => {
    const recorder = createRecorder({ space: [[0, 1]] });
    const steps = [first, ...Array(9).fill(1), 0.1].map((value) => ({ value, part: 'swarm' }));
    steps.push(...[1e-2, 1e-4, 1e-9, 0].map((value) => ({ value, part: 'polish' })));
    for (const step of steps) recorder.add({ x: [0.5], ...step });
    return reviewRun(recorder.recording()).progress;
  };
  expect(progressFrom(2).get('swarm')).toBeCloseTo(1 / 6, 3);
  expect(progressFrom(2).get('polish')).toBeCloseTo(5 / 6, 3);
  expect(progressFrom(1e30)).toEqual(progressFrom(2));
});

test('a recording stays small, though every evaluation is a new best with a message or an output of its own', () => {
  const sizeOf = (count) => {
    const recording = sampled([[0, 1]], count, (_, __, i) =>
      i % 2 ? { value: -i, info: { [`key ${i}`]: i } } : { value: NaN, error: i.toString(26).replace(/\d/g, 'z') },
    );
    return JSON.stringify(recording).length;
  };
  expect(sizeOf(100_000)).toBeLessThan(1.5 * sizeOf(25_000));
});

test.each([
  ['failures alone', () => NaN, {}],
  ['one evaluation', bowl, { maxEvaluations: 1 }],
  ['no feasible point', (p) => ({ value: bowl(p), constraints: [1], equalities: [p.x] }), {}],
  ['fixed variables alone', bowl, { space: { x: [1, 1], y: [2, 2] } }],
  ['one variable', ({ x }) => x * x, { space: { x: [-1, 2] } }],
  ['an infinite best', ({ x }) => (x > 4 ? -Infinity : x), {}],
  ['the largest numbers', ({ x }) => x * 3e307, {}],
  ['a constraint that is minus infinity', (p) => ({ value: bowl(p), constraints: [-Infinity] }), {}],
  ['noise', (p) => bowl(p) + Math.sin(1e9 * p.x), { noise: reevaluate() }],
])('the figures of a run with %s have no broken number', (_, objective, options) => {
  const html = recorded(objective, { space: XY, maxEvaluations: 120, ...options }).page();
  const figures = all(html, 'svg').map((svg) => svg.outerHTML);
  expect(figures.length).toBeGreaterThan(0);
  expect(figures.join()).not.toMatch(/NaN|Infinity|undefined|⚠/);
  expect(Object.values(findingsOf(html)).join()).not.toMatch(/(?<!The value was )NaN|undefined/);
});

test('refuses what is no space and no recording', () => {
  expect(() => createRecorder({})).toThrow(/space is missing/);
  expect(() => recordingReport(createRecorder({ space: XY }))).toThrow(/recording\(\)/);
});

test.each([
  ['between two integers', { n: 2.5, x: 0 }],
  ['between two steps', { n: 2, x: 0.3 }],
  ['beyond a bound', { n: 10, x: 0 }],
  ['that lacks a variable', { n: 2 }],
])('passes over a known point %s, as a run does', (_, x) => {
  const recorder = createRecorder({ space: { n: integer(1, 9), x: real(0, 1, { step: 0.25 }) } });
  recorder.addKnown({ x: { n: 1, x: 0.5 }, value: 1 });
  recorder.addKnown({ x, value: -7 });
  expect(recorder.recording().best.value).toBe(1);
});
