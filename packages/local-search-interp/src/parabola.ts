/** The parabola through three points. It is refitted in place, since a search fits several for each evaluation. */
export class Parabola {
  /** The coefficient of x², with x in units of the fit's `unit`. */
  curvature = 0;
  /** Where it is lowest: NaN unless it opens upward. */
  vertex = NaN;
  /** Its height at the vertex. */
  lowest = NaN;

  /** The points may come in any order. Dividing by `unit` keeps a huge or tiny axis from overflowing. */
  fit(x0: number, y0: number, x1: number, y1: number, x2: number, y2: number, unit: number): this {
    const left = (x0 - x1) / unit;
    const right = (x2 - x1) / unit;
    const leftSlope = (y0 - y1) / left;
    this.curvature = ((y2 - y1) / right - leftSlope) / (right - left);
    const slope = leftSlope - this.curvature * left;
    const step = this.curvature > 0 && this.curvature < Infinity ? -slope / this.curvature / 2 : NaN;
    this.vertex = x1 + step * unit;
    this.lowest = y1 + (slope * step) / 2;
    return this;
  }
}
