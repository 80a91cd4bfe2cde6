import { createJournal, createRandom, minimize, type Journal, type JournalRecord } from '@pso/core';
import { METHODS } from '../shared/methods.js';
import { median, range } from '../shared/numbers.js';
import { printRow, printTable, withCommas } from '../shared/table.js';
import { HARD_CASES } from './hard-cases.js';
import { runAll } from './pool.js';
import { RATE_BOUNDS, ratesMisfit } from './predator-prey.js';
import type { Settings } from './settings.js';

const SEED_COUNT = 10;
const SOLVER_TOLERANCES = [1e-3, 1e-6];
const CALIBRATION = { maxEvaluations: 400, target: 0.01 };

function memoryJournal(): Journal {
  const records: JournalRecord[] = [];
  const append = (record: JournalRecord) => void records.push(structuredClone(record));
  return createJournal({ open: (header) => ({ header, records: [...records], append, close() {} }) });
}

/** The true error of the point that the run returns. */
export function solveHardCase({ index, seed }: { index: number; seed: number }): number {
  const { options, truth, observe, optimum = 0, budgetStep } = HARD_CASES[index];
  const exact = truth(seed);
  const random = createRandom(seed, 'noise');
  const objective = observe ? (x: number[]) => observe(x, random) : exact;
  const journal = budgetStep ? memoryJournal() : undefined;
  const run = (maxEvaluations: number) =>
    minimize(objective, { ...options, plugins: METHODS.auto(), maxEvaluations, journal, seed });
  if (budgetStep) for (let budget = budgetStep; budget < options.maxEvaluations; budget += budgetStep) run(budget);
  return exact(run(options.maxEvaluations).x) - optimum;
}

export function calibrate({ tolerance, seed }: { tolerance: number; seed: number }) {
  const options = { ...CALIBRATION, space: RATE_BOUNDS, plugins: METHODS.auto(), seed };
  const { value, evaluations } = minimize(ratesMisfit(tolerance), options);
  return { evaluations, isFitted: value <= CALIBRATION.target };
}

export async function hard({ seedCount = SEED_COUNT }: Settings): Promise<void> {
  const seeds = range(1, seedCount);
  const header = ['problem', 'evaluations', 'median true error', 'right up to', `right of ${seedCount}`];
  printTable(`Hard cases for auto, ${seedCount} seeds`, header);
  for (const [index, { name, options, tolerance }] of HARD_CASES.entries()) {
    const tasks = seeds.map((seed) => ({ index, seed }));
    const errors = await runAll(import.meta.url, solveHardCase, tasks);
    const right = errors.filter((error) => error <= tolerance);
    printRow([
      name,
      withCommas(options.maxEvaluations),
      Number(median(errors).toPrecision(2)),
      tolerance,
      right.length,
    ]);
  }

  const title = `Calibrating an ODE model to a misfit of ${CALIBRATION.target}, in at most ${CALIBRATION.maxEvaluations} evaluations`;
  printTable(title, ["solver's tolerance", 'median evaluations', `fitted of ${seedCount}`]);
  for (const tolerance of SOLVER_TOLERANCES) {
    const tasks = seeds.map((seed) => ({ tolerance, seed }));
    const runs = await runAll(import.meta.url, calibrate, tasks);
    const fitted = runs.filter((run) => run.isFitted);
    printRow([tolerance.toExponential(), median(runs.map((run) => run.evaluations)), fitted.length]);
  }
}
