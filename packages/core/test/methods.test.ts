import * as core from '@pso/core';
import { clus } from '@pso/local-search-clus';
import { ring } from '@pso/topology';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cube, memoryJournal, observe, scenarios, seeded, sphere, thrownBy } from './scenarios.js';

const { choice, every, integer, maximize, minimize, real } = core;
const plugin = (name, hooks) => ({ name, setup: typeof hooks === 'function' ? hooks : () => hooks });
const spending = ({ parts }) => Object.fromEntries(parts.map(({ name, evaluations }) => [name, evaluations]));
const run = (plugins, options, objective = sphere) =>
  minimize(objective, { space: cube(2), plugins, seed: 1, ...options });

const sampler = plugin('sampler', ({ random }) => ({
  *search() {
    for (;;) yield Array.from({ length: 5 }, () => [random.between(-5, 5), random.between(-5, 5)]);
  },
}));

function watcher() {
  const seen = [];
  return { seen, plugin: plugin('watcher', { observe: (evaluated) => seen.push(evaluated) }) };
}

describe('observe', () => {
  test("gets every evaluation in the ledger's order, and changes nothing", () =>
    fc.assert(
      fc.property(scenarios, (scenario) => {
        const { result, options } = observe(scenario);
        const [values, reported] = [[], []];
        let isSetUp = false;
        const spoiler = plugin('spoiler', () => {
          isSetUp = true;
          return { observe: ({ point, value }) => (values.push(value), point.fill(NaN)) };
        });
        const sign = scenario.goal === 'minimize' ? 1 : -1;
        const onEvaluation = ({ value, failed }) => reported.push(failed ? Infinity : sign * value);
        expect(observe(scenario, { plugins: [...options.plugins, spoiler], onEvaluation }).result).toEqual(result);
        expect(values).toEqual(isSetUp ? reported : []);
      }),
      seeded(100),
    ));

  test('gets known evaluations first, and each record of a journal once, also after a departure', () => {
    const { journal, store } = memoryJournal();
    run([], { journal, maxEvaluations: 100 });
    const { seen, plugin } = watcher();
    const result = run([plugin, clus()], { journal, maxEvaluations: 150, known: [{ x: [4, 4], value: 32 }] });
    expect(result.journal.departedAt).toBeLessThan(100);
    expect(seen.map(({ point }) => point)).toEqual([[4, 4], ...store.records.map(({ point }) => point)]);
  });

  test.each([
    ['drops', (context, inner) => (context.use(inner), {})],
    ['passes on', (context, inner) => context.use(inner)],
  ])('is called once inside a wrapper that %s the hooks', (_, wrap) => {
    const { seen, plugin: inner } = watcher();
    run([plugin('outer', (context) => wrap(context, inner))], { maxEvaluations: 50 });
    expect(seen).toHaveLength(50);
  });

  test('names its plugin when it throws, and loses nothing', () => {
    const error = thrownBy(() => run([plugin('faulty', { observe: () => expect.unreachable('oops') })]));
    expect(error).toMatchObject({ plugin: 'faulty', result: { evaluations: 1, feasible: true } });
  });
});

