import { addScaled, distance, dot, eigensystem, maxNorm, nearestStep, norm, scale, zeros, type Condition, type Eigensystem } from '@pso/numerics';
import { times, transposeTimes, type Matrix } from './matrix.js';
import { T } from './tune.js';

/** A smooth function of the step. */
export interface Smooth {
  valueAt(step: number[]): number;
  gradientAt(step: number[]): number[];
}

export interface Constraint extends Smooth {
  readonly isEquality: boolean;
}

export interface Solution {
  readonly step: number[];
  /** One for each constraint. */
  readonly multipliers: number[];
}

/** The share of the radius that a step may spend on nearing constraints that it cannot reach (Byrd and Omojokun). */
const NORMAL_SHARE = 0.8;
const RELAXATION = 0.3;
const MAX_RELAXATIONS = 6;
const RADIUS_TOLERANCE = 0.05;
const MAX_SHIFTS = 20;
const LEAST_SHIFT = 1e-8;

/** Minimizes a model within a ball, walls and the constraints' models, by sequential quadratic programming. */
export class Subproblem {
  private readonly eigen: Eigensystem;
  /** The walls that some step has crossed, in the eigenvectors' coordinates. */
  private readonly met: Condition[] = [];
  private waiting: Condition[];

  /** `hessian` is that of the Lagrangian. */
  constructor(
    private readonly objective: Smooth,
    private readonly constraints: Constraint[],
    walls: Condition[],
    hessian: Matrix,
  ) {
    this.eigen = eigensystem(hessian);
    this.waiting = walls;
  }

  solve(radius: number): Solution {
    const { objective, constraints } = this;
    let step = zeros(this.eigen.values.length);
    let solution = this.iterate(step, radius);
    const merit = (at: number[], multipliers: number[]) =>
      constraints.reduce((total, c, k) => {
        const v = c.valueAt(at);
        return total + 2 * Math.abs(multipliers[k]) * (c.isEquality ? Math.abs(v) : Math.max(v, 0));
      }, objective.valueAt(at));
    let next = solution;
    for (let count = 0; count < (T.sqp ?? 6); count++) {
      const before = merit(step, next.multipliers);
      let trial = next.step;
      let halvings = 0;
      if (count > 0 || !constraints.length) for (; halvings < 4 && !(merit(trial, next.multipliers) < before); halvings++) trial = scale(addScaled(trial.slice(), 1, step), 0.5);
      if (halvings === 4) break;
      const moved = distance(trial, step);
      step = trial;
      solution = { step, multipliers: next.multipliers };
      if (moved < (T.tol ?? 0.01) * norm(step)) break;
      next = this.iterate(step, radius);
    }
    return solution;
  }

  /** Solves the quadratic program that agrees with the models at `from`. */
  private iterate(from: number[], radius: number): Solution {
    const { values, vectors } = this.eigen;
    const turned = times(vectors, from);
    const gradient = times(vectors, this.objective.gradientAt(from));
    for (let i = 0; i < gradient.length; i++) gradient[i] -= values[i] * turned[i];
    const linearised = this.constraints.map((constraint) => {
      const normal = times(vectors, constraint.gradientAt(from));
      return { normal, value: constraint.valueAt(from) - dot(normal, turned), isEquality: constraint.isEquality };
    });
    for (;;) {
      const conditions = reachable([...linearised, ...this.met], radius, gradient.length);
      const found = withinBall(gradient, values, conditions, radius);
      const step = transposeTimes(vectors, found.step);
      const crossed = this.waiting.filter(({ normal, value }) => value + dot(normal, step) > 0);
      if (crossed.length === 0) return { step, multipliers: found.multipliers.slice(0, linearised.length) };
      this.waiting = this.waiting.filter((wall) => !crossed.includes(wall));
      this.met.push(...crossed.map((wall) => ({ ...wall, normal: times(vectors, wall.normal) })));
    }
  }
}

/** The conditions, with those that the centre misses eased until a step well within the radius meets them all. */
function reachable(conditions: Condition[], radius: number, size: number): Condition[] {
  const eased = (share: number) =>
    conditions.map((c) => (c.isEquality || c.value > 0 ? { ...c, value: share * c.value } : c));
  for (let count = 0, share = 1; count < MAX_RELAXATIONS; count++, share *= RELAXATION) {
    const { step, isSolved } = nearestStep(zeros(size), eased(share), (vector) => vector.slice());
    if (isSolved) return eased(share * Math.min(1, (NORMAL_SHARE * radius) / norm(step)));
  }
  return eased(0);
}

/** Minimizes g·s + ½ Σ curvaturesᵢ sᵢ² in a ball, by finding the shift λ of the curvatures (Moré and Sorensen). */
function withinBall(gradient: number[], curvatures: number[], conditions: Condition[], radius: number): Solution {
  const unit = Math.max(maxNorm(gradient) / radius, maxNorm(curvatures)) || 1;
  const least = Math.min(0, ...curvatures);
  const convex = curvatures.map((curvature) => (T.abs ? Math.abs(curvature) : curvature - least) / unit);
  const descent = gradient.map((slope) => -slope / unit);
  const solveAt = (shift: number) => {
    const solve = (vector: number[]) => {
      const result = vector.slice();
      for (let i = 0; i < result.length; i++) result[i] /= convex[i] + shift;
      return result;
    };
    const found = nearestStep(solve(descent), conditions, solve);
    return { ...found, shift, excess: radius / norm(found.step) - 1 };
  };
  let low = solveAt(LEAST_SHIFT);
  let found = low;
  if (low.excess < 0) {
    let high = solveAt(Math.max(norm(descent) / radius, LEAST_SHIFT));
    for (let count = 0; count < MAX_SHIFTS && high.excess < 0; count++) [low, high] = [high, solveAt(4 * high.shift)];
    found = high;
    for (let count = 0; count < MAX_SHIFTS && Math.abs(found.excess) > RADIUS_TOLERANCE; count++) {
      const secant = low.shift + ((high.shift - low.shift) * low.excess) / (low.excess - high.excess);
      found = solveAt(count % 2 === 0 && secant > low.shift ? secant : Math.sqrt(low.shift * high.shift));
      if (found.excess < 0) low = found;
      else high = found;
    }
  }
  return { step: found.step, multipliers: scale(found.multipliers, unit) };
}
