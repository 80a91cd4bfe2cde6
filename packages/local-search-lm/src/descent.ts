import { isBetter, type PluginContext, type ScoredPoint, type Search } from '@pso/core';
import {
  addScaled,
  dot,
  LinearModel,
  norm,
  power,
  reviseError,
  type Region,
  type TrustRegionStep,
} from '@pso/numerics';
import { Jacobian, residualsOf, type Sample } from './jacobian.js';

/** The radius shrinks after a step that gains less than the first share of its promise, and grows above the second. */
const POOR_RATIO = 0.25;
const GOOD_RATIO = 0.75;
const SHRINKAGE = 0.5;
const GROWTH = 2;
/** A correction for curvature is only tried if it is at most this share of its step (Transtrum and Sethna). */
const MAX_CORRECTION = 0.75;
/** A step goes this share of the way to a wall, on which a model's term often vanishes for good. */
const SHARE_TO_WALL = 0.7;
/** It may go all the way once this many steps in a row have pressed towards the wall. */
const STEPS_TO_REACH_WALL = 3;
/** A gain of less than this share of the value is rounding. */
const LEAST_GAIN = 1e-14;
/** Below this share of its first value, a descent begins again with a new unit, before the squares underflow. */
const LEAST_SHARE_OF_START = 1e-200;
const MAX_FAILED_STEPS = 20;
const MAX_RADII = 8;
/** As a share of the residuals' length. */
const TELLING_CHANGE = 0.1;
/** A descent that trails the run's best point is given up if its last few steps closed less than this share of the gap. */
const TRAILING = { steps: 4, share: 0.03 };
/** The objective's error is not worth measuring again at a value of this many times the best. */
const FAR_BEHIND = 2;

const squareOf = ({ residuals }: Sample) => dot(residuals, residuals);

/** One descent by Levenberg and Marquardt's method, in Moré's form with a trust region. */
export class Descent {
  private here: Sample;
  /** The residuals are divided by this. */
  private readonly unit: number;
  private readonly jacobian: Jacobian;
  /** For each variable, how many steps in a row a wall has held it. */
  private readonly pressing: number[];
  private readonly values: number[] = [];
  private radius: number;

  constructor(
    start: ScoredPoint,
    private readonly firstStep: number,
    private readonly region: Region,
    private readonly context: PluginContext,
  ) {
    this.unit = Math.sqrt(start.value);
    this.here = { scored: start, residuals: residualsOf(start, start.residuals!.length, this.unit)! };
    this.jacobian = new Jacobian(region, this.unit, context);
    this.pressing = new Array<number>(region.size).fill(0);
    this.radius = firstStep * Math.sqrt(region.size);
  }

  *run(): Search {
    const { context } = this;
    if (context.precision.kind === 'unknown') yield* context.measurePrecision(this.here.scored);
    while (this.here.scored.value > 0 && !this.isHopeless()) {
      if (squareOf(this.here) < LEAST_SHARE_OF_START) {
        return yield* new Descent(this.here.scored, this.firstStep, this.region, context).run();
      }
      const columns = yield* this.jacobian.at(this.here);
      const { radius } = this;
      if (yield* this.advance(new LinearModel(columns, this.here.residuals, this.scales()))) continue;
      const isFarBehind = this.here.scored.value > FAR_BEHIND * context.best.value;
      if (isFarBehind || !(yield* reviseError(context, this.here.scored))) return;
      this.radius = radius;
    }
  }

