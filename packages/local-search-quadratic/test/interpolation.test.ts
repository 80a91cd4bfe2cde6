import { createRandom } from '@pso/core';
import { dot } from '@pso/numerics';
import { expect, test } from 'vitest';
import { Interpolation } from '../src/interpolation.js';
import { riseAt } from '../src/quadratic-function.js';

const random = createRandom(1);
const steps = Array.from({ length: 14 }, () => [random.normal(), random.normal(), random.normal()]);
const rise = ([x, y, z]) => 2 * x - y + x * x + 3 * y * z - z * z;

function through(some, lengthScale) {
  const interpolation = new Interpolation(3, lengthScale, some.length + 1);
  expect(some.every((step) => interpolation.add(step))).toBe(true);
  return interpolation;
}

test('with a long length scale, it finds a quadratic from enough points', () => {
  const model = through(steps.slice(0, 9), 100).quadraticThrough(steps.slice(0, 9).map(rise));
  expect(riseAt(model, [0.3, -0.5, 0.4])).toBeCloseTo(rise([0.3, -0.5, 0.4]), 2);
});

test('refuses a step that it has', () => {
  expect(through(steps, 3).add(steps[4])).toBe(false);
});

test('knows least where no step goes', () => {
  const flat = steps.slice(0, 5).map(([x, y]) => [x, x, y]);
  const [direction] = through(flat, 3).uncertainDirections();
  expect(Math.abs(dot(direction, [1, -1, 0]))).toBeCloseTo(Math.SQRT2, 6);
});

test("the likelihood's gradient agrees with a central difference", () => {
  const values = steps.map((step) => rise(step) + Math.sin(step[0]));
  // The metric stretches the first variable's square by the factor 1 + change.
  const logLikelihood = (change) => {
    const stretched = steps.map(([x, y, z]) => [x * Math.sqrt(1 + change), y, z]);
    const interpolation = through(stretched, 3);
    const variances = stretched.map((step, i) => through(stretched.slice(0, i), 3).variance(step));
    const logDeterminant = variances.reduce((total, variance) => total + Math.log(variance), 0);
    return -(interpolation.degreesOfFreedom * Math.log(interpolation.squaredNorm(values)) + logDeterminant) / 2;
  };
  const difference = (logLikelihood(1e-3) - logLikelihood(-1e-3)) / 2e-3;
  expect(through(steps, 3).likelihoodGradient(values)[0][0]).toBeCloseTo(difference, 3);
});
