import { clamp as clampBetween, norm } from '@pso/numerics';
import { Differences } from '../differences.js';
import { clamp } from '../input/parameters.js';
import type { Problem, Solution } from '../problem.js';
import { indicesWhere, lengthOf, multiplyBy, type Vector } from '../vectors.js';
import { Linearization, type Column } from './linearization.js';
import { solveLinear, type Projection } from './projection.js';

/** A descent from a start gets this many steps, and ends once none promises this share of the value. */
const EXPLORING = { maxSteps: 60, leastGain: 1e-9, accuracy: 1e-3 };
/** One that refines a good fit gets more, but on many rows no more than keep steps × rows to `work`. */
const REFINING = { most: 500, least: 15, work: 1e6, accuracy: 1e-7 };
/** The radius shrinks after a step that gains less than the first share of its promise, and grows above the second. */
const RATIO = { poor: 0.25, good: 0.75 };
/** A descent that trails its rival is given up if its last few steps closed less than this share of the gap. */
const TRAILING = { steps: 4, share: 0.03 };
/** A column is only rounding if the linear parameters make up for all but this share of it. */
const DEPENDENT = { exact: 1e-12, measured: 1e-9 };
/** The step of a measured slope is chosen again once the slope has grown or shrunk by this factor. */
const DRIFT = 10;
/** A value this many decades from 1 is likely to make up for an exponential, as in 1 / (1 + A · exp(−r · year)). */
const EXTREME_DECADES = 15;
/** The search along a parameter that makes the curve jump halves its step this many times. */
const HALVINGS = 40;

/** Where a descent ended. */
export interface End extends Solution {
  /** The length of the change in the misses that the last digit of a nonlinear parameter makes. */
  rounding: number;
}

interface DescentOptions {
  maxSteps?: number;
  leastGain?: number;
  /** The share that a measured slope may be off by. */
  accuracy?: number;
  /** The best so far. A descent that has no prospect of reaching it ends early. */
  rival?: Solution;
  /** The indices of the parameters that stay as they are. */
  held?: Vector;
  /** Those that are solved for directly. */
  linear?: Vector;
}

/**
 * Levenberg and Marquardt's method with a trust region (Moré), on the parameters that cannot be solved for. The others
 * follow by variable projection, with Kaufman's Jacobian. A robust loss is minimized by reweighting the rows at each step.
 */
class Descent {
  private readonly linear: Vector;
  private readonly nonlinear: Vector;
  private readonly leastGain: number;
  private weights: Float64Array;
  private here: Projection;
  private rounding = 0;
  private radius = Infinity;
  /** What the radius is next multiplied by. Parameters that nearly undo each other need it to cross many decades. */
  private growth = 2;
  /** The greatest length of each nonlinear parameter's column, so that one that fades does not run away. */
  private readonly scales: number[];
  private readonly differenceSteps = new Map<number, { step: number; length: number }>();

  constructor(
    private readonly problem: Problem,
    start: Vector,
    private readonly options: DescentOptions,
  ) {
    const { held = [], linear = problem.linear, leastGain = EXPLORING.leastGain } = options;
    this.linear = linear.filter((j) => !held.includes(j));
    this.nonlinear = indicesWhere(start, (_, j) => !held.includes(j) && !linear.includes(j));
    this.leastGain = leastGain;
    this.scales = this.nonlinear.map(() => 0);
    this.weights = problem.weightsAt(problem.robust ? problem.predict(start) : problem.targets);
    this.here = this.solveAt(start);
  }

  run(): End {
    const { maxSteps = EXPLORING.maxSteps, rival } = this.options;
    const values = [this.here.value];
    for (let count = 0; count < maxSteps && this.here.value < Infinity; count++) {
      const hasReweighted = this.reweight();
      if (!this.advance() && !hasReweighted && !this.crossJumps()) break;
      const { value } = this.here;
      // Steps are short for no fault of the start while the radius is still growing.
      if (this.growth === 2) values.push(value);
      const recentGain = (values.at(-1 - TRAILING.steps) ?? Infinity) - value;
      if (rival && recentGain < TRAILING.share * (value - rival.value)) break;
    }
    const { point, value } = this.here;
    return { point, value, rounding: this.rounding };
  }

  private solveAt(point: Vector): Projection {
    return solveLinear(this.problem, point, this.linear, this.weights);
  }

  private isGain(trial: Solution): boolean {
    return trial.value < (1 - this.leastGain) * this.here.value;
  }

  /** Takes the weights of the present curve, and returns whether that gained. */
  private reweight(): boolean {
    if (!this.problem.robust) return false;
    this.weights = this.problem.weightsAt(this.here.curve);
    const trial = this.solveAt(this.here.point);
    const isGain = this.isGain(trial);
    if (trial.value < Infinity) this.here = trial;
    return isGain;
  }

