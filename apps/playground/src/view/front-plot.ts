import type uPlot from 'uplot';
import type { Front } from '../fronts.js';
import { unitOf } from '../measure.js';
import type { Range } from '../setup.js';
import { formatTicks } from './format.js';
import { AXIS, createPlot, LINEAR_STEPS } from './plot.js';

/** The room before a front's best values and after its worst, as shares of its ranges. Early fronts lie behind it. */
const ROOM_AHEAD = 0.05;
const ROOM_BEHIND = 0.25;
/** A range is drawn at least this wide, in its unit, so that it has a tick. */
const MIN_WIDTH = 1e-4;
const RING_RADIUS = 3.2;
const DOT_RADIUS = 1.7;

/** Both methods' fronts, with the second objective against the first. A's points are rings, and B's are dots. */
export class FrontPlot {
  private readonly plot: uPlot;
  private readonly colours: string[];
  private units = [1, 1];
  private extents: [number, number][] = [
    [0, 1],
    [0, 1],
  ];
  private fronts: readonly Front[] = [];

  constructor(container: HTMLElement) {
    this.colours = ['--method-a', '--method-b'].map((name) => getComputedStyle(container).getPropertyValue(name));
    const axis = (k: number, label: string, size: number): uPlot.Axis => ({
      ...AXIS,
      size,
      label,
      incrs: LINEAR_STEPS,
      values: (_, ticks) => formatTicks(ticks.map((tick) => tick * this.units[k])),
    });
    this.plot = createPlot(container, {
      scales: { x: { time: false, range: () => this.extents[0] }, y: { range: () => this.extents[1] } },
      // The library draws the axes. Its series would need the same x for both fronts.
      series: [{}, { paths: () => null, points: { show: false } }],
      axes: [axis(0, 'First objective', 22), axis(1, 'Second objective', 56)],
      hooks: { draw: [(plot) => this.drawPoints(plot)] },
    });
  }

  fit(ranges: readonly Range[]): void {
    this.units = ranges.map(unitOf);
    this.extents = ranges.map((range, k) => {
      const [best, worst] = range.map((end) => end / this.units[k]);
      const width = Math.max(worst - best, MIN_WIDTH);
      return [best - ROOM_AHEAD * width, best + (1 + ROOM_BEHIND) * width];
    });
  }

  draw(fronts: readonly Front[]): void {
    if (fronts === this.fronts) return;
    this.fronts = fronts;
    this.plot.setData([this.extents[0], this.extents[1]]);
  }

  private drawPoints(plot: uPlot): void {
    const pen = plot.ctx;
    const isInside = (place: number, k: number) => place >= this.extents[k][0] && place <= this.extents[k][1];
    pen.save();
    this.fronts.forEach(({ points }, method) => {
      const colour = this.colours[method];
      const radius = (method ? DOT_RADIUS : RING_RADIUS) * devicePixelRatio;
      Object.assign(pen, { strokeStyle: colour, fillStyle: colour, lineWidth: 0.8 * devicePixelRatio });
      let drawn: number[] = [];
      for (const { values } of points) {
        const places = values.map((value, k) => value / this.units[k]);
        const [x, y] = [plot.valToPos(places[0], 'x', true), plot.valToPos(places[1], 'y', true)];
        // A dense front would only darken the same pixels, and slow every frame.
        if (!places.every(isInside) || Math.hypot(x - drawn[0], y - drawn[1]) < radius) continue;
        drawn = [x, y];
        pen.beginPath();
        pen.arc(x, y, radius, 0, 2 * Math.PI);
        if (method) pen.fill();
        else pen.stroke();
      }
    });
    pen.restore();
  }
}
