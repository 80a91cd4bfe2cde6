import { compareScores, isBetter, type Score } from '@pso/core';
import { dominates } from '@pso/numerics';
import type { Cube, UnitPoint } from './cube.js';

export interface Observation {
  readonly point: UnitPoint;
  readonly score: Score;
}

export const pointsOf = (observations: readonly Observation[]) => observations.map(({ point }) => point);
export const hasValue = ({ score }: Observation) => Number.isFinite(score.value);

/** Beyond this many observations, the worst are dropped. */
const CAPACITY = 400;
/** Points closer than this, such as the probes of a gradient, tell the model nothing new and spoil its matrix. */
export const MIN_DISTANCE = 1e-5;
/** The most points that are remembered, so as not to be repeated. */
const MAX_REMEMBERED = 1e5;
/** Of a selection that covers the box, at least and at most these shares are simply the best points. */
const BEST_SHARE = { min: 0.25, max: 0.75 };

/** The evaluations that the models learn from, in bounded memory. */
export class Archive {
  /** How many observations it has been given. */
  seenCount = 0;
  /** How many of the first are dominated by no other. With one objective, that is the best. */
  leaderCount = 1;
  private readonly kept: Observation[] = [];
  private isSorted = true;
  private readonly visited = new Set<string>();

  constructor(private readonly cube: Cube) {}

  /** The best first. With several objectives, those are the ones that fewest others dominate. */
  get observations(): readonly Observation[] {
    if (!this.isSorted) this.sort();
    return this.kept;
  }

  add(observation: Observation): void {
    const { kept, cube } = this;
    this.seenCount++;
    this.markVisited(observation.point);
    const twin = kept.findIndex(({ point }) => cube.isWithin(point, observation.point, MIN_DISTANCE));
    if (twin < 0) kept.push(observation);
    else if (isBetter(observation.score, kept[twin].score)) kept[twin] = observation;
    this.isSorted = false;
    if (kept.length >= 2 * CAPACITY) this.sort();
  }

  /** Notes that a point is evaluated, or about to be. */
  markVisited(point: UnitPoint): void {
    if (this.visited.size >= MAX_REMEMBERED) this.visited.clear();
    this.visited.add(point.join());
  }

  isVisited(point: UnitPoint): boolean {
    return this.visited.has(point.join());
  }

  /** The `count` observations that are nearest to a point, in units of `lengths`. The best come first. */
  nearest(centre: UnitPoint, count: number, lengths: Float64Array): Observation[] {
    const { observations, cube } = this;
    const distances = Float64Array.from(observations, ({ point }) => cube.distance(point, centre, lengths));
    const limit = distances.toSorted()[count - 1] ?? Infinity;
    return observations.filter((_, i) => distances[i] <= limit).slice(0, count);
  }

  /** At most `count` observations that cover the box: the best few, and then each time the one furthest from all those. */
  spread(count: number, lengths: Float64Array): readonly Observation[] {
    const { observations, cube } = this;
    if (observations.length <= count) return observations;
    const bestCount = Math.min(Math.max(this.leaderCount, BEST_SHARE.min * count), BEST_SHARE.max * count);
    const gaps = new Float64Array(observations.length).fill(Infinity);
    for (let taken = 0; taken < count; taken++) {
      const next = taken < bestCount ? taken : gaps.indexOf(Math.max(...gaps));
      gaps[next] = -1;
      observations.forEach(({ point }, i) => {
        if (gaps[i] > 0) gaps[i] = Math.min(gaps[i], cube.distance(point, observations[next].point, lengths));
      });
    }
    return observations.filter((_, i) => gaps[i] < 0);
  }

  private sort(): void {
    const { kept } = this;
    kept.sort((a, b) => compareScores(a.score, b.score));
    if (kept[0].score.values) this.sortByDominance();
    kept.splice(CAPACITY);
    this.leaderCount = Math.min(this.leaderCount, kept.length);
    this.isSorted = true;
  }

  private sortByDominance(): void {
    const { kept } = this;
    const feasible = kept.filter(({ score }) => score.values && score.violation === 0);
    const ranked = feasible.map((observation) => ({
      observation,
      rank: feasible.filter(({ score }) => dominates(score.values!, observation.score.values!)).length,
    }));
    ranked.sort((a, b) => a.rank - b.rank).forEach(({ observation }, i) => (kept[i] = observation));
    this.leaderCount = ranked.filter(({ rank }) => rank === 0).length || 1;
  }
}