  /** Shrinks the radius until a step gains. It returns false once none promises enough. */
  private advance(): boolean {
    if (this.nonlinear.length === 0) return false;
    const { problem, here } = this;
    const misses = problem.missesOf(here.curve, this.weights);
    const model = new Linearization(problem.free, here.point, this.columns(), misses);
    const leastGain = this.leastGain * here.value;
    if (this.radius === Infinity) this.radius = norm(misses);
    let move = model.move(this.radius);
    if (!(move.gain > leastGain)) move = model.move();

    for (let shrinkage = 1 / 2; move.gain > leastGain && move.length > 0 && this.radius > 0; shrinkage /= 2) {
      const trial = move.point.every(Number.isFinite) ? this.solveAt(this.alongLogarithms(move.point)) : here;
      const ratio = (here.value - trial.value) / move.gain;
      const isGrowing = ratio > RATIO.good && this.growth * move.length > this.radius;
      if (isGrowing) this.radius = this.growth * move.length;
      // Where the slopes have all but vanished, a move's length overflows.
      const length = move.length < Infinity ? move.length : this.radius;
      if (!(ratio >= RATIO.poor)) this.radius = shrinkage * length;
      this.growth = isGrowing ? 2 * this.growth : 2;
      if (trial.value < here.value) {
        this.here = trial;
        return true;
      }
      move = model.move(this.radius);
    }
    return false;
  }

  /** The end of a step, if it is straight in the logarithms of the parameters that are searched so. */
  private alongLogarithms(end: Vector): Vector {
    return this.here.point.map((value, j) => {
      const parameter = this.problem.free[j];
      const isExtreme = value !== 0 && Math.abs(Math.log10(Math.abs(value))) > EXTREME_DECADES;
      const reached = value * Math.exp((end[j] - value) / value);
      const isLogarithmic = (parameter.log || isExtreme) && Number.isFinite(reached) && reached !== 0;
      return isLogarithmic && end[j] !== parameter.lower ? clamp(reached, parameter) : end[j];
    });
  }

  private columns(): Column[] {
    const { problem, here, nonlinear, scales } = this;
    const exact = problem.differentiate(here.point, nonlinear);
    const dependent = exact ? DEPENDENT.exact : DEPENDENT.measured;
    this.rounding = 0;
    return (exact?.columns ?? this.measuredColumns()).flatMap((column, k) => {
      const whole = lengthOf(multiplyBy(column, this.weights));
      this.rounding += Number.EPSILON * Math.abs(here.point[nonlinear[k]]) * whole;
      const slopes = here.project(column);
      const length = lengthOf(slopes);
      if (!(length > dependent * whole)) return [];
      scales[k] = Math.max(scales[k], length);
      return { index: nonlinear[k], slopes, leastScale: scales[k] };
    });
  }

  private measuredColumns(): Float64Array[] {
    const { problem, here, differenceSteps } = this;
    const differences = new Differences((point) => problem.predict(point), here.point, problem.free, here.curve);
    return this.nonlinear.map((j) => {
      const earlier = differenceSteps.get(j);
      const repeated = earlier && differences.column(j, earlier.step);
      const drift = repeated ? lengthOf(repeated) / earlier.length : NaN;
      if (repeated && drift < DRIFT && drift > 1 / DRIFT) return repeated;
      const { column, step } = differences.slope(j, this.options.accuracy ?? EXPLORING.accuracy);
      differenceSteps.set(j, { step, length: lengthOf(column) });
      return column;
    });
  }

  /** No slope leads a step to its place, so its parameter is moved by trial. It returns whether that gained. */
  private crossJumps(): boolean {
    const { problem, nonlinear, differenceSteps } = this;
    const before = this.here;
    for (const j of nonlinear) {
      if (!(problem.structure?.jumpsWith(j) ?? differenceSteps.get(j)?.step === 0)) continue;
      let step = Math.abs(this.here.point[j]) || 1;
      for (let count = 0; count < HALVINGS; count++) {
        step /= 2;
        const { point } = this.here;
        const trials = [step, -step].map((move) =>
          this.solveAt(point.with(j, clamp(point[j] + move, problem.free[j]))),
        );
        if (trials.every(({ value }) => value === this.here.value)) break;
        for (const trial of trials) if (this.isGain(trial)) this.here = trial;
      }
    }
    return this.here !== before;
  }
}

export function descend(problem: Problem, start: Vector, options: DescentOptions = {}): End {
  return new Descent(problem, start, options).run();
}

/** Descends until nothing more is gained. */
export function refine(problem: Problem, start: Vector): End {
  const { most, least, work, accuracy } = REFINING;
  const maxSteps = clampBetween(Math.ceil(work / problem.rows.length), least, most);
  // A smaller gain is the rounding of the sum.
  const options = { maxSteps, accuracy, leastGain: Number.EPSILON * problem.rows.length };
  const end = descend(problem, start, options);
  if (problem.structure || problem.linear.length === 0) return end;
  // A function may bend in a parameter in which it seemed linear.
  const better = problem.solutionAt(start).value < end.value ? start : end.point;
  return { ...descend(problem, better, { ...options, linear: [] }), rounding: end.rounding };
}
