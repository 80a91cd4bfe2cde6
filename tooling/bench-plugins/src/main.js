import { minimize } from '@pso/core';
import { linearDecreasing, randomInertia } from '@pso/inertia';
import { bfgs } from '@pso/local-search-bfgs';
import { clus } from '@pso/local-search-clus';
import { cma } from '@pso/local-search-cma';
import { goldenRatio, goldenSection } from '@pso/local-search-golden';
import { coordinateSearch, quadraticInterpolation } from '@pso/local-search-interp';
import { bbob, getProblem, shifted } from '@pso/problems';
import { randomInformants, ring, vonNeumann } from '@pso/topology';

const DIMENSION = 10;
const BUDGETS = [1000, 10_000];
const SEEDS = Array.from({ length: 25 }, (_, i) => i + 1);
/** Smaller errors count as equal. */
const SOLVED = 1e-8;

const classic = (name) => (seed) => shifted(getProblem(name, DIMENSION), { seed });
const problems = {
  Sphere: classic('sphere'),
  Rosenbrock: classic('rosenbrock'),
  Rastrigin: classic('rastrigin'),
  Ackley: classic('ackley'),
  Griewank: classic('griewank'),
  'BBOB f10': (seed) => bbob(10, DIMENSION, seed),
  'BBOB f15': (seed) => bbob(15, DIMENSION, seed),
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
  linearDecreasing: linearDecreasing(),
  randomInertia: randomInertia(),
  ring: ring(),
  vonNeumann: vonNeumann(),
  randomInformants: randomInformants(),
};

function errorsOf(plugins, problemFor, maxEvaluations) {
  return SEEDS.map((seed) => {
    const { evaluate, bounds, optimum } = problemFor(seed);
    return Math.max(SOLVED, minimize(evaluate, { space: bounds, plugins, maxEvaluations, seed }).value - optimum);
  });
}

/** The two-sided p-value of a sign test. */
function signTest(wins, losses) {
  const pairs = wins + losses;
  let tail = 0;
  for (let k = 0, ways = 1; k <= Math.min(wins, losses); ways *= (pairs - k) / ++k) tail += ways;
  return Math.min(1, (2 * tail) / 2 ** pairs);
}

function cell(errors, baseline) {
  const median = errors.toSorted((a, b) => a - b)[errors.length >> 1];
  const text = median <= SOLVED ? '0' : median < 0.01 ? median.toExponential(0) : `${+median.toPrecision(2)}`;
  const wins = errors.filter((error, i) => error < baseline[i]).length;
  const losses = errors.filter((error, i) => error > baseline[i]).length;
  return signTest(wins, losses) >= 0.05 ? text : `${text} ${wins > losses ? '✓' : '✗'}`;
}

const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

const filters = process.argv.slice(2);
const chosen = Object.entries(contenders).filter(
  ([name]) => !filters.length || filters.some((word) => name.includes(word)),
);
if (!chosen.length) {
  console.error(`No plugin matches. Give part of one of: ${Object.keys(contenders).join('; ')}.`);
  process.exit(2);
}

const header = ['evaluations', 'plugin', ...Object.keys(problems)];
printRow(header);
printRow(header.map(() => '---'));
for (const budget of BUDGETS) {
  const measure = (plugins) => Object.values(problems).map((problemFor) => errorsOf(plugins, problemFor, budget));
  const baselines = measure([]);
  const report = (name, errors) =>
    printRow([budget.toLocaleString('en'), name, ...errors.map((column, i) => cell(column, baselines[i]))]);
  report('none', baselines);
  for (const [name, plugin] of chosen) report(name, measure([plugin]));
}
