// Even thinning: points are divided into cells of about the same size, and each cell is replaced by one point.
import type { Vector } from '../goals.js';
import { compareValues, Extent, type Valued } from '../vectors.js';

export class Cell<T extends Valued> {
  readonly extent: Extent;
  /** The objective along which it is widest, and that width as a share of the objective's range. */
  readonly axis: number = 0;
  readonly width: number = 0;

  constructor(
    readonly points: T[],
    private readonly ranges: Vector,
  ) {
    this.extent = Extent.of(points);
    const { lower, upper } = this.extent;
    for (let k = 0; k < ranges.length; k++) {
      const width = (upper[k] / 2 - lower[k] / 2) / ranges[k];
      if (width <= this.width) continue;
      this.width = width;
      this.axis = k;
    }
  }

  /** Where it is cut along its axis. Neither half is empty, if it has any width. */
  get cut(): number {
    const [lower, upper] = [this.extent.lower[this.axis], this.extent.upper[this.axis]];
    const middle = lower / 2 + upper / 2;
    return middle < upper ? middle : lower;
  }

  halves(): [Cell<T>, Cell<T>] {
    const { axis, cut, ranges } = this;
    const below: T[] = [];
    const above: T[] = [];
    for (const point of this.points) (point.values[axis] <= cut ? below : above).push(point);
    return [new Cell(below, ranges), new Cell(above, ranges)];
  }

  /** The point that is nearest to its centre. */
  middlePoint(): T {
    const { lower, upper } = this.extent;
    let nearest = this.points[0];
    let least = Infinity;
    for (const point of this.points) {
      let distance = 0;
      for (let k = 0; k < lower.length; k++) {
        const offset = (point.values[k] - lower[k] / 2 - upper[k] / 2) / this.ranges[k];
        distance += offset * offset;
      }
      if (distance < least) [nearest, least] = [point, distance];
    }
    return nearest;
  }
}

/** Each round halves the cells that are at least this share of the widest. */
const NEARLY_WIDEST = 0.8;

/** Halves the widest cells until there are `count`, or until each holds only equal points. */
export function cellsOf<T extends Valued>(points: T[], count: number, ranges: Vector): Cell<T>[] {
  const cells = [new Cell(points, ranges)];
  while (cells.length < count) {
    const widest = cells.reduce((most, { width }) => Math.max(most, width), 0);
    if (widest === 0) break;
    const due = [...cells.keys()].filter((i) => cells[i].width >= NEARLY_WIDEST * widest);
    due.sort((a, b) => cells[b].width - cells[a].width);
    for (const i of due.slice(0, count - cells.length)) {
      const [below, above] = cells[i].halves();
      cells[i] = below;
      cells.push(above);
    }
  }
  return cells;
}

/** At most `size` of the points, spread evenly. The best in each objective is among them. */
export function thin<T extends Valued>(points: readonly T[], size: number): T[] {
  if (points.length <= size) return [...points];
  const ranges = Extent.of(points).ranges();
  const bestIn = (k: number) =>
    points.reduce((best, point) =>
      (point.values[k] - best.values[k] || compareValues(point, best)) < 0 ? point : best,
    );
  const ends = new Set(ranges.map((_, k) => bestIn(k)));
  // Where ends share a cell they all stay, so there is room for fewer cells.
  for (let count = size; count > 0;) {
    const kept = cellsOf([...points], count, ranges).flatMap((cell) => {
      const own = cell.points.filter((point) => ends.has(point));
      return own.length > 0 ? own : [cell.middlePoint()];
    });
    if (kept.length <= size) return kept;
    count -= kept.length - size;
  }
  return [...ends].slice(0, size);
}
