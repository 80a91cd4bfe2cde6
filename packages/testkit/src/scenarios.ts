import { choice, integer, ordered, real, when, type AnyOutcome, type Options, type Plugin } from '@pso/core';

type RunOption =
  'space' | 'swarm' | 'batchSize' | 'maxEvaluations' | 'maxIterations' | 'initial' | 'known' | 'journal' | 'subjectTo';

/** A problem and the options to run it with. */
export interface Scenario extends Pick<Options, RunOption> {
  /** Completes "It failed on …". */
  readonly title: string;
  /** Takes the variables' values, in order. */
  readonly objective: (x: number[]) => AnyOutcome;
  /** In a run with several objectives, the value of each, from k = 0. Default: `objective` at a related point. */
  readonly kthValue?: (x: number[], k: number) => number;
  /** Plugins that run before the one being checked. */
  readonly companions?: Plugin[];
}

const cube = (dimension: number, lower = -4, upper = 6) =>
  Array.from({ length: dimension }, () => [lower, upper] as const);
const bowl = (x: number[]) => x.reduce((sum, v, j) => sum + (j + 1) * (v - 1 / (j + 2)) ** 2, 0);
const rugged = (x: number[]) => bowl(x) + 3 * Math.sin(3 * x[0] - 2 * x[x.length - 1]);

function scenario(title: string, objective: Scenario['objective'], rest?: Partial<Scenario>): Scenario {
  return { title, objective, space: cube(3), ...rest };
}

const resizer: Plugin = {
  name: 'testkit-restarts',
  setup: (context) => ({
    *localSearch() {
      if (context.iteration % 3 === 0) context.swarm.restart({ size: context.iteration % 2 ? 27 : 4 });
      yield [];
    },
  }),
};

const stranger: Plugin = {
  name: 'testkit-stranger',
  setup: ({ box }) => ({
    *localSearch(start) {
      yield [start.point, box.lower, box.upper];
    },
  }),
};

export const ordinary = scenario('an ordinary problem in 3 dimensions', rugged);
export const other = scenario('a bowl in 5 dimensions', bowl, { space: cube(5, -90, 30) });
export const inBatches = scenario('an ordinary problem with batchSize 4', rugged, { batchSize: 4 });
export const constrained = scenario('a problem with two constraints', (x) => ({
  value: bowl(x),
  constraints: [2 - x[0] - x[1], x[2] ** 2 - 4],
}));

export const unlimited = [
  scenario('a bowl', bowl, { space: cube(2) }),
  scenario('a flat objective', () => 1, { space: cube(2) }),
  scenario('an objective that is NaN everywhere', () => NaN, { space: cube(2) }),
];

export const failing = [
  scenario('an objective that is NaN in half of the box', (x) => (x[0] > 0.4 ? NaN : bowl(x))),
  scenario('an objective that fails at scattered points', (x) => (Math.sin(1e4 * bowl(x)) > 0.3 ? Infinity : bowl(x))),
  scenario('an objective that is NaN everywhere', () => NaN),
  scenario('an objective that reaches -Infinity', (x) => (bowl(x) < 3 ? -Infinity : bowl(x))),
];

export const flat = [
  scenario('an objective that is 0 everywhere', () => 0),
  scenario('an objective of wide plateaus', (x) => Math.floor(bowl(x) / 20)),
  scenario('a slope that drives every particle into one corner', (x) => x[0] + x[1], {
    space: cube(2),
    swarm: { size: 5, maxVelocity: 2 },
  }),
];

export const oneDimension = [scenario('a problem with one variable', rugged, { space: cube(1) })];

export const fixed = [
  scenario('four variables, of which two are fixed', rugged, {
    space: { a: real(2, 2), b: real(-4, 6), c: integer(1, 1), d: real(0, 1) },
  }),
  scenario('variables that are all fixed', bowl, { space: cube(2, 1, 1) }),
];

