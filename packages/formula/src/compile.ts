import { OptionError, refuseExtraArguments } from '@pso/core';
import type { Constraint, Formula } from './closures.js';
import { Compiler } from './compiler.js';
import { flatten, type Operation } from './operations.js';
import { tokenize } from './tokens.js';

export type { Constraint, Formula };

/**
 * Compiles a formula such as `(x - 1)^2 + sin(y)` into a function of the values of `variableNames`, in that order.
 * A variable hides a constant of the same name. Throws a `FormulaError` for a text that cannot be read, is longer
 * than 100,000 characters, or nests more than 200 deep.
 */
export function compileFormula(text: string, variableNames: readonly string[]): Formula {
  refuseExtraArguments('compileFormula', arguments, 2);
  const compiler = new Compiler(text, variableNames);
  return compiler.value(compiler.root);
}

/**
 * Compiles a comparison such as `x + y <= 1`, `x * y = 2` or `0 <= x + y <= 1`, whose sides are formulas.
 * `<` and `>` are strict. Throws a `FormulaError` as {@link compileFormula} does.
 */
export function compileConstraint(text: string, variableNames: readonly string[]): Constraint {
  refuseExtraArguments('compileConstraint', arguments, 2);
  const compiler = new Compiler(text, variableNames);
  return compiler.comparison(compiler.root, 'A constraint needs one of <=, >=, <, > and =, as in x + y <= 1.');
}

/**
 * Each use of a variable or a constant in a formula, from left to right, with its index in `text`. Throws a
 * `FormulaError` for a text that cannot be split into names, numbers and operators.
 */
export function namesInFormula(text: string): { name: string; position: number }[] {
  refuseExtraArguments('namesInFormula', arguments, 1);
  if (typeof text !== 'string') throw new OptionError(`A formula must be a string, but is ${typeof text}.`);
  return tokenize(text)
    .filter(({ kind }, i, tokens) => kind === 'name' && tokens[i + 1]?.text !== '(')
    .map(({ text, position }) => ({ name: text.normalize(), position }));
}

/**
 * @internal A formula as a list of operations, each after its operands and the whole last, for those who need its
 * structure or its derivatives. Throws a `FormulaError` as {@link compileFormula} does.
 */
export function operationsOf(text: string, variableNames: readonly string[]): Operation[] {
  refuseExtraArguments('operationsOf', arguments, 2);
  return flatten(new Compiler(text, variableNames));
}
