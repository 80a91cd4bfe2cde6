import { auto } from '@pso/auto';
import { choice, createRandom, integer, memoryCache, real, reevaluate } from '@pso/core';
import type { AsyncOptions, Goal, Outcome } from '@pso/core';
import { linearDecreasing, randomInertia } from '@pso/inertia';
import { clus } from '@pso/local-search-clus';
import { goldenRatio } from '@pso/local-search-golden';
import { quadraticInterpolation } from '@pso/local-search-interp';

/** A run whose journal a snapshot keeps. */
export interface JournalCase {
  /** Takes the variables' values, in order. */
  objective: (x: number[]) => Outcome;
  options: Partial<AsyncOptions>;
  goal?: Goal;
  /** The options of an earlier session in the same journal, from which this one departs. */
  earlier?: Partial<AsyncOptions>;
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
};
