import { isBetter, type Score, type ScoredPoint } from '@pso/core';
import { measureCount, norm } from '@pso/numerics';
import type { Memory } from './memory.js';
import { Metric } from './metric.js';
import { isSamePoint, type Subspace } from './subspace.js';

/** An evaluated point, as seen from the centre. */
export interface Sample {
  readonly scored: ScoredPoint;
  readonly step: number[];
  readonly length: number;
}

/** A better point of another search becomes the centre if it lies within this many radii. */
const ADOPTION_RADII = 2;
/** The descent's latest points are kept however far they are, so that it learns from a step that fails. */
const LATEST_KEPT = 4;

/** How many points a model uses. More gain little, and the time grows with their cube. */
export const capacityFor = (size: number) => Math.min(4 * size + 10, 2 * size + 100);

/** The evaluated points near a descent's centre, whoever asked for them. */
export class Samples {
  /** Where the trust region is. It may miss the constraints a little. */
  centre: ScoredPoint;
  /** The best of the descent's points, in the run's own order. */
  best: ScoredPoint;
  readonly metric: Metric;
  private points: ScoredPoint[];
  private latest: ScoredPoint[] = [];
  /** How many of the memory's evaluations it has seen. */
  private seen = 0;

  constructor(
    start: ScoredPoint,
    readonly subspace: Subspace,
    private readonly memory: Memory,
  ) {
    this.centre = this.best = start;
    this.points = [start];
    this.metric = new Metric(subspace.size);
  }

  /** Whether a score has all that the models need. */
  isValued(score: Score): boolean {
    const { value, constraints, equalities } = score;
    const isComplete = measureCount(score) === measureCount(this.centre);
    return (
      isComplete && Number.isFinite(value) && constraints.every(Number.isFinite) && equalities.every(Number.isFinite)
    );
  }

  has(point: readonly number[]): boolean {
    return this.points.some((known) => isSamePoint(known.point, point));
  }

  stepTo(point: readonly number[]): number[] {
    return this.metric.toStep(this.subspace.moveBetween(this.centre.point, point));
  }

  /** The point after a step from the centre, if it can be brought inside the box and `subjectTo`. */
  pointAt(step: number[]): number[] | undefined {
    return this.subspace.moved(this.centre.point, this.metric.toMove(step));
  }

  /** Adds the descent's own points. */
  add(batch: ScoredPoint[]): void {
    this.points.push(...batch);
    this.latest = [...this.latest, ...batch].slice(-LATEST_KEPT);
    for (const scored of batch) if (this.isValued(scored) && isBetter(scored, this.best)) this.best = scored;
  }

  /** Adds the points that other searches have evaluated since the last call. */
  takeUpOthers(radius: number): void {
    const news = this.memory.since(this.seen).filter(({ point }) => !this.has(point) && this.subspace.contains(point));
    this.seen = this.memory.count;
    this.points.push(...news);
    const better = news.filter((scored) => isBetter(scored, this.best) && this.isValued(scored));
    const near = better.filter(({ point }) => norm(this.stepTo(point)) <= ADOPTION_RADII * radius);
    for (const scored of near) if (isBetter(scored, this.best)) this.centre = this.best = scored;
  }

  /** The points nearest to the centre, in order and without it. It forgets the rest. */
  nearest(): Sample[] {
    const capacity = capacityFor(this.subspace.size);
    const samples = this.points
      .map((scored) => {
        const step = this.stepTo(scored.point);
        return { scored, step, length: norm(step) };
      })
      .filter(({ length }) => length > 0)
      .sort((a, b) => a.length - b.length)
      .filter(({ scored }, rank) => rank < capacity || this.latest.includes(scored));
    this.points = [this.centre, ...samples.map(({ scored }) => scored)];
    return samples;
  }
}
