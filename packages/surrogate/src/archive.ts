import { compareScores, isBetter, type Score } from '@pso/core';
import type { Cube, UnitPoint } from './cube.js';

export interface Observation {
  readonly point: UnitPoint;
  readonly score: Score;
}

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
  /** The best first. */
  readonly observations: Observation[] = [];
  /** How many observations it has been given. */
  seenCount = 0;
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
    if (observations.length > CAPACITY) this.dropFurthest();
  }

  /** Notes that a point is evaluated, or about to be. */
  markVisited(point: UnitPoint): void {
    if (this.visited.size >= MAX_REMEMBERED) this.visited.clear();
    this.visited.add(point.join());
  }

  isVisited(point: UnitPoint): boolean {
    return this.visited.has(point.join());
  }

  /** The model then covers a region around the best point, which narrows as the run goes on. */
  private dropFurthest(): void {
    const { observations, cube } = this;
    const distances = observations.map(({ point }, i) =>
      i < PROTECTED_SHARE * CAPACITY ? -1 : cube.distance(point, observations[0].point),
    );
    observations.splice(distances.lastIndexOf(Math.max(...distances)), 1);
  }
}
