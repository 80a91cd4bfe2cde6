import { minimize, type Outcome } from '@pso/core';
import { getProblem, shifted } from '@pso/problems';
import { inFreshProcess } from '../shared/fresh-process.js';
import { METHODS } from '../shared/methods.js';
import { median, range, sum } from '../shared/numbers.js';
import { printRow, printTable } from '../shared/table.js';

const DIMENSION = 10;
const SHORT_RUN = 100;
const LONG_RUN = 300;
const SEEDS = range(1, 3);
/** The share of the first variable's range in which an evaluation fails. */
const FAILING_SHARE = 0.15;

/** The milliseconds that the optimizer takes before each evaluation. The first includes its set-up. */
export function timeSuggestions(maxEvaluations: number, isConstrained: boolean, seed: number): number[] {
  const { evaluate, bounds, solution } = shifted(getProblem('rosenbrock', DIMENSION), { seed });
  const [lower, upper] = bounds[0];
  function constrained(x: number[]): Outcome {
    const fails = x[0] > upper - FAILING_SHARE * (upper - lower);
    const offsets = x.map((value, i) => value - solution[i]);
    return { value: fails ? NaN : evaluate(x), constraints: [sum(offsets), offsets[1] - offsets[2]] };
  }
  const times: number[] = [];
  let since = performance.now();
  function objective(x: number[]): Outcome {
    times.push(performance.now() - since);
    const outcome = isConstrained ? constrained(x) : evaluate(x);
    since = performance.now();
    return outcome;
  }
  minimize(objective, { space: bounds, plugins: METHODS['surrogate()'](), maxEvaluations, seed });
  return times;
}

export function surrogate(): void {
  const title = `The surrogate's own milliseconds in ${DIMENSION} dimensions, over ${SEEDS.length} fresh processes`;
  const slowest = `slowest suggestion of ${LONG_RUN}`;
  printTable(title, ['problem', `${SHORT_RUN} evaluations, median`, `${slowest}, median`, `${slowest}, most`]);
  for (const isConstrained of [false, true]) {
    const runsOf = (evaluations: number) =>
      SEEDS.map((seed) => inFreshProcess(import.meta.url, timeSuggestions, [evaluations, isConstrained, seed]));
    const totals = runsOf(SHORT_RUN).map(sum);
    const peaks = runsOf(LONG_RUN).map((times) => Math.max(...times));
    const cells = [median(totals), median(peaks), Math.max(...peaks)].map((ms) => ms.toFixed(0));
    printRow([isConstrained ? 'with two constraints and failures' : 'shifted Rosenbrock', ...cells]);
  }
}
