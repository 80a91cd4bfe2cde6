import { expect, test } from 'vitest';
import { compileFormula, FormulaError, operationsOf } from '@pso/formula';
import { FUNCTIONS } from '../src/vocabulary.js';

const OPERATORS = ['a + b', 'a - b', 'a * b', 'a / b', 'a^b', 'a^2', '-a'];
const CALLS = [...FUNCTIONS].map(([name, { arity }]) => `${name}(${arity === 1 ? 'a' : 'a, b'})`);

test.each([...OPERATORS, ...CALLS])('%s has the value of its closure, and the slopes of its differences', (text) => {
  const point = [text.startsWith('acosh') ? 1.7 : 0.7, 0.3];
  const formula = compileFormula(text, ['a', 'b']);
  const { apply, derivatives, operands } = operationsOf(text, ['a', 'b']).at(-1);
  expect(apply(...point)).toBe(formula(point));
  expect(derivatives).toHaveLength(operands.length);
  const STEP = 1e-6;
  derivatives.forEach((derivative, j) => {
    const [above, below] = [STEP, -STEP].map((move) => formula(point.with(j, point[j] + move)));
    expect(derivative(...point, formula(point))).toBeCloseTo((above - below) / (2 * STEP), 7);
  });
});

test('each operation comes after its operands, even in a long sum', () => {
  const operations = operationsOf(`max(a, 1, 2) < 3 ? ${Array(10_000).fill('a').join('+')} : pi`, ['a']);
  expect(operations.every(({ operands }, k) => operands.every((operand) => operand < k))).toBe(true);
  expect(operations.at(-1).operands.map((k) => operations[k].kind)).toEqual(['comparison', 'call', 'constant']);
});

test('a fault is refused as it is in compiling', () => {
  expect(() => operationsOf('a + sinn(a)', ['a'])).toThrow(FormulaError);
});
