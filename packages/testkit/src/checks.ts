import type { Plugin } from '@pso/core';
import { isSame } from './same.js';
import * as scenarios from './scenarios.js';
import type { Scenario } from './scenarios.js';
import { Breach, Trial } from './trial.js';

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
  | 'budget';

/** The plugin being checked, and the settings of its runs. */
export interface Subject {
  readonly create: () => Plugin;
  readonly seed: number;
  readonly maxEvaluations: number;
}

interface Check {
  /** What to change when it fails. */
  readonly advice: string;
  /** Checks whose failure would make this one fail too, with the wrong advice. All need `runs`. */
  readonly needs?: readonly CheckName[];
  /** Throws a {@link Breach} when the plugin fails. */
  run(subject: Subject): void | Promise<void>;
}

/** Where core cuts off one call in two dimensions, when only iterations limit the run. */
const CALL_LIMIT = 20_000;

const prepare = ({ create, ...defaults }: Subject, scenario: Scenario, plugin = create()) =>
  new Trial(plugin, scenario, defaults);

function expectSame(expected: Trial, actual: Trial, runs: string): void {
  if (isSame(expected.points, actual.points)) return;
  const index = expected.points.findIndex((point, i) => !isSame(point, actual.points[i]));
  throw new Breach(`${runs} differ from evaluation ${(index < 0 ? expected.points.length : index) + 1} on.`);
}

function copesWith(list: readonly Scenario[], advice: string): Check {
  return { advice, run: (subject) => list.forEach((scenario) => prepare(subject, scenario).runSync()) };
}

/** The checks, in the order in which they run. */
export const checks: Record<CheckName, Check> = {
  runs: {
    advice: 'Mend this first: no other check can run until then.',
    run(subject) {
      const isIdle = (scenario: Scenario) => prepare(subject, scenario).runSync().watcher.longestCall === 0;
      if (![scenarios.ordinary, ...scenarios.flat, scenarios.constrained, ...scenarios.discrete].every(isIdle)) return;
      throw new Breach(
        `Its local search offered no candidate in ${subject.maxEvaluations} evaluations. ` +
          "Give it options that make it search sooner, or raise checkPlugin's `evaluations`.",
      );
    },
  },

  failures: copesWith(
    scenarios.failing,
    "A failed point's value is Infinity, and start may be one. Infinity - Infinity is NaN, so rank scores with " +
      'isBetter, and test Number.isFinite before you do arithmetic on them.',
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
    "Rank scores with isBetter. No point need be feasible, and a failed point's constraints are an empty list.",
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
        const run = () => prepare(subject, scenario).runSync();
        expectSame(run(), run(), `On ${scenario.title}, two runs with the same seed`);
      }
    },
  },

  reusable: {
    advice: 'One plugin object serves many runs, even at once. Declare whatever changes inside setup, not around it.',
    needs: ['deterministic'],
    run(subject) {
      const expected = prepare(subject, scenarios.ordinary).runSync();
      const plugin = subject.create();
      prepare(subject, scenarios.other, plugin).runSync();
      const second = prepare(subject, scenarios.ordinary, plugin).runSync();
      expectSame(expected, second, "A new plugin's run and a used plugin's run");

      const trials = [scenarios.ordinary, scenarios.other].map((scenario) => prepare(subject, scenario, plugin));
      for (let steps = trials.map((trial) => trial.startAskTell()); steps.length;)
        steps = steps.filter((step) => step());
      expectSame(expected, trials[0], 'A run alone and a run beside another of the same plugin object');
    },
  },

  'any-driver': {
    advice: 'Depend only on the context and the scores: no promises, timers or clocks, and no call of the objective.',
    needs: ['deterministic', 'batch-size'],
    async run(subject) {
      const create = () => prepare(subject, scenarios.inBatches);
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
    run({ create, ...defaults }) {
      for (const scenario of [scenarios.inBatches, scenarios.constrained]) {
        const view = new Trial(create(), scenario, defaults, true).runSync().watcher.changedView();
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
        const { watcher } = prepare(subject, { ...scenario, maxEvaluations: undefined, maxIterations: 4 }).runSync();
        if (watcher.longestCall < CALL_LIMIT) continue;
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
      const { batches } = prepare(subject, scenarios.inBatches).runSync().watcher;
      const cuts = [...batches.slice(0, 4), ...batches.slice(-1)].flatMap(({ at, size }) => [at + 1, at + size]);
      for (const maxEvaluations of new Set([1, 21, ...cuts])) {
        prepare(subject, { ...scenarios.inBatches, title: `a budget of ${maxEvaluations}`, maxEvaluations }).runSync();
      }
    },
  },
};
