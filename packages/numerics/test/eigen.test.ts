import { createRandom } from '@pso/core';
import { dot, eigensystem, sum } from '@pso/numerics';
import { expect, test } from 'vitest';

test.each([1, 1e-300, 1e300])(
  'rebuilds symmetric matrices of the size %d, of any rank, from orthonormal vectors',
  (size) => {
    const random = createRandom(1);
    for (let trial = 0; trial < 60; trial++) {
      const length = 1 + random.integer(7);
      const sparse = () => Array.from({ length }, () => (random.next() < 0.3 ? 0 : random.normal()));
      const terms = Array.from({ length: random.integer(9) }, () => ({ sign: random.normal(), vector: sparse() }));
      const indices = [...Array(length).keys()];
      const matrix = indices.map((i) =>
        indices.map((j) => sum(terms.map(({ sign, vector }) => sign * (vector[i] * vector[j])))),
      );
      const { values, vectors } = eigensystem(matrix.map((row) => row.map((entry) => size * entry)));
      for (const i of indices) {
        for (const j of indices) {
          expect(sum(vectors.map((vector, k) => (values[k] / size) * vector[i] * vector[j]))).toBeCloseTo(
            matrix[i][j],
            10,
          );
          expect(dot(vectors[i], vectors[j])).toBeCloseTo(i === j ? 1 : 0, 12);
        }
      }
    }
  },
);
