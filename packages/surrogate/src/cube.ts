import type { Box, Candidate, PluginContext, Random } from '@pso/core';
import { clamp } from '@pso/numerics';

/** A point of the unit cube. An integer or a choice lies at the centre of its cell. */
export type UnitPoint = Float64Array;

/** The box, scaled to the unit cube that the models work in. */
export class Cube {
  readonly dimension: number;
  /** How many values each coordinate has: `Infinity` for a real one. */
  readonly levels: readonly number[];
  readonly isChoice: readonly boolean[];
  /** How many points the space has: `Infinity` with a real variable. */
  readonly size: number;
  readonly orderedAxes: Int32Array;
  readonly choiceAxes: Int32Array;
  private readonly box: Box;
  /** Whether each cell of the cube is a point of its own. */
  private readonly isPlain: boolean;

  constructor(private readonly context: PluginContext) {
    const { box } = context;
    this.box = box;
    this.dimension = box.dimension;
    this.levels = box.kinds.map((kind, j) => (kind === 'real' ? Infinity : box.upper[j] - box.lower[j]));
    this.isChoice = box.kinds.map((kind) => kind === 'choice');
    this.size = this.levels.reduce((product, count) => product * count, 1);
    const axes = Int32Array.from(box.kinds.keys());
    this.orderedAxes = axes.filter((j) => !this.isChoice[j]);
    this.choiceAxes = axes.filter((j) => this.isChoice[j]);
    this.isPlain = !box.isConditional && box.kinds.every((kind, j) => kind === 'real' || box.scales[j] === 'linear');
  }

  /** The nearest value that coordinate `j` can have. */
  snap(j: number, u: number): number {
    const count = this.levels[j];
    const inside = clamp(u, 0, 1);
    return count === Infinity ? inside : (Math.min(Math.floor(inside * count), count - 1) + 0.5) / count;
  }

  /** An inactive variable lies in the middle, so that points which differ only in such variables are the same. */
  fromBox(point: Candidate): UnitPoint {
    const { lower, upper } = this.box;
    const unit = new Float64Array(this.context.snap(point));
    return unit.map((x, j) => this.snap(j, Number.isNaN(x) ? 0.5 : (x - lower[j]) / (upper[j] - lower[j])));
  }

  /** The point that the objective would get in place of this one, unless `subjectTo` bars it. */
  admit(point: UnitPoint, mayRepair: boolean): UnitPoint | undefined {
    const { subjectTo } = this.context;
    if (!subjectTo && this.isPlain) return point;
    const inBox = this.toBox(point);
    const isBarred = subjectTo && subjectTo.check(inBox).violation > 0;
    const allowed = isBarred ? mayRepair && subjectTo.repair(inBox) : inBox;
    return allowed ? this.fromBox(allowed) : undefined;
  }

  toBox(point: UnitPoint): Float64Array {
    const { lower, upper } = this.box;
    return point.map((u, j) => lower[j] + u * (upper[j] - lower[j]));
  }

  anywhere(random: Random): UnitPoint {
    return Float64Array.from(this.levels, (_, j) => this.snap(j, random.next()));
  }

  /** In a space of integers and choices, the point at this place in their order. */
  at(place: number): UnitPoint {
    let rest = place;
    return Float64Array.from(this.levels, (count) => {
      const level = rest % count;
      rest = (rest - level) / count;
      return (level + 0.5) / count;
    });
  }

  /** The squared distance, in units of a length for each coordinate. Any two values of a choice are 1 apart. */
  distance(a: UnitPoint, b: UnitPoint, lengths: Float64Array): number {
    let sum = 0;
    for (let j = 0; j < a.length; j++) {
      const gap = (this.isChoice[j] && a[j] !== b[j] ? 1 : a[j] - b[j]) / lengths[j];
      sum += gap * gap;
    }
    return sum;
  }

  /** Whether two points differ by less than `limit` in every coordinate. */
  isWithin(a: UnitPoint, b: UnitPoint, limit: number): boolean {
    for (let j = 0; j < a.length; j++) if (Math.abs(a[j] - b[j]) >= limit) return false;
    return true;
  }
}
