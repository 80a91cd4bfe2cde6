import { createRandom, OptionError } from '@pso/core';
import { compileConstraint, compileFormula, FormulaError, namesInFormula } from '@pso/formula';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const valueOf = (text, x = 3, y = 4) => compileFormula(text, ['x', 'y'])([x, y]);

function errorOf(text, compile = compileFormula, names = ['x', 'y', 'speed']) {
  try {
    compile(text, names);
  } catch (error) {
    return error;
  }
  throw new Error(`${text} compiled`);
}

describe('compileFormula', () => {
  it.each([
    ['x^2+1', 10],
    ['x**2+1', 10],
    ['-x^2', -9],
    ['-x**2', -9],
    ['(-x)^2', 9],
    ['2^x^2', 512],
    ['2^-1', 0.5],
    ['x - y - 1', -2],
    ['24 / x / y', 2],
    ['1 / 2 * y', 2],
    ['x * -y + +1', -11],
    ['.5 + 1. + 1.5E+01', 16.5],
    ['hypot(x, y) + min(x, y, 1) + max(0,1-x)', 6],
    ['mod(-1, x) + mod(y, -3)', 0],
    ['ln(e) + log10(1000) + cos(pi)', 3],
    ['x < y ? 1 : 2', 1],
    ['(x < 3) ? 1 : x = 3 ? 2 : 3', 2],
    ['x × y − 2\r\n\t+ 1', 11],
    ['sqrt(-1)', NaN],
    ['(-8)^(1/3)', NaN],
    ['sqrt(-1) < 0 ? 1 : 2', NaN],
    ['1/0', Infinity],
  ])('reads %s', (text, value) => expect(valueOf(text)).toBe(value));

  it.each(['e', 'pi', 'i', 'E', 'in', 'to', 'mod', 'end', 'not', 'true', 'NaN', 'sin', '__proto__', 'α', 't0'])(
    'lets a variable be called %s',
    (name) => expect(compileFormula(`2 * ${name} + mod(${name}, 4) + sin(0)`, [name])([7])).toBe(17),
  );

  it('sums a long formula from the left, without using the stack', () => {
    const random = createRandom(1);
    const terms = Array.from({ length: 10_000 }, () => Number(random.next().toFixed(4)));
    expect(valueOf(terms.join('-'))).toBe(terms.reduce((a, b) => a - b));
    expect(valueOf(`max(${terms.join(', ')})`)).toBe(Math.max(...terms));
  });

  it.each([
    ['x + sped', 4, 'Did you mean "speed"?'],
    ['x + z', 4, 'The variables are x, y, speed'],
    ['sqr(x)', 0, 'Did you mean "sqrt"?'],
    ['sinn(x)', 0, 'Did you mean "sin"?'],
    ['signn(x)', 0, 'Did you mean "sign"?'],
    ['arctan(x)', 0, 'Did you mean "atan"?'],
    ['constructor(x)', 0, 'Unknown function'],
    ['x(y + 1)', 0, 'x * (…)'],
    ['sin + 1', 0, 'sin(…)'],
    ['1,5 * x', 1, 'decimal point'],
    ['(x - 1,5)^2', 6, 'decimal point'],
    ['sin(0,5)', 5, 'decimal point'],
    ['max(x, 0,5)', 8, 'put a space'],
    ['atan2(x)', 0, '2 arguments'],
    ['1/2x', 3, 'operator is missing'],
    ['(x)(y)', 3, 'operator is missing'],
    ['x +', 3, 'ends too early'],
    ['x ? 1', 5, 'ends too early'],
    ['x ** * y', 5, '"*" is not expected'],
    ['(x + 1', 0, 'never closed'],
    ['x + 1)', 5, 'has no "("'],
    ['x[0]', 1, 'Group with'],
    ['x % 2', 2, 'mod(a, b)'],
    ['x\u200b', 1, 'U+200B'],
    ['1:3', 1, '":" belongs'],
    ['x + 1 <= 2', 6, 'not a number'],
    ['x ? 1 : 2', 0, 'comparison must come'],
    ['1e999', 0, 'too large'],
    [' ', 0, 'empty'],
  ])('refuses %s', (text, position, advice) => {
    const error = errorOf(text);
    expect(error).toBeInstanceOf(FormulaError);
    expect(error).toBeInstanceOf(OptionError);
    expect(error).toMatchObject({ position, formula: text, message: expect.stringContaining(advice) });
  });

  it('limits length and nesting', () => {
    expect(errorOf('x+'.repeat(50_001)).message).toContain('at most 100000');
    for (const text of [
      '('.repeat(9000) + 'x',
      '-'.repeat(300) + 'x',
      '-'.repeat(90_000) + 'x',
      'x^'.repeat(40_000) + 'x',
    ]) {
      expect(errorOf(text).message).toContain('200 deep');
    }
    expect(valueOf(`${'abs('.repeat(199)}x${')'.repeat(199)}`)).toBe(3);
  });

  it('either compiles a text or throws a FormulaError with a place in it', () => {
    const word = fc.constantFrom(...'x 1 2.5 sin( max( ( ) ) , + - * / ^ ? : < = >= pi'.split(' '));
    const property = fc.property(fc.array(word, { maxLength: 9, size: 'max' }), (words) => {
      const text = words.join('');
      try {
        expect(valueOf(text)).toBeTypeOf('number');
      } catch (error) {
        expect(error).toBeInstanceOf(FormulaError);
        expect(error.position).toBeLessThanOrEqual(text.length);
        expect(error.message).not.toContain('deep');
      }
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});

describe('compileConstraint', () => {
  it.each([
    ['x + y <= 1', [6], []],
    ['x >= y', [1], []],
    ['x ≤ y', [-1], []],
    ['0 <= x + y <= 1', [-7, 6], []],
    ['x = y', [], [-1]],
    ['(x == 2 < y)', [-2], [1]],
    ['x < 3', [Number.MIN_VALUE], []],
    ['x > 2', [-1], []],
  ])('reads %s', (text, constraints, equalities) => {
    const compiled = compileConstraint(text, ['x', 'y']);
    expect(compiled.constraints.map((formula) => formula([3, 4]))).toEqual(constraints);
    expect(compiled.equalities.map((formula) => formula([3, 4]))).toEqual(equalities);
  });

  it('needs a comparison', () => expect(errorOf('x + y', compileConstraint).message).toContain('needs one of <='));
});

it('takes any name in backticks, and lists the names that are no functions', () => {
  const text = 'sin(`Mass (g)`) + 2 * `x`';
  expect(compileFormula(text, ['Mass (g)', 'x'])([0, 4])).toBe(8);
  expect(namesInFormula(text)).toEqual([
    { name: 'Mass (g)', position: 4 },
    { name: 'x', position: 22 },
  ]);
  expect(errorOf('`x + 1').message).toContain('needs one at each end');
});
