import { minimize, PluginError, takeTurns, Task, withSpareWork } from '@pso/core';
import { describe, expect, test } from 'vitest';

const space = [
  [-5, 5],
  [-5, 5],
];
const sphere = ([a, b]) => a * a + b * b;

/** Runs a generator as a run's whole method, and returns the result with the points evaluated. */
function runAsMethod(search, options = {}) {
  const points = [];
  const plugin = { name: 'portfolio', setup: (context) => ({ search: () => search(context) }) };
  const result = minimize((x) => (points.push(x), sphere(x)), { space, seed: 1, plugins: [plugin], ...options });
  return { result, points };
}

describe('a task', () => {
  function* walk(log) {
    try {
      for (let step = 3; step >= 0; step--)
        log.push(
          (yield [
            [step, 9],
            [step, 1],
            [step, 0],
          ]).map(({ value }) => value),
        );
    } finally {
      log.push('closed');
    }
  }

  test('pauses after whole batches, goes on from there, and keeps its best point', () => {
    const log = [];
    const states = [];
    runAsMethod(function* (context) {
      const task = new Task(walk(log), context.best, context.box);
      for (const limit of [4, Infinity]) {
        const { point, value } = yield* task.run(limit);
        states.push([point, value, task.spent, task.isDone]);
      }
    });
    expect(states).toEqual([
      [[2, 0], 4, 6, false],
      [[0, 0], 0, 12, true],
    ]);
    expect(log).toEqual([[34, 10, 9], [29, 5, 4], [26, 2, 1], [25, 1, 0], 'closed']);
  });

  test('can split a batch, and the search still gets its scores whole', () => {
    const log = [];
    const batches = [];
    const { points } = runAsMethod(function* (context) {
      const task = new Task(walk(log), context.best, context.box);
      task.onBatch = (batch) => batches.push(batch.length);
      // The first point is clamped, as the run did.
      expect((yield* task.runAtMost(1)).point).toEqual([3, 5]);
      yield [[-1, -1]];
      yield* task.runAtMost(3);
      task.close();
      yield* task.run();
    });
    expect(points).toEqual([
      [3, 5],
      [-1, -1],
      [3, 1],
      [3, 0],
      [2, 5],
    ]);
    expect([log, batches]).toEqual([[[34, 10, 9], 'closed'], [3]]);
  });

  test('stops when it is told not to go on', () => {
    const { points } = runAsMethod(function* (context) {
      const task = new Task(walk([]), context.best, context.box);
      yield* task.run(Infinity, () => task.best.value > 5);
    });
    expect(points).toHaveLength(6);
  });
});

describe('taking turns', () => {
  function membersFor(settings, turns) {
    return settings.map(({ size = 1, ...member }, i) => ({
      ...member,
      *turn() {
        turns.push(i);
        if (size > 0) yield Array.from({ length: size }, () => [i, 0]);
        return size;
      },
    }));
  }
  const spentBy = (points, count) => Array.from({ length: count }, (_, i) => points.filter(([a]) => a === i).length);

  test('shares the evaluations by weight, however long the turns are', () => {
    const members = membersFor([{ weight: 1, size: 10 }, { weight: 3 }, { weight: 6, size: 5 }], []);
    const { points } = runAsMethod((context) => takeTurns(members, context), { maxEvaluations: 1000 });
    expect(spentBy(points, 3)).toEqual([100, 300, 600]);
  });

  test('makes a member with a handicap wait, and follows a weight that changes', () => {
    const turns = [];
    const members = membersFor([{ weight: 1, handicap: 3 }, { weight: 1 }], turns);
    Object.defineProperty(members[1], 'weight', { get: () => (turns.length < 6 ? 1 : 0.1) });
    runAsMethod((context) => takeTurns(members, context), { maxEvaluations: 9 });
    expect(turns).toEqual([1, 1, 1, 0, 1, 0, 0, 0, 0]);
  });

  test('an idle member blocks nobody, and the turns end when all are idle', () => {
    const busy = membersFor([{ weight: 100, size: 0 }, { weight: 1 }], []);
    expect(runAsMethod((context) => takeTurns(busy, context), { maxEvaluations: 50 }).points).toHaveLength(50);
    const idle = membersFor([{ weight: 1, size: 0 }], []);
    expect(runAsMethod((context) => takeTurns(idle, context)).result.stopReason).toBe('exhausted');
  });

  test.each([
    ['its condition', 100],
    ['the budget', 2],
  ])('closes the members when %s ends it', (_, maxEvaluations) => {
    let closed = 0;
    const members = membersFor(
      [1, 2].map((weight) => ({ weight, close: () => closed++ })),
      [],
    );
    const search = (context) => takeTurns(members, context, () => context.evaluations < 5);
    expect(runAsMethod(search, { maxEvaluations }).points).toHaveLength(Math.min(5, maxEvaluations));
    expect(closed).toBe(2);
  });

  test('with steady, one call follows the plan and the others do the spare work', () => {
    const forever = (point) =>
      function* () {
        for (;;) yield [point];
      };
    const search = withSpareWork(forever([0, 0]), forever([1, 0]));
    const { points } = runAsMethod(search, { schedule: 'steady', batchSize: 4, maxEvaluations: 40 });
    expect(spentBy(points, 2)).toEqual([10, 30]);
  });
});

