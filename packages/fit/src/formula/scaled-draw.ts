// Random parameters of the sizes that a formula asks for. Whatever the units, the argument of exp or sin should change by
// about 1 between rows, the terms of a sum should be alike in size, and the m of x − m should lie among the x. So a goal
// for the whole formula is handed down through its operations, until each parameter has been given a value.
import type { Random } from '@pso/core';
import type { Operation } from '@pso/formula';
import { power, sum } from '@pso/numerics';
import { indicesWhere, type Vector } from '../vectors.js';
import { chosen } from './column-formula.js';
import { dependence } from './structure.js';

/** Sizes scatter by this many decades around what the formula suggests. */
const SPREAD_DECADES = 0.5;
/** Most models are written so that their parameters are positive. */
const POSITIVE_SHARE = 0.75;
/** The m of x − m is one of the x, or a few gaps from one, or else only of their size. */
const POSITION_SHARES = { among: 0.55, near: 0.25 };
const PERIODIC = ['sin', 'cos', 'tan'];
const FIXED_EXPONENTS: Partial<Record<string, number>> = { square: 2, sqrt: 1 / 2, cbrt: 1 / 3, abs: 1 };

/** What an operation should come to. */
interface Goal {
  /** Its value in the first row. */
  level: number;
  /** How much it should differ in the second. Where that can be met, it goes before `level`. */
  change?: number;
}

/** A term of a sum with its sign, or a factor of a product with its exponent, 1 or −1. */
interface Part {
  k: number;
  sign: number;
}

/** Two rows of the data to take the sizes from. */
export interface RowPair {
  /** The predictors in each row. */
  predictors: [Vector, Vector];
  /** The response in the first. */
  observed: number;
  /** How many rows apart they are, in the order of the predictor. No wave can have more half turns between them. */
  distance: number;
}

/** One draw. `parameters` are the values of all parameters, with NaN for those to be drawn. It fills these in. */
export class ScaledDraw {
  private readonly variesByRow: boolean[];
  private readonly predictorCount: number;
  /** Whether each operation still depends on a parameter without a value. */
  private isOpen: boolean[] = [];
  private first: number[] = [];
  private second: number[] = [];

  /** `allowed` turns a value that is wanted for a parameter into one within its bounds. */
  constructor(
    private readonly operations: readonly Operation[],
    private readonly rows: RowPair,
    private readonly parameters: number[],
    private readonly allowed: (index: number, value: number) => number,
    private readonly random: Random,
  ) {
    this.predictorCount = rows.predictors[0].length;
    this.variesByRow = dependence(operations, (slot) => slot < this.predictorCount);
  }

  run(): void {
    this.update();
    this.aim(this.operations.length - 1, { level: this.rows.observed || 1 });
  }

  private update(): void {
    const { operations, parameters, predictorCount } = this;
    this.isOpen = dependence(operations, (slot) => Number.isNaN(parameters[slot - predictorCount]));
    [this.first, this.second] = this.rows.predictors.map((row) => valuesOf(operations, [...row, ...parameters]));
  }

  private aim(k: number, goal: Goal): void {
    if (!this.isOpen[k]) return;
    const operation = this.operations[k];
    const { operands } = operation;
    if (operation.kind === 'variable') {
      const index = operation.slot - this.predictorCount;
      this.parameters[index] = this.allowed(index, goal.level);
      this.update();
    } else if (operation.kind === 'call') {
      this.aimCall(k, operation.name, goal);
    } else if (operation.kind === 'comparison') {
      this.aimAlike(operands, goal);
    } else {
      for (const operand of operands) this.aim(operand, goal);
    }
  }

  private aimCall(k: number, name: string, goal: Goal): void {
    const { operands } = this.operations[k];
    const [operand] = operands;
    const exponent = FIXED_EXPONENTS[name];
    if (name === 'add' || name === 'subtract') this.aimSum(k, goal);
    else if (name === 'multiply' || name === 'divide') this.aimProduct(k, goal);
    else if (name === 'unaryMinus') this.aim(operand, { ...goal, level: -goal.level });
    else if (name === 'pow') this.aimPower(operand, operands[1], goal);
    else if (exponent) this.aim(operand, rootOf(goal, exponent));
    else if (name === 'exp') this.aim(operand, this.logarithmOf(goal, 1));
    else if (PERIODIC.includes(name)) this.aim(operand, this.phase());
    else if (operands.length === 2) this.aimAlike(operands, goal);
    else if (/^l(og|n)/.test(name)) this.aim(operand, { level: this.spread() });
    else this.aim(operand, { level: this.random.normal(), change: this.spread() });
  }

  private aimSum(k: number, { level, change }: Goal): void {
    const terms = this.partsOf(k, 'add', 'subtract');
    const totalOf = (parts: Part[], values: Vector) => sum(parts.map(({ k, sign }) => sign * values[k]));
    const known = terms.filter(({ k }) => !this.isOpen[k]);
    const knownLevel = totalOf(known, this.first);
    const knownChange = totalOf(known, this.second) - knownLevel;
    const size = Math.abs(knownLevel) || Math.abs(knownChange) || Math.abs(level) || 1;
    // A term that is the same in all rows goes last, and makes up the level.
    const offset = terms.findLast(({ k }) => this.isOpen[k] && !this.variesByRow[k]);
    for (const term of terms) {
      if (term !== offset) this.aim(term.k, { level: size * this.signedSpread(), change });
    }
    if (!offset) return;
    const others = terms.filter((term) => term !== offset);
    const rest = totalOf(others, this.first);
    const isPosition = known.some(({ k }) => this.variesByRow[k]);
    const wanted = isPosition ? this.position(rest, knownChange) : level - rest;
    this.aim(offset.k, { level: offset.sign * wanted });
  }

