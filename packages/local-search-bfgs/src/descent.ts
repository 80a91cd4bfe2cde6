import { isBetter, type PluginContext, type ScoredPoint, type Search } from '@pso/core';
import {
  addScaled,
  clamp,
  dot,
  maxNorm,
  measureCount,
  Penalty,
  reviseError,
  scale,
  sum,
  zeros,
  type Region,
} from '@pso/numerics';
import { gradientsAt } from './gradients.js';
import { searchLine, type Line } from './line-search.js';
import { isOutside, scoredAt } from './measures.js';
import { learn, steepness, type Metric } from './metric.js';
import { EXACT_PROBES, firstProbes, LONGEST_PROBE } from './precision.js';
import { stepBack } from './restoration.js';
import { combine, planStep, type StepPlan } from './step-plan.js';
import type { Vector } from './vector.js';

/** A step that fails although it promised this many times the error puts the error in doubt. */
const MIN_SURPRISE = 1e4;
/** A batch of this size holds a ladder of step lengths, which is close enough without another round. */
const LADDER_BATCH_SIZE = 4;
/** A probe is at least this share of the last step, which keeps it clear of errors too small to have been noticed. */
const PROBE_PER_STEP = 1e-4;
/** A descent is given up when it trails the run's best by this many times its next gain, or its recent gains. */
const GAP_PER_NEXT_GAIN = 1e3;
const GAP_PER_RECENT_GAINS = 20;
/** A box that is wider than this many times the point's size was probably only meant to be wide enough. */
const BOX_PER_MAGNITUDE = 1e3;
/** Where no probe may cross a constraint, a step aims this many probes inside it. */
const ROOM_FOR_PROBES = 2;
/** A point that is brought back inside `subjectTo` gets this share of its step as room. */
const REPAIR_MARGIN = 2 * PROBE_PER_STEP;
// For a start with no value, in fractions of each range and of the planned step
const ENTRY_PROBE = 1e-6;
const SHORTEST_ENTRY_STEP = 0.01;
const MAX_ENTRY_STEPS = 20;
/** A step back inside the constraints goes on by this share of its length. That doubles with each further try. */
const OVERSHOOT = 0.25;
const MAX_STEPS_BACK = 6;
/** So many of the budget's last evaluations are kept for stepping back. */
const RESERVE = 3;

/** One quasi-Newton descent. With constraints it is sequential quadratic programming. */
export class Descent {
  /** What the steps gained beyond rounding errors, in the objective's units. */
  gained = 0;
  isHopeless = false;
  /** Whether points beyond a constraint have no value, so that the probes need room on this side of it. */
  isFenced = false;
  private lastSpacing = 0;
  private gradients: Vector[] = [];
  private readonly penalty: Penalty;
  /** The objective's values are divided by this, so that its scale drops out. */
  private unit = 1;
  /** As a share of the value. It is raised here if the first probes change nothing. */
  private relativeRounding = Number.EPSILON;
  private longestProbe = 0;
  private hasStumbled = false;
  private readonly recentGains: number[] = [];

  constructor(
    public here: ScoredPoint,
    private readonly region: Region,
    private readonly metric: Metric,
    private readonly context: PluginContext,
  ) {
    this.penalty = new Penalty(measureCount(here));
  }

  /** Newton's steps to `margin` inside the constraints, whatever the value. */
  *enter(margin: number): Search {
    const { region, metric } = this;
    this.longestProbe = margin;
    for (let count = 0; count < MAX_ENTRY_STEPS; count++) {
      yield* this.differentiate(ENTRY_PROBE);
      const { direction } = planStep(this.here, this.gradients, region, metric, margin);
      if (!(maxNorm(direction) > 0 && maxNorm(direction) < Infinity)) return;
      const { violation, point } = this.here;
      for (let length = 1; this.here.violation >= violation; length /= 4) {
        if (length < SHORTEST_ENTRY_STEP) return;
        const next = region.moved(point, direction, length);
        this.here = scoredAt(next, (yield [next])[0]);
      }
    }
  }

  *run(firstStep: number): Search {
    yield* this.descend(firstStep);
    yield* this.restore();
  }

