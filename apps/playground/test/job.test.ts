import { expect, test } from 'vitest';
import { PLUGIN_IDS, PLUGINS, PROBLEMS } from '../src/catalogue.js';
import { writeCode } from '../src/code.js';
import { runJob } from '../src/engine/job.js';
import { createObjective, findFault } from '../src/engine/objective.js';
import { paintTerrain } from '../src/engine/terrain.js';
import { chooseMeasure, standing } from '../src/measure.js';
import { DEFAULT_SETUP } from '../src/setup.js';
import { Trace } from '../src/trace.js';
import { markOf } from '../src/view/marks.js';
import { formatPoint, formatTicks } from '../src/view/format.js';
import { runCode } from './run-code.js';

function tracesOf(change) {
  const traces = [new Trace(), new Trace()];
  for (const report of runJob({ setup: { ...DEFAULT_SETUP, ...change }, needsTerrain: false })) {
    if (report.kind === 'stretch') traces[report.method].append(report.stretch);
    else expect(report).toMatchObject({ kind: 'accepted' });
  }
  return traces;
}

const searches = PLUGIN_IDS.filter((id) => PLUGINS[id].part);

test.each([
  { isShifted: false },
  { problem: 'schwefel', isShifted: true, seed: -3, methods: [['linear-decreasing', 'ring', ...searches], []] },
  {
    problem: 'formula',
    formula: 'sin(π*x)\t+ y^2',
    isShifted: false,
    methods: [['von-neumann'], ['random-informants']],
  },
  { problem: 'formula', isShifted: true, budget: 200, methods: [['clus-same-dimension'], ['clus']] },
])('the code repeats the recorded runs to the last digit: %j', (change) => {
  const recorded = tracesOf(change).map((trace) => trace.best(Infinity));
  expect(runCode(writeCode({ ...DEFAULT_SETUP, ...change }))).toEqual(recorded.map(({ value, x, y }) => [value, x, y]));
});

test.each([
  ['sin x', 'as in sin(x)'],
  ['1 + sqrt 2', 'as in sqrt(2)'],
  ['cosy', 'as cos(y)'],
  ['1 + xy', 'as x*y'],
  ['sin(pixy)', 'as pi*x*y'],
  ['xsin(y)', 'as x*sin'],
  ['f(x,y)=x+y', 'Leave out "f(x,y) ="'],
  ['z = x', 'Leave out "z ="'],
  ['x + 1 = y', 'A comparison is not a number'],
  ['2x', 'Write a product with *'],
  ['x + z', 'The variables are x, y'],
])('%s gets advice that applies', (formula, advice) => {
  expect(findFault({ ...DEFAULT_SETUP, problem: 'formula', formula }).message).toContain(advice);
});

test('numbers get the digits that tell them apart', () => {
  expect(formatTicks([1e-9, 1.0001e-9])).toEqual(['1e−9', '1.0001e−9']);
  expect(formatTicks([1e6, 1e6 + 5])).toEqual(['1000000', '1000005']);
  expect(
    formatPoint(
      [1000.25, 1e9 + 0.5],
      [
        [0, 5000],
        [1e9, 1e9 + 1],
      ],
    ),
  ).toBe('(1000.25, 1000000000.5)');
  expect(formatPoint([0, 1.23456e-9], DEFAULT_SETUP.bounds)).toBe('(0, 1.23e−9)');
});

test('a formula stays one string in the code', () => {
  const formula = `x'); console.log('A 1 [ 2, 3 ]'); ('\\\u2028`;
  const code = writeCode({ ...DEFAULT_SETUP, problem: 'formula', formula });
  const [, quoted] = code.match(/compileFormula\('([^'\n]*)', \['x', 'y'\]\);$/m);
  expect(JSON.parse(`"${quoted}"`)).toBe(formula);
});

test.each(Object.keys(PROBLEMS))('%s has its optimum where the map marks it, shifted or not', (problem) => {
  const [plain, moved] = [false, true].map((isShifted) => createObjective({ ...DEFAULT_SETUP, problem, isShifted }));
  for (const { evaluate, solution, optimum } of [plain, moved]) expect(evaluate(solution)).toBeCloseTo(optimum, 11);
  expect(moved.solution).not.toEqual(plain.solution);
});

test.each(PLUGIN_IDS)('%s spends exactly the budget, alone and beside auto', (id) => {
  const traces = tracesOf({ budget: 1000, methods: [[id], [...new Set([id, 'auto'])]] });
  expect(traces.map(({ probes }) => probes.length)).toEqual([1000, 1000]);
  if (PLUGINS[id].part) expect([...traces[0].shares(1000).keys()]).toEqual(['swarm', PLUGINS[id].part]);
});

test('every part has a colour and a shape of its own', () => {
  const traces = tracesOf({ budget: 10_000, methods: [searches, ['auto']] });
  const parts = new Set(traces.flatMap((trace) => [...trace.shares(Infinity).keys()]));
  const marks = [...parts, 'a part that is not known'].map(markOf);
  for (const key of ['colour', 'shape']) expect(new Set(marks.map((mark) => mark[key])).size).toBe(marks.length);
});

test('both methods start from the same swarm, and its moves are told from probes', () => {
  const [plain, withClus] = tracesOf({ budget: 200, methods: [[], ['clus']] });
  expect(withClus.probes.slice(0, 40)).toEqual(plain.probes.slice(0, 40));
  expect(withClus.moves).toEqual([
    { start: 0, size: 20, isScatter: true },
    { start: 20, size: 20, isScatter: false },
    { start: 140, size: 20, isScatter: false },
  ]);
});

test('the standing compares at equal evaluations', () => {
  const traces = [
    [5, 4, 0],
    [5, 1, 1e-13],
  ].map((values) => {
    const trace = new Trace();
    trace.append({ probes: values.map((value) => ({ value, improved: true })), moves: [], isLast: true });
    return trace;
  });
  expect([0, 1, 2, 3].map((spent) => standing(traces, spent, 0))).toEqual([
    'no point has had a value',
    'the two are level',
    'B is ahead',
    'both are at the optimum',
  ]);
  expect(standing(traces, 3, undefined)).toBe('A is ahead');
});

test.each([
  ['x^2 + y^2', true],
  ['x^2 + y^2 - 1', false],
  ['0', false],
  ['sqrt(-1)', false],
])('the chart of %s is logarithmic: %s', (formula, isLogarithmic) => {
  expect(chooseMeasure(tracesOf({ problem: 'formula', formula }), undefined).isLogarithmic).toBe(isLogarithmic);
});

test.each(['1.7e308 * sin(x * y)', '1e-200 * (x - y)'])('the chart of %s has heights near 1', (formula) => {
  const traces = tracesOf({ problem: 'formula', formula, budget: 200 });
  const { height, reading } = chooseMeasure(traces, undefined);
  const { value } = traces[0].best(200);
  expect(Math.abs(Math.log10(-height(value)))).toBeLessThan(1);
  expect(reading(height(value)) / value).toBeCloseTo(1, 12);
});

test('the map has y upwards, is darker where lower, and is grey where the formula fails', () => {
  const objective = createObjective({
    ...DEFAULT_SETUP,
    problem: 'formula',
    formula: 'y + 0 * sqrt(x)',
    isShifted: false,
  });
  const { pixels } = paintTerrain(objective, 100);
  const at = (column, row) => pixels.slice(4 * (100 * row + column)).slice(0, 3);
  expect(at(75, 2)[2]).toBeGreaterThan(at(75, 90)[2] + 40);
  const [red, , blue] = at(25, 2);
  expect(blue - red).toBeLessThan(5);
});