describe('a subproblem', () => {
  const farthest = (context) => ({ objective: ({ value }) => -value, best: context.best });

  test('gives a plugin, and those that it uses, scores, a best point and observations of their own', () => {
    const seen = [];
    const inner = {
      name: 'inner',
      setup: (context) => ({
        observe: ({ value }) => seen.push(['observed', value]),
        *localSearch(start) {
          const scores = yield [
            [2, 0],
            [0, 0],
          ];
          seen.push([start.value, scores.map(({ value }) => value), context.best.point, context.swarm.leader.value]);
        },
      }),
    };
    const wrapper = { name: 'wrapper', setup: (context) => context.use(inner) };
    const { result } = runAsMethod(function* (context) {
      yield [[1, 0]];
      const { localSearch } = context.use(wrapper, farthest(context));
      yield [[4, 0]];
      yield* localSearch(context.best);
    });
    expect(seen).toEqual([
      ['observed', -4],
      ['observed', -0],
      [-1, [-4, -0], [2, 0], -4],
    ]);
    expect([result.x, result.parts.at(-1)]).toMatchObject([[0, 0], { name: 'inner', evaluations: 2 }]);
  });

  test('has a swarm of its own, on the points that are drawn for it', () => {
    const bests = [];
    const inner = {
      name: 'inner',
      setup: ({ swarm }) => ({
        *localSearch() {
          bests.push(swarm.personalBest(1), swarm.leader);
          yield* swarm.move();
        },
      }),
    };
    const { points } = runAsMethod(function* (context) {
      const [score] = yield [[3, 0]];
      const drawPoint = () => ({ ...score, point: [3, 0] });
      yield [[1, 0]];
      yield* context.use(inner, { ...farthest(context), drawPoint }).localSearch(context.best);
    });
    expect(bests).toMatchObject([
      { point: [3, 0], value: -9 },
      { point: [1, 0], value: -1 },
    ]);
    expect(points.slice(2).filter(([a, b]) => Math.hypot(a - 3, b) < 0.5)).toHaveLength(20);
  });

  test('one that is malformed is refused under the name of the plugin that gave it', () => {
    const search = function* (context) {
      yield* context.use({ name: 'inner', setup: () => ({}) }, {}).localSearch();
    };
    expect(() => runAsMethod(search)).toThrow(PluginError);
    expect(() => runAsMethod(search)).toThrow(/"portfolio": use: the subproblem must be/);
  });
});

test('a method that leaves the swarm alone allocates none', () => {
  const before = process.memoryUsage().arrayBuffers;
  let during;
  const search = function* (context) {
    yield [context.swarm.leader.point];
    during = process.memoryUsage().arrayBuffers;
  };
  // Its particles would take 48 MB.
  runAsMethod(search, { swarm: { size: 1e6 } });
  expect(during - before).toBeLessThan(1e7);
});
