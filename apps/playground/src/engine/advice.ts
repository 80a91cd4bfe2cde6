// Advice on formulas that are written as on paper. It rests on the variables being x and y, so the parser cannot give it.
import type { FormulaError } from '@pso/formula';

const LEFT_SIDE = /^\s*\p{L}\w*\s*(\([^()]*\)\s*)?$/u;
const NAME = /^(\p{L}+)(\s*\()?/u;

/** Ways to read a name as several that ran together: `xy`, `sinx`, or `xsin` before a parenthesis. */
function readingsOf(name: string, isCalled: boolean): string[] {
  const product = name.replace(/(?<=^(?:[xyπ]|pi)+)(?=.)/gu, '*');
  return isCalled ? [name.replace(/^[xy]/, '$&*')] : [name.replace(/[xy]$/, '($&)'), product];
}

/** The error's message, or a better one. `isValid` says whether a formula can be read. */
export function adviceOn({ formula, message, position }: FormulaError, isValid: (formula: string) => boolean): string {
  const [before, rest] = [formula.slice(0, position), formula.slice(position)];
  if (LEFT_SIDE.test(before) && /^=[^=]/.test(rest))
    return `Leave out "${before.trim()} =", and type only the right side.`;
  const [, name, parenthesis] = NAME.exec(rest) ?? [];
  if (!name) return message;
  const fits = (text: string) => isValid(parenthesis ? `${text}(x)` : text);
  const reading = fits(name) ? undefined : readingsOf(name, !!parenthesis).find(fits);
  return reading ? `Write "${name}" as ${reading}.` : message;
}
