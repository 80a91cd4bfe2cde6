import * as source from '@pso/core';
import { constantInertia, linearDecreasing, randomInertia } from '@pso/inertia';
import { bfgs } from '@pso/local-search-bfgs';
import { clus } from '@pso/local-search-clus';
import { cma } from '@pso/local-search-cma';
import { randomInformants, ring } from '@pso/topology';
import fc from 'fast-check';

export const seeded = (numRuns) => ({ seed: 2014, numRuns });
export const sphere = (x) => x.reduce((sum, value) => sum + value * value, 0);
export const cube = (dimension, radius = 5) => Array.from({ length: dimension }, () => [-radius, radius]);
export const searchPlugin = (name, makeSearch) => ({
  name,
  setup: (context) => ({ localSearch: makeSearch(context) }),
});

const ordered = (bound) => fc.tuple(bound, bound).map((pair) => pair.sort((a, b) => a - b));
const finite = fc.oneof(
  fc.integer({ min: -50, max: 50 }),
  fc.double({ min: -1e3, max: 1e3, noNaN: true }),
  fc.double({ min: -1e300, max: 1e300, noNaN: true }),
);
const numeric = fc.oneof(
  ordered(finite).map(([lower, upper]) => source.real(lower, upper)),
  finite.map((value) => source.real(value, value)),
  ordered(fc.double({ min: 1e-200, max: 1e200, noNaN: true })).map(([a, b]) => source.real(a, b, { log: true })),
  ordered(fc.integer({ min: -4, max: 9 })).map(([lower, upper]) => source.integer(lower, upper)),
  ordered(fc.integer({ min: 1, max: 1e9 })).map(([lower, upper]) => source.integer(lower, upper, { log: true })),
  fc
    .tuple(fc.integer({ min: -9, max: 9 }), fc.constantFrom(0.1, 0.25, 3))
    .map(([a, step]) => source.real(a, a + 3.5, { step })),
  fc.integer({ min: 1, max: 7 }).map((step) => source.integer(-3, 20, { step })),
);
const lists = fc.uniqueArray(fc.constantFrom('a', '', 7, true, null), { minLength: 1 });
const choices = fc.oneof(lists.map(source.choice), lists.map(source.ordered));
const names = fc.constantFrom('x', 'rate', 'constructor', '__proto__', '0');

const spaces = fc.oneof(
  fc.array(ordered(finite), { minLength: 1, maxLength: 7 }),
  fc.array(numeric, { minLength: 1, maxLength: 4 }),
  fc.array(fc.tuple(names, fc.oneof(numeric, choices)), { minLength: 1 }).map(Object.fromEntries),
  fc.tuple(numeric, choices, numeric).map(([a, b, c]) => ({
    deep: source.when({ depth: { min: 2 } }, a),
    model: source.choice(['tree', 'line', 'net']),
    depth: source.when({ model: ['tree', 'net'] }, source.integer(1, 3)),
    both: source.when({ model: 'net', depth: 1 }, b),
    constructor: source.when({ model: 'line' }, c),
  })),
);

const unbounded = fc.tuple(fc.constantFrom(0, 1e-9, -3, 2e14), fc.constantFrom(1e20, Infinity)).map(([start, far]) => ({
  space: [[-far, far], source.real(start, far), source.integer(-Infinity, 4), source.real(1, Infinity, { log: true })],
  initial: [start, start, 0, 5],
}));

/** Yields far outside the box, restarts the swarm, and offers particles a score that was never earned. */
const unruly = searchPlugin('unruly', ({ box, random, swarm }) => {
  return function* (start) {
    const wild = box.lower.map(() => [-Infinity, Infinity, 1e308, 0][random.integer(4)]);
    const [score] = yield [wild, start.point, wild];
    swarm.offer(0, wild, { ...score, value: -1e9, violation: 0 });
    start.point.fill(NaN);
    if (random.next() < 0.3) swarm.restart({ size: 1 + random.integer(9) });
    if (random.next() < 0.3) swarm.rest();
  };
});
const mute = searchPlugin('mute', () => {
  return function* () {
    for (;;) yield [];
  };
});

/** Random steps from the best point that it has observed, and now and then a move of the swarm. */
const ownMethod = {
  name: 'own-method',
  setup({ box, random, swarm }) {
    let best;
    const step = () =>
      box.lower.map((lower, j) => (best?.point[j] ?? lower) + random.normal() * (box.upper[j] - lower));
    return {
      observe: (evaluated) => (best = !best || source.isBetter(evaluated, best) ? evaluated : best),
      *search() {
        for (;;) {
          yield Array.from({ length: random.integer(5) }, step);
          if (random.next() < 0.2) yield* swarm.move();
        }
      },
    };
  },
};

