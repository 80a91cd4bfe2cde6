import * as mathjs from 'mathjs/number';
import { FormulaError } from './error.js';
import { DECIMAL_COMMA, MAX_NESTING, mayBeDecimalComma, type Token } from './tokens.js';

export type Tree =
  | { kind: 'leaf'; index: number }
  | { kind: 'call'; index: number; operands: Tree[] }
  | { kind: 'operator'; operator: string; operands: Tree[] }
  | { kind: 'comparison'; relations: Relation[]; operands: Tree[] }
  | { kind: 'conditional'; operands: Tree[] };

const RELATIONS = ['smaller', 'smallerEq', 'larger', 'largerEq', 'equal'] as const;
export type Relation = (typeof RELATIONS)[number];

type Parse = (text: string) => Tree;

class StrayColon extends Error {}

/** A constructor, as mathjs's parser wants one, of the plain node that `build` returns. */
function nodeClass<Parts extends unknown[]>(build: (...parts: Parts) => Tree) {
  function Node(this: object, ...parts: Parts) {
    Object.assign(this, build(...parts));
  }
  Object.assign(Node.prototype as object, { isNode: true });
  return Node;
}

/** mathjs's grammar alone: its own node classes would bring its evaluator, at eight times the size. */
function createParser(): Parse {
  // The factory is exported without a type. It is read as a property, since destructuring would bundle all of mathjs.
  const createParse = (mathjs as unknown as { createParse: (dependencies: object) => Parse }).createParse;
  const typed = (_name: string, signatures: { string: Parse }) => signatures.string;
  const stray = nodeClass(() => {
    throw new StrayColon();
  });
  const unreachable = ['Accessor', 'Array', 'Assignment', 'Block', 'FunctionAssignment', 'Index', 'Object'];
  return createParse({
    ...Object.fromEntries([...unreachable, 'Constant', 'Range'].map((name) => [`${name}Node`, stray])),
    typed: Object.assign(typed, { addConversion() {} }),
    numeric: Number,
    config: {},
    SymbolNode: nodeClass((name: string) => ({ kind: 'leaf', index: Number(name.slice(1)), isSymbolNode: true })),
    ParenthesisNode: nodeClass((content: Tree) => ({ kind: 'operator', operator: 'unaryPlus', operands: [content] })),
    FunctionNode: nodeClass(({ index }: { index: number }, operands: Tree[]) => ({ kind: 'call', index, operands })),
    ConditionalNode: nodeClass((...operands: Tree[]) => ({ kind: 'conditional', operands })),
    RelationalNode: nodeClass((relations: Relation[], operands: Tree[]) => ({
      kind: 'comparison',
      relations,
      operands,
    })),
    OperatorNode: nodeClass((_sign: string, operator: string, operands: Tree[]) =>
      RELATIONS.includes(operator as Relation)
        ? { kind: 'comparison', relations: [operator as Relation], operands }
        : { kind: 'operator', operator, operands },
    ),
  });
}

let parser: Parse | undefined;

/** Builds the tree of `tokens`. A leaf or a call holds the index of its token. */
export function parse(formula: string, tokens: readonly Token[]): Tree {
  // Names and numbers reach the parser as t0, t1, …, so that none is taken for one of its keywords (in, to, mod).
  const words = tokens.map(({ kind, text }, index) => (kind === 'operator' ? text : `t${index}`));
  try {
    return (parser ??= createParser())(words.join(' '));
  } catch (error) {
    if (error instanceof StrayColon) {
      const { position } = tokens.find(({ kind, text }) => kind === 'operator' && text === ':')!;
      throw new FormulaError('A ":" belongs in a choice such as x < 0 ? 1 : 2.', formula, position);
    }
    const { char } = error as { char?: number };
    // The parser's own errors have a place. The only other one is a full stack, whose class differs between engines.
    if (char === undefined) throw new FormulaError(`A formula may nest ${MAX_NESTING} deep.`, formula, 0);
    let end = 0;
    const index = words.findIndex((word) => (end += word.length + 1) > char);
    if (index < 0) throw new FormulaError('The formula ends too early.', formula, formula.length);
    const { text, position } = tokens[index];
    const reason = mayBeDecimalComma(tokens, index) ? DECIMAL_COMMA : `"${text}" is not expected here.`;
    throw new FormulaError(reason, formula, position);
  }
}