  /** What to add to a predictor that is `value` in one row, and differs by `gap` in another. */
  private position(value: number, gap: number): number {
    const share = this.random.next();
    if (share < POSITION_SHARES.among) return -value + (gap * this.random.normal()) / this.rows.distance;
    if (share < POSITION_SHARES.among + POSITION_SHARES.near) return -value + gap * this.signedSpread();
    return (value || gap) * this.signedSpread();
  }

  private aimProduct(k: number, { level, change }: Goal): void {
    const factors = this.partsOf(k, 'multiply', 'divide');
    const open = factors.filter(({ k }) => this.isOpen[k]);
    // One factor sets the size of the product. The others have a size of their own, or else get one near 1.
    const last = open.findLast(({ k }) => !this.variesByRow[k]) ?? open[0];
    const others = factors.filter((factor) => factor !== last);
    for (const { k } of others) if (this.variesByRow[k]) this.aim(k, { level: 1 });
    for (const { k } of others) this.aim(k, { level: this.spread() });

    const productOf = (values: Vector) =>
      others.reduce((product, { k, sign }) => (sign > 0 ? product * values[k] : product / values[k]), 1);
    const rest = productOf(this.first);
    const restChange = Math.abs(productOf(this.second) - rest);
    const isSetByChange = change !== undefined && restChange > 0 && !this.variesByRow[last.k];
    const wanted = isSetByChange ? (this.sign() * change) / restChange : level / (rest || restChange);
    if (last.sign < 0) this.aim(last.k, { level: 1 / wanted });
    else this.aim(last.k, { level: wanted, change: change && change / Math.abs(rest) });
  }

  private aimPower(base: number, exponent: number, goal: Goal): void {
    const { variesByRow } = this;
    if (variesByRow[exponent] && !this.isOpen[base]) {
      this.aim(exponent, this.logarithmOf(goal, Math.log(this.first[base])));
      return;
    }
    // The exponent of a predictor is a pure number.
    this.aim(exponent, { level: this.signedSpread(), change: this.spread() });
    const exponentChange = Math.abs(this.second[exponent] - this.first[exponent]);
    if (exponentChange > 0) this.aim(base, { level: Math.exp((this.sign() * this.spread()) / exponentChange) });
    else this.aim(base, rootOf(goal, this.first[exponent]));
  }

  /** The sides of a comparison, or the operands of min or mod, are of one size. */
  private aimAlike(operands: Vector, goal: Goal): void {
    const [place] = indicesWhere(operands, (k) => !this.isOpen[k]);
    const known = place === undefined ? 0 : (this.first[operands[place]] + this.second[operands[place]]) / 2;
    for (const k of operands) this.aim(k, { level: known || goal.level });
  }

  /** The goal of an exponent whose base has the natural logarithm `rate`. */
  private logarithmOf({ level }: Goal, rate: number): Goal {
    return { level: Math.log(Math.abs(level)) / rate, change: this.spread() / Math.abs(rate) };
  }

  /** Any frequency that the rows can show, drawn evenly or so that slow ones are likelier. */
  private phase(): Goal {
    const { random } = this;
    const share = random.next() < 1 / 2 ? random.next() : power(random.next(), 4);
    return { level: random.between(-Math.PI, Math.PI), change: Math.PI * this.rows.distance * share };
  }

  /** The operands of a run such as a + b − c. Parentheses that hold another such run are opened too. */
  private partsOf(root: number, plain: string, inverse: string): Part[] {
    const parts: Part[] = [];
    const pending = [{ k: root, sign: 1 }];
    for (let part = pending.pop(); part; part = pending.pop()) {
      const operation = this.operations[part.k];
      if (operation.kind === 'call' && [plain, inverse].includes(operation.name)) {
        const [left, right] = operation.operands;
        pending.push({ k: right, sign: operation.name === plain ? part.sign : -part.sign });
        pending.push({ k: left, sign: part.sign });
      } else {
        parts.push(part);
      }
    }
    return parts;
  }

  private spread(): number {
    return power(10, SPREAD_DECADES * this.random.normal());
  }

  private sign(): number {
    return this.random.next() < POSITIVE_SHARE ? 1 : -1;
  }

  private signedSpread(): number {
    return this.sign() * this.spread();
  }
}

/** The goal of a base whose power has `goal`. */
function rootOf({ level, change }: Goal, exponent: number): Goal {
  const root = (value: number) => power(Math.abs(value), 1 / exponent);
  return { level: root(level), change: change !== undefined && exponent > 0 ? root(change) : undefined };
}

/** The value of each operation in one row. */
function valuesOf(operations: readonly Operation[], variables: Vector): number[] {
  const values: number[] = [];
  function valueOf(operation: Operation): number {
    const { operands } = operation;
    switch (operation.kind) {
      case 'constant':
        return operation.value;
      case 'variable':
        return variables[operation.slot];
      case 'call':
        return operation.apply(values[operands[0]], values[operands.at(-1)!]);
      case 'comparison':
        return operation.holds(variables);
      case 'choice':
        return chosen(values[operands[0]], values[operands[1]], values[operands[2]]);
    }
  }
  for (const operation of operations) values.push(valueOf(operation));
  return values;
}
