import { METHOD_NAMES, type Pair } from './setup.js';
import type { Trace } from './trace.js';

/** A smaller gap to the optimum counts as none: below it, rounding decides. */
const SMALLEST_GAP = 1e-12;
/** A best value of 0 has no logarithm, so a formula's logarithmic chart ends here. */
const SMALLEST_VALUE = 1e-30;

/** What the convergence chart plots. */
export interface Measure {
  readonly caption: string;
  readonly isLogarithmic: boolean;
  /** The plotted height of a best value. */
  height(value: number): number;
  /** What the axis says at a height. */
  reading(height: number): number;
}

function logarithmic(caption: string, origin: number, floor: number): Measure {
  const height = (value: number) => Math.log10(Math.max(value - origin, floor));
  return { caption, isLogarithmic: true, height, reading: (power) => 10 ** power };
}

/** A power of ten to divide by. Heights near 1 keep a chart's own arithmetic in range, however large or small the values. */
export function unitOf(values: readonly number[]): number {
  const largest = Math.max(0, ...values.filter(Number.isFinite).map(Math.abs));
  return 10 ** Math.floor(Math.log10(largest)) || 1;
}

export function chooseMeasure(traces: Pair<Trace>, optimum: number | undefined): Measure {
  if (optimum !== undefined) return logarithmic('Best value − optimum, down to 1e−12', optimum, SMALLEST_GAP);
  const values = traces.flatMap(({ probes }) => probes.filter(({ improved }) => improved).map(({ value }) => value));
  const lowest = Math.min(...values);
  if (lowest >= 0 && Math.max(...values) > Math.max(100 * lowest, SMALLEST_VALUE)) {
    return logarithmic('Best value, down to 1e−30', 0, SMALLEST_VALUE);
  }
  const unit = unitOf(values);
  return {
    caption: 'Best value',
    isLogarithmic: false,
    height: (value) => value / unit,
    reading: (height) => height * unit,
  };
}

export const bestValues = (traces: Pair<Trace>, spent: number) =>
  traces.map((trace) => trace.best(spent)?.value ?? Infinity);

/** Why neither of two best values is the better one, if that is so. */
export function tieBetween([a, b]: readonly number[], optimum: number | undefined): string | undefined {
  if (Math.min(a, b) === Infinity) return 'no point has had a value';
  if (optimum !== undefined && Math.max(a, b) - optimum <= SMALLEST_GAP) return 'both are at the optimum';
  const isLevel = a === b || Math.abs(a - b) <= SMALLEST_GAP * Math.min(Math.abs(a), Math.abs(b));
  return isLevel ? 'the two are level' : undefined;
}

/** Which method has the better value when each has spent `spent` evaluations. */
export function standing(traces: Pair<Trace>, spent: number, optimum: number | undefined): string {
  const [a, b] = bestValues(traces, spent);
  return tieBetween([a, b], optimum) ?? `${METHOD_NAMES[a < b ? 0 : 1]} is ahead`;
}
