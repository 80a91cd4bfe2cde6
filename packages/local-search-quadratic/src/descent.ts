import { isBetter, type PluginContext, type ScoredPoint, type Search } from '@pso/core';
import { clamp, distance, norm, scale, zeros } from '@pso/numerics';
import { separatingPlane } from './failures.js';
import { geometryPoints, type GeometryRequest } from './geometry.js';
import type { Matrix } from './matrix.js';
import { Models } from './models.js';
import { outliersOf, withOwnValues } from './outliers.js';
import { Planner, type Trial } from './planner.js';
import { capacityFor, type Sample, type Samples } from './samples.js';
import { TrustRegion } from './trust-region.js';

/** Earlier points near the start make the first radius smaller, down to this share of `firstStep`. */
const LEAST_FIRST_SHARE = 0.01;
/** As a fraction of each range, and in rounding errors of a coordinate. */
const LEAST_RADIUS = 1e-13;
const LEAST_ROUNDINGS = 4;
/** The slope is unknown in a direction where this share of the prior variance is left. */
const UNKNOWN_SHARE = 0.1;
/** The length of a geometry step, as a share of the radius. */
const GEOMETRY_SHARE = 0.5;
/** The radii of a batch's trust-region steps, in units of the radius. */
const BATCH_RADII = [1, 2.5, 0.4, 6];
/** A batch has one of them for so many points. The rest are geometry steps, which teach the models more. */
const POINTS_PER_STEP = 4;
/** Two steps of a batch must differ by this share of their length. */
const LEAST_DIFFERENCE = 0.1;
/** The descent ends after this many rounds without a gain in which the models promised none, or the value stayed the same. */
const MAX_EMPTY_ROUNDS = 3;
/** It also ends after so many rounds without a gain, whatever the cause. */
const patienceFor = (size: number) => 30 + 4 * size;
/** A gain within this share of the value is rounding. */
const ROUNDING = 1e-14;

/** One trust-region descent. */
export class Descent {
  private readonly planner: Planner;
  private readonly region: TrustRegion;
  /** The run's, but no more points than a model uses. */
  private readonly batchSize: number;
  /** The samples of the present models, with those that are left out of them. */
  private near: Sample[] = [];
  private outliers: Sample[] = [];
  /** Points that looked wild, but are in a direction that really is so steep. */
  private readonly confirmed = new WeakSet<ScoredPoint>();
  private emptyRounds = 0;
  private roundsWithoutGain = 0;

  constructor(
    private readonly samples: Samples,
    firstStep: number,
    private readonly context: PluginContext,
  ) {
    const { size } = samples.subspace;
    this.batchSize = Math.min(context.batchSize, capacityFor(size));
    this.planner = new Planner(samples, context.subjectTo);
    samples.takeUpOthers(firstStep);
    const reach = samples.nearest().at(2 * size)?.length ?? firstStep;
    this.region = new TrustRegion(clamp(reach, LEAST_FIRST_SHARE * firstStep, firstStep), size);
  }

  *run(): Search {
    yield* this.findSlopes();
    for (let needsGeometry = false; !this.isOver(); this.roundsWithoutGain++) {
      const models = this.fit();
      const { degreesOfFreedom } = models.interpolation;
      // The metric changes only after the round, since the models are written in its coordinates.
      const ascent = degreesOfFreedom > 1 && models.likelihoodGradient(this.planner.multipliers);
      const hasImproved: boolean = needsGeometry && (yield* this.improveGeometry(models));
      needsGeometry = !hasImproved && (yield* this.step(models));
      if (ascent) this.samples.metric.learn(ascent, this.near.length);
    }
  }

  private isOver(): boolean {
    const { centre, subspace } = this.samples;
    const leastRadius = Math.max(LEAST_RADIUS, LEAST_ROUNDINGS * subspace.resolution(centre.point));
    const isStuck = this.emptyRounds >= MAX_EMPTY_ROUNDS || this.roundsWithoutGain > patienceFor(subspace.size);
    return (
      isStuck || this.region.isInNoise || !(this.region.radius > leastRadius) || this.context.best.value === -Infinity
    );
  }

  /** Evaluates points in the directions that no sample covers, and moves to each that is better. */
  private *findSlopes(): Search {
    const { samples, region } = this;
    const { size } = samples.subspace;
    for (let round = 0; round < 2 * size; round++) {
      const request = {
        count: this.batchSize,
        around: zeros(size),
        radius: region.radius,
        leastShare: UNKNOWN_SHARE,
      };
      const models = this.fit();
      const points = this.geometry(request, models);
      if (points.length === 0 && models.interpolation.degreesOfFreedom >= 0) return;
      if (points.length === 0) break;
      yield* this.evaluate(points);
      samples.centre = samples.best;
    }
    // Where a direction is wild on both sides, it is just steep.
    for (const { scored } of withOwnValues(this.outliers)) this.confirmed.add(scored);
  }

