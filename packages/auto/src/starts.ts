import { power } from '@pso/numerics';
import type { Parts } from './parts.js';

/** A mutation's size is drawn evenly in the logarithm between these. */
const MIN_MUTATION = 0.05;
const MAX_MUTATION = 0.5;
/** How often an integer or a choice moves by just one. */
const CHANCE_OF_NEIGHBOUR = 0.7;
const CHANCE_OF_ANOTHER_MUTATION = 0.4;
/** A range that comes within this share of its width of 0 leaves its variable's size open. */
const NEAR_ZERO = 1e-3;
/** The variables of a small start differ in their logarithms by up to this share. */
const SIZE_SPREAD = 0.5;
/** A value below this share of its range shows that the range was only meant to be wide enough. */
const TINY_SHARE = 0.002;

/** Where to start a search from. Every length here is a fraction of a variable's range. */
export class Starts {
  constructor(private readonly parts: Parts) {}

  centre(): number[] {
    const { lower, upper } = this.parts.context.box;
    return lower.map((bound, j) => bound / 2 + upper[j] / 2);
  }

  anywhere(margin = 0): number[] {
    const { box, random } = this.parts.context;
    return box.lower.map((lower, j) => lower + (box.upper[j] - lower) * random.between(margin, 1 - margin));
  }

  get hasOpenSizes(): boolean {
    return this.parts.context.box.kinds.some((_, j) => this.hasOpenSize(j));
  }

  /** A point whose variables are about `share` of their ranges in size, which an even draw seldom gives. */
  small(share: number): number[] {
    const { box, random } = this.parts.context;
    return this.anywhere().map((x, j) => {
      if (!this.hasOpenSize(j)) return x;
      const nearestToZero = Math.min(Math.max(0, box.lower[j]), box.upper[j]);
      return nearestToZero + (x - nearestToZero) * power(share, random.between(1 - SIZE_SPREAD, 1 + SIZE_SPREAD));
    });
  }

  /** Whether a variable of the best point is tiny for its range, which hints that the others may have to be too. */
  isBestSmall(): boolean {
    const { best, box } = this.parts.context;
    return best.point.some((x, j) => this.hasOpenSize(j) && Math.abs(x) < TINY_SHARE * (box.upper[j] - box.lower[j]));
  }

  private hasOpenSize(j: number): boolean {
    const { kinds, scales, lower, upper } = this.parts.context.box;
    const slack = NEAR_ZERO * (upper[j] - lower[j]);
    return kinds[j] === 'real' && scales[j] === 'linear' && lower[j] <= slack && upper[j] >= -slack;
  }

  /** A normal step of size `sigma` in every variable. */
  near(point: readonly number[], sigma: number): number[] {
    const { box, random } = this.parts.context;
    return point.map((x, j) => x + sigma * random.normal() * (box.upper[j] - box.lower[j]));
  }

  /** The best point, with one or two coordinates moved. */
  mutant(): number[] {
    const { box, random, best } = this.parts.context;
    const point = [...best.point];
    const reach = MAX_MUTATION * power(MIN_MUTATION / MAX_MUTATION, random.next());
    do {
      const j = random.integer(box.dimension);
      const [lower, upper] = [box.lower[j], box.upper[j]];
      const step = reach * random.normal() * (upper - lower);
      const isNeighbourly = box.kinds[j] !== 'real' && random.next() < CHANCE_OF_NEIGHBOUR;
      const moved = isNeighbourly ? Math.round(point[j]) + Math.sign(step) : point[j] + step;
      point[j] = moved >= lower && moved <= upper ? moved : random.between(lower, upper);
    } while (random.next() < CHANCE_OF_ANOTHER_MUTATION);
    return point;
  }
}
