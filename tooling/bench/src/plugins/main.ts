import { minimize, type Plugin } from '@pso/core';
import { linearDecreasing, randomInertia } from '@pso/inertia';
import { bfgs } from '@pso/local-search-bfgs';
import { clus } from '@pso/local-search-clus';
import { cma } from '@pso/local-search-cma';
import { goldenRatio, goldenSection } from '@pso/local-search-golden';
import { coordinateSearch, quadraticInterpolation } from '@pso/local-search-interp';
import { quadratic } from '@pso/local-search-quadratic';
import { bbob, getProblem, shifted, type Problem } from '@pso/problems';
import { randomInformants, ring, vonNeumann } from '@pso/topology';
import { refuse } from '../shared/command-line.js';
import { median, range } from '../shared/numbers.js';
import { printRow, printTable, withCommas } from '../shared/table.js';

const DIMENSION = 10;
const BUDGETS = [1000, 10_000];
const SEEDS = range(1, 25);
const SIGNIFICANCE = 0.05;
/** Smaller errors count as equal. */
const SOLVED = 1e-8;

const classic = (name: string) => (seed: number) => shifted(getProblem(name, DIMENSION), { seed });
const problems = {
  Sphere: classic('sphere'),
  Rosenbrock: classic('rosenbrock'),
  Rastrigin: classic('rastrigin'),
  Ackley: classic('ackley'),
  Griewank: classic('griewank'),
  'BBOB f10': (seed: number) => bbob(10, DIMENSION, seed),
  'BBOB f15': (seed: number) => bbob(15, DIMENSION, seed),
};

const contenders = {
  clus: clus(),
  'clus, same dimension': clus({ donor: 'same-dimension' }),
  goldenRatio: goldenRatio(),
  goldenSection: goldenSection(),
  quadraticInterpolation: quadraticInterpolation(),
  coordinateSearch: coordinateSearch(),
  cma: cma(),
  bfgs: bfgs(),
  quadratic: quadratic(),
  linearDecreasing: linearDecreasing(),
  randomInertia: randomInertia(),
  ring: ring(),
  vonNeumann: vonNeumann(),
  randomInformants: randomInformants(),
};

function errorsOf(plugins: Plugin[], problemFor: (seed: number) => Problem, maxEvaluations: number): number[] {
  return SEEDS.map((seed) => {
    const { evaluate, bounds, optimum } = problemFor(seed);
    return Math.max(SOLVED, minimize(evaluate, { space: bounds, plugins, maxEvaluations, seed }).value - optimum);
  });
}

/** The two-sided p-value of a sign test. */
function signTest(wins: number, losses: number): number {
  const pairs = wins + losses;
  let tail = 0;
  for (let k = 0, ways = 1; k <= Math.min(wins, losses); ways *= (pairs - k) / ++k) tail += ways;
  return Math.min(1, (2 * tail) / 2 ** pairs);
}

function cell(errors: number[], baseline: number[]): string {
  const middle = median(errors);
  const text = middle <= SOLVED ? '0' : middle < 0.01 ? middle.toExponential(0) : `${+middle.toPrecision(2)}`;
  const wins = errors.filter((error, i) => error < baseline[i]).length;
  const losses = errors.filter((error, i) => error > baseline[i]).length;
  return signTest(wins, losses) >= SIGNIFICANCE ? text : `${text} ${wins > losses ? '✓' : '✗'}`;
}

const filters = process.argv.slice(2);
const chosen = Object.entries(contenders).filter(
  ([name]) => !filters.length || filters.some((word) => name.includes(word)),
);
if (!chosen.length) refuse(`No plugin matches. Give part of one of: ${Object.keys(contenders).join('; ')}.`);

printTable('Plugins against the bare swarm', ['evaluations', 'plugin', ...Object.keys(problems)]);
for (const budget of BUDGETS) {
  const measure = (plugins: Plugin[]) =>
    Object.values(problems).map((problemFor) => errorsOf(plugins, problemFor, budget));
  const baselines = measure([]);
  const report = (name: string, errors: number[][]) =>
    printRow([withCommas(budget), name, ...errors.map((column, i) => cell(column, baselines[i]))]);
  report('none', baselines);
  for (const [name, plugin] of chosen) report(name, measure([plugin]));
}
