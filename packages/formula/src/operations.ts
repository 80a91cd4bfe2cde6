import { power } from '@pso/numerics';
import { choose, PLAIN, type Apply, type Formula } from './closures.js';
import { withoutParentheses, type Compiler } from './compiler.js';
import { DERIVATIVES, type Derivative } from './derivatives.js';
import type { Tree } from './parse.js';
import { FUNCTIONS } from './vocabulary.js';

/** @internal One step of a formula. `operands` are the indices of earlier steps. */
export type Operation = { operands: readonly number[] } & (
  | { kind: 'constant'; value: number }
  | { kind: 'variable'; slot: number }
  /** An operator or a function, of one operand or two. */
  | { kind: 'call'; name: string; apply: Apply; derivatives: readonly Derivative[] }
  /** Its operands are the sides. `holds` takes the variables' values, and gives 1, 0 or NaN. */
  | { kind: 'comparison'; holds: Formula }
  /** Its operands are a comparison, the value if that holds, and the value otherwise. */
  | { kind: 'choice' }
);

const OPERATORS: Partial<Record<string, Apply>> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  unaryMinus: (a) => -a,
  square: (a) => a * a,
  pow: power,
};

const operandsOf = (tree: Tree) => (tree.kind === 'leaf' ? [] : tree.operands.map(withoutParentheses));

/** Each part after its operands. A long sum leans as deep as it is long, so this does not recurse. */
function partsOf(root: Tree): Tree[] {
  const parts: Tree[] = [];
  const pending = [withoutParentheses(root)];
  for (let tree = pending.pop(); tree; tree = pending.pop()) {
    parts.push(tree);
    pending.push(...operandsOf(tree));
  }
  return parts.reverse();
}

/** The operations of the compiler's formula. They give the same values as its closures, to the last digit. */
export function flatten(compiler: Compiler): Operation[] {
  // Compiling finds every fault, so that none is left to find below.
  compiler.value(compiler.root);
  const operations: Operation[] = [];
  const append = (operation: Operation) => operations.push(operation) - 1;

  function appendCall(name: string, operands: number[]): number {
    const apply = OPERATORS[name] ?? FUNCTIONS.get(name)!.apply;
    return append({ kind: 'call', name, operands, apply, derivatives: DERIVATIVES[name] });
  }

  function appendPart(tree: Tree, operands: number[]): number {
    switch (tree.kind) {
      case 'leaf': {
        const { kind, text } = compiler.tokens[tree.index];
        const slot = kind === 'name' ? compiler.variables.get(text.normalize()) : undefined;
        if (slot !== undefined) return append({ kind: 'variable', slot, operands });
        return append({ kind: 'constant', value: compiler.value(tree)([]), operands });
      }
      case 'operator':
        return compiler.isSquare(tree) ? appendCall('square', [operands[0]]) : appendCall(tree.operator, operands);
      case 'call': {
        const name = compiler.tokens[tree.index].text;
        if (operands.length === 1) return appendCall(name, operands);
        return operands.reduce((left, right) => appendCall(name, [left, right]));
      }
      case 'comparison': {
        const holds = choose(compiler.comparison(tree, ''), PLAIN.constant(1), PLAIN.constant(0));
        return append({ kind: 'comparison', holds, operands });
      }
      case 'conditional':
        return append({ kind: 'choice', operands });
    }
  }

  const places = new Map<Tree, number>();
  for (const tree of partsOf(compiler.root)) {
    const operands = operandsOf(tree).map((operand) => places.get(operand)!);
    places.set(tree, appendPart(tree, operands));
  }
  return operations;
}
