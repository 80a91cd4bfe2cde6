import { readFileSync } from 'node:fs';
import { isBetter, OptionError, PsoError } from '@pso/core';
import { checkPlugin, ContractError } from '@pso/testkit';
import { describe, expect, test } from 'vitest';

const plugin = (setup) => ({ name: 'mine', setup });
const searching = (search) => plugin((context) => ({ localSearch: (start) => search(start, context) }));
/** A plugin that tries one point in each call: the start, moved by `stepOf(start, context)`. */
const stepping = (stepOf) =>
  searching(function* (start, context) {
    const step = stepOf(start, context);
    yield [start.point.map((x) => x + step)];
  });
const sound = () => stepping((_, { random }) => random.normal());

const anywhere = ({ box, random }) => box.lower.map((lower, j) => random.between(lower, box.upper[j]));
/** A whole method that tries the points of `batchOf(context)` for ever. */
const method = (batchOf, hooks = {}) =>
  plugin((context) => ({
    *search() {
      for (;;) yield batchOf(context);
    },
    ...hooks,
  }));
const observing = (observe) => plugin((context) => ({ observe: (evaluated) => observe(evaluated, context) }));
function insist(condition) {
  if (!condition) throw new Error('that cannot be');
}
/** A local search that takes its point to be the only one that is evaluated while it waits. */
const solitary = (isAware = false) =>
  searching(function* (start, context) {
    if (isAware) insist(context.schedule);
    const before = context.evaluations;
    yield [start.point];
    insist(context.evaluations <= before + 1);
  });

/** A method that observes, and returns from any call but its first. */
const oneCallAtATime = ({ tidies }) =>
  plugin((context) => {
    let isRunning = false;
    return {
      observe() {},
      *search() {
        if (isRunning) return;
        isRunning = true;
        try {
          for (;;) yield [anywhere(context)];
        } finally {
          if (tidies) isRunning = false;
        }
      },
    };
  });

const rejectionOf = (subject, options?) =>
  checkPlugin(subject, options).then(
    () => expect.unreachable('the plugin passed'),
    (error) => error,
  );

