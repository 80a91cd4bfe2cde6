import type { Operation } from '@pso/formula';
import type { Table } from '../input/table.js';
import { indicesWhere, type Vector } from '../vectors.js';
import { dependence } from './structure.js';

/** Rows are worked through this many at a time, to bound the memory. */
const BLOCK_ROWS = 256;

type Call = Extract<Operation, { kind: 'call' }>;

/** A curve, and its derivatives by some parameters. */
export interface Derivatives {
  curve: Float64Array;
  columns: Float64Array[];
}

/** The value of a choice. A comparison that is NaN makes it NaN, so that a failure is not hidden. */
export const chosen = (holds: number, then: number, otherwise: number) =>
  holds === 1 ? then : holds === 0 ? otherwise : NaN;

/** The commonest operations have loops of their own, which saves a call in each row. */
function applyCall({ name, apply }: Call, out: Float64Array, a: Float64Array, b: Float64Array, count: number): void {
  if (name === 'add') for (let i = 0; i < count; i++) out[i] = a[i] + b[i];
  else if (name === 'subtract') for (let i = 0; i < count; i++) out[i] = a[i] - b[i];
  else if (name === 'multiply') for (let i = 0; i < count; i++) out[i] = a[i] * b[i];
  else if (name === 'divide') for (let i = 0; i < count; i++) out[i] = a[i] / b[i];
  else if (name === 'exp') for (let i = 0; i < count; i++) out[i] = Math.exp(a[i]);
  else for (let i = 0; i < count; i++) out[i] = apply(a[i], b[i]);
}

/**
 * Works out a formula for all rows of a table, with its exact derivatives (automatic differentiation in reverse mode).
 * The formula's variables are the columns in `names`, and then the parameters.
 */
export class ColumnFormula {
  /** Each operation's values in the current block, and the derivatives of the whole by them. */
  private readonly values: Float64Array[];
  private readonly adjoints: Float64Array[];
  /** The operations that are the same in all rows, those that read only the data, and the rest. */
  private readonly uniform: number[];
  private readonly ofData: number[];
  private readonly mixed: number[];
  /** Those of `ofData` that the rest read, such as x^3. Their values are kept for each table. */
  private readonly kept: number[];
  private readonly keptValues = new WeakMap<Table, Float64Array[]>();

  constructor(
    private readonly operations: readonly Operation[],
    private readonly names: readonly string[],
  ) {
    const readsData = dependence(operations, (slot) => slot < names.length);
    const readsParameter = dependence(operations, (slot) => slot >= names.length);
    this.values = operations.map(() => new Float64Array(BLOCK_ROWS));
    this.adjoints = operations.map(() => new Float64Array(BLOCK_ROWS));
    this.uniform = indicesWhere(operations, (_, k) => !readsData[k]);
    this.ofData = indicesWhere(operations, (_, k) => readsData[k] && !readsParameter[k]);
    this.mixed = indicesWhere(operations, (_, k) => readsData[k] && readsParameter[k]);
    const read = new Set([operations.length - 1, ...this.mixed.flatMap((k) => operations[k].operands)]);
    this.kept = this.ofData.filter((k) => read.has(k));
  }

  /** The values at `parameters`, and the derivatives by the variables in `slots`. One that is not finite is 0. */
  evaluate(parameters: Vector, table: Table, slots: Vector = []): Derivatives {
    const { operations, values, names } = this;
    const variables = [...names.map(() => NaN), ...parameters];
    for (const k of this.uniform) {
      this.forward(k, variables, table, 0, 1);
      values[k].fill(values[k][0], 1, table.length);
    }
    const keptValues = this.keptValuesOf(table, variables);
    const isWanted = dependence(operations, (slot) => slots.includes(slot));
    const curve = new Float64Array(table.length);
    const columns = slots.map(() => new Float64Array(table.length));

    for (let from = 0; from < table.length; from += BLOCK_ROWS) {
      const count = Math.min(BLOCK_ROWS, table.length - from);
      this.kept.forEach((k, i) => values[k].set(keptValues[i].subarray(from, from + count)));
      for (const k of this.mixed) this.forward(k, variables, table, from, count);
      curve.set(values.at(-1)!.subarray(0, count), from);

      this.adjoints.at(-1)!.fill(1, 0, count);
      for (let k = operations.length - 1; k >= 0; k--) {
        const operation = operations[k];
        if (!isWanted[k]) continue;
        if (operation.kind === 'variable') this.collect(k, columns[slots.indexOf(operation.slot)], from, count);
        else this.backward(k, isWanted, count);
      }
    }
    return { curve, columns };
  }