  private fit(): Models {
    const { samples, region } = this;
    samples.takeUpOthers(region.radius);
    this.near = samples.nearest();
    const valued = this.near.filter(({ scored }) => samples.isValued(scored));
    this.outliers = outliersOf(valued, samples.centre.value, region.radius, this.confirmed);
    const trusted = valued.filter((sample) => !this.outliers.includes(sample));
    return new Models(samples.centre, trusted, samples.subspace.size, region.radius, this.batchSize);
  }

  /** Returns whether there was a point to evaluate. */
  private *improveGeometry(models: Models): Search<boolean> {
    const request = this.geometryAround(zeros(this.samples.subspace.size), this.batchSize);
    const points = this.geometry(request, models);
    if (points.length > 0) this.accept(yield* this.evaluate(points));
    return points.length > 0;
  }

  /** Takes a trust-region step, or a batch of them. Returns whether a geometry step should follow. */
  private *step(models: Models): Search<boolean> {
    const { samples, planner, region, batchSize } = this;
    const trials = this.plan(models);
    const before = planner.merit(samples.centre);
    if (planner.merit(samples.best) < before) {
      // The penalty has grown, and shows that it was a mistake to leave the best point.
      samples.centre = samples.best;
      region.shrink();
      return false;
    }
    if (trials.length === 0) {
      this.emptyRounds++;
      region.shrink();
      return this.emptyRounds < MAX_EMPTY_ROUNDS;
    }

    const points = trials.map(({ point }) => point);
    if (points.length < batchSize) {
      for (const { step } of trials) models.interpolation.add(step);
      const halfway = scale(trials[0].step.slice(), 0.5);
      const request = this.geometryAround(halfway, batchSize - points.length);
      points.push(...this.geometry(request, models));
    }
    const results = yield* this.evaluate(points);
    const gains = trials.map((_, i) => (samples.isValued(results[i]) ? before - planner.merit(results[i]) : -Infinity));
    const index = gains.reduce((best, gain, i) => (gain > gains[best] ? i : best), 0);
    const trial = trials[index];
    if (gains[index] === 0) this.emptyRounds++;
    if (gains[index] > -Infinity) planner.learn(trial, results[index]);
    this.accept(results);
    const isPoor = region.update(norm(trial.step), gains[index], before - planner.merit(trial.predicted));
    return isPoor && points.length === 1;
  }

  /** The steps that are new, and promise a gain or a way back inside the constraints. */
  private plan(models: Models): Trial[] {
    const { samples, planner, near, batchSize } = this;
    const { centre } = samples;
    const { radius } = this.region;
    const { precision } = this.context;
    const stepsOf = (isValued: boolean) =>
      near.filter(({ scored }) => samples.isValued(scored) === isValued).map(({ step }) => step);
    const fence = separatingPlane(stepsOf(true), stepsOf(false), radius);
    const radii = BATCH_RADII.slice(0, Math.ceil(batchSize / POINTS_PER_STEP)).map((factor) => factor * radius);
    const trials = planner.plan(models, radii, fence);
    const error = Math.max(precision.errorAt(centre.value), Number.EPSILON * Math.abs(centre.value));
    return trials.filter(({ point, step, predicted }, i) => {
      const isPromising = centre.violation > 0 || planner.merit(centre) - planner.merit(predicted) > error;
      const isRepeat = trials.slice(0, i).some((other) => distance(other.step, step) < LEAST_DIFFERENCE * norm(step));
      return isPromising && !isRepeat && !samples.has(point);
    });
  }

  private geometryAround(around: number[], count: number): GeometryRequest {
    return { count, around, radius: GEOMETRY_SHARE * this.region.radius, leastShare: 0 };
  }

  private geometry(request: GeometryRequest, models: Models): Matrix {
    return geometryPoints(request, models.interpolation, this.samples, this.near, this.context.random);
  }

  private *evaluate(points: Matrix): Search<ScoredPoint[]> {
    const scores = yield points;
    const results = scores.map((score, i) => ({ ...score, point: points[i] }));
    this.samples.add(results);
    return results;
  }

  /** Moves the centre to the result of least merit, if that is a gain. */
  private accept(results: ScoredPoint[]): void {
    const { samples, planner } = this;
    for (const result of results.filter((score) => samples.isValued(score))) {
      const gain = planner.merit(samples.centre) - planner.merit(result);
      if (gain > ROUNDING * Math.abs(result.value)) this.emptyRounds = this.roundsWithoutGain = 0;
      if (gain > 0 || (gain === 0 && isBetter(result, samples.centre))) samples.centre = result;
    }
  }
}