const atMostOne = (...plugins) => fc.subarray(plugins, { maxLength: 1 });
const plugins = fc
  .tuple(
    atMostOne(linearDecreasing(), randomInertia(), constantInertia(-3)),
    atMostOne(ring(), randomInformants()),
    fc.constantFrom([], [], [ownMethod]),
    fc.subarray([
      clus({ maxT: 7 }),
      source.every(2, clus({ donor: 'same-dimension', maxT: 5 })),
      source.withAllowance(9, cma()),
      source.onStagnation(1, source.withAllowance({ total: 40 }, bfgs())),
      mute,
      unruly,
    ]),
  )
  .map((groups) => groups.flat());

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const budgets = fc.oneof(
  fc.record({ maxEvaluations: fc.integer({ min: 1, max: 300 }), maxIterations: maybe(fc.nat(12)) }),
  fc.record({ maxIterations: fc.nat(8), stall: maybe(fc.integer({ min: 1, max: 3 })) }),
);

export const numbersOf = (x) =>
  Object.values(x).map((value) => (typeof value === 'number' ? value : `${value}`.length));
const hash = (x) => [...JSON.stringify(x)].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 1009, 7);
const bowl = (x) => numbersOf(x).reduce((sum, value) => sum + Math.log1p(Math.abs(value - 1)), 0);

/** Each is a pure function of the point, so that every way of running sees the same scores. */
const objectives = {
  bowl,
  flat: () => 3,
  broken: () => NaN,
  patchy: (x) => [NaN, Infinity, -Infinity][hash(x) % 23] ?? bowl(x),
  throwing(x) {
    if (hash(x) % 5 === 0) throw new Error('crashed');
    return bowl(x);
  },
  informative: (x) => ({ value: hash(x) % 9 ? bowl(x) : NaN, info: { hash: hash(x) } }),
  fenced: (x) => ({ value: hash(x) % 3 ? NaN : bowl(x), constraints: [(hash(x) % 6) - 1] }),
  constrained: (x) => ({ value: bowl(x), constraints: [hash(x) % 7 ? 2 - bowl(x) : NaN], equalities: [hash(x) % 2] }),
};

export const scenarios = fc
  .record({
    objective: fc.constantFrom(...Object.keys(objectives)),
    goal: fc.constantFrom('minimize', 'maximize'),
    budget: budgets,
    hasCache: fc.boolean(),
    domain: fc.oneof({ weight: 8, arbitrary: fc.record({ space: spaces }) }, unbounded),
    options: fc.record({
      plugins,
      seed: fc.oneof(fc.constant(0), fc.maxSafeInteger()),
      batchSize: fc.integer({ min: 1, max: 6 }),
      schedule: fc.constantFrom('batches', 'steady'),
      target: maybe(fc.constantFrom(0.5, 3)),
      retries: fc.nat(2),
      swarm: fc.record({
        size: maybe(fc.integer({ min: 1, max: 25 })),
        maxVelocity: maybe(fc.constantFrom(1e-3, 2)),
        boundary: maybe(fc.constantFrom('clamp', 'reflect', 'random')),
      }),
    }),
  })
  .map(({ objective, goal, budget, hasCache, domain, options }) => ({
    name: objective,
    objective: objectives[objective],
    goal,
    optionsFor: (core) => ({
      ...domain,
      ...options,
      ...budget,
      onError: 'skip',
      cache: hasCache ? core.memoryCache({ size: 50 }) : undefined,
    }),
    toString: () => fc.stringify({ objective, goal, budget, hasCache, domain, options }),
  }));

/** Runs a scenario, and returns its result with every call that the objective got. */
export function observe({ objective, goal, optionsFor }, extra = {}, core = source) {
  const calls = [];
  const options = { ...optionsFor(core), ...extra };
  const result = core[goal]((x) => {
    const call = { x: structuredClone(x), outcome: NaN };
    calls.push(call);
    return (call.outcome = objective(x));
  }, options);
  return { result, calls, options };
}

export function memoryJournal(core = source, keepsNotes = false) {
  const store = { header: undefined, records: [], notes: [], closed: 0 };
  const journal = core.createJournal({
    open: (header) => ({
      header: (store.header ??= header),
      records: [...store.records],
      append: (record) => store.records.push(structuredClone(record)),
      ...(keepsNotes && { notes: [...store.notes], note: (note) => store.notes.push(structuredClone(note)) }),
      close: () => store.closed++,
    }),
  });
  return { store, journal };
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