  private keptValuesOf(table: Table, variables: number[]): Float64Array[] {
    const known = this.keptValues.get(table);
    if (known) return known;
    const columns = this.kept.map(() => new Float64Array(table.length));
    for (let from = 0; from < table.length; from += BLOCK_ROWS) {
      const count = Math.min(BLOCK_ROWS, table.length - from);
      for (const k of this.ofData) this.forward(k, variables, table, from, count);
      this.kept.forEach((k, i) => columns[i].set(this.values[k].subarray(0, count), from));
    }
    this.keptValues.set(table, columns);
    return columns;
  }

  /** Works out operation `k` in `count` rows, from its operands' values. */
  private forward(k: number, variables: number[], { columns }: Table, from: number, count: number): void {
    const { values, names } = this;
    const operation = this.operations[k];
    const out = values[k];
    const [a, b = a, c] = operation.operands.map((operand) => values[operand]);
    switch (operation.kind) {
      case 'call':
        applyCall(operation, out, a, b, count);
        break;
      case 'constant':
        out[0] = operation.value;
        break;
      case 'variable': {
        const column = operation.slot < names.length ? columns[names[operation.slot]] : undefined;
        for (let i = 0; i < count; i++) out[i] = column ? column[from + i] : variables[operation.slot];
        break;
      }
      case 'comparison':
        for (let i = 0; i < count; i++) {
          for (let slot = 0; slot < names.length; slot++) variables[slot] = columns[names[slot]][from + i];
          out[i] = operation.holds(variables);
        }
        break;
      case 'choice':
        for (let i = 0; i < count; i++) out[i] = chosen(a[i], b[i], c[i]);
    }
  }

  /** The chain rule, from operation `k` to its operands. Each of them belongs to no other operation. */
  private backward(k: number, isWanted: boolean[], count: number): void {
    const { values, adjoints } = this;
    const operation = this.operations[k];
    const [own, value] = [adjoints[k], values[k]];
    const [a, b = a] = operation.operands.map((operand) => values[operand]);
    for (const [place, operand] of operation.operands.entries()) {
      if (!isWanted[operand]) continue;
      const out = adjoints[operand];
      if (operation.kind === 'call') {
        const derivative = operation.derivatives[place];
        // As in `applyCall`, the commonest operations save a call in each row.
        const factor = operation.name === 'multiply' ? [b, a][place] : operation.name === 'exp' ? value : undefined;
        if (operation.name === 'add') out.set(own);
        else if (factor) for (let i = 0; i < count; i++) out[i] = own[i] * factor[i];
        else for (let i = 0; i < count; i++) out[i] = own[i] * derivative(a[i], b[i], value[i]);
      } else if (operation.kind === 'choice' && place > 0) {
        const holds = Number(place === 1);
        for (let i = 0; i < count; i++) out[i] = a[i] === holds ? own[i] : 0;
      } else {
        out.fill(0);
      }
    }
  }

  /** Adds one use of a parameter to its column. 0 · ∞ arises where a term has levelled off, and so counts as 0. */
  private collect(k: number, column: Float64Array, from: number, count: number): void {
    const adjoint = this.adjoints[k];
    for (let i = 0; i < count; i++) if (Number.isFinite(adjoint[i])) column[from + i] += adjoint[i];
  }
}
