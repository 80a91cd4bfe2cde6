import { compareScores, isBetter, type Score } from '@pso/core';
import { dominates } from '@pso/numerics';
import type { Cube, UnitPoint } from './cube.js';

export interface Observation {
  readonly point: UnitPoint;
  readonly score: Score;
}

export const pointsOf = (observations: readonly Observation[]) => observations.map(({ point }) => point);

/** The most observations that the models are fitted to. Their cost grows with the cube of this. */
const CAPACITY = 120;
/** Points closer than this, such as the probes of a gradient, tell the model nothing new and spoil its matrix. */
export const MIN_DISTANCE = 1e-4;
/** The most points that are remembered, so as not to be repeated. */
const MAX_REMEMBERED = 1e5;
/** When the archive is full, this share of it is the best points, which are never dropped. */
const PROTECTED_SHARE = 0.25;

/** The evaluations that the models learn from, in bounded memory. */
export class Archive {
  /** The best first. With several objectives, those are the ones that fewest others dominate. */
  readonly observations: Observation[] = [];
  /** How many observations it has been given. */
  seenCount = 0;
  /** How many of the first are dominated by no other. With one objective, that is the best. */
  leaderCount = 1;
  private readonly visited = new Set<string>();

  constructor(private readonly cube: Cube) {}

  add(observation: Observation): void {
    const { observations, cube } = this;
    this.seenCount++;
    this.markVisited(observation.point);
    const twin = observations.findIndex(({ point }) => cube.distance(point, observation.point) < MIN_DISTANCE ** 2);
    if (twin < 0) observations.push(observation);
    else if (isBetter(observation.score, observations[twin].score)) observations[twin] = observation;
    observations.sort((a, b) => compareScores(a.score, b.score));
    if (observations[0].score.values) this.sortByDominance();
    if (this.leaderCount > CAPACITY) this.dropMostCrowded();
    else if (observations.length > CAPACITY) this.dropFurthest();
  }

  /** Notes that a point is evaluated, or about to be. */
  markVisited(point: UnitPoint): void {
    if (this.visited.size >= MAX_REMEMBERED) this.visited.clear();
    this.visited.add(point.join());
  }

  isVisited(point: UnitPoint): boolean {
    return this.visited.has(point.join());
  }

  private sortByDominance(): void {
    const { observations } = this;
    const feasible = observations.filter(({ score }) => score.values && score.violation === 0);
    const ranked = feasible.map((observation) => ({
      observation,
      rank: feasible.filter(({ score }) => dominates(score.values!, observation.score.values!)).length,
    }));
    ranked.sort((a, b) => a.rank - b.rank).forEach(({ observation }, i) => (observations[i] = observation));
    this.leaderCount = ranked.filter(({ rank }) => rank === 0).length || 1;
  }

  /** For when every point is a leader. */
  private dropMostCrowded(): void {
    const { observations, cube } = this;
    const gaps = observations.map(({ point }, i) =>
      Math.min(...observations.slice(i + 1).map((other) => cube.distance(point, other.point))),
    );
    observations.splice(gaps.indexOf(Math.min(...gaps)), 1);
    this.leaderCount--;
  }

  /** The model then covers a region around the leaders, which narrows as the run goes on. */
  private dropFurthest(): void {
    const { observations, cube } = this;
    const leaders = observations.slice(0, this.leaderCount);
    const distances = observations.map(({ point }, i) =>
      i < Math.max(PROTECTED_SHARE * CAPACITY, this.leaderCount)
        ? -1
        : Math.min(...leaders.map((leader) => cube.distance(point, leader.point))),
    );
    observations.splice(distances.lastIndexOf(Math.max(...distances)), 1);
  }
}
