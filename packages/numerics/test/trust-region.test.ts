import { createRandom } from '@pso/core';
import { addScaled, clamp, dot, LinearModel, Region } from '@pso/numerics';
import { describe, expect, test } from 'vitest';
import { QR } from '../src/qr.js';

const near = (numbers, digits = 9) => Array.from(numbers, (number) => expect.closeTo(number, digits));

test('least squares gives no weight to a column that depends on the others', () => {
  const columns = [Float64Array.of(1, 1, 1), Float64Array.of(2, 2, 2), Float64Array.of(0, 1, 2)];
  expect([...new QR(columns).solve(Float64Array.of(1, 2, 6))]).toEqual(near([0.5, 0, 2.5], 12));
});

describe.each([1, 2, 3])('a linear model, seed %d', (seed) => {
  const random = createRandom(seed);
  const vector = () => Float64Array.from({ length: 8 }, () => random.normal());
  const [columns, residuals] = [[vector(), vector(), vector()], vector()];
  const scales = Float64Array.of(1, 3, 0.5);
  const model = new LinearModel(structuredClone(columns), residuals, scales);
  const residualsAt = (move) => columns.reduce((all, column, i) => addScaled(all, move[i], column), residuals.slice());
  /** Half the gradient of ‖r + J · move‖² + damping · ‖D · move‖². */
  const gradientAt = ({ move, damping }) =>
    columns.map((column, i) => dot(column, residualsAt(move)) + damping * scales[i] ** 2 * move[i]);
  const withoutWalls = (_, move) => move;
  const full = model.step(1e6, withoutWalls);

  test('takes the Gauss–Newton step if the radius allows it', () => {
    expect(gradientAt({ move: full.move, damping: 0 })).toEqual(near([0, 0, 0]));
  });

  test('otherwise takes the best step of about that length, and predicts its gain', () => {
    const radius = full.length / 5;
    const step = model.step(radius, withoutWalls);
    const after = residualsAt(step.move);
    expect(Math.abs(step.length / radius - 1)).toBeLessThanOrEqual(0.1);
    expect(gradientAt(step)).toEqual(near([0, 0, 0]));
    expect(step.gain).toBeCloseTo(dot(residuals, residuals) - dot(after, after), 9);
  });

  test('holds a variable at its wall, and fits the others again', () => {
    const room = Math.abs(full.move[1]) / 2;
    const step = model.step(1e6, (i, move) => (i === 1 ? clamp(move, -room, room) : move));
    expect([...step.held]).toEqual([1]);
    expect(step.move[1]).toBeCloseTo(full.move[1] / 2, 9);
    expect(gradientAt(step).toSpliced(1, 1)).toEqual(near([0, 0]));
  });

  test('corrects a step by what the residuals at its end went too far', () => {
    const reached = addScaled(residualsAt(full.move), 0.25, columns[2]);
    expect([...model.correction(full, reached)]).toEqual(near([0, 0, -0.25]));
  });
});

describe('a region', () => {
  const box = {
    lower: [-2, 0, -4],
    upper: [8, 5, 4],
    kinds: ['real', 'integer', 'real'],
    scales: ['linear', 'linear', 'unbounded'],
  };
  const point = [3, 1, 1];

  test('moves only real variables, by fractions of their ranges, and stops at the walls', () => {
    const region = new Region(box);
    const moved = region.moved(point, [0.1, -1], 2);
    expect(moved).toEqual([5, 1, -4]);
    expect([0, 1].map((i) => region.moveBetween(point, moved, i))).toEqual([0.2, -5 / 8]);
    expect([-1, 1].map((side) => region.room(point, 1, side))).toEqual([5 / 8, 3 / 8]);
    expect([0, 1].map((i) => region.magnitude(point, i))).toEqual([0.3, 1]);
  });

  test('can move an unbounded variable by its own value, whose range is ten times its size', () => {
    const values = { valueAt: (_, u) => u ** 3, coordinateOf: (_, value) => Math.cbrt(value) };
    const region = new Region(box, values);
    expect(region.nudged(point, 1, 0.7)).toEqual(near([3, 1, 2]));
    expect(region.room(point, 1, 1)).toBeCloseTo(6.3, 9);
    expect(region.resolution(point, 1)).toBe(Number.EPSILON / 10);
  });
});
