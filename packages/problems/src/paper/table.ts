import { power } from '@pso/numerics';
import type { Formula, ProblemInfo } from '../problem.js';
import * as formulas from './formulas.js';

/** The name of one of the paper's 21 problems. */
export type PaperProblemName =
  | 'ackley'
  | 'booth'
  | 'easom'
  | 'griewank'
  | 'dixon-price'
  | 'levy'
  | 'michalewicz'
  | 'noisy-quartic'
  | 'noncontinuous-rastrigin'
  | 'rastrigin'
  | 'rosenbrock'
  | 'rotated-ellipsoid'
  | 'salomon'
  | 'schaffer-f6'
  | 'schwefel'
  | 'schwefel-p2.22'
  | 'shubert'
  | 'sphere'
  | 'step'
  | 'sum-squares'
  | 'trid';

interface Row {
  title: string;
  class: ProblemInfo['class'];
  /** The only dimension, if it cannot be chosen. */
  fixed?: number;
  minDimension?: number;
  paperDimensions?: number[];
  /** A number r stands for ±r. */
  range: number | ((dimension: number) => [number, number]);
  formula: (dimension: number, seed: number) => Formula;
  /** Default the origin. */
  solution?: (axis: number, dimension: number) => number;
  /** Default 0. */
  optimum?: (dimension: number) => number;
  /** It holds in the paper's dimensions. Default, and in any other dimension, the optimum + 1e-5. */
  threshold?: number;
  lowerOutside?: true;
}

export const TABLE: Record<PaperProblemName, Row> = {
  ackley: { title: 'Ackley', class: 'MN', range: 32, formula: () => formulas.ackley },
  booth: {
    title: 'Booth',
    class: 'MN',
    fixed: 2,
    range: 10,
    formula: () => formulas.booth,
    solution: (i) => [1, 3][i],
  },
  easom: {
    title: 'Easom',
    class: 'UN',
    fixed: 2,
    range: 100,
    formula: () => formulas.easom,
    solution: () => Math.PI,
    optimum: () => -1,
  },
  griewank: { title: 'Griewank', class: 'MN', range: 600, formula: formulas.griewank },
  'dixon-price': {
    title: 'Dixon-Price',
    class: 'UN',
    range: 10,
    formula: () => formulas.dixonPrice,
    solution: (i) => power(2, power(2, -i) - 1),
  },
  levy: { title: 'Levy', class: 'MN', range: 10, formula: () => formulas.levy, solution: () => 1 },
  michalewicz: {
    title: 'Michalewicz',
    class: 'MS',
    fixed: 5,
    range: () => [0, Math.PI],
    formula: () => formulas.michalewicz,
    solution: (i) => [2.2029055201726093, Math.PI / 2, 1.2849915705529245, 1.9230584698663629, 1.720469772565841][i],
    optimum: () => -4.687658179088148,
    threshold: -4.687,
    lowerOutside: true,
  },
  'noisy-quartic': {
    title: 'Noisy Quartic',
    class: 'US',
    range: 1.28,
    formula: (_, seed) => formulas.noisyQuartic(seed),
  },
  'noncontinuous-rastrigin': {
    title: 'Noncontinuous Rastrigin',
    class: 'MS',
    range: 5.12,
    formula: () => formulas.noncontinuousRastrigin,
    threshold: 20,
  },
  rastrigin: { title: 'Rastrigin', class: 'MS', range: 5.12, formula: () => formulas.rastrigin, threshold: 20 },
  rosenbrock: {
    title: 'Rosenbrock',
    class: 'UN',
    minDimension: 2,
    range: 30,
    formula: () => formulas.rosenbrock,
    solution: () => 1,
    threshold: 20,
  },
  'rotated-ellipsoid': {
    title: 'Rotated Ellipsoid',
    class: 'UN',
    range: 100,
    formula: () => formulas.rotatedEllipsoid,
  },
  salomon: { title: 'Salomon', class: 'MN', paperDimensions: [5], range: 100, formula: () => formulas.salomon },
  'schaffer-f6': { title: "Schaffer's f6", class: 'MN', fixed: 2, range: 100, formula: () => formulas.schafferF6 },
  schwefel: {
    title: 'Schwefel',
    class: 'MS',
    range: 500,
    formula: () => formulas.schwefel,
    solution: () => 420.968746359982,
    optimum: (dimension) => -formulas.SCHWEFEL_DEPTH * dimension,
    lowerOutside: true,
  },
  'schwefel-p2.22': { title: 'Schwefel P2.22', class: 'UN', range: 10, formula: () => formulas.schwefelP222 },
  shubert: {
    title: 'Shubert',
    class: 'MN',
    fixed: 2,
    range: 10,
    formula: () => formulas.shubert,
    solution: (i) => [-1.425128428319761, -0.8003211004719731][i],
    optimum: () => -186.73090883102384,
    threshold: -186.7309,
  },
  sphere: { title: 'Sphere', class: 'US', range: 100, formula: () => formulas.sphere },
  step: { title: 'Step', class: 'US', range: 10, formula: () => formulas.step },
  'sum-squares': { title: 'Sum Squares', class: 'US', range: 10, formula: () => formulas.sumSquares },
  trid: {
    title: 'Trid',
    class: 'UN',
    paperDimensions: [6],
    minDimension: 2,
    range: (dimension) => [-dimension * dimension, dimension * dimension],
    formula: () => formulas.trid,
    solution: (i, dimension) => (i + 1) * (dimension - i),
    optimum: formulas.tridOptimum,
  },
};
