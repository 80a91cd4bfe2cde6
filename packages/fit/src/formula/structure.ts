import type { Operation } from '@pso/formula';

/** The functions that jump, so that a derivative does not tell all that their operand does. */
const JUMPING = ['sign', 'floor', 'ceil', 'round', 'trunc', 'mod'];

/** How an operation depends on some variables. The degree of a product is the sum of its factors'. */
const DEGREE = { constant: 0, linear: 1, other: 2 };

/** For each operation, whether it depends on a variable whose slot is accepted. */
export function dependence(operations: readonly Operation[], accepts: (slot: number) => boolean): boolean[] {
  const depends: boolean[] = [];
  for (const operation of operations) {
    depends.push(operation.kind === 'variable' ? accepts(operation.slot) : operation.operands.some((k) => depends[k]));
  }
  return depends;
}

function degreeOf(operation: Operation, degrees: number[]): number {
  const highest = Math.max(DEGREE.constant, ...degrees);
  const name = operation.kind === 'call' ? operation.name : operation.kind;
  if (['add', 'subtract', 'unaryMinus', 'choice'].includes(name)) return highest;
  if (name === 'multiply') return degrees[0] + degrees[1];
  if (name === 'divide' && degrees[1] === DEGREE.constant) return degrees[0];
  return highest === DEGREE.constant ? highest : DEGREE.other;
}

/** Whether the formula is linear in all of these variables at once. */
export function isLinearIn(operations: readonly Operation[], slots: readonly number[]): boolean {
  const degrees: number[] = [];
  for (const operation of operations) {
    const ofOperands = operation.operands.map((k) => degrees[k]);
    const isAmongThem = operation.kind === 'variable' && slots.includes(operation.slot);
    degrees.push(isAmongThem ? DEGREE.linear : degreeOf(operation, ofOperands));
  }
  return degrees.at(-1)! <= DEGREE.linear;
}

/** Whether the formula may jump as this variable changes. */
export function jumpsWith(operations: readonly Operation[], slot: number): boolean {
  const depends = dependence(operations, (each) => each === slot);
  const jumps = (operation: Operation) =>
    operation.kind === 'comparison' || (operation.kind === 'call' && JUMPING.includes(operation.name));
  return operations.some((operation, k) => depends[k] && jumps(operation));
}