// Each row: the checks that must fail and no others, the fault, words of the message, and the factory.
const broken = [
  [
    'runs',
    'a point of the wrong length',
    /length 3/,
    () =>
      searching(function* () {
        yield [[1]];
      }),
  ],
  [
    'runs',
    'a point in place of a batch',
    /array of length/,
    () =>
      searching(function* (start) {
        yield start.point;
      }),
  ],
  ['runs', 'NaN coordinates', /NaN/, () => stepping(() => NaN)],
  [
    'runs',
    'a throw in setup',
    /no luck/,
    () =>
      plugin(() => {
        throw new Error('no luck');
      }),
  ],
  ['runs', 'a later interface', /apiVersion is 2/, () => ({ ...sound(), apiVersion: 2 })],
  ['runs', 'a misspelt hook', /localsearch/, () => plugin(() => ({ localsearch() {} }))],
  ['runs', 'an async generator', /not async/, () => searching(async function* () {})],
  ['runs', 'a search that never searches', /no candidate/, () => searching(function* () {})],
  [
    'runs',
    'endless empty batches',
    /empty batches/,
    () =>
      searching(function* () {
        for (;;) yield [];
      }),
  ],
  ['runs', 'state on the context', /assigned to context.calls/, () => stepping((_, context) => (context.calls = 1))],
  ['deterministic', 'Math.random', /context\.random/, () => stepping(Math.random)],
  ['deterministic', 'a random inertia of its own', /same seed/, () => plugin(() => ({ inertia: Math.random }))],
  [
    'reusable',
    'state in the factory',
    /used plugin/,
    () => {
      let calls = 0;
      return stepping(() => 1 / ++calls);
    },
  ],
  [
    'reusable',
    'state that setup resets but runs share',
    /beside another/,
    () => {
      let calls;
      return plugin(() => {
        calls = 0;
        return { inertia: () => 1 / ++calls };
      });
    },
  ],
  [
    'any-driver',
    'work left to a promise',
    /minimizeAsync/,
    () =>
      plugin(() => {
        let weight = 0.9;
        void Promise.resolve().then(() => (weight = 0.4));
        return { inertia: () => weight };
      }),
  ],
  [
    'read-only',
    'a write to start',
    /changed start/,
    () =>
      searching(function* ({ point }) {
        point[0] += 1;
        yield [point];
      }),
  ],
  ['read-only', 'a write to the box', /changed context\.box/, () => stepping((_, { box }) => (box.upper[0] /= 2))],
  ['read-only', 'a write to the best', /changed context\.best/, () => stepping((_, { best }) => (best.value = 1))],
  [
    'read-only',
    'a write to a personal best',
    /personalBest/,
    () => stepping((_, { swarm }) => swarm.personalBest(0).point.pop()),
  ],
  [
    'read-only',
    'scores reordered in place',
    /changed the scores/,
    () =>
      searching(function* (_, { box }) {
        (yield [box.lower, box.upper]).reverse();
      }),
  ],
  [
    'ends',
    'a search that waits for a gain',
    /still going/,
    () =>
      searching(function* (start) {
        while (!((yield [start.point])[0].value < start.value));
      }),
  ],
  [
    'budget',
    'a budget taken to be large',
    /budget of/,
    () => plugin(({ remainingEvaluations }) => ({ inertia: () => 1 / Math.sqrt(remainingEvaluations - 50) })),
  ],
  ['failures', 'arithmetic on a failed score', /Number\.isFinite/, () => stepping(({ value }) => value - value)],
  [
    'flat',
    'a division by the value',
    /0 everywhere/,
    () => stepping(({ value }) => (Number.isFinite(value) ? value / Math.abs(value) : 1)),
  ],
  [
    'one-dimension',
    'a search for a second axis',
    /a million times/,
    () =>
      stepping((_, { box, random }) => {
        while (random.integer(box.dimension) === 0);
        return 1;
      }),
  ],
  [
    'integers',
    'a table without integers',
    /box\.kinds/,
    () => stepping((_, { box }) => ({ real: 1 })[box.kinds.at(-1)]),
  ],
  [
    'constraints',
    'a start taken to be feasible',
    /isBetter/,
    () => stepping(({ violation }) => Math.sqrt(violation < Infinity ? -violation : 0)),
  ],
  [
    'batch-size',
    'a particle for each place in the batch',
    /batchSize 64/,
    () => stepping((_, { swarm, batchSize }) => swarm.position(batchSize - 1)[0]),
  ],
  [
    'swarm-size',
    'a size read once',
    /restarts/,
    () => plugin(({ swarm: { size } }) => ({ neighbourhood: (particle) => [(particle + 1) % size] })),
  ],
  ['scale', 'a squared range', /1e300/, () => stepping((_, { box }) => Math.sin((box.upper[0] - box.lower[0]) ** 2))],
  ['runs', 'a method that returns at once', /no candidate/, () => plugin(() => ({ *search() {} }))],
  ['runs', 'a method of empty batches', /empty batches/, () => method(() => [])],
  [
    'runs',
    'an iteration of no length',
    /iterationLength/,
    () => method((context) => [anywhere(context)], { iterationLength: () => 0 }),
  ],
  [
    'runs',
    'a local search that is broken beside a sound method',
    /as a local search/,
    () =>
      method((context) => [anywhere(context)], {
        *localSearch() {
          yield [[1]];
        },
      }),
  ],
  [
    'one-dimension',
    'a method that looks for a second axis',
    /a million times/,
    () =>
      method((context) => {
        while (context.random.integer(context.box.dimension) === 0);
        return [anywhere(context)];
      }),
  ],
  ['deterministic', 'Math.random in a method', /same seed/, () => method(({ box }) => [box.lower.map(Math.random)])],
  [
    'read-only',
    'a write to the scores of a method',
    /changed the scores/,
    () =>
      plugin((context) => ({
        *search() {
          for (;;) (yield [anywhere(context)])[0].value = 1;
        },
      })),
  ],
  [
    'read-only',
    'a write to what it observes',
    /changed observe's argument/,
    () => observing(({ point }) => point.pop()),
  ],
  ['failures', 'an observer of finite values', /-Infinity/, () => observing(({ value }) => insist(value > -Infinity))],
  [
    'variables',
    'an observer that takes every variable to be active',
    /conditional variables/,
    () => observing(({ point }, context) => insist(!context.snap(point).some(Number.isNaN))),
  ],
  [
    'no-value',
    'an observer that takes a finite violation to mean a value',
    /NaN wherever/,
    () => observing(({ value, violation }) => insist(value < Infinity || violation === Infinity)),
  ],
  [
    'residuals',
    'an observer that counts on three residuals',
    /fewer residuals/,
    () => observing(({ residuals }) => insist(!residuals || residuals.length === 3)),
  ],
  [
    'unasked',
    'an observer that takes each point to be counted',
    /known evaluations/,
    () => observing((_, { evaluations }) => insist(evaluations > 0)),
  ],
  [
    'steady',
    'a batch that the calls of a method share',
    /steady schedule/,
    () =>
      plugin((context) => {
        let batch;
        return {
          *search() {
            for (;;) {
              const own = [anywhere(context)];
              batch = own;
              yield batch;
              insist(batch === own);
            }
          },
        };
      }),
  ],
  [
    'steady',
    'Math.random for the free workers',
    /same order of finishing/,
    () => method((context) => [context.schedule === 'steady' ? context.box.lower.map(Math.random) : anywhere(context)]),
  ],
  ['steady', 'a local search that knows of schedules, but expects to be alone', /cannot be/, () => solitary(true)],
  ['departure', 'a flag that a closed call leaves set', /no point after/, () => oneCallAtATime({ tidies: false })],
];

