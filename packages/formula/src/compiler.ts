import { OptionError, suggest } from '@pso/core';
import { chain, choose, PLAIN, type Constraint, type Formula } from './closures.js';
import { FormulaError } from './error.js';
import { parse, type Tree } from './parse.js';
import { BOUNDED, excess } from './rounding.js';
import { DECIMAL_COMMA, MAX_NESTING, mayBeDecimalComma, tokenize, type Token } from './tokens.js';
import { CONSTANTS, FUNCTIONS } from './vocabulary.js';

type Branch<Kind> = Extract<Tree, { kind: Kind }>;

const isLeftAssociative = (tree: Branch<'operator'>) => tree.operands.length === 2 && tree.operator !== 'pow';

export function withoutParentheses(tree: Tree): Tree {
  while (tree.kind === 'operator' && tree.operator === 'unaryPlus') tree = tree.operands[0];
  return tree;
}

/** Turns the tree of one formula into closures. */
export class Compiler {
  readonly root: Tree;
  readonly tokens: Token[];
  readonly variables: Map<string, number>;
  private depth = 0;
  private arithmetic = PLAIN;

  constructor(
    private readonly formula: string,
    names: readonly string[],
  ) {
    if (typeof formula !== 'string') throw new OptionError(`A formula must be a string, but is ${typeof formula}.`);
    if (!Array.isArray(names) || !names.every((name) => typeof name === 'string')) {
      throw new OptionError("A formula's variable names must be an array of strings.");
    }
    this.variables = new Map(names.map((name: string, index) => [name.normalize(), index]));
    if (this.variables.size < names.length) throw new OptionError("A formula's variable names must all differ.");
    this.tokens = tokenize(formula);
    this.root = parse(formula, this.tokens);
  }

  value(tree: Tree): Formula {
    if (++this.depth > MAX_NESTING) this.refuse(`A formula may nest ${MAX_NESTING} deep.`, this.firstToken(tree));
    const formula = this.build(withoutParentheses(tree));
    this.depth--;
    return formula;
  }

  /** `reason` is the message for a tree that compares nothing. */
  comparison(given: Tree, reason: string): Constraint {
    const tree = withoutParentheses(given);
    if (tree.kind !== 'comparison') this.refuse(reason, this.firstToken(tree));
    const outer = this.arithmetic;
    this.arithmetic = BOUNDED;
    const sides = tree.operands.map((operand) => this.value(operand));
    this.arithmetic = outer;
    const constraint: Constraint = { constraints: [], equalities: [] };
    tree.relations.forEach((relation, i) => {
      constraint[relation === 'equal' ? 'equalities' : 'constraints'].push(excess(relation, sides[i], sides[i + 1]));
    });
    return constraint;
  }

  isSquare({ operator, operands: [, exponent] }: Branch<'operator'>): boolean {
    return operator === 'pow' && exponent.kind === 'leaf' && this.tokens[exponent.index].text === '2';
  }

  private build(tree: Tree): Formula {
    switch (tree.kind) {
      case 'leaf':
        return this.leaf(tree.index);
      case 'call':
        return this.call(tree);
      case 'operator':
        return isLeftAssociative(tree) ? this.run(tree) : this.negationOrPower(tree);
      case 'conditional': {
        const [condition, then, otherwise] = tree.operands;
        const test = this.comparison(condition, 'A comparison must come before "?", as in x < 0 ? 1 : 2.');
        return choose(test, this.value(then), this.value(otherwise));
      }
      case 'comparison': {
        const from = this.firstToken(tree);
        const sign = this.tokens.findIndex(({ text }, index) => index > from && /^[<>=]/.test(text));
        this.refuse('A comparison is not a number. Make it a constraint, or a choice such as x < 0 ? 1 : 2.', sign);
      }
    }
  }

