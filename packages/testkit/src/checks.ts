import type { JournalRecord } from '@pso/core';
import { leadingAstray, memoryJournal } from './memory-journal.js';
import { isSame } from './same.js';
import * as scenarios from './scenarios.js';
import type { Scenario } from './scenarios.js';
import { Breach, WatchedRun, type Subject } from './watched-run.js';
import type { Watcher } from './watcher.js';

/** The name of a check. */
export type CheckName =
  | 'runs'
  | 'failures'
  | 'flat'
  | 'one-dimension'
  | 'fixed'
  | 'integers'
  | 'constraints'
  | 'batch-size'
  | 'swarm-size'
  | 'scale'
  | 'deterministic'
  | 'reusable'
  | 'any-driver'
  | 'read-only'
  | 'ends'
  | 'budget'
  | 'unasked'
  | 'variables'
  | 'no-value'
  | 'residuals'
  | 'steady'
  | 'departure'
  | 'fronts'
  | 'extremes';

interface Check {
  /** What to change when it fails. */
  readonly advice: string;
  /** Checks whose failure would make this one fail too, with the wrong advice. All need `runs`. */
  readonly needs?: readonly CheckName[];
  /** Whether the first release lacked it. A plugin that passed then must go on passing. */
  readonly isLater?: boolean;
  /** Whether it is for runs with this many objectives. Default: for all. */
  readonly suits?: (objectives: number) => boolean;
  /** Throws a {@link Breach} when the plugin fails. */
  run(subject: Subject): void | Promise<void>;
}

/** Where core cuts off one call in two dimensions, when only iterations limit the run. */
const CALL_LIMIT = 20_000;

function expectSame(expected: WatchedRun, actual: WatchedRun, runs: string): void {
  if (isSame(expected.points, actual.points)) return;
  const index = expected.points.findIndex((point, i) => !isSame(point, actual.points[i]));
  throw new Breach(`${runs} differ from evaluation ${(index < 0 ? expected.points.length : index) + 1} on.`);
}

function copesWith(list: readonly Scenario[], advice: string): Check {
  return { advice, run: (subject) => list.forEach((scenario) => new WatchedRun(subject, scenario).runSync()) };
}

function expectToGoOn(subject: Subject, scenario: Scenario, run: (watched: WatchedRun) => WatchedRun): void {
  const records: JournalRecord[] = [];
  run(new WatchedRun(subject, { ...scenario, journal: memoryJournal(records) }));
  // A method that ended by itself may have nothing left to try.
  const spendsBudget = records.length === subject.maxEvaluations;
  if (records.length === 0) return;

  const kept = leadingAstray(records);
  const replayed = kept.length;
  const title = `${scenario.title}, where replay departs from a journal`;
  run(new WatchedRun(subject, { ...scenario, title, journal: memoryJournal(kept) }));
  if (spendsBudget && kept.length === replayed) throw new Breach(`On ${title}, it offered no point after that.`);
}

/** What one ordinary run shows of a plugin, even if it fails. */
export function survey(subject: Subject): Watcher {
  const watched = new WatchedRun(subject, scenarios.ordinary);
  try {
    watched.runSync();
  } catch (error) {
    // The check `runs` reports it.
    if (!(error instanceof Breach)) throw error;
  }
  return watched.watcher;
}

