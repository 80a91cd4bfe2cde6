import { createRandom } from '@pso/core';
import { Cholesky, dot, triangleIndex } from '@pso/numerics';
import { describe, expect, test } from 'vitest';

const near = (numbers) => Array.from(numbers, (number) => expect.closeTo(number, 9));
const triangleOf = (matrix) => Float64Array.from(matrix.flatMap((row, i) => row.slice(0, i + 1)));
const times = (matrix, vector) => matrix.map((row) => dot(row, vector));

describe.each([1, 2, 5, 8])('with %d rows', (size) => {
  const random = createRandom(size);
  const listOf = (entry) => Array.from({ length: size }, (_, i) => entry(i));
  const lower = listOf((i) => listOf((j) => (j < i ? random.between(-1, 1) : j === i ? random.between(1, 2) : 0)));
  const matrix = lower.map((row) => times(lower, row));
  const x = listOf(() => random.normal());

  function factorized() {
    const factor = new Cholesky();
    expect(factor.factorize(triangleOf(matrix))).toBe(true);
    return factor;
  }

  function solved(factor) {
    const vector = Float64Array.from(times(matrix, x));
    factor.solve(vector);
    return [...vector];
  }

  test('it solves, and knows the determinant', () => {
    const factor = factorized();
    expect(solved(factor)).toEqual(near(x));
    expect(factor.logDeterminant()).toBeCloseTo(2 * Math.log(lower.reduce((all, row, i) => all * row[i], 1)), 9);
  });

  test('it multiplies by L and divides by it, in a part of an array', () => {
    const factor = factorized();
    const product = new Float64Array(size + 2).fill(7);
    factor.multiply(Float64Array.of(0, ...x), product, 1);
    expect([...product]).toEqual(near([7, ...times(lower, x), 7]));
    factor.solveLower(product, 1);
    expect([...product]).toEqual(near([7, ...x, 7]));
  });

  test('it inverts', () => {
    const triangle = factorized().inverse();
    const inverse = listOf((i) => listOf((j) => triangle[triangleIndex(Math.max(i, j), Math.min(i, j))]));
    expect(times(inverse, times(matrix, x))).toEqual(near(x));
  });

  test('rows can be dropped and added again, which leaves a copy alone', () => {
    const factor = new Cholesky();
    matrix.forEach((row, i) => factor.append(row, row[i], 0));
    const copy = factor.copy();
    factor.size = size >> 1;
    for (let i = factor.size; i < size; i++) factor.append(matrix[i], matrix[i][i] + 1, 0);
    expect(factor.logDeterminant()).toBeGreaterThan(copy.logDeterminant());
    expect(solved(copy)).toEqual(solved(factorized()));
  });
});

test.each([
  ['indefinite', [1, 2, 1], 0],
  ['singular', [1, 1, 1], 0],
  ['singular within the tolerance', [1, 1, 1 + 1e-9], 1e-6],
  ['not a number', [1, NaN, 1], 0],
])('it refuses a matrix that is %s', (_, triangle, tolerance) => {
  expect(new Cholesky().factorize(Float64Array.from(triangle), tolerance)).toBe(false);
});

test('a row that repeats another gets the least pivot', () => {
  const factor = new Cholesky();
  factor.append([], 4, 1e-6);
  factor.append([4], 4, 1e-6);
  expect([factor.diagonal(0), factor.diagonal(1)]).toEqual(near([2, 1e-3]));
});
