import { createRandom } from '@pso/core';
import { expect, test } from 'vitest';
import { Archive } from '../src/archive.js';
import { ascend } from '../src/ascent.js';
import { chanceOfMeeting } from '../src/criterion.js';
import { Cube } from '../src/cube.js';
import { expectedImprovement } from '../src/improvement.js';
import { OutputModel } from '../src/output-model.js';
import { GaussianProcess } from '../src/process.js';
import { Warp } from '../src/warp.js';

const cube = new Cube({
  box: {
    dimension: 3,
    lower: [0, -0.5, -0.5],
    upper: [1, 4.5, 2.5],
    kinds: ['real', 'integer', 'choice'],
    scales: ['linear', 'linear', 'linear'],
  },
});
const random = createRandom(1);
const draw = (count) => Array.from({ length: count }, () => cube.anywhere(random));
const points = draw(15);
const values = Float64Array.from(points, ([a, b, c]) => Math.sin(3 * a) + b * c);
const ones = Float64Array.of(1, 1, 1);

function processAt(logarithms, spare) {
  const settings = logarithms.map(Math.exp);
  const kernel = { lengths: settings.slice(0, 3), noise: settings[3] };
  const process = new GaussianProcess(cube, kernel, points, Array(points.length).fill(0), spare);
  process.condition(values);
  return process;
}

const slopeOf = (f, at, j) => (f(at.with(j, at[j] + 1e-5)) - f(at.with(j, at[j] - 1e-5))) / 2e-5;

test("the likelihood's gradient agrees with finite differences", () => {
  const at = Float64Array.of(-1, 0.2, 0.5, -4);
  const likelihood = (logarithms) => processAt(logarithms).logLikelihood(values);
  const differences = [0, 1, 2, 3].map((j) => expect.closeTo(slopeOf(likelihood, at, j), 4));
  expect([...processAt(at).diagnose().gradient]).toEqual(differences);
});

test.each([
  ['expected improvement', (process) => expectedImprovement(process, 0.3)],
  ['the chance of meeting a constraint', (process) => chanceOfMeeting({ process, warp: new Warp(-1, 1) }, false)],
  ['the chance of meeting an equality', (process) => chanceOfMeeting({ process, warp: new Warp(-3, 1) }, true)],
])('the gradient of %s agrees with finite differences', (_, criterionOf) => {
  const criterion = criterionOf(processAt(Float64Array.of(-1, 0, 0, -8)));
  for (const point of draw(5)) {
    const gradient = new Float64Array(3);
    criterion.rate(point, gradient);
    for (const j of [0, 1]) expect(gradient[j]).toBeCloseTo(slopeOf(criterion.rate, point, j), 1);
  }
});

test('it interpolates, and a pending point keeps its mean and loses its deviation', () => {
  const process = processAt(Float64Array.of(-1, 0, 0, -18), 1);
  process.predict(points[3]);
  expect(process.mean).toBeCloseTo(values[3], 4);
  const [pending] = draw(1);
  process.predict(pending);
  const { mean, deviation } = process;
  process.assume(pending);
  process.predict(pending);
  expect(process.mean).toBeCloseTo(mean, 9);
  expect(process.deviation).toBeLessThan(deviation / 100);
});

function fitted(kind, observations, column) {
  const model = new OutputModel(cube, kind);
  return Array.from({ length: 10 }, () => model.fit(observations, column, Infinity, 0)).at(-1);
}

test.each([
  ['a ratio less 1', (a) => Math.exp(3 * a - 1) - 1],
  ['1 less a ratio', (a) => 1 - Math.exp(3 * a - 1)],
])('a constraint that is %s is warped nearly straight', (_, constraint) => {
  const observations = draw(40).map((point) => ({ point }));
  const { warp } = fitted(
    'constraint',
    observations,
    Float64Array.from(observations, ({ point }) => constraint(point[0])),
  );
  const [low, middle, high] = [0.2, 0.5, 0.8].map((a) => warp.apply(constraint(a)));
  // Unwarped, the ratio is 2.5.
  expect((high - middle) / (middle - low)).toBeCloseTo(1, 0);
});

test('wild values are passed over, and the others are kept', () => {
  const observations = draw(60).map((point) => ({ point }));
  const truth = Float64Array.from(observations, ({ point: [a, b] }) => (a - 0.3) ** 2 + b);
  const { warp, means } = fitted(
    'objective',
    observations,
    truth.map((value, i) => (i % 10 === 0 ? value + 2 : value)),
  );
  expect([...means]).toEqual(Array.from(truth, (value) => expect.closeTo(warp.apply(value), 1)));
});

test('the ascent finds the top of a narrow ridge, and stops at a wall', () => {
  function ridge([a, b, c], gradient) {
    gradient.set([-200 * (a - b) - 2 * (a - 0.7), 200 * (a - b), 1]);
    return c - 100 * (a - b) ** 2 - (a - 0.7) ** 2;
  }
  const top = ascend(ridge, Float64Array.of(0.2, 0.4, 0.5), { lower: new Float64Array(3), upper: ones }, ones);
  expect([...top]).toEqual([expect.closeTo(0.7, 1), expect.closeTo(0.7, 1), 1]);
});

test('the archive stays bounded, and its selections keep the best', () => {
  const archive = new Archive(cube);
  const added = draw(1000).map((point) => ({ point, score: { value: random.next(), violation: 0 } }));
  for (const observation of added) archive.add(observation);
  const [best] = added.toSorted((a, b) => a.score.value - b.score.value);
  const selections = [archive.observations, archive.spread(50, ones), archive.nearest(best.point, 20, ones)];
  expect(selections.map((selection) => [selection.length, selection[0]])).toEqual(
    [400, 50, 20].map((count) => [count, best]),
  );
});
