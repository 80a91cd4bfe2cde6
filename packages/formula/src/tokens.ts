import { FormulaError } from './error.js';
import { FUNCTIONS } from './vocabulary.js';

const MAX_LENGTH = 100_000;
export const MAX_NESTING = 200;

export interface Token {
  kind: 'number' | 'name' | 'operator';
  /** With other spellings of an operator replaced by the parser's, and a name without its backticks. */
  text: string;
  position: number;
}

const TOKEN =
  /(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|(?<name>[\p{L}_][\p{L}\p{M}\d_]*|`[^`]+`)|(?<operator>\*\*|[<>=]=|[-+*/^(),?:<>=−–×·÷≤≥])|\S/gu;

const SPELLINGS: Partial<Record<string, string>> = {
  '**': '^',
  '=': '==',
  '−': '-',
  '–': '-',
  '×': '*',
  '·': '*',
  '÷': '/',
  '≤': '<=',
  '≥': '>=',
};

const HINTS: [RegExp, string][] = [
  [/[[\]{}]/, 'Group with ( ), and give each variable a name of its own.'],
  [/`/, 'A name in backticks needs one at each end.'],
  [/%/, 'Write a remainder as mod(a, b).'],
  [/\|/, 'Write an absolute value as abs(x).'],
  [/[²³]/, 'Write a power as x^2.'],
  [/[&;]/, 'Give each constraint by itself.'],
  [/\./, 'Write a function by its bare name, as in sin(x), and a number with one decimal point.'],
];

export const DECIMAL_COMMA = 'Write a decimal point in place of the comma, as in 1.5.';

const endsValue = (token?: Token) => !!token && (token.kind !== 'operator' || token.text === ')');

/** Whether the token at `index` is a comma that touches a digit on each side. */
export function mayBeDecimalComma(tokens: readonly Token[], index: number): boolean {
  const [before, comma, after] = [tokens[index - 1], tokens[index], tokens[index + 1]] as (Token | undefined)[];
  if (comma?.text !== ',' || before?.kind !== 'number' || after?.kind !== 'number') return false;
  return /^\d+$/.test(before.text) && before.position + before.text.length + 1 === after.position;
}

/** Splits a formula, and refuses whatever the parser would give a meaning of its own, such as `1/2x` or `x'`. */
export function tokenize(formula: string): Token[] {
  const refuse = (reason: string, position: number): never => {
    throw new FormulaError(reason, formula, position);
  };
  if (formula.length > MAX_LENGTH) refuse(`A formula may have at most ${MAX_LENGTH} characters.`, MAX_LENGTH);

  const tokens: Token[] = [];
  const open: Token[] = [];
  for (const { 0: text, index: position, groups } of formula.matchAll(TOKEN)) {
    const kind = (['number', 'name', 'operator'] as const).find((group) => groups![group]);
    if (!kind) {
      const hint = HINTS.find(([characters]) => characters.test(text))?.[1] ?? '';
      const shown = /\p{C}/u.test(text)
        ? `the invisible U+${text.codePointAt(0)!.toString(16).toUpperCase()}`
        : `"${text}"`;
      return refuse(`A formula cannot hold ${shown}. ${hint}`.trim(), position);
    }
    const token = { kind, text: (kind === 'operator' && SPELLINGS[text]) || text.replaceAll('`', ''), position };
    const previous = tokens.at(-1);
    if (endsValue(previous) && (kind !== 'operator' || (text === '(' && previous!.kind !== 'name'))) {
      if (FUNCTIONS.has(previous!.text))
        refuse(`A function needs parentheses, as in ${previous!.text}(${text}).`, position);
      refuse(`An operator is missing between "${previous!.text}" and "${text}". Write a product with *.`, position);
    }
    if (text === '(' && open.push(token) > MAX_NESTING) refuse(`A formula may nest ${MAX_NESTING} deep.`, position);
    if (text === ')' && !open.pop()) refuse('This ")" has no "(" before it.', position);
    tokens.push(token);
  }
  if (open.length) refuse('This "(" is never closed.', open.at(-1)!.position);
  if (!tokens.length) refuse('The formula is empty.', 0);
  return tokens;
}
