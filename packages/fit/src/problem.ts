import { clamp } from '@pso/numerics';
import type { Derivatives } from './formula/column-formula.js';
import type { Model, Structure } from './input/model.js';
import type { FreeParameter } from './input/parameters.js';
import { selectRows, type Rows } from './input/rows.js';
import type { Table } from './input/table.js';
import type { RobustLoss } from './loss.js';
import { indicesWhere, lengthOf, multiplyBy, pick, type Vector } from './vectors.js';

/** Residuals below this share of the response are the rounding of doubles. */
const ROUNDING = 1e-13;
/** Two descents have found the same fit if their values differ by less than this share. */
const SAME_VALUE = 1e-6;

/** A point with the loss there. It is `Infinity` where the model fails. */
export interface Solution {
  point: Vector;
  value: number;
}

interface Parts {
  model: Model;
  free: readonly FreeParameter[];
  rows: Rows;
  /** The indices of parameters in which the model is linear, all at once. */
  linear: Vector;
  /** `pilot` is the curve that the scatter was measured around. */
  robust?: { loss: RobustLoss; scatter: number; pilot: Float64Array };
  /** How many rows of the data each row stands for, if they are a sample. */
  multiplicities?: Vector;
  /** Shared by all problems of one fit. */
  counter: { evaluations: number };
}

/**
 * What the curve is held against. An overload reading of 1e38 would drown all other rows in the rounding of a robust
 * loss. So a row is moved in to the loss's reach, where it pulls on the curve just as hard.
 */
function targetsOf({ rows: { observed, factors }, robust }: Parts): Float64Array {
  const targets = new Float64Array(observed);
  if (!robust) return targets;
  const { loss, scatter, pilot } = robust;
  for (let i = 0; i < targets.length; i++) {
    const reach = (loss.reach * scatter) / factors[i];
    if (Number.isFinite(pilot[i])) targets[i] = clamp(targets[i], pilot[i] - reach, pilot[i] + reach);
  }
  return targets;
}

/** A loss to minimize: a model, the rows that it is held against, and how a miss counts. */
export class Problem {
  readonly free: readonly FreeParameter[];
  readonly rows: Rows;
  readonly linear: Vector;
  readonly robust: Parts['robust'];
  readonly isRowWise: boolean;
  readonly structure: Structure | undefined;
  readonly targets: Float64Array;
  /** The size of a residual that is only rounding. */
  readonly rounding: number;
  /** The value of a fit whose residuals are only rounding. */
  readonly valueRounding: number;
  /** What least squares multiplies each row's miss by. */
  private readonly weights: Float64Array;

  constructor(private readonly parts: Parts) {
    const { free, rows, linear, robust, model, multiplicities } = parts;
    this.free = free;
    this.rows = rows;
    this.linear = linear;
    this.robust = robust;
    this.isRowWise = model.isRowWise;
    this.structure = model.structure;
    this.targets = targetsOf(parts);
    this.weights = new Float64Array(rows.factors);
    const size = lengthOf(multiplyBy(this.targets.slice(), this.weights)) / Math.sqrt(rows.length);
    this.rounding = ROUNDING * (size || 1);
    this.valueRounding = rows.length * this.rounding ** 2;
    multiplicities?.forEach((count, i) => (this.weights[i] *= Math.sqrt(count)));
  }

  get evaluations(): number {
    return this.parts.counter.evaluations;
  }

  with(changes: Partial<Pick<Parts, 'free' | 'rows' | 'linear' | 'robust'>>): Problem {
    return new Problem({ ...this.parts, ...changes });
  }

  /** The problem on the `chosen` rows alone. */
  onRows(chosen: Vector, multiplicities?: Vector): Problem {
    const { model, robust, rows } = this.parts;
    const pickFrom = (curve: Float64Array) => new Float64Array(pick(curve, chosen));
    const selected = selectRows(rows, chosen);
    // A model that predicts all rows at once must still be given all.
    const predict = (point: Vector, table: Table) =>
      table.columns === selected.columns ? pickFrom(model.predict(point, rows)) : model.predict(point, table);
    return new Problem({
      ...this.parts,
      model: model.isRowWise ? model : { ...model, predict },
      rows: selected,
      robust: robust && { ...robust, pilot: pickFrom(robust.pilot) },
      multiplicities,
    });
  }

  /** Least squares, with the weights that the loss gives the rows at `point`. */
  reweightedAt(point: Vector): Problem {
    if (!this.robust) return this;
    const factors = Array.from(this.weightsAt(this.predict(point)));
    return this.with({ rows: { ...this.rows, observed: Array.from(this.targets), factors }, robust: undefined });
  }

  without(dropped: Vector): Problem {
    if (dropped.length === 0) return this;
    const isDropped = new Set(dropped);
    return this.onRows(indicesWhere(this.targets, (_, row) => !isDropped.has(row)));
  }

  predict(point: Vector, table: Table = this.rows): Float64Array {
    this.parts.counter.evaluations++;
    return this.parts.model.predict(point, table);
  }

  /** The exact derivatives by the parameters in `indices`, if the model is a formula. */
  differentiate(point: Vector, indices: Vector, table: Table = this.rows): Derivatives | undefined {
    if (this.structure) this.parts.counter.evaluations++;
    return this.structure?.differentiate(point, table, indices);
  }

  /** The weighted residuals, before any robust loss. */
  residualsAt(point: Vector): Float64Array {
    const { observed, factors } = this.rows;
    const residuals = this.predict(point);
    for (let i = 0; i < residuals.length; i++) residuals[i] = (observed[i] - residuals[i]) * factors[i];
    return residuals;
  }

  /** What to multiply the rows' misses by, so that their sum of squares has the slope of the loss at `curve`. */
  weightsAt(curve: Float64Array): Float64Array {
    const { robust, targets, rows } = this;
    if (!robust) return this.weights;
    const weights = this.weights.slice();
    for (let i = 0; i < weights.length; i++) {
      const u = ((targets[i] - curve[i]) * rows.factors[i]) / robust.scatter;
      if (u !== 0 && Number.isFinite(u)) weights[i] *= Math.sqrt(robust.loss.influence(u) / u);
    }
    return weights;
  }

  /** How far the curve is from each target, times the row's weight. */
  missesOf(curve: Float64Array, weights: Float64Array): Float64Array {
    const { targets } = this;
    const misses = new Float64Array(curve.length);
    for (let i = 0; i < misses.length; i++) misses[i] = (targets[i] - curve[i]) * weights[i];
    return misses;
  }

  valueOf(curve: Float64Array, targets: ArrayLike<number> = this.targets): number {
    const { robust, multiplicities, rows } = this.parts;
    let value = 0;
    for (let i = 0; i < curve.length; i++) {
      const residual = (targets[i] - curve[i]) * rows.factors[i];
      const loss = robust ? robust.scatter ** 2 * robust.loss.value(residual / robust.scatter) : residual * residual;
      value += multiplicities ? multiplicities[i] * loss : loss;
    }
    return Number.isNaN(value) ? Infinity : value;
  }

  solutionAt(point: Vector): Solution {
    return { point, value: this.valueOf(this.predict(point)) };
  }

  /** Whether `a` is lower than `b` by more than two descents to one optimum would differ. */
  isClearlyBetter(a: Solution, b: Solution): boolean {
    const rounding = this.rounding * Math.sqrt(this.rows.length);
    return Math.sqrt(a.value * (1 + SAME_VALUE)) + rounding < Math.sqrt(b.value);
  }
}