  /** Shrinks the radius until a step gains. It returns false once none can promise more than the value's error. */
  private *advance(model: LinearModel): Search<boolean> {
    const before = this.here;
    const { value } = before.scored;
    const error = Math.max(this.context.precision.errorAt(value), LEAST_GAIN * value) / this.unit ** 2;
    for (let failures = 0; failures < MAX_FAILED_STEPS; failures++) {
      const steps = this.radii().map((radius) => model.step(radius, (i, move) => this.allowedMove(i, move)));
      // A step that has overflowed has no finite gain either.
      if (!(steps[0].gain > error) || !steps.every(({ gain }) => Number.isFinite(gain))) return false;
      const trials = yield* this.evaluate(steps.map(({ move }) => move));
      const best = trials.reduce((winner, trial, k) => (this.beats(trial, trials[winner]) ? k : winner), 0);
      const step = steps[best];
      const ratioOf = (trial?: Sample) => (trial ? (squareOf(before) - squareOf(trial)) / step.gain : -Infinity);
      let trial = trials[best];
      if (trial && ratioOf(trial) < GOOD_RATIO) trial = yield* this.corrected(model, step, trial);

      const isGain = this.beats(trial, before);
      const ratio = isGain ? ratioOf(trial) : 0;
      const reach = Math.min(this.radius, isGain ? step.length : steps.at(-1)!.length);
      if (ratio < POOR_RATIO) this.radius = SHRINKAGE * reach;
      if (ratio > GOOD_RATIO) this.radius = Math.max(this.radius, GROWTH * step.length);
      if (!isGain) continue;
      this.here = trial!;
      this.pressing.forEach((count, i) => (this.pressing[i] = step.held.has(i) ? count + 1 : 0));
      return true;
    }
    return false;
  }

  /** A step is measured against each variable's own size, so that a range that is far too wide does no harm. */
  private scales(): Float64Array {
    const { here, region } = this;
    return this.jacobian.slopes.map((slope, i) => {
      // A variable near 0 takes its size from the move that would change the residuals.
      const size = Math.max(region.magnitude(here.scored.point, i), (TELLING_CHANGE * norm(here.residuals)) / slope);
      return 1 / Math.min(size, 1);
    });
  }

  /** The radius, and with a batch to fill, a ladder around it. The longest comes first. */
  private radii(): number[] {
    const { batchSize } = this.context;
    const count = Math.min(batchSize, MAX_RADII);
    return Array.from({ length: count }, (_, k) => this.radius * power(2, Math.floor(count / 2) - k));
  }

  private allowedMove(i: number, move: number): number {
    const room = this.region.room(this.here.scored.point, i, move);
    const share = this.pressing[i] >= STEPS_TO_REACH_WALL ? 1 : SHARE_TO_WALL;
    return Math.sign(move) * Math.min(Math.abs(move), share * room);
  }

  /** The better of a trial, and the same step bent to follow the residuals' curvature. */
  private *corrected(model: LinearModel, step: TrustRegionStep, trial: Sample): Search<Sample> {
    const correction = model.correction(step, trial.residuals);
    if (!(model.lengthOf(correction) <= MAX_CORRECTION * step.length)) return trial;
    const move = addScaled(correction, 1, step.move).map((length, i) => this.allowedMove(i, length));
    const [bent] = yield* this.evaluate([move]);
    return this.beats(bent, trial) ? bent! : trial;
  }

  private *evaluate(moves: readonly Float64Array[]): Search<(Sample | undefined)[]> {
    const { here, region, context } = this;
    const points = moves.map((move) => region.moved(here.scored.point, move));
    const allowed = points.map((point) => context.subjectTo?.repair(point) ?? point);
    const scores = yield allowed;
    return scores.map((score, k) => {
      const residuals = residualsOf(score, here.residuals.length, this.unit);
      return residuals && { scored: { ...score, point: allowed[k] }, residuals };
    });
  }

  private beats(a: Sample | undefined, b: Sample | undefined): boolean {
    return !!a && (!b || isBetter(a.scored, b.scored));
  }

  private isHopeless(): boolean {
    const { values } = this;
    const { value } = this.here.scored;
    if (values.push(value) <= TRAILING.steps) return false;
    const recentGain = values.shift()! - value;
    return recentGain < TRAILING.share * (value - this.context.best.value);
  }
}