  private leaf(index: number): Formula {
    const { kind, text } = this.tokens[index];
    const slot = kind === 'name' ? this.variables.get(text.normalize()) : undefined;
    if (slot !== undefined) return this.arithmetic.variable(slot);
    const constant = kind === 'number' ? Number(text) : CONSTANTS.get(text);
    if (constant === Infinity) this.refuse(`${text} is too large a number.`, index);
    if (constant !== undefined) return this.arithmetic.constant(constant);
    if (FUNCTIONS.has(text)) this.refuse(`${text} is a function: write ${text}(…).`, index);

    const names = [...this.variables.keys()];
    const nearest = suggest(text, [...names, ...CONSTANTS.keys()]);
    const known = names.slice(0, 10).join(', ') + (names.length > 10 ? ', …' : '');
    const advice = nearest
      ? `Did you mean "${nearest}"?`
      : known
        ? `The variables are ${known}.`
        : 'There are no variables.';
    this.refuse(`Unknown name "${text}". ${advice}`, index, 'unknown-name');
  }

  private call({ index, operands }: Branch<'call'>): Formula {
    const name = this.tokens[index].text;
    const { arity, apply } = FUNCTIONS.get(name) ?? this.refuseFunction(name, index);
    const fits = arity === 'many' ? operands.length >= 2 : operands.length === arity;
    if (operands.length > (arity === 1 ? 1 : 2)) {
      // max(x, 0,5) would otherwise be read as three arguments without a word.
      const comma = operands
        .map((operand) => this.firstToken(operand) - 1)
        .find((i) => mayBeDecimalComma(this.tokens, i));
      const otherwise = fits ? ' If it separates arguments, put a space after it.' : '';
      if (comma !== undefined) this.refuse(DECIMAL_COMMA + otherwise, comma);
    }
    if (!fits) {
      const wanted = { 1: '1 argument', 2: '2 arguments', many: '2 or more arguments' }[arity];
      this.refuse(`${name} takes ${wanted}, but has ${operands.length}.`, index);
    }
    const [first, ...rest] = operands.map((operand) => this.value(operand));
    if (arity === 1) return this.arithmetic.unary(apply, first);
    const join = this.arithmetic.binary(apply);
    return chain(
      first,
      rest.map((operand) => ({ join, operand })),
    );
  }

  private negationOrPower(tree: Branch<'operator'>): Formula {
    const operand = this.value(tree.operands[0]);
    if (tree.operator === 'unaryMinus') return (values) => -operand(values);
    if (this.isSquare(tree)) return this.arithmetic.square(operand);
    return this.arithmetic.operators.pow(operand, this.value(tree.operands[1]));
  }

  /** a + b − c + … leans as deep as it is long, so it is walked with a loop. */
  private run(tree: Tree): Formula {
    const spine: Branch<'operator'>[] = [];
    for (; tree.kind === 'operator' && isLeftAssociative(tree); tree = tree.operands[0]) spine.push(tree);
    const first = this.value(tree);
    const steps = spine.reverse().map(({ operator, operands }) => ({
      join: this.arithmetic.operators[operator],
      operand: this.value(operands[1]),
    }));
    return chain(first, steps);
  }

  private firstToken(tree: Tree): number {
    while (!('index' in tree)) tree = tree.operands[0];
    return tree.index;
  }

  private refuseFunction(name: string, index: number): never {
    if (this.variables.has(name) || CONSTANTS.has(name)) {
      this.refuse(`${name} is not a function. Write a product as ${name} * (…).`, index);
    }
    const names = [...FUNCTIONS.keys()];
    const typed = name.replace(/^arc/, 'a');
    // Of equally near names the first is taken, and a doubled letter is the likeliest slip: sinn is sin, not sign.
    const undoubled = typed.toLowerCase().replace(/(.)\1+/g, '$1');
    const nearest = suggest(typed, FUNCTIONS.has(undoubled) ? [undoubled, ...names] : names);
    const advice = nearest ? `Did you mean "${nearest}"?` : `The functions are ${names.join(', ')}.`;
    this.refuse(`Unknown function "${name}". ${advice}`, index);
  }

  private refuse(reason: string, tokenIndex: number, code?: string): never {
    throw new FormulaError(reason, this.formula, this.tokens[tokenIndex].position, { code });
  }
}