  private *descend(firstStep: number): Search {
    const { region, metric } = this;
    yield* this.calibrate(firstStep);
    for (let plan: StepPlan | undefined; ;) {
      plan = planStep(
        this.here,
        this.gradients,
        region,
        metric,
        this.isFenced ? ROOM_FOR_PROBES * this.lastSpacing : 0,
        plan,
      );
      const line = this.lineOf(plan);
      const noise = this.noise();
      if (!Number.isFinite(maxNorm(plan.direction)) || this.givesUp(-line.slope)) return;
      if (!(line.slope < -noise)) {
        if (!this.context.precision.isImprecise || !(yield* reviseError(this.context, this.here))) return;
        yield* this.differentiate(this.spacing(plan.step, noise, this.noise()));
        continue;
      }

      const found = yield* searchLine(line, this.context.batchSize);
      if (found?.score.value === -Infinity) return;
      const gain = found ? -found.rise : 0;
      if (gain <= noise) {
        const isSurprise = this.context.precision.isImprecise || -line.slope > MIN_SURPRISE * noise;
        if (!isSurprise || !(yield* reviseError(this.context, this.here))) {
          // Central differences get one chance.
          if (this.hasStumbled) return;
          this.hasStumbled = true;
        }
      }
      if (!found) {
        if (this.mustRestoreNow()) return;
        yield* this.differentiate(this.spacing(plan.step, -line.slope, this.noise()));
        continue;
      }

      const step = metric.axes ? scale(plan.step, found.length) : this.stepTo(found.point);
      const before = combine(this.gradients, plan.multipliers);
      this.here = scoredAt(found.point, found.score);
      if (gain > 1e3 * noise) this.gained += gain * this.unit;
      if (this.mustRestoreNow()) return;
      if (this.isWorthRestoring()) yield* this.correct(line, step, gain);
      yield* this.differentiate(this.spacing(step, gain, this.noise()));
      const change = addScaled(combine(this.gradients, plan.multipliers), -1, before);
      for (const i of plan.pinned) change[i] = 0;
      learn(metric, step, change, this.gradients, { isFirst: !this.recentGains.length, isFree: plan.isFree });
      if (this.recentGains.push(gain) > this.window) this.recentGains.shift();
    }
  }

  /** Whether this point misses the constraints, and one nearby that met them might be the run's best. */
  private isWorthRestoring(): boolean {
    return this.here.violation > 0 && isBetter({ value: this.here.value, violation: 0 }, this.context.best);
  }

  /** Whether another gradient would leave too few evaluations to step back inside. */
  private mustRestoreNow(): boolean {
    return this.context.remainingEvaluations <= this.region.size + RESERVE && this.isWorthRestoring();
  }

  /**
   * The second-order correction of a step that ended outside, which gives the run a feasible point nearby. If it adds to
   * the step's gain, the descent goes on from there, and `step` is lengthened by it.
   */
  private *correct(line: Line, step: Vector, gain: number): Search {
    const back = stepBack(this.here, this.gradients, this.region, this.metric, OVERSHOOT);
    if (!(maxNorm(back.step) > 0 && maxNorm(back.step) < maxNorm(step))) return;
    const corrected = yield* this.evaluateAfter(back.direction);
    if (!(Number.isFinite(corrected.value) && line.rise(corrected) < -gain)) return;
    this.here = corrected;
    addScaled(step, 1, back.step);
  }

  /** Steps back until the constraints are met. At a kink the gradients are only roughly right, so each try aims deeper. */
  private *restore(): Search {
    for (let count = 0, overshoot = OVERSHOOT; count < MAX_STEPS_BACK && this.isWorthRestoring(); count++) {
      const { direction } = stepBack(this.here, this.gradients, this.region, this.metric, overshoot);
      if (!(maxNorm(direction) > 0 && maxNorm(direction) < Infinity)) return;
      const next = yield* this.evaluateAfter(direction);
      if (Number.isFinite(next.value)) this.here = next;
      overshoot *= 2;
    }
  }

  private *evaluateAfter(move: Vector): Search<ScoredPoint> {
    const point = this.region.moved(this.here.point, move);
    return scoredAt(point, (yield [point])[0]);
  }

  private get window(): number {
    return 3 + Math.min(Math.ceil(this.region.size / 2), 10);
  }

  private stepTo(point: readonly number[]): Vector {
    const step = zeros(this.region.size);
    for (let i = 0; i < step.length; i++) step[i] = this.region.moveBetween(this.here.point, point, i);
    return step;
  }

