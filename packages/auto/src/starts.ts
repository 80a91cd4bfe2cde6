import { compareScores, isBetter, type ScoredPoint } from '@pso/core';
import type { Mix } from './mix.js';

const KEPT_OPTIMA = 12;
/** Optima closer than this, as a fraction of each range, count as one. */
const SAME_OPTIMUM = 1e-3;

/** Where to start a search from. Every length here is a fraction of a variable's range. */
export class Starts {
  /** The best distinct optima so far, best first. */
  private readonly optima: ScoredPoint[] = [];

  constructor(private readonly mix: Mix) {}

  remember(found: ScoredPoint): void {
    const { optima } = this;
    const twin = optima.findIndex((optimum) => this.mix.distance(optimum, found) < SAME_OPTIMUM);
    if (twin < 0) optima.push(found);
    else if (isBetter(found, optima[twin])) optima[twin] = found;
    optima.sort(compareScores).splice(KEPT_OPTIMA);
  }

  anywhere(margin = 0): number[] {
    const { box, random } = this.mix.context;
    return box.lower.map((lower, j) => lower + (box.upper[j] - lower) * random.between(margin, 1 - margin));
  }

  /** The best point, with one or two coordinates moved. */
  mutant(): number[] {
    const { box, random, best } = this.mix.context;
    const point = [...best.point];
    const reach = 0.5 * 0.1 ** random.next();
    do {
      const j = random.integer(box.dimension);
      const [lower, upper] = [box.lower[j], box.upper[j]];
      const step = reach * random.normal() * (upper - lower);
      const isNeighbourly = box.kinds[j] !== 'real' && random.next() < 0.7;
      const moved = isNeighbourly ? Math.round(point[j]) + Math.sign(step) : point[j] + step;
      point[j] = moved >= lower && moved <= upper ? moved : random.between(lower, upper);
    } while (random.next() < 0.4);
    return point;
  }

  /** The mean of the best optimum and three good ones: in a funnel, their errors cancel. */
  blend(): number[] {
    const { optima } = this;
    const { random } = this.mix.context;
    const others = [0, 1, 2].map(() => optima[Math.floor(optima.length * random.next() ** 1.5)]);
    return optima[0].point.map((x, j) => others.reduce((sum, { point }) => sum + point[j] / 4, x / 4));
  }
}
