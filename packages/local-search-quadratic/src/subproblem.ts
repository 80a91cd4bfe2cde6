import { distance, dot, eigensystem, norm, zeros, type Condition, type Eigensystem } from '@pso/numerics';
import { reachable, withinBall, type Solution } from './ball.js';
import { times, transposeTimes, type Matrix } from './matrix.js';
import { gradientAt, riseAt, type Quadratic } from './quadratic-function.js';

/** `value` plus the model's rise is at most 0, or is 0. */
export interface Constraint {
  readonly model: Quadratic;
  readonly value: number;
  readonly isEquality: boolean;
}

const MAX_ITERATIONS = 4;
/** The iterations end once one moves the step by less than this share of its length. */
const TOLERANCE = 0.01;

/**
 * The trust-region subproblem: minimize the objective's model within a ball, walls and the constraints' models. It is
 * solved by sequential quadratic programming, in the eigenvectors of the Lagrangian's Hessian.
 */
export class Subproblem {
  private readonly eigen: Eigensystem;
  /** The walls that some step has crossed, in the eigenvectors' coordinates. Most walls never matter. */
  private readonly crossed: Condition[] = [];

  constructor(
    private readonly objective: Quadratic,
    lagrangianHessian: Matrix,
    private walls: Condition[],
  ) {
    this.eigen = eigensystem(lagrangianHessian);
  }

  solve(constraints: Constraint[], radius: number): Solution {
    let solution = this.iterate(zeros(this.eigen.values.length), constraints, radius);
    let lastChange = Infinity;
    for (let count = 1; count < MAX_ITERATIONS && constraints.length > 0; count++) {
      const next = this.iterate(solution.step, constraints, radius);
      const change = distance(next.step, solution.step);
      if (!(change < lastChange)) break;
      solution = next;
      if (change < TOLERANCE * norm(next.step)) break;
      lastChange = change;
    }
    return solution;
  }

  /** Solves the quadratic program that agrees with the models at the step `from`. */
  private iterate(from: number[], constraints: Constraint[], radius: number): Solution {
    const { values, vectors } = this.eigen;
    const turned = times(vectors, from);
    const gradient = times(vectors, gradientAt(this.objective, from));
    for (let i = 0; i < gradient.length; i++) gradient[i] -= values[i] * turned[i];
    const linearised = constraints.map(({ model, value, isEquality }) => {
      const normal = times(vectors, gradientAt(model, from));
      return { normal, value: value + riseAt(model, from) - dot(normal, turned), isEquality };
    });
    for (;;) {
      const found = withinBall(gradient, values, reachable([...linearised, ...this.crossed], radius), radius);
      const step = transposeTimes(vectors, found.step);
      const crossed = this.walls.filter(({ normal, value }) => value + dot(normal, step) > 0);
      if (crossed.length === 0) return { step, multipliers: found.multipliers.slice(0, constraints.length) };
      this.walls = this.walls.filter((wall) => !crossed.includes(wall));
      this.crossed.push(...crossed.map((wall) => ({ ...wall, normal: times(vectors, wall.normal) })));
    }
  }
}
