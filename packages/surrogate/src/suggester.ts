import type { PluginContext, ScoredPoint } from '@pso/core';
import { Archive, hasValue, MIN_DISTANCE } from './archive.js';
import { CandidateSearch } from './candidates.js';
import { Cube, type UnitPoint } from './cube.js';
import { firstDesign } from './design.js';
import { MAX_PENDING, Models } from './models.js';
import { globalView, localCount, localView, type View } from './view.js';

/** Fewer values than this say nothing about a kernel. */
const MIN_VALUES = 3;
/** Points are also looked for near this many of the best. */
const GOOD_ORIGINS = 10;
const RANDOM_TRIES = 100;
/** The largest space that is gone through point by point. */
const MAX_LISTED = 1e5;

/** Takes a point that is being evaluated to have its predicted values. */
function assume({ criteria }: View, point: UnitPoint): void {
  const logChance = criteria.slice(1).reduce((sum, chance) => sum + chance.rate(point), 0);
  for (const criterion of criteria) criterion.assume(point, logChance > Math.log(1 / 2));
}

/** Learns from a run's evaluations, and says which point to evaluate next. */
export class Suggester {
  private readonly cube: Cube;
  private readonly archive: Archive;
  private readonly globalModels: Models;
  private readonly localModels: Models;
  private design: UnitPoint[] | undefined;
  /** The suggestions that are being evaluated. */
  private readonly pending = new Set<UnitPoint>();
  /** The points that other searches are waiting for. These and the views hold until the next evaluation comes in. */
  private othersPending: UnitPoint[] = [];
  private views: { global?: View; local?: View } = {};
  private isLocalTurn = false;
  /** The point that the latest global view thought best, which a local view looks around. */
  private centre: UnitPoint | undefined;

  constructor(
    private readonly context: PluginContext,
    private readonly designSize: number,
  ) {
    this.cube = new Cube(context);
    this.archive = new Archive(this.cube);
    this.globalModels = new Models(this.cube, context.objectiveCount, context.random);
    this.localModels = new Models(this.cube, context.objectiveCount, context.random, this.globalModels);
  }

  observe({ point, ...score }: ScoredPoint): void {
    const { cube, pending } = this;
    const evaluated = cube.fromBox(point);
    this.archive.add({ point: evaluated, score });
    // A search that is paused does not release its points.
    for (const other of pending) if (cube.isWithin(other, evaluated, MIN_DISTANCE)) pending.delete(other);
    this.othersPending = [];
    this.views = {};
  }

  /** The next point, which counts as pending until `release`. There is none once no new one can be found. */
  suggest(): { point: Float64Array; release: () => void } | undefined {
    this.noteOthersPending();
    const point = this.fromDesign() ?? this.fromModels() ?? this.anyUnvisited();
    if (!point) return undefined;
    if (this.pending.size < MAX_PENDING) this.pending.add(point);
    this.keepAwayFrom(point);
    return { point: this.cube.toBox(point), release: () => this.pending.delete(point) };
  }

  private get allPending(): UnitPoint[] {
    return [...this.pending, ...this.othersPending];
  }

  private noteOthersPending(): void {
    const { cube, allPending } = this;
    for (const coordinates of this.context.pending.slice(-MAX_PENDING)) {
      const point = cube.fromBox(coordinates);
      if (allPending.some((other) => cube.isWithin(other, point, MIN_DISTANCE))) continue;
      if (allPending.push(point) > MAX_PENDING) return;
      this.othersPending.push(point);
      this.keepAwayFrom(point);
    }
  }

  private keepAwayFrom(point: UnitPoint): void {
    this.archive.markVisited(point);
    for (const view of Object.values(this.views)) assume(view, point);
  }

  /** Evaluations from elsewhere take the place of as many points of the design. */
  private fromDesign(): UnitPoint | undefined {
    const { archive, designSize } = this;
    if (archive.observations.length + this.allPending.length >= designSize) return undefined;
    this.design ??= firstDesign(this.cube, designSize, this.context.random);
    const planned = this.design.shift();
    if (!planned) return undefined;
    const isKnown = archive.observations.some(({ point }) => this.cube.isWithin(point, planned, MIN_DISTANCE));
    return (isKnown ? undefined : this.ifNew(planned)) ?? this.fromDesign();
  }

  private fromModels(): UnitPoint | undefined {
    const view = this.nextView();
    if (!view) return undefined;
    const { archive, cube } = this;
    const { random, objectiveCount } = this.context;
    const { observations, leaderCount } = archive;
    const search = new CandidateSearch(view, cube, (point) => archive.isVisited(point), random);
    const oneOfBest = (count: number) => observations[random.integer(Math.min(count, observations.length))].point;
    const found = [
      search.bestFrom(() => search.near(objectiveCount > 1 ? oneOfBest(leaderCount) : view.incumbent)),
      search.bestFrom(() => (random.next() < 0.5 ? search.anywhere() : search.near(oneOfBest(GOOD_ORIGINS)))),
      search.afterDiscreteMove(view.incumbent),
    ];
    return found.filter((rated) => rated !== undefined).sort((a, b) => b.rating - a.rating)[0]?.point;
  }

  /** Global and local views take turns, once there are more observations than a local one holds. */
  private nextView(): View | undefined {
    const { archive, cube, views } = this;
    const valid = archive.observations.filter(hasValue);
    if (valid.length < MIN_VALUES) return undefined;
    const count = localCount(cube.dimension);
    this.isLocalTurn = !this.isLocalTurn && valid.length > count && this.context.objectiveCount === 1;
    const nearest = this.isLocalTurn
      ? archive.nearest(this.centre ?? valid[0].point, count, this.globalModels.lengths)
      : [];
    if (nearest.filter(hasValue).length >= MIN_VALUES) {
      return (views.local ??= this.withPending(localView(this.localModels, nearest, cube)));
    }
    views.global ??= this.withPending(globalView(this.globalModels, archive));
    this.centre = views.global.incumbent;
    return views.global;
  }

  private withPending(view: View): View {
    for (const point of this.allPending) assume(view, point);
    return view;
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
