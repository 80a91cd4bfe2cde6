import { dot, norm } from '@pso/numerics';
import type { Model, Table } from './input/model.js';
import type { FreeParameter } from './input/parameters.js';
import { selectRows, type Rows } from './input/rows.js';
import type { RobustLoss } from './loss.js';
import type { Vector } from './vectors.js';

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
  robust?: { loss: RobustLoss; scatter: number };
  /** How many rows of the data each row stands for, if they are a sample. */
  multiplicities?: Vector;
  /** Shared by all problems of one fit. */
  counter: { evaluations: number };
}

/** A sum of squares to minimize: a model, the rows that it is held against, and the loss. */
export class Problem {
  readonly free: readonly FreeParameter[];
  readonly rows: Rows;
  readonly robust: Parts['robust'];
  readonly isRowWise: boolean;
  /** The size of a residual that is only rounding. */
  readonly rounding: number;
  /** The value of a fit whose residuals are only rounding. */
  readonly valueRounding: number;

  constructor(private readonly parts: Parts) {
    const { free, rows, robust, model } = parts;
    this.free = free;
    this.rows = rows;
    this.robust = robust;
    this.isRowWise = model.isRowWise;
    const size = norm(rows.observed.map((observed, i) => observed * rows.factors[i])) / Math.sqrt(rows.length);
    this.rounding = ROUNDING * (size || 1);
    this.valueRounding = rows.length * this.rounding ** 2;
  }

  get evaluations(): number {
    return this.parts.counter.evaluations;
  }

  withLoss(loss: RobustLoss, scatter: number): Problem {
    return new Problem({ ...this.parts, robust: { loss, scatter } });
  }

  onSample(chosen: Vector, multiplicities: Vector): Problem {
    return new Problem({ ...this.parts, rows: selectRows(this.rows, chosen), multiplicities });
  }

  predict(point: Vector, table: Table = this.rows): number[] {
    this.parts.counter.evaluations++;
    return this.parts.model.predict(point, table);
  }

  /** The weighted residuals, before any robust loss. */
  residualsAt(point: Vector): number[] {
    const { observed, factors } = this.rows;
    const residuals = this.predict(point);
    for (let i = 0; i < residuals.length; i++) residuals[i] = (observed[i] - residuals[i]) * factors[i];
    return residuals;
  }

  /** The numbers whose squares add up to the loss. */
  termsAt(point: Vector): number[] {
    const { robust, multiplicities } = this.parts;
    const terms = this.residualsAt(point);
    if (robust) terms.forEach((term, i) => (terms[i] = robust.scatter * robust.loss.root(term / robust.scatter)));
    multiplicities?.forEach((count, i) => (terms[i] *= Math.sqrt(count)));
    return terms;
  }

  solutionAt(point: Vector): Solution {
    const terms = this.termsAt(point);
    const value = dot(terms, terms);
    return { point, value: Number.isNaN(value) ? Infinity : value };
  }

  /** Whether `a` is lower than `b` by more than two descents to one optimum would differ. */
  isClearlyBetter(a: Solution, b: Solution): boolean {
    const rounding = this.rounding * Math.sqrt(this.rows.length);
    return Math.sqrt(a.value * (1 + SAME_VALUE)) + rounding < Math.sqrt(b.value);
  }
}
