import type { PluginContext, ScoredPoint } from '@pso/core';
import { power } from '@pso/numerics';
import { Archive, MIN_DISTANCE } from './archive.js';
import { maximize } from './candidates.js';
import { Cube, type UnitPoint } from './cube.js';
import { firstDesign } from './design.js';
import type { Criterion } from './improvement.js';
import { MAX_PENDING, Models } from './models.js';

/** The kernels are fitted again when the evaluations have grown by this share, or by this many. */
const GROWTH_PER_REFIT = 0.1;
const MAX_BETWEEN_REFITS = 10;
/** Fewer values than this say nothing about a kernel. */
const MIN_VALUES = 3;
const LOCAL_ORIGINS = 5;
const RANDOM_TRIES = 100;
/** The largest space that is gone through point by point. */
const MAX_LISTED = 1e5;

/** Learns from a run's evaluations, and says which point to evaluate next. */
export class Suggester {
  private readonly cube: Cube;
  private readonly archive: Archive;
  private readonly models: Models;
  private design: UnitPoint[] | undefined;
  /** The suggestions that are being evaluated. */
  private readonly pending = new Set<UnitPoint>();
  /** They hold until the next evaluation comes in. */
  private criteria: Criterion[] | undefined;
  private nextRefitAt = 0;

  constructor(
    private readonly context: PluginContext,
    private readonly designSize: number,
  ) {
    this.cube = new Cube(context);
    this.archive = new Archive(this.cube);
    this.models = new Models(this.cube, context.objectiveCount, context.random);
  }

  observe({ point, ...score }: ScoredPoint): void {
    const { cube, pending } = this;
    const evaluated = cube.fromBox(point);
    this.archive.add({ point: evaluated, score });
    // A search that is paused does not release its points.
    for (const other of pending) if (cube.distance(other, evaluated) < MIN_DISTANCE ** 2) pending.delete(other);
    this.criteria = undefined;
  }

  /** The next point, which counts as pending until `release`. There is none once no new one can be found. */
  suggest(): { point: Float64Array; release: () => void } | undefined {
    const point = this.fromDesign() ?? this.fromModels() ?? this.anyUnvisited();
    if (!point) return undefined;
    if (this.pending.size < MAX_PENDING) this.pending.add(point);
    this.archive.markVisited(point);
    for (const criterion of this.criteria ?? []) criterion.assume(point);
    return { point: this.cube.toBox(point), release: () => this.pending.delete(point) };
  }

  /** Evaluations from elsewhere take the place of as many points of the design. */
  private fromDesign(): UnitPoint | undefined {
    const { archive, designSize } = this;
    if (archive.observations.length + this.pending.size >= designSize) return undefined;
    this.design ??= firstDesign(this.cube, designSize, this.context.random);
    const planned = this.design.shift();
    return planned && (this.ifNew(planned) ?? this.fromDesign());
  }

  private fromModels(): UnitPoint | undefined {
    const { archive, models } = this;
    const { observations, seenCount } = archive;
    const values = observations.map(({ score }) => score.value).filter(Number.isFinite);
    if (values.length < MIN_VALUES) return undefined;
    if (seenCount >= this.nextRefitAt) {
      models.refit(observations);
      this.nextRefitAt = seenCount + Math.min(Math.ceil(GROWTH_PER_REFIT * seenCount), MAX_BETWEEN_REFITS);
    }
    const criteria = (this.criteria ??= this.createCriteria());
    const rate = (point: UnitPoint, toBeat: number) => {
      let sum = 0;
      for (const criterion of criteria) {
        sum += criterion.rate(point);
        // The criteria after the first are chances, and can only lower the sum.
        if (sum <= toBeat) return sum;
      }
      return archive.isVisited(point) ? -Infinity : sum;
    };
    return maximize(rate, this.cube, () => this.origin(), models.logLengths, this.context.random);
  }

  /** A point to look near: any of a front, or else one of the best few and most often the very best. */
  private origin(): UnitPoint {
    const { observations, leaderCount } = this.archive;
    const share = this.context.random.next();
    const place =
      leaderCount > 1 ? leaderCount * share : Math.min(observations.length, LOCAL_ORIGINS) * power(share, 3);
    return observations[Math.floor(place)].point;
  }

  private createCriteria(): Criterion[] {
    const criteria = this.models.criteria(this.archive.observations);
    for (const point of this.pending) for (const criterion of criteria) criterion.assume(point);
    return criteria;
  }

  private anyUnvisited(): UnitPoint | undefined {
    const { cube } = this;
    for (let tries = 0; tries < RANDOM_TRIES; tries++) {
      const point = this.ifNew(cube.anywhere(this.context.random));
      if (point) return point;
    }
    // So many misses only happen in a small space that is nearly used up, or where `subjectTo` leaves little.
    for (let place = 0; cube.size <= MAX_LISTED && place < cube.size; place++) {
      const point = this.ifNew(cube.at(place));
      if (point) return point;
    }
    return undefined;
  }

  private ifNew(candidate: UnitPoint): UnitPoint | undefined {
    const point = this.cube.admit(candidate, true);
    return point && !this.archive.isVisited(point) ? point : undefined;
  }
}
