import { auto, type AutoOptions } from '@pso/auto';
import { minimize, type Options, type Outcome } from '@pso/core';
import { getProblem, shifted } from '@pso/problems';
import { inFreshProcess } from '../shared/fresh-process.js';
import { METHODS } from '../shared/methods.js';
import { mean, median, range, sum } from '../shared/numbers.js';
import type { Bounds } from '../shared/spaces.js';
import { printRow, printTable, withCommas } from '../shared/table.js';

const DIMENSION = 10;
const AUTO_DIMENSIONS = [10, 30];
const CONSTRAINT_COUNT = 4;
const SHORT_RUN = 100;
const LONG_RUN = 300;
const SEEDS = range(1, 3);
/** The share of the first variable's range in which an evaluation fails. */
const FAILING_SHARE = 0.15;

/** The milliseconds that the optimizer takes before each evaluation. The first includes its set-up. */
function timeBetween(evaluate: (x: number[]) => Outcome, options: Options<Bounds>): number[] {
  const times: number[] = [];
  let since = performance.now();
  function objective(x: number[]): Outcome {
    times.push(performance.now() - since);
    const outcome = evaluate(x);
    since = performance.now();
    return outcome;
  }
  minimize(objective, options);
  return times;
}

export function timeSuggestions(maxEvaluations: number, isConstrained: boolean, seed: number): number[] {
  const { evaluate, bounds, solution } = shifted(getProblem('rosenbrock', DIMENSION), { seed });
  const [lower, upper] = bounds[0];
  function constrained(x: number[]): Outcome {
    const fails = x[0] > upper - FAILING_SHARE * (upper - lower);
    const offsets = x.map((value, i) => value - solution[i]);
    return { value: fails ? NaN : evaluate(x), constraints: [sum(offsets), offsets[1] - offsets[2]] };
  }
  const options = { space: bounds, plugins: METHODS['surrogate()'](), maxEvaluations, seed };
  return timeBetween(isConstrained ? constrained : evaluate, options);
}

export function timeAuto(dimension: number, isConstrained: boolean, seed: number): number[] {
  const { evaluate, bounds, solution } = shifted(getProblem('rastrigin', dimension), { seed });
  function constrained(x: number[]): Outcome {
    const offsets = x.map((value, i) => value - solution[i]);
    // Each is curved, and cuts off the unconstrained optimum.
    const constraints = range(0, CONSTRAINT_COUNT - 1).map((i) => 0.5 + offsets[2 * i] + 0.1 * offsets[2 * i + 1] ** 2);
    return { value: evaluate(x), constraints };
  }
  const options = { space: bounds, plugins: METHODS.auto(), maxEvaluations: LONG_RUN, seed };
  return timeBetween(isConstrained ? constrained : evaluate, options);
}

export function timeCheapRun(without: NonNullable<AutoOptions['without']>, seed: number) {
  const { evaluate, bounds } = shifted(getProblem('rastrigin', DIMENSION), { seed });
  const start = performance.now();
  const { evaluations } = minimize(evaluate, { space: bounds, plugins: [auto({ without })], seed });
  return { ms: performance.now() - start, evaluations };
}

function printSurrogateTimes(): void {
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

function printAutoTimes(): void {
  const title = `Auto's own milliseconds for a point, in ${LONG_RUN} evaluations, over ${SEEDS.length} fresh processes`;
  printTable(title, ['problem', 'variables', 'mean', 'longest']);
  for (const isConstrained of [false, true]) {
    for (const dimension of AUTO_DIMENSIONS) {
      const times = SEEDS.flatMap((seed) =>
        inFreshProcess(import.meta.url, timeAuto, [dimension, isConstrained, seed]),
      );
      const problem = isConstrained ? `with ${CONSTRAINT_COUNT} constraints` : 'shifted Rastrigin';
      printRow([problem, dimension, mean(times).toFixed(1), Math.max(...times).toFixed(0)]);
    }
  }
}

function printCheapRuns(): void {
  const title = `Shifted Rastrigin in ${DIMENSION} dimensions with no stated budget, median of ${SEEDS.length} fresh processes`;
  printTable(title, ['method', 'evaluations', 'milliseconds']);
  for (const without of [[], ['surrogate']] as const) {
    const runs = SEEDS.map((seed) => inFreshProcess(import.meta.url, timeCheapRun, [without, seed]));
    const evaluations = median(runs.map((run) => run.evaluations));
    const ms = median(runs.map((run) => run.ms));
    printRow([without.length ? 'auto without surrogate' : 'auto', withCommas(evaluations), ms.toFixed(0)]);
  }
}

export function surrogate(): void {
  printSurrogateTimes();
  printAutoTimes();
  printCheapRuns();
}
