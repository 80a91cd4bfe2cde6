/**
 * What is known of the objective along one axis: samples in order of position. Heights are measured from the lowest
 * sample, so on a separable problem they stay true while the other coordinates move.
 */
export class Profile {
  readonly positions: number[];
  /** `Infinity` marks a wall: a point that failed, or broke a constraint that the lowest sample meets. */
  readonly heights = [0];
  /** The rounding error that each height may carry. */
  readonly errors = [0];
  /** The index of the sample that the heights are measured from. */
  best = 0;

  constructor(position: number) {
    this.positions = [position];
  }

  get size(): number {
    return this.positions.length;
  }

  /** Holds a place for a sample that is being evaluated, so that the rest of its batch goes elsewhere. */
  reserve(position: number): void {
    const { positions, heights, errors } = this;
    const i = this.indexOf(position);
    const [before, after] = [heights[i - 1] ?? heights[i], heights[i] ?? heights[i - 1]];
    positions.splice(i, 0, position);
    heights.splice(i, 0, before / 2 + after / 2);
    errors.splice(i, 0, 0);
    if (i <= this.best) this.best++;
  }

  /** Fills in a reserved sample. */
  record(position: number, height: number, error: number): void {
    const i = this.indexOf(position);
    this.heights[i] = height;
    this.errors[i] = error;
  }

  /** Measures from the sample at `position` from now on. If it is infinitely lower, the others become walls. */
  moveTo(position: number): void {
    const { heights, errors } = this;
    const i = this.indexOf(position);
    const drop = -heights[i];
    for (let k = 0; k < heights.length; k++) heights[k] = drop < Infinity ? Math.max(0, heights[k] + drop) : Infinity;
    errors[this.best] = errors[i];
    heights[i] = errors[i] = 0;
    this.best = i;
  }

  /** Drops the samples that were lost in the rounding of a far larger value, and can now be measured. */
  forgetBlurred(error: number): void {
    const { positions, heights, errors } = this;
    for (let i = positions.length - 1; i >= 0; i--) {
      if (errors[i] <= 1e3 * error || heights[i] > 10 * errors[i]) continue;
      for (const list of [positions, heights, errors]) list.splice(i, 1);
      if (i < this.best) this.best--;
    }
  }

  /** Whether a higher sample lies between `position` and the lowest one. */
  hasRidgeTowards(position: number): boolean {
    const i = this.indexOf(position);
    const between = this.heights.slice(Math.min(i, this.best), Math.max(i, this.best));
    return between.some((height) => height > this.heights[i] + 1e3 * this.errors[i]);
  }

  /** The index of the first sample at or beyond `position`. */
  private indexOf(position: number): number {
    let [from, to] = [0, this.positions.length];
    while (from < to) {
      const middle = (from + to) >>> 1;
      if (this.positions[middle] < position) from = middle + 1;
      else to = middle;
    }
    return from;
  }
}
