import type { Random } from '@pso/core';
import { clamp } from '@pso/numerics';
import { ascend, type Walls } from './ascent.js';
import type { Cube, UnitPoint } from './cube.js';
import type { View } from './view.js';

const DRAWS = 50;
const DISCRETE_STEPS = 60;
/** A repair onto `subjectTo` takes longer than a rating, so only one candidate in this many gets one. */
const CANDIDATES_PER_REPAIR = 5;
/** A step's size is drawn evenly in the logarithm between these fractions of the model's lengths. */
const SHORTEST_STEP = 0.003;
const LONGEST_STEP = 0.5;

export interface RatedPoint {
  readonly point: UnitPoint;
  readonly rating: number;
}

/** Looks for the new point that a view's criteria rate highest, within its walls. */
export class CandidateSearch {
  private readonly walls: Walls;
  private readonly lengths: Float64Array;
  private count = 0;

  constructor(
    private readonly view: View,
    private readonly cube: Cube,
    private readonly isVisited: (point: UnitPoint) => boolean,
    private readonly random: Random,
  ) {
    this.walls = view.walls;
    this.lengths = view.lengths.map((length) => Math.min(length, 1));
  }

  anywhere(): UnitPoint {
    const { lower, upper } = this.walls;
    return lower.map((wall, j) => this.cube.snap(j, this.random.between(wall, upper[j])));
  }

  /** A point that differs from `origin` in a random share of the variables. */
  near(origin: UnitPoint): UnitPoint {
    const { cube, random, lengths, walls } = this;
    const size = LONGEST_STEP * Math.exp(Math.log(SHORTEST_STEP / LONGEST_STEP) * random.next());
    const share = random.next();
    const certain = random.integer(cube.dimension);
    return origin.map((u, j) => {
      const count = cube.levels[j];
      // Most changes of a discrete variable are large, so few of them change at once.
      const isMoved = j === certain || random.next() < (count < Infinity ? share * share : share);
      if (isMoved && cube.isChoice[j]) return cube.snap(j, random.next());
      const step = isMoved ? Math.max(size * lengths[j], 1 / count) * random.normal() : 0;
      return cube.snap(j, clamp(u + step, walls.lower[j], walls.upper[j]));
    });
  }

  /** The best of some draws, improved by random steps of the discrete variables and by the gradient of the real ones. */
  bestFrom(draw: () => UnitPoint): RatedPoint | undefined {
    const { levels } = this.cube;
    let best: RatedPoint | undefined;
    for (let i = 0; i < DRAWS; i++) best = this.betterOf(best, draw());
    const stepCount = levels.some((count) => count < Infinity) ? DISCRETE_STEPS : 0;
    for (let i = 0; best && i < stepCount; i++) best = this.betterOf(best, this.near(best.point));
    return best && this.alongReals(best.point, best);
  }

  /** Changes one integer or choice, and lets the real variables follow, without which such a change seldom looks good. */
  afterDiscreteMove(origin: UnitPoint): RatedPoint | undefined {
    const { cube, random } = this;
    const axes = [...cube.levels.keys()].filter((j) => cube.levels[j] < Infinity);
    if (axes.length === 0) return undefined;
    const j = axes[random.integer(axes.length)];
    const moved = cube.isChoice[j] ? random.next() : origin[j] + Math.sign(random.normal()) / cube.levels[j];
    return this.alongReals(origin.with(j, cube.snap(j, moved)));
  }

  /** The better of `best` and the top of the slope that `start` is on. */
  private alongReals(start: UnitPoint, best?: RatedPoint): RatedPoint | undefined {
    const { levels } = this.cube;
    if (!levels.includes(Infinity)) return best;
    const holdingOthers = (walls: Float64Array) => walls.map((wall, j) => (levels[j] < Infinity ? start[j] : wall));
    const walls = { lower: holdingOthers(this.walls.lower), upper: holdingOthers(this.walls.upper) };
    const top = ascend((point, gradient) => this.rate(point, -Infinity, gradient), start, walls, this.lengths);
    return this.betterOf(best, top, true);
  }

  private betterOf(best: RatedPoint | undefined, candidate: UnitPoint, mustRepair = false): RatedPoint | undefined {
    const point = this.cube.admit(candidate, mustRepair || this.count++ % CANDIDATES_PER_REPAIR === 0);
    if (!point) return best;
    const toBeat = best?.rating ?? -Infinity;
    const rating = this.rate(point, toBeat);
    return rating > toBeat && !this.isVisited(point) ? { point, rating } : best;
  }

  private rate(point: UnitPoint, toBeat: number, gradient?: Float64Array): number {
    let rating = 0;
    for (const criterion of this.view.criteria) {
      rating += criterion.rate(point, gradient);
      // The criteria after the first are chances, and can only lower the rating.
      if (rating <= toBeat) break;
    }
    return rating;
  }
}