  /** Takes the first gradient, and picks the unit in which the first step has the wanted length. */
  private *calibrate(firstStep: number): Search {
    const size = Math.abs(this.here.value);
    let flatProbe = 0;
    if (this.context.precision.kind === 'unknown') yield* this.context.measurePrecision(this.here);
    const magnitudes = zeros(this.region.size).map((_, i) => this.region.magnitude(this.here.point, i));
    const zoom = Math.min(1, BOX_PER_MAGNITUDE * maxNorm(magnitudes)) || 1;
    const { probes, clearChange } = firstProbes(this.context, size, zoom);
    for (const probe of probes) {
      this.longestProbe = 10 * Math.max(probe, EXACT_PROBES[0]);
      yield* this.differentiate(probe);
      const steepest = maxNorm(this.gradients[0]);
      if (steepest * probe > clearChange) break;
      if (!steepest) flatProbe = probe;
    }
    const steepest = maxNorm(this.gradients[0]);
    // An objective that showed no change at all has few digits, as when a program prints it.
    if (size) this.relativeRounding = clamp((steepest * flatProbe) / size, Number.EPSILON, 1e-6);
    const isZoomed = this.lastSpacing < EXACT_PROBES[0];
    this.unit = steepest / (isZoomed ? zoom * firstStep : firstStep) || 1;
    scale(this.gradients[0], 1 / this.unit);
  }

  private *differentiate(spacing: number): Search {
    const { batchSize } = this.context;
    const { size } = this.region;
    // Central differences come free when they fit in the batches that forward ones would leave part empty.
    const isCentral = this.hasStumbled || Math.ceil((2 * size) / batchSize) === Math.ceil(size / batchSize);
    const stencil = {
      spacing,
      longest: this.context.precision.isImprecise ? LONGEST_PROBE : this.longestProbe,
      isCentral,
      batchSize,
      subjectTo: this.context.subjectTo,
    };
    this.lastSpacing = spacing;
    this.gradients = yield* gradientsAt(this.here, this.region, this.metric, stencil);
    scale(this.gradients[0], 1 / this.unit);
  }

  /** The error in a value: the objective's own, and that from rounding the point's coordinates. */
  private noise(): number {
    const { here, region, metric, gradients } = this;
    let resolution = 0;
    for (let i = 0; i < region.size; i++) resolution = Math.max(resolution, region.resolution(here.point, i));
    const ownError = Math.max(this.relativeRounding * Math.abs(here.value), this.context.precision.errorAt(here.value));
    return ownError / this.unit + resolution * steepness(gradients[0], metric);
  }

  /** A small part of a step that gains `gain`, but long enough to rise above the noise. */
  private spacing(step: Vector, gain: number, noise: number): number {
    const length = this.metric.axes ? Math.sqrt(gain) : maxNorm(step);
    const spacing = length * Math.max(PROBE_PER_STEP, 2 * Math.sqrt(noise / gain));
    // A gain or an error that has overflowed tells nothing.
    return Number.isNaN(spacing) ? this.lastSpacing : spacing;
  }

  private lineOf({ step, direction, multipliers, reach, isFree }: StepPlan): Line {
    const { here, region, penalty, unit } = this;
    const { subjectTo } = this.context;
    penalty.follow(multipliers);
    const penaltyHere = penalty.of(here);
    let longest = Math.min(isFree ? Infinity : 1, 1 / maxNorm(direction));
    let shortest = Infinity;
    direction.forEach((move, i) => {
      if (!move) return;
      shortest = Math.min(shortest, Math.max(region.resolution(here.point, i), 1e-30) / Math.abs(move));
      if (this.metric.axes) longest = Math.min(longest, Math.max(1, region.room(here.point, i, move) / Math.abs(move)));
    });
    return {
      at: (length) => {
        const point = region.moved(here.point, direction, length);
        // A straight step leaves a curved constraint, and is brought back at no cost.
        return (
          (subjectTo?.check(point).violation && subjectTo.repair(point, REPAIR_MARGIN * length * maxNorm(direction))) ||
          point
        );
      },
      rise: (score) => (score.value - here.value) / unit + (penalty.of(score) - penaltyHere),
      observe: (scores) => (this.isFenced ||= scores.some(isOutside)),
      slope: dot(this.gradients[0], step) - reach * penaltyHere,
      shortest,
      longest,
      isThorough: isFree && this.context.batchSize < LADDER_BATCH_SIZE,
    };
  }

  /** Whether this descent is settling, or crawling, well above the best point of the run. */
  private givesUp(nextGain: number): boolean {
    const { here, recentGains } = this;
    const { best } = this.context;
    if (!recentGains.length || best.violation > 0 || !isBetter(best, here)) return false;
    const gap = (here.value - best.value) / this.unit;
    const isSettling = GAP_PER_NEXT_GAIN * Math.max(nextGain, recentGains.at(-1)!) < gap;
    const isCrawling = recentGains.length === this.window && GAP_PER_RECENT_GAINS * sum(recentGains) < gap;
    return (this.isHopeless = isSettling || isCrawling);
  }
}