/** The checks, in the order in which they run. */
export const checks: Record<CheckName, Check> = {
  runs: {
    advice: 'Mend this first: no other check can run until then.',
    run(subject) {
      const isIdle = (scenario: Scenario) => {
        const { hookNames, longestCall } = new WatchedRun(subject, scenario).runSync().watcher;
        return (hookNames.has('search') || hookNames.has('localSearch')) && longestCall === 0;
      };
      const { ordinary, flat, constrained, discrete, leastSquares } = scenarios;
      const likely = [
        ordinary,
        ...flat,
        constrained,
        ...discrete,
        ...(subject.objectives === 1 ? [leastSquares[0]] : []),
      ];
      if (!likely.every(isIdle)) return;
      throw new Breach(
        `Its search offered no candidate in ${subject.maxEvaluations} evaluations. ` +
          "Give it options that make it search sooner, or raise checkPlugin's `evaluations`.",
      );
    },
  },

  failures: copesWith(
    scenarios.failing,
    "A failed point's value is Infinity, and start may be one. Infinity - Infinity is NaN, so rank scores with " +
      'isBetter, and test Number.isFinite before you do arithmetic on them. With several objectives, it has no values.',
  ),
  flat: copesWith(scenarios.flat, 'Equal values and equal points make differences of 0. Guard each division.'),
  'one-dimension': copesWith(
    scenarios.oneDimension,
    'box.dimension may be 1. Do not divide by dimension - 1, or look for a second axis.',
  ),
  fixed: copesWith(
    scenarios.fixed,
    'Fixed variables are left out of the box. Take the number of coordinates from box.dimension.',
  ),
  integers: copesWith(
    scenarios.discrete,
    'The gate rounds a coordinate whose box.kinds entry is not "real", so nearby points tie, and a small space runs ' +
      'out of new ones.',
  ),
  constraints: copesWith(
    scenarios.withConstraints,
    "Rank scores with isBetter. No point need be feasible, and a failed point's constraints may be an empty list.",
  ),
  'batch-size': copesWith(
    scenarios.batchSizes,
    'context.batchSize may be any whole number from 1, even above the dimension or the size of the swarm.',
  ),
  'swarm-size': copesWith(
    scenarios.swarms,
    'swarm.size may be 1, and a restart may change it. Read it when you need it, not once in setup.',
  ),
  scale: copesWith(
    scenarios.scales,
    'Squares and products of coordinates or values overflow or vanish. Work in fractions of each range, and skip a ' +
      'step that is not finite.',
  ),

  deterministic: {
    needs: ['flat', 'constraints'],
    advice: 'Draw only from context.random, never from Math.random or a clock, and keep whatever changes inside setup.',
    run(subject) {
      for (const scenario of [scenarios.ordinary, scenarios.flat[0], scenarios.constrained]) {
        const run = () => new WatchedRun(subject, scenario).runSync();
        expectSame(run(), run(), `On ${scenario.title}, two runs with the same seed`);
      }
    },
  },

  reusable: {
    advice: 'One plugin object serves many runs, even at once. Declare whatever changes inside setup, not around it.',
    needs: ['deterministic'],
    run(subject) {
      const expected = new WatchedRun(subject, scenarios.ordinary).runSync();
      const plugin = subject.create();
      new WatchedRun(subject, scenarios.other, plugin).runSync();
      const second = new WatchedRun(subject, scenarios.ordinary, plugin).runSync();
      expectSame(expected, second, "A new plugin's run and a used plugin's run");

      const pair = [scenarios.ordinary, scenarios.other].map((scenario) => new WatchedRun(subject, scenario, plugin));
      for (let steps = pair.map((watched) => watched.startAskTell()); steps.length;)
        steps = steps.filter((step) => step());
      expectSame(expected, pair[0], 'A run alone and a run beside another of the same plugin object');
    },
  },

  'any-driver': {
    advice: 'Depend only on the context and the scores: no promises, timers or clocks, and no call of the objective.',
    needs: ['deterministic', 'batch-size'],
    async run(subject) {
      const create = () => new WatchedRun(subject, scenarios.inBatches);
      const expected = create().runSync();
      expectSame(expected, await create().runAsync(), 'minimize and minimizeAsync');
      const told = create();
      for (const step = told.startAskTell(); step();) await Promise.resolve();
      expectSame(expected, told, 'minimize and ask/tell');
    },
  },

  'read-only': {
    needs: ['batch-size', 'constraints'],
    advice: 'Copy before you write or sort, as in [...start.point]. Core and other plugins read the same objects.',
    run(subject) {
      for (const scenario of [scenarios.inBatches, scenarios.constrained]) {
        const watched = new WatchedRun({ ...subject, keepsViews: true }, scenario);
        const view = watched.runSync().watcher.changedView();
        if (view) throw new Breach(`On ${scenario.title}, it changed ${view}.`);
      }
    },
  },

  ends: {
    needs: ['flat', 'failures', 'fixed'],
    advice:
      'Return after a bounded number of batches, also when nothing improves. ' +
      'context.remainingEvaluations is Infinity when only iterations or time limit the run.',
    run(subject) {
      for (const scenario of scenarios.unlimited) {
        const byIterations = { ...scenario, maxEvaluations: undefined, maxIterations: 4 };
        const { watcher } = new WatchedRun(subject, byIterations).runSync();
        // A whole method may go on for ever.
        if (watcher.hookNames.has('search') || watcher.longestCall < CALL_LIMIT) continue;
        throw new Breach(`On ${scenario.title}, one call was still going after ${CALL_LIMIT} evaluations.`);
      }
    },
  },

  budget: {
    needs: ['batch-size'],
    advice:
      'The run may end at any yield, and then only finally blocks run: they must not yield, or need the scores. ' +
      'context.remainingEvaluations may be as low as 1.',
    run(subject) {
      const { batches } = new WatchedRun(subject, scenarios.inBatches).runSync().watcher;
      const cuts = [...batches.slice(0, 4), ...batches.slice(-1)].flatMap(({ at, size }) => [at + 1, at + size]);
      for (const maxEvaluations of new Set([1, 21, ...cuts])) {
        const title = `a budget of ${maxEvaluations}`;
        new WatchedRun(subject, { ...scenarios.inBatches, title, maxEvaluations }).runSync();
      }
    },
  },

  unasked: {
    ...copesWith(
      scenarios.unasked,
      'observe and context.best show points that the plugin did not ask for, also before its first batch: known ' +
        "and initial ones, and other plugins'. They may be failures or repeats.",
    ),
    needs: ['failures', 'flat'],
    isLater: true,
  },

  variables: {
    ...copesWith(
      scenarios.newerVariables,
      'Off the linear scale, several whole coordinates may stand for one integer, and a conditional variable may have ' +
        'no effect. context.snap gives the point that the objective gets, with NaN for an inactive variable.',
    ),
    needs: ['integers', 'one-dimension', 'unasked'],
    isLater: true,
  },

  'no-value': {
    ...copesWith(
      scenarios.withoutValues,
      'A point may have the value Infinity and a finite violation, and then fewer constraints than others. One that ' +
        'misses subjectTo is answered at no cost, and is not observed.',
    ),
    needs: ['failures', 'constraints'],
    isLater: true,
  },

  residuals: {
    ...copesWith(scenarios.leastSquares, 'A score may lack residuals, or have another number of them than the last.'),
    needs: ['failures'],
    isLater: true,
    suits: (objectives) => objectives === 1,
  },

  steady: {
    needs: ['deterministic', 'batch-size', 'failures', 'integers', 'swarm-size'],
    isLater: true,
    advice:
      'With a steady schedule, other points are evaluated while a batch waits, and search is called again while ' +
      'earlier calls wait. Keep what belongs to one batch in the generator, and expect shared state to change at a yield.',
    run(subject) {
      const [first] = scenarios.steady.map((scenario) => new WatchedRun(subject, scenario).runSteady());
      const again = new WatchedRun(subject, scenarios.steady[0]).runSteady();
      expectSame(first, again, 'Two steady runs with the same seed and the same order of finishing');
    },
  },

  departure: {
    needs: ['deterministic', 'budget', 'unasked', 'steady'],
    isLater: true,
    advice:
      'Where replay departs from a journal, core closes the running calls and begins new ones. A plugin that ' +
      'observes is not set up again, so undo what a call leaves half done in a finally block.',
    run(subject) {
      expectToGoOn(subject, scenarios.inBatches, (watched) => watched.runSync());
      expectToGoOn(subject, scenarios.steady[0], (watched) => watched.runSteady());
    },
  },

  fronts: {
    ...copesWith(
      scenarios.fronts,
      "A front may be one point or all of them, and an objective's range on it may be 0 or huge. Guard each division. " +
        'A score has no values if any of them failed.',
    ),
    needs: ['failures', 'flat'],
    suits: (objectives) => objectives > 1,
  },

  extremes: {
    needs: ['failures', 'constraints', 'scale'],
    advice:
      'Squares, products and slopes of finite numbers can overflow or vanish, and then give NaN. Divide by the ' +
      'largest number first, and skip a step that is not finite.',
    run(subject) {
      const list = [...scenarios.extremes, ...(subject.objectives === 1 ? scenarios.extremeResiduals : [])];
      for (const scenario of list) new WatchedRun(subject, scenario).runSync();
    },
  },
};