export const discrete = [
  scenario('a mix of real, logarithmic, integer and choice variables', rugged, {
    space: { a: real(-4, 6), b: real(1e-6, 10, { log: true }), c: integer(-20, 20), d: choice([3, 0, 7]) },
  }),
  scenario('integers only', rugged, { space: { a: integer(-9, 9), b: integer(0, 1000), c: integer(-3, 0) } }),
  scenario('a space of four points', bowl, { space: { a: integer(0, 1), b: choice([2, 1]) } }),
];

export const withConstraints = [
  constrained,
  scenario('a problem with an equality', (x) => ({ value: bowl(x), equalities: [x[0] * x[1] - 2] })),
  scenario('a problem with no feasible point', (x) => ({ value: bowl(x), constraints: [1 + x[0] ** 2, 1] })),
  scenario('a problem with a constraint that is NaN in places', (x) => ({
    value: bowl(x),
    constraints: [Math.sqrt(x[0] - 1) - 1],
  })),
];

export const batchSizes = [2, 7, 64].map((batchSize) => scenario(`batchSize ${batchSize}`, rugged, { batchSize }));

export const swarms = [
  ...[1, 2].map((size) => scenario(`a swarm of ${size}`, rugged, { swarm: { size } })),
  scenario('a swarm that another plugin restarts with other sizes', rugged, { companions: [resizer] }),
];

export const scales = [
  scenario('bounds of ±1e300', (x) => bowl(x.map((v) => v / 1e299)), { space: cube(3, -1e300, 1e300) }),
  scenario('bounds of ±1e-300', (x) => bowl(x.map((v) => v * 1e301)), { space: cube(3, -1e-300, 1e-300) }),
  scenario('a narrow box far from 0', (x) => bowl(x.map((v) => v - 1e15)), { space: cube(3, 1e15, 1e15 + 2) }),
  scenario('values of up to ±1.7e308', (x) => 1.7e308 * Math.sin(bowl(x) / 20)),
];

const evaluated = (x: number[]) => ({ x, value: rugged(x) });
const diagonal = Array.from({ length: 50 }, (_, i) => [i / 10, i / 10, i / 10]);

export const unasked = [
  scenario('known evaluations, one of them twice', rugged, { known: [...diagonal, diagonal[0]].map(evaluated) }),
  scenario('known evaluations that all failed', rugged, { known: diagonal.map((x) => ({ x, value: NaN })) }),
  scenario('initial points', rugged, { initial: diagonal.slice(0, 3) }),
  scenario('a run in which another plugin asks for points too', rugged, { companions: [stranger] }),
];

export const newerVariables = [
  scenario('integers on a log scale, steps and an ordered list', rugged, {
    space: {
      a: integer(1, 5000, { log: true }),
      b: real(-2, 2, { step: 0.1 }),
      c: ordered([1, 2.2, 4.7]),
      d: real(0, 1),
    },
  }),
  scenario('conditional variables', rugged, {
    space: { a: choice([0, 1, 2]), b: when({ a: 1 }, real(-4, 6)), c: when({ a: [1, 2] }, integer(0, 9)) },
  }),
  scenario('a conditional space of three points', bowl, {
    space: { a: integer(0, 1), b: when({ a: 1 }, integer(0, 1)) },
  }),
  scenario('infinite bounds', rugged, {
    space: { a: real(-Infinity, Infinity), b: real(0, Infinity), c: integer(-Infinity, 5) },
    initial: { a: 2, b: 0, c: -3 },
  }),
];

const rising = (x: object) => {
  const values = Object.values(x) as number[];
  return values.slice(1).map((value, j) => values[j] - value);
};

export const withoutValues = [
  scenario('a problem with subjectTo', rugged, { subjectTo: (x) => ({ constraints: rising(x) }) }),
  scenario('a problem with an equality in subjectTo', bowl, { subjectTo: (x) => ({ equalities: [rising(x)[0] + 1] }) }),
  scenario('a problem that is NaN wherever it misses a constraint', (x) => ({
    value: rising(x).some((miss) => miss > 0) ? NaN : rugged(x),
    constraints: rising(x),
  })),
];

