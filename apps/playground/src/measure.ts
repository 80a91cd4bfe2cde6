import type { Pair } from './setup.js';
import { METHOD_NAMES } from './setup.js';
import type { Trace } from './trace.js';

/** A smaller gap to the optimum counts as none: below it, rounding decides. */
const SMALLEST_GAP = 1e-12;
/** A best value of 0 has no logarithm, so a formula's logarithmic chart ends here. */
const SMALLEST_VALUE = 1e-30;

/** What the convergence chart plots. */
export interface Measure {
  readonly caption: string;
  readonly isLogarithmic: boolean;
  /** The plotted height of a best value: a power of ten when logarithmic. */
  height(value: number): number;
}

export function chooseMeasure(traces: Pair<Trace>, optimum: number | undefined): Measure {
  if (optimum !== undefined) {
    const height = (value: number) => Math.log10(Math.max(value - optimum, SMALLEST_GAP));
    return { caption: 'Best value − optimum, down to 1e−12', isLogarithmic: true, height };
  }
  const values = traces.flatMap(({ probes }) => probes.filter(({ improved }) => improved).map(({ value }) => value));
  const [lowest, highest] = [Math.min(...values), Math.max(...values)];
  if (lowest < 0 || !(highest > Math.max(100 * lowest, SMALLEST_VALUE))) {
    return { caption: 'Best value', isLogarithmic: false, height: (value) => value };
  }
  const height = (value: number) => Math.log10(Math.max(value, SMALLEST_VALUE));
  return { caption: 'Best value, down to 1e−30', isLogarithmic: true, height };
}

/** Which method has the better value when each has spent `spent` evaluations. */
export function standing(traces: Pair<Trace>, spent: number, optimum: number | undefined): string {
  const [a, b] = traces.map((trace) => trace.best(spent)?.value ?? Infinity);
  if (Math.min(a, b) === Infinity) return 'no point has had a value';
  if (optimum !== undefined && Math.max(a, b) - optimum <= SMALLEST_GAP) return 'both are at the optimum';
  const isLevel = a === b || Math.abs(a - b) <= SMALLEST_GAP * Math.min(Math.abs(a), Math.abs(b));
  return isLevel ? 'the two are level' : `${METHOD_NAMES[a < b ? 0 : 1]} is ahead`;
}
