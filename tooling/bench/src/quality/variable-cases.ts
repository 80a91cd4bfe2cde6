// Users' problems with constraints, and with variables that are not plain reals. Each seed draws its own numbers.
import { choice, integer, real, when, type AnyOutcome, type Limits, type Options, type Random } from '@pso/core';
import { getProblem } from '@pso/problems';
import { range, sum } from '../shared/numbers.js';
import { cube } from '../shared/spaces.js';

export interface VariableCase extends Pick<Options, 'space' | 'initial' | 'maxEvaluations'> {
  objective: (x: never) => AnyOutcome;
  subjectTo?: (x: never) => Limits;
  /** A feasible value of at most this is right. */
  target: number;
}

/** A case whose constraints the objective returns, or which are given as `subjectTo`. */
interface Constrained extends Omit<VariableCase, 'objective' | 'subjectTo'> {
  value: (x: number[]) => number;
  limits: (x: number[]) => Limits;
}

export const returned = ({ value, limits, ...rest }: Constrained): VariableCase => ({
  ...rest,
  objective: (x: number[]) => ({ value: value(x), ...limits(x) }),
});
export const cheap = ({ value, limits, ...rest }: Constrained): VariableCase => ({
  ...rest,
  objective: value,
  subjectTo: limits,
});

const indices = (count: number) => range(0, count - 1);
const dot = (a: number[], b: number[]) => sum(a.map((item, i) => item * b[i]));

function inOrder(count: number, maxEvaluations: number): Constrained {
  const rising = (x: number[]) => x.slice(1).map((value, i) => x[i] - value);
  const spread = (x: number[]) => sum(x.map((value, i) => (value - (i + 1) / (count + 1)) ** 2));
  return {
    space: cube(count, 0, 1),
    value: (x) => (rising(x).some((miss) => miss > 0) ? NaN : spread(x)),
    limits: (x) => ({ constraints: rising(x) }),
    target: 1e-8,
    maxEvaluations,
  };
}

export function sharing(): Constrained {
  const [sites, units] = [20, 200];
  const weights = indices(sites).map((i) => 1 + ((7 * i) % sites));
  const value = (x: number[]) => -dot(weights, x.map(Math.log1p));
  // The worth is concave, so giving each unit to the site that gains most is best.
  const greedy = weights.map(() => 0);
  for (let unit = 0; unit < units; unit++) {
    const gains = greedy.map((held, i) => weights[i] * Math.log((2 + held) / (1 + held)));
    greedy[gains.indexOf(Math.max(...gains))]++;
  }
  const limits = (x: number[]) => ({ equalities: [sum(x) - units] });
  return {
    space: weights.map(() => integer(0, units)),
    value,
    limits,
    target: value(greedy) + 1e-6,
    maxEvaluations: 4000,
  };
}

export function knapsack(count: number, random: Random): Constrained {
  const [weights, worths] = [0, 1].map(() => indices(count).map(() => 1 + random.integer(99)));
  const room = Math.floor(sum(weights) / 4);
  const best = range(0, room).fill(0);
  weights.forEach((weight, i) => {
    for (let k = room; k >= weight; k--) best[k] = Math.max(best[k], best[k - weight] + worths[i]);
  });
  return {
    space: weights.map(() => integer(0, 1)),
    value: (x) => -dot(x, worths),
    limits: (x) => ({ constraints: [dot(x, weights) - room] }),
    target: -0.997 * best[room],
    maxEvaluations: 10_000,
  };
}

export function portfolio(): Constrained {
  const [count, held] = [20, 5];
  const risks = indices(count).map((i) => 0.01 + (0.09 * ((7 * i) % count)) / count);
  const safest = risks.toSorted((a, b) => a - b).slice(0, held);
  return {
    space: [...cube(count, 0, 1), ...risks.map(() => integer(0, 1))],
    value: (x) => sum(risks.map((risk, i) => risk * x[i] ** 2)),
    limits: (x) => ({
      constraints: [...indices(count).map((i) => x[i] - x[count + i]), sum(x.slice(count)) - held],
      equalities: [sum(x.slice(0, count)) - 1],
    }),
    target: 1.001 / sum(safest.map((risk) => 1 / risk)),
    maxEvaluations: 20_000,
  };
}

function threeModels(random: Random): VariableCase {
  const [bestCost, bestWidth] = [random.between(-2.5, 2.5), random.between(-3.5, -0.5)];
  const space = {
    model: choice(['line', 'tree', 'kernel']),
    ridge: when({ model: 'line' }, real(1e-4, 10, { log: true })),
    depth: when({ model: 'tree' }, integer(1, 20)),
    cost: when({ model: 'kernel' }, real(1e-3, 1e3, { log: true })),
    width: when({ model: 'kernel' }, real(1e-4, 1, { log: true })),
  };
  function objective({
    model,
    ridge,
    depth,
    cost,
    width,
  }: { model: string } & Record<'ridge' | 'depth' | 'cost' | 'width', number>) {
    if (model === 'line') return 0.3 + 0.01 * (Math.log10(ridge) + 1) ** 2;
    if (model === 'tree') return 0.2 + 0.001 * (depth - 7) ** 2;
    return 0.9 - 0.8 * Math.exp(-2 * ((Math.log10(cost) - bestCost) ** 2 + (Math.log10(width) - bestWidth) ** 2));
  }
  return { space, objective, target: 0.11, maxEvaluations: 200 };
}

function rosenbrock(bound: number): VariableCase {
  const objective = getProblem('rosenbrock', 4).evaluate;
  return {
    space: cube(4, -bound, bound),
    objective,
    initial: [-1.2, 1, -1.2, 1],
    target: 1e-8,
    maxEvaluations: 40_000,
  };
}

export function decay(): VariableCase {
  const model = ([a, k, c]: number[], t: number) => a * Math.exp(-k * t) + c;
  const objective = (x: number[]) => sum(indices(30).map((i) => (model(x, i / 3) - model([5, 0.7, 1.5], i / 3)) ** 2));
  return { space: cube(3, 0, 1e4), objective, target: 1e-8, maxEvaluations: 30_000 };
}

export const VARIABLE_CASES: Record<string, (random: Random) => VariableCase> = {
  '8 points in order, with NaN otherwise': () => returned(inOrder(8, 2000)),
  '9 points in order, by `subjectTo`': () => cheap(inOrder(9, 300)),
  '200 units shared among 20 sites': () => returned(sharing()),
  '200 units, by `subjectTo`': () => cheap(sharing()),
  'a knapsack of 30 items, within 0.3 %': (random) => returned(knapsack(30, random)),
  'a knapsack of 60 items': (random) => returned(knapsack(60, random)),
  'a knapsack of 60 items, by `subjectTo`': (random) => cheap(knapsack(60, random)),
  'weights of at most 5 of 20 assets': () => returned(portfolio()),
  'those weights, by `subjectTo`': () => cheap(portfolio()),
  'three models, the best good only in a narrow range': threeModels,
  'Rosenbrock, 4-D, from a guess in ±1e12': () => rosenbrock(1e12),
  'the same in ±1e20': () => rosenbrock(1e20),
  'the same with no bounds': () => rosenbrock(Infinity),
  'a decay with its parameters in [0, 10,000]': decay,
};
