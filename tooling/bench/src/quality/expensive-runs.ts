import { auto } from '@pso/auto';
import { createOptimizer, minimize, type Options, type Outcome, type Result } from '@pso/core';
import type { ExpensiveProblem, Point } from '../expensive/problem.js';
import { EXPENSIVE_PROBLEMS } from '../expensive/problems.js';
import { UNSEEN_PROBLEMS } from '../expensive/unseen.js';
import { logNormalDurations } from '../shared/durations.js';
import { METHODS } from '../shared/methods.js';
import { median, range } from '../shared/numbers.js';
import { runAll } from './pool.js';
import { simulateWorkers } from './simulated-clock.js';

const WORKERS = 4;
const DURATION_SIGMA = 1;
const HOUR_MS = 3_600_000;
/** More than any budget, so that no two evaluations share their noise. */
const NOISE_SEEDS_PER_RUN = 100_000;

type Objective = (x: Point) => Outcome;
type Run = (objective: Objective, options: ReturnType<typeof optionsOf>) => Result<Point>;

const optionsOf = ({ space, budget }: ExpensiveProblem<Point>, seed: number) => ({
  space,
  seed,
  maxEvaluations: budget,
  plugins: METHODS.auto(),
});

const withTimeLimit: Run = (objective, { maxEvaluations, ...options }) => {
  const controller = new AbortController();
  let calls = 0;
  function untilSpent(x: Point): Outcome {
    if (++calls >= maxEvaluations) controller.abort();
    return calls > maxEvaluations ? NaN : objective(x);
  }
  return minimize(untilSpent, { ...options, maxTimeMs: HOUR_MS, signal: controller.signal });
};

const withSteadyWorkers: Run = (objective, options) => {
  const optimizer = createOptimizer({ ...options, batchSize: WORKERS, schedule: 'steady' });
  const nextDuration = logNormalDurations(DURATION_SIGMA, options.seed);
  simulateWorkers(optimizer, objective, { workers: WORKERS, nextDuration, deadline: Infinity });
  return optimizer.result();
};

/** As `pso ask --count 4` and `pso tell` run a job that has no budget. */
const inRounds: Run = (objective, { maxEvaluations, ...options }) => {
  const optimizer = createOptimizer({ ...options, batchSize: WORKERS, onDemand: true, maxTimeMs: HOUR_MS });
  for (let left = maxEvaluations; left > 0; left -= WORKERS) {
    for (const trial of optimizer.ask(Math.min(WORKERS, left))) optimizer.tell(trial, objective(trial.x));
  }
  return optimizer.result();
};

const withOptions =
  (changes: () => Pick<Options, 'plugins' | 'batchSize'>): Run =>
  (objective, options) =>
    minimize(objective, { ...options, ...changes() });

/** By name, since a function cannot be sent to a thread. */
const CONTENDERS = {
  auto: minimize,
  'auto, time limit': withTimeLimit,
  'auto, batches of 4': withOptions(() => ({ batchSize: WORKERS })),
  'auto, 4 steady workers': withSteadyWorkers,
  'auto, asked in rounds of 4': inRounds,
  'auto without surrogate': withOptions(() => ({ plugins: [auto({ without: ['surrogate'] })] })),
  'auto without quadratic': withOptions(() => ({ plugins: [auto({ without: ['quadratic'] })] })),
  'surrogate()': withOptions(() => ({ plugins: METHODS['surrogate()']() })),
  'quadratic()': withOptions(() => ({ plugins: METHODS['quadratic()']() })),
} satisfies Record<string, Run>;

export type Contender = keyof typeof CONTENDERS;

/** The true value of a run's answer, or `Infinity` if that is infeasible. */
export function finalValue({ name, contender, seed }: { name: string; contender: Contender; seed: number }): number {
  const problem = [...EXPENSIVE_PROBLEMS, ...UNSEEN_PROBLEMS].find((candidate) => candidate.name === name)!;
  let calls = 0;
  const objective: Objective = (x) => problem.evaluate(x, NOISE_SEEDS_PER_RUN * seed + ++calls);
  const run: Run = CONTENDERS[contender];
  const { x, value, feasible } = run(objective, optionsOf(problem, seed));
  return feasible ? (problem.trueValue?.(x) ?? value) : Infinity;
}

export function medianOf(name: string, contender: Contender, seedCount: number): Promise<number> {
  const tasks = range(1, seedCount).map((seed) => ({ name, contender, seed }));
  return runAll(import.meta.url, finalValue, tasks).then(median);
}
