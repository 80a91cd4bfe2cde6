import { auto } from '@pso/auto';
import { choice, createRandom, integer, memoryCache, ordered, real, reevaluate, when } from '@pso/core';
import type { AnyOutcome, AsyncOptions, Goal, Goals, SeveralOutcome } from '@pso/core';
import { linearDecreasing, randomInertia } from '@pso/inertia';
import { clus } from '@pso/local-search-clus';
import { goldenRatio } from '@pso/local-search-golden';
import { quadraticInterpolation } from '@pso/local-search-interp';
import { smpso } from '@pso/smpso';

/** A run whose journal a snapshot keeps. */
export interface JournalCase {
  /** Takes the variables' values, in order. */
  objective: (x: number[]) => AnyOutcome | SeveralOutcome;
  options: Partial<AsyncOptions>;
  goal?: Goal;
  /** Makes it a run with several objectives. */
  goals?: Goals;
  /** The options of an earlier session in the same journal, from which this one departs. */
  earlier?: Partial<AsyncOptions>;
  /** Whether that session was cut short, so that some of the points that it asked for have no record. */
  isEarlierCutShort?: boolean;
  /** Whether the file ends in the middle of a line, as after a crash. */
  isCutShort?: boolean;
  /** Whether a later release may search differently. */
  mayDepart?: boolean;
}

const bowl = ([a, b]: number[]) => (a - 1) * (a - 1) + 3 * (a + b) * (a + b);
const constrained = (x: number[]) => ({
  value: bowl(x),
  constraints: [x[0] - 0.5, x[1] < -4 ? NaN : -x[1] - 3],
  equalities: [x[0] + 2 * x[1]],
});
const rPsoClus = () => [randomInertia(), clus({ maxT: 10 })];

function noisy(): JournalCase['objective'] {
  const random = createRandom(1);
  return (x) => bowl(x) + random.normal();
}

/** Throws at every seventh call, and always beyond a = 3. */
function unreliable(): JournalCase['objective'] {
  let calls = 0;
  return (x) => {
    if (++calls % 7 === 0 || x[0] > 3) throw new Error('The solver “diverged”.');
    return bowl(x);
  };
}

const mixedSpace = {
  rate: real(1e-3, 10, { log: true }),
  layers: integer(-3, 8),
  fixed: real(2, 2),
  kind: choice(['relu', 3, true, null]),
};

const conditionalSpace = {
  a: real(-5, 5),
  layers: integer(1, 3),
  width: when({ layers: { min: 2 } }, integer(8, 512, { log: true })),
  kind: choice(['relu', 'leaky']),
  leak: when({ kind: 'leaky' }, real(0, 1)),
};
const steppedSpace = { a: real(-5, 5, { step: 0.1 }), b: integer(-9, 9, { step: 3 }), series: ordered([10, 22, 47]) };
const tradeOff = ([a, b]: number[]) => ({ values: [bowl([a, b]), a > 4 ? NaN : a - b], constraints: [b - 3] });
const underLine = (x: unknown) => ({ constraints: [(x as number[])[0] + (x as number[])[1] - 1] });

export const journalCases: Record<string, JournalCase> = {
  swarm: { objective: bowl, options: {} },
  'r-psoclus': { objective: bowl, options: { plugins: rPsoClus() } },
  glspso: { objective: bowl, options: { plugins: [linearDecreasing(), goldenRatio()] }, isCutShort: true },
  psolis: { objective: bowl, options: { plugins: [linearDecreasing(), quadraticInterpolation()] }, isCutShort: true },
  auto: { objective: bowl, options: { plugins: [auto()] }, mayDepart: true },
  'auto-cut-short': { objective: constrained, options: { plugins: [auto()] }, isCutShort: true, mayDepart: true },
  cache: {
    objective: bowl,
    options: { space: [integer(-20, 20), integer(-20, 20)], plugins: rPsoClus(), cache: memoryCache() },
    isCutShort: true,
  },
  noise: { objective: noisy(), options: { noise: reevaluate({ evaluations: 20, leaders: 3 }) } },
  retries: { objective: unreliable(), options: { retries: 1, onError: 'skip' } },
  constraints: { objective: constrained, options: { plugins: rPsoClus(), equalityTolerance: 0.5 } },
  named: {
    objective: (x) => (x[0] < -3 ? -Infinity : -bowl(x)),
    options: { space: { a: [-5, 5], 'größe, b': [-5, 5] }, initial: { a: 0, 'größe, b': -0 } },
    goal: 'maximize',
  },
  mixed: { objective: bowl, options: { space: mixedSpace, plugins: rPsoClus() }, isCutShort: true },
  'out-of-order': { objective: bowl, options: { plugins: rPsoClus(), concurrency: 4 }, isCutShort: true },
  departed: { objective: bowl, options: { plugins: rPsoClus() }, earlier: { plugins: [], maxEvaluations: 50 } },
  'departed-with-gaps': {
    objective: bowl,
    options: { plugins: rPsoClus(), concurrency: 4 },
    earlier: { concurrency: 20, maxEvaluations: 50, swarm: { size: 25 } },
    isEarlierCutShort: true,
    isCutShort: true,
  },
  conditional: { objective: bowl, options: { space: conditionalSpace, plugins: rPsoClus() }, isCutShort: true },
  stepped: { objective: bowl, options: { space: steppedSpace, plugins: rPsoClus() }, isCutShort: true },
  unbounded: {
    objective: bowl,
    options: { space: [real(-Infinity, Infinity), integer(0, Infinity)], initial: [2, 3] },
    isCutShort: true,
  },
  steady: { objective: bowl, options: { plugins: rPsoClus(), concurrency: 4, schedule: 'steady' } },
  'steady-cut-short': { objective: bowl, options: { concurrency: 4, schedule: 'steady' }, isCutShort: true },
  'subject-to': { objective: constrained, options: { plugins: rPsoClus(), subjectTo: underLine }, isCutShort: true },
  known: { objective: bowl, options: { known: [{ x: [1, 0], value: 3 }] }, isCutShort: true },
  residuals: {
    objective: ([a, b]) => ({ residuals: [a - 1, a + b], info: { a, note: 'größe' } }),
    options: {},
    isCutShort: true,
  },
  smpso: {
    objective: tradeOff,
    options: { plugins: [smpso()] },
    goals: { cost: 'minimize', reach: 'maximize' },
    isCutShort: true,
  },
  pareto: { objective: tradeOff, options: {}, goals: ['minimize', 'maximize'], isCutShort: true, mayDepart: true },
};