describe('a broken plugin', () => {
  test.each(broken)('fails %s for %s', async (check, _, words, factory) => {
    const error = await rejectionOf(factory, { evaluations: 200 });
    expect(error.failures.map((failure) => failure.check)).toEqual([check]);
    expect(error.message).toMatch(words);
    expect(error.message).toContain('"mine"');
  });

  test('fails each check that a fault touches, in one error', async () => {
    const error = await rejectionOf(stepping(({ point }) => point[2]));
    expect(error).toBeInstanceOf(ContractError);
    expect(error).toBeInstanceOf(PsoError);
    expect(error.failures.map(({ check }) => check)).toEqual(expect.arrayContaining(['one-dimension', 'fixed']));
  });

  test('is caught yielding after the run has ended', async () => {
    const tidy = searching(function* ({ point }) {
      try {
        yield [point];
      } finally {
        yield [point];
      }
    });
    const { failures } = await rejectionOf(tidy);
    expect(failures).toContainEqual(
      expect.objectContaining({ check: 'budget', problem: expect.stringMatching(/finally/) }),
    );
  });

  test('keeps its own error as the cause', async () => {
    const cause = new RangeError('mine');
    expect(
      (
        await rejectionOf(
          stepping(() => {
            throw cause;
          }),
        )
      ).cause,
    ).toBe(cause);
  });
});

test('a sound plugin passes, as an object or a factory, and every check has a plugin that fails it', async () => {
  const passed = await checkPlugin(sound());
  expect(await checkPlugin(sound)).toEqual(passed);
  expect(new Set([...broken.map(([check]) => check), 'fixed'])).toEqual(new Set(passed));
});

test('a method that takes every point for its own fails `unasked`', async () => {
  const possessive = plugin((context) => {
    let asked = 0;
    return {
      observe: () => insist(asked-- > 0),
      *search() {
        for (;;) {
          asked++;
          yield [anywhere(context)];
        }
      },
    };
  });
  const { failures } = await rejectionOf(possessive, { evaluations: 200 });
  expect(failures.map(({ check }) => check)).toEqual(['unasked']);
});

describe('a sound method passes every check', () => {
  const guide = readFileSync(new URL('../../../docs/plugins.md', import.meta.url), 'utf8');
  const [, evolution] = /^const evolution = (\{$.*?^\});$/ms.exec(guide);

  test.each([
    ['the guide’s differential evolution', new Function('isBetter', `return ${evolution}`)(isBetter)],
    ['one that works in one call only', oneCallAtATime({ tidies: true })],
    [
      'one that ends by itself',
      plugin((context) => ({
        *search() {
          yield [anywhere(context)];
        },
      })),
    ],
    [
      'the swarm as a part',
      plugin(({ swarm }) => ({
        *search() {
          for (;;) yield* swarm.move();
        },
      })),
    ],
  ])('%s', async (_, subject) => {
    expect(await checkPlugin(subject, { evaluations: 200 })).toHaveLength(22);
  });
});

describe('a plugin that passed the first release’s checks', () => {
  test('fails a later check only with `strict`', async () => {
    expect(await checkPlugin(solitary)).not.toContain('steady');
    const { failures } = await rejectionOf(solitary, { strict: true });
    expect(failures.map(({ check }) => check)).toEqual(['steady']);
  });

  test('may have a helper named search', async () => {
    class Hooks {
      *localSearch(start) {
        yield* this.search(start.point);
      }
      *search(point) {
        yield [point];
      }
    }
    expect(await checkPlugin(plugin(() => new Hooks()))).toHaveLength(22);
  });

  test('may wrap the local search of a plugin that has become a method too', async () => {
    const inner = method(() => [[NaN]], {
      *localSearch(start) {
        yield [start.point];
      },
    });
    const wrapper = plugin((context) => {
      const hooks = context.use(inner);
      return { ...hooks, localSearch: (start) => hooks.localSearch(start) };
    });
    expect(await checkPlugin(wrapper)).toHaveLength(22);
  });
});

test('a plugin that squares its residuals’ slopes fails only where `extremes` is asked for', async () => {
  const squaring = searching(function* ({ point, residuals }) {
    const [probe] = yield [point.map((x) => x + 1e-9)];
    if (!residuals || !probe.residuals) return;
    const slope = (probe.residuals[0] - residuals[0]) / 1e-9;
    yield [point.map((x) => x - slope ** 2 / (1 + slope ** 2))];
  });
  expect(await checkPlugin(squaring, { strict: true })).toHaveLength(22);
  const { failures } = await rejectionOf(squaring, { extremes: true });
  expect(failures.map(({ check }) => check)).toEqual(['extremes']);
});

test('a skipped check does not run', async () => {
  const passed = await checkPlugin(
    stepping(({ value }) => value - value),
    { skip: ['failures', 'ends'] },
  );
  expect(passed).toHaveLength(20);
});

test.each([
  [undefined, undefined, /name and a setup function/],
  [() => ({ name: 'mine' }), undefined, /name and a setup function/],
  [sound, { skip: ['flatt'] }, /"flat"/],
  [sound, { evaluation: 300 }, /Did you mean "evaluations"/],
])('bad arguments are refused (%#)', async (subject, options, words) => {
  const error = await rejectionOf(subject, options);
  expect(error).toBeInstanceOf(OptionError);
  expect(error.message).toMatch(words);
});