describe('search', () => {
  test('takes the place of the swarm, after the starting points', () => {
    const seen = [];
    const result = run([sampler], { maxEvaluations: 33, initial: [1, 2], onEvaluation: ({ x }) => seen.push(x) });
    expect([spending(result), seen[0]]).toEqual([{ initial: 1, sampler: 32 }, [1, 2]]);
  });

  test('has an iteration for each batch after the first, or of its own length', () => {
    const counts = [];
    run([sampler], {
      maxIterations: 3,
      onProgress: ({ evaluations, progress }) => counts.push([evaluations, progress]),
    });
    expect(counts).toEqual([0, 1, 2, 3].map((iterations) => [5 + 5 * iterations, iterations / 3]));
    const longer = plugin('longer', (context) => ({ ...context.use(sampler), iterationLength: () => 12 }));
    expect(run([longer], { maxIterations: 3 }).evaluations).toBe(5 + 3 * 15);
    expect(run([sampler], { stall: 4 }, () => 1)).toMatchObject({ stopReason: 'stall', evaluations: 25 });
  });

  test.each([
    [
      'returns',
      function* () {
        yield [[0, 0]];
      },
    ],
    [
      'only yields empty batches',
      function* () {
        for (yield [[0, 0]]; ;) yield [];
      },
    ],
  ])('ends the run when it %s', (_, search) => {
    expect(run([plugin('short', { search })])).toMatchObject({ stopReason: 'exhausted', evaluations: 1, value: 0 });
  });

  test('is followed by the local searches in each iteration, from the best point', () => {
    const starts = [];
    const local = plugin('local', (context) => ({
      *localSearch(start) {
        starts.push(start.value === context.best.value);
        yield [start.point];
      },
    }));
    expect(spending(run([local, sampler], { maxIterations: 3 }))).toEqual({ sampler: 20, local: 3 });
    expect(starts).toEqual([true, true, true]);
  });

  test('that only moves the swarm is the swarm', () => {
    const mover = plugin('mover', ({ swarm }) => ({
      *search() {
        for (;;) yield* swarm.move();
      },
    }));
    expect(run([mover, ring()], { maxIterations: 9 })).toEqual(run([ring()], { maxIterations: 9 }));
  });

  test('has one owner, unless the other can be a local search', () => {
    expect(() => run([sampler, { ...sampler, name: 'twin' }])).toThrow(/"sampler" and "twin" both set the search/);
    const both = plugin('both', {
      *search() {
        for (;;)
          yield [
            [1, 1],
            [1, 1],
          ];
      },
      *localSearch() {
        yield [[1, 1]];
      },
    });
    const spent = (plugins) => spending(run(plugins, { maxIterations: 4 }));
    expect(spent([both])).toEqual({ both: 10 });
    expect(spent([both, sampler])).toEqual({ both: 4, sampler: 25 });
    expect(spent([every(2, both)])).toEqual({ both: 2, swarm: 100 });
  });

  test("and observe are not a class's helper methods of those names", () => {
    class Mine {
      *localSearch({ point }) {
        yield* this.search(point);
      }
      *search(point) {
        yield [point];
      }
      observe() {
        expect.unreachable();
      }
    }
    expect(spending(run([plugin('mine', new Mine())], { maxIterations: 2 }))).toEqual({ mine: 2, swarm: 60 });
  });

  test.each([
    [{ search: () => [[0, 0]][0][0] }, /search's result must be a generator/],
    [
      {
        *search() {
          yield [[0]];
        },
      },
      /array of length 2/,
    ],
    [
      {
        *search() {
          for (;;) yield [[0, 0]];
        },
        iterationLength: () => 0,
      },
      /iterationLength must be a number, at least 1/,
    ],
  ])('names its plugin in fault %#', (hooks, message) => {
    expect(thrownBy(() => run([plugin('faulty', hooks)]))).toMatchObject({
      plugin: 'faulty',
      message: expect.stringMatching(message),
    });
  });
});

test("the box gives each searched variable's name and scale", () => {
  const boxes = [];
  const plugins = [plugin('reader', ({ box }) => (boxes.push(box), {}))];
  const space = { fixed: [1, 1], rate: real(0.1, 1, { log: true }), n: integer(0, 3), kind: choice(['a', 'b']) };
  maximize(() => 0, { space, plugins, maxEvaluations: 1 });
  maximize(() => 0, {
    space: [
      [0, 0],
      [0, 1],
    ],
    plugins,
    maxEvaluations: 1,
  });
  expect(boxes).toMatchObject([
    { names: ['rate', 'n', 'kind'], scales: ['log', 'linear', 'linear'] },
    { names: ['1'], scales: ['linear'] },
  ]);
});

test('a method with long iterations reports each evaluation of a short run, and few of a long one', () => {
  const plugin = {
    name: 'long',
    setup: ({ random }) => ({
      iterationLength: () => 1e6,
      *search() {
        for (;;) yield [[random.next()]];
      },
    }),
  };
  const counts = [];
  minimize(([x]) => x, {
    space: [[0, 1]],
    plugins: [plugin],
    maxEvaluations: 1e4,
    seed: 1,
    onProgress: ({ evaluations }) => counts.push(evaluations),
  });
  expect([...new Set(counts)].slice(0, 80)).toEqual(Array.from({ length: 80 }, (_, i) => i + 1));
  expect(counts.length).toBeLessThan(600);
});

test('an unknown option is answered with only the options that the function takes', () => {
  const run = () => minimize(() => 0, { space: [[0, 1]], zzzzzz: 1 });
  expect(run).toThrow(/It takes space, .*maxEvaluations/);
  expect(run).not.toThrow(/goal|concurrency/);
});

test('a local search that is no generator is told so', () => {
  const plugin = { name: 'plain', setup: () => ({ localSearch: () => [[0]] }) };
  expect(() => minimize(() => 0, { space: [[0, 1]], plugins: [plugin] })).toThrow(/a generator \(function\*/);
});
