import { compileConstraint, compileFormula } from '@pso/formula';
import fc from 'fast-check';
import { expect, test } from 'vitest';

function holds(text, ...values) {
  const { constraints, equalities } = compileConstraint(text, ['a', 'b']);
  return constraints.every((g) => g(values) <= 0) && equalities.every((h) => h(values) === 0);
}

test('decimals of any size compare as they do on paper', () => {
  const digits = fc.integer({ min: -99_999, max: 99_999 });
  const miss = fc.constantFrom(-1, 0, 0, 1);
  const property = fc.property(digits, digits, miss, fc.integer({ min: -100, max: 100 }), (i, j, off, exponent) => {
    const values = [i, j].map((whole) => Number(`${whole}e${exponent}`));
    const sum = `(${i + j + off}e${exponent})`;
    const product = `(${i * j + off}e${2 * exponent})`;
    const expected = { '<=': off >= 0, '>=': off <= 0, '==': off === 0, '<': off > 0, '>': off < 0 };
    for (const [relation, isMet] of Object.entries(expected)) {
      for (const text of [`a+b ? ${sum}`, `a+b-${sum} ? 0`, `a*b ? ${product}`, `(a+b-${sum})/7 ? 0`]) {
        expect([text, relation, holds(text.replace('?', relation), ...values)]).toEqual([text, relation, isMet]);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  'abs(a+b-0.3) <= 0',
  '(a+b-0.3)^2 <= 0',
  'sqrt(a+b-0.3) <= 0',
  'max(a+b, 0) <= 0.3',
  'log((a+b)/0.3) <= 0',
  'a^3 + b^3 <= 0.009',
  '-(a+b) >= -0.3',
  '0.3 <= a+b <= 0.3',
  '(a > 0 ? a+b : 1) <= 0.3',
  `${Array(100).fill('a').join('+')} >= 10`,
])('%s holds at 0.1 and 0.2', (text) => expect(holds(text, 0.1, 0.2)).toBe(true));

test.each([
  ['a <= 0', 1e-300, 0],
  ['a + 1 <= b', 9e15, 9e15],
  ['a + b <= 0.29999999999999', 0.1, 0.2],
  ['a + b <= 1', 0.5000000000000002, 0.5],
  ['floor(a + b) <= 0', 0.5, 0.5],
  ['1 / (a + b - 0.3) <= 5', 0.1, 0.2],
  ['a / b <= 5', 0.1, 0],
  ['sqrt(a) <= 5', -0.1, 0],
])('%s is broken at %d and %d', (text, a, b) => expect(holds(text, a, b)).toBe(false));

test('a condition follows the same rule', () => {
  expect(compileFormula('a + b <= 0.3 ? 1 : 2', ['a', 'b'])([0.1, 0.2])).toBe(1);
});