export const leastSquares = [
  scenario('residuals', (x) => ({ residuals: [x[0] - 1, 10 * (x[1] - x[0] ** 2), Math.sin(x[2])] })),
  scenario('residuals that are NaN in places', (x) => ({ residuals: x.map((value) => Math.sqrt(value) - 1) })),
  scenario('fewer residuals than variables', (x) => ({ residuals: [x[0] * x[1] - 2] })),
  scenario('residuals whose number changes', (x) => ({ residuals: x.slice(x[0] > 1 ? 1 : 0) })),
];

const SIZES = [1e150, 1e300, 1e-150, 1e-300, Infinity];
/** From 1e-174 to beyond overflow, as a growth rate that is fitted against years can give. */
const steep = (x: number[]) => Math.exp(120 * x[0] + 80);

/** Numbers of any size: all of them, in a part of the box, or in a mixture with ordinary ones. */
const extremeNumbers: [string, (x: number[]) => number][] = [
  ...SIZES.flatMap((size): typeof extremeNumbers => [
    [`about ±${size}`, (x) => size * (x[0] - 1)],
    [`${size} in a part of the box`, (x) => (x[0] > 0.4 ? size : bowl(x))],
  ]),
  ['a mixture of all sizes', (x) => SIZES[Math.floor(1e4 * bowl(x)) % SIZES.length] * (x[1] - 1)],
  ['exponential', steep],
];

export const extremes = extremeNumbers.flatMap(([size, numberAt]) => [
  scenario(`values that are ${size}`, numberAt),
  scenario(`constraints that are ${size}`, (x) => ({ value: bowl(x), constraints: [numberAt(x), 1 - x[1]] })),
  scenario(`equalities that are ${size}`, (x) => ({ value: bowl(x), equalities: [numberAt(x)] })),
]);

export const extremeResiduals = [
  ...extremeNumbers.map(([size, numberAt]) =>
    scenario(`residuals that are ${size}`, (x) => ({ residuals: [numberAt(x), x[1] - x[2], x[2] - 1] })),
  ),
  ...[1e160, 1e300].map((slope) =>
    scenario(`ordinary residuals with a slope of ${slope}`, (x) => ({ residuals: [slope * x[0] - 3, x[1] - 1] }), {
      space: cube(2, 0, 1000),
      initial: [1 / slope, 2],
    }),
  ),
];

const front = (title: string, kthValue: Scenario['kthValue']) => scenario(title, bowl, { kthValue });
const bowlAt = (x: number[], k: number) => bowl(x.map((v) => v - k / 2));

export const fronts = [
  front('objectives that do not conflict', (x, k) => (k + 1) * bowl(x)),
  front('objectives that put every point on the front', (x, k) => (k % 2 ? -bowl(x) : bowl(x))),
  front('a first objective that is constant', (x, k) => (k === 0 ? 7 : bowlAt(x, k))),
  front('a second objective that is constant', (x, k) => (k === 1 ? 7 : bowlAt(x, k))),
  front('objectives of about 1e-200 and 1e200', (x, k) => bowlAt(x, k) * (k % 2 ? 1e200 : 1e-200)),
  front('objectives with few different values', (x, k) => Math.floor(bowlAt(x, 4 * k) / 10)),
  front('a second objective that is NaN in half of the box', (x, k) => (k === 1 && x[0] > 1 ? NaN : bowlAt(x, k))),
];

const withWorkers = (batchSize: number) => (base: Scenario) => ({
  ...base,
  title: `${base.title}, with a steady schedule and batchSize ${batchSize}`,
  batchSize,
});

/** With more workers than most populations have members, a search is called many times at once. */
export const steady = [
  withWorkers(64)(ordinary),
  ...[ordinary, constrained, failing[0], flat[0], discrete[2], swarms[2]].map(withWorkers(7)),
];
