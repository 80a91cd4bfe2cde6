import { createRandom } from '@pso/core';
import { expect, test } from 'vitest';
import { Archive } from '../src/archive.js';
import { Cube } from '../src/cube.js';
import { GaussianProcess } from '../src/process.js';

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
const points = Array.from({ length: 15 }, () => cube.anywhere(random));
const outputs = [Math.sin, Math.exp].map((curve) => Float64Array.from(points, ([a, b, c]) => curve(3 * a) + b * c));

test("the likelihood's gradient agrees with finite differences", () => {
  const at = Float64Array.of(-1, 0.2, 0.5, -4);
  const likelihood = (j, step) => new GaussianProcess(cube, at.with(j, at[j] + step), points, outputs).logLikelihood();
  const differences = [0, 1, 2, 3].map((j) => (likelihood(j, 1e-5) - likelihood(j, -1e-5)) / 2e-5);
  const gradient = new GaussianProcess(cube, at, points, outputs).gradient();
  expect([...gradient]).toEqual(differences.map((slope) => expect.closeTo(slope, 4)));
});

test('it interpolates, and a pending point keeps its mean and loses its deviation', () => {
  const process = new GaussianProcess(cube, Float64Array.of(-1, 0, 0, -18), points, outputs, 1);
  process.predict(points[3]);
  expect([...process.means]).toEqual(outputs.map((values) => expect.closeTo(values[3], 4)));
  const pending = cube.anywhere(random);
  process.predict(pending);
  const [mean, deviation] = [process.means[0], process.deviations[0]];
  process.assume(pending);
  process.predict(pending);
  expect(process.means[0]).toBeCloseTo(mean, 9);
  expect(process.deviations[0]).toBeLessThan(deviation / 100);
});

test('the archive stays bounded, and keeps the best', () => {
  const archive = new Archive(cube);
  const values = Array.from({ length: 1000 }, () => random.next());
  for (const value of values) archive.add({ point: cube.anywhere(random), score: { value, violation: 0 } });
  expect([archive.observations.length, archive.observations[0].score.value]).toEqual([120, Math.min(...values)]);
});
