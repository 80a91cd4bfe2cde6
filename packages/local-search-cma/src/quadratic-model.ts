import { Cholesky, dot, triangleIndex } from '@pso/numerics';

/** Above this many variables, the mixed terms would make a fit too slow. */
const MAX_FULL_DIMENSION = 12;
/** A form of the model is fitted once there are this many points for each of its coefficients. */
const POINTS_PER_COEFFICIENT = 1.1;
/** The worst points lie furthest from the optimum, where the objective is least like a quadratic. */
const KEPT_SHARE = 0.75;
/** The weights fall in equal steps from this, for the best point, to 1. */
const BEST_WEIGHT = 20;
/** Added to a diagonal, as a share of it, so that rounding cannot make a nearly singular matrix fail. */
const RIDGE = 1e-13;

type Form = 'linear' | 'diagonal' | 'full';

function termCount(form: Form, n: number): number {
  if (form === 'linear') return n + 1;
  return form === 'diagonal' ? 2 * n + 1 : ((n + 1) * (n + 2)) / 2;
}

const formsFor = (n: number): Form[] =>
  n <= MAX_FULL_DIMENSION ? ['full', 'diagonal', 'linear'] : ['diagonal', 'linear'];

/** The coefficients of the richest model in `n` dimensions. */
export const maxTermCount = (n: number) => termCount(formsFor(n)[0], n);

/** The richest form that `count` points can fix, if any. */
export function formFor(count: number, n: number): Form | undefined {
  return formsFor(n).find((form) => count >= POINTS_PER_COEFFICIENT * termCount(form, n));
}

/** 1, then each uᵢ, then each uᵢ², then each uᵢuⱼ with j < i, for as far as `terms` reaches. */
function writeTerms(u: Float64Array, terms: Float64Array): void {
  const n = u.length;
  terms[0] = 1;
  terms.set(u, 1);
  if (terms.length === n + 1) return;
  for (let i = 0; i < n; i++) terms[n + 1 + i] = u[i] * u[i];
  let next = 2 * n + 1;
  for (let i = 1; next < terms.length; i++) for (let j = 0; j < i; j++) terms[next++] = u[i] * u[j];
}

/** Replaces b by A⁻¹ b, and returns whether A is positive definite. It changes `triangle`, A's lower triangle. */
function solveWithRidge(triangle: Float64Array, vector: Float64Array): boolean {
  for (let i = 0; i < vector.length; i++) triangle[triangleIndex(i, i)] *= 1 + RIDGE;
  const factor = new Cholesky(vector.length);
  if (!factor.factorize(triangle)) return false;
  factor.solve(vector);
  return vector.every(Number.isFinite);
}

/** A weighted least-squares fit of a polynomial of degree 2 at most, as in Hansen's lq-CMA-ES (2019). */
export class QuadraticModel {
  private readonly terms: Float64Array;

  private constructor(
    private readonly n: number,
    private readonly coefficients: Float64Array,
  ) {
    this.terms = new Float64Array(coefficients.length);
  }

  /** `points` are in order, the best first. Returns `undefined` if they do not fix the model. */
  static fit(form: Form, points: readonly Float64Array[], values: readonly number[]): QuadraticModel | undefined {
    const n = points[0].length;
    const size = termCount(form, n);
    const count = Math.min(
      points.length,
      Math.ceil(Math.max(KEPT_SHARE * points.length, POINTS_PER_COEFFICIENT * size)),
    );
    const valueRange = values[count - 1] - values[0];
    if (!(valueRange > 0 && valueRange < Infinity)) return undefined;

    // The normal equations
    const matrix = new Float64Array(triangleIndex(size, 0));
    const right = new Float64Array(size);
    const terms = new Float64Array(size);
    for (let k = 0; k < count; k++) {
      writeTerms(points[k], terms);
      const weight = (BEST_WEIGHT - ((BEST_WEIGHT - 1) * k) / (count - 1)) ** 2;
      const value = (values[k] - values[0]) / valueRange;
      for (let i = 0, entry = 0; i < size; i++) {
        const weighted = weight * terms[i];
        right[i] += weighted * value;
        for (let j = 0; j <= i; j++) matrix[entry++] += weighted * terms[j];
      }
    }
    return solveWithRidge(matrix, right) ? new QuadraticModel(n, right) : undefined;
  }

  /** A number that rises with the predicted value. */
  predict(u: Float64Array): number {
    const { terms, coefficients } = this;
    writeTerms(u, terms);
    return dot(coefficients, terms);
  }

  /** Where the model is lowest, if it curves upwards in every direction. */
  minimum(): Float64Array | undefined {
    const { n, coefficients } = this;
    if (coefficients.length === n + 1) return undefined;
    const hessian = new Float64Array(triangleIndex(n, 0));
    for (let i = 0; i < n; i++) hessian[triangleIndex(i, i)] = 2 * coefficients[n + 1 + i];
    let next = 2 * n + 1;
    for (let i = 1; next < coefficients.length; i++)
      for (let j = 0; j < i; j++) hessian[triangleIndex(i, j)] = coefficients[next++];
    const step = coefficients.slice(1, n + 1).map((slope) => -slope);
    return solveWithRidge(hessian, step) ? step : undefined;
  }
}
