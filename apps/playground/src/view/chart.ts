import uPlot from 'uplot';
import { chooseMeasure, type Measure } from '../measure.js';
import type { Pair } from '../setup.js';
import type { Trace } from '../trace.js';
import { find, setText } from './dom.js';
import { formatCount, formatTicks } from './format.js';
import { AXIS, createPlot, LINEAR_STEPS } from './plot.js';

const DECADE_STEPS = [1, 2, 3, 4, 5, 10, 20, 50, 100];

/** The best value of each method against the evaluations that it has spent. */
export class ConvergenceChart {
  private readonly plot: uPlot;
  private measure: Measure | undefined;
  private traces: readonly Trace[] = [];
  /** The evaluation counts at which either curve steps. */
  private steps: number[] = [];
  private budget = 1;
  private extent: [number, number] = [0, 1];
  private drawnAt: number | undefined;

  constructor(container: HTMLElement) {
    const line = (variable: string, dash?: number[]): uPlot.Series => ({
      stroke: getComputedStyle(container).getPropertyValue(variable),
      width: 2.2,
      dash: dash?.map((length) => length * devicePixelRatio),
      paths: uPlot.paths.stepped!({ align: 1 }),
      points: { show: false },
    });
    this.plot = createPlot(container, {
      scales: { x: { time: false, range: () => [0, this.budget] }, y: { range: () => this.extent } },
      series: [{}, line('--method-a', [6, 3]), line('--method-b')],
      axes: [
        {
          ...AXIS,
          size: 22,
          label: 'Evaluations',
          values: (_, ticks) => ticks.map(formatCount),
        },
        {
          ...AXIS,
          size: 62,
          incrs: () => (this.measure?.isLogarithmic ? DECADE_STEPS : LINEAR_STEPS),
          values: (_, ticks) => formatTicks(ticks.map((tick) => this.measure?.reading(tick) ?? tick)),
        },
      ],
    });
  }

  /** Fits the axes to all that has been recorded, so that they hold still during playback. */
  fit(traces: Pair<Trace>, budget: number, optimum: number | undefined): void {
    const measure = chooseMeasure(traces, optimum);
    const steps = traces.flatMap(({ probes }) => probes.flatMap(({ improved }, i) => (improved ? i + 1 : [])));
    Object.assign(this, { traces, budget, measure, drawnAt: undefined });
    this.steps = [...new Set(steps)].sort((a, b) => a - b);
    const heights = traces.flatMap((trace) => this.curve(trace, this.steps)).filter((height) => height !== null);
    const [lowest, highest] = heights.length ? [Math.min(...heights), Math.max(...heights)] : [0, 1];
    const margin = measure.isLogarithmic ? 0.5 : Math.max(0.05 * (highest - lowest), 1e-5 * Math.abs(lowest)) || 1;
    this.extent = [lowest - margin, highest + margin];
    setText(find('#chart-measure'), measure.caption);
  }

  draw(spent: number): void {
    if (spent === this.drawnAt) return;
    this.drawnAt = spent;
    const counts = [...this.steps.filter((count) => count < spent), spent];
    this.plot.setData([counts, ...this.traces.map((trace) => this.curve(trace, counts))]);
  }

  private curve(trace: Trace, counts: number[]): (number | null)[] {
    return counts.map((count) => {
      const height = this.measure!.height(trace.best(count)?.value ?? NaN);
      return Number.isFinite(height) ? height : null;
    });
  }
}
