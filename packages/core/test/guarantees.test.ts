// The seventh guarantee is in memory.test.ts.
import * as core from '@pso/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { runBuilt } from './run-built.js';
import { cube, observe, scenarios, searchPlugin, seeded, sphere, thrownBy } from './scenarios.js';

const { choice, integer, minimize, ObjectiveError, OptionError } = core;
const holds = (property, runs = 300) => fc.assert(fc.property(scenarios, property), seeded(runs));

function isInside(value, variable) {
  if (variable.type === 'choice') return variable.values.includes(value);
  const { lower = variable[0], upper = variable[1], type, step } = variable;
  const isOnStep = !step || value === Number((lower + Math.round((value - lower) / step) * step).toFixed(2));
  return (
    isOnStep &&
    Number.isFinite(value) &&
    value >= lower &&
    value <= upper &&
    (type !== 'integer' || (Number.isInteger(value) && !Object.is(value, -0)))
  );
}

const isActive = ({ when = {} }, x) =>
  Object.entries(when).every(([name, allowed]) => (allowed.min ? x[name] >= allowed.min : allowed.includes(x[name])));

/** Ranks an outcome from the design's own words, with none of core's code. */
function rankOf(outcome, goal) {
  const { value, constraints = [], equalities = [] } = typeof outcome === 'number' ? { value: outcome } : outcome;
  const excesses = [...constraints, ...equalities.map((equality) => Math.abs(equality) - 1e-4)];
  const violation = excesses.reduce((sum, excess) => sum + Math.max(0, excess), 0);
  const loss = goal === 'minimize' ? value : -value;
  const failed = Number.isNaN(violation) || Number.isNaN(loss) || loss === Infinity;
  return { value, failed, violation: failed ? violation || Infinity : violation, loss: failed ? Infinity : loss };
}

const outranks = (a, b) =>
  a.failed === b.failed ? a.violation < b.violation || (a.violation === b.violation && a.loss < b.loss) : b.failed;

describe('1. the objective sees only points of the space', () => {
  test('in any scenario', () =>
    holds((scenario) => {
      const { calls, options } = observe(scenario);
      const isValid = ({ x }) => {
        const variables = Object.entries(options.space).filter(([, variable]) => isActive(variable, x));
        return (
          Object.keys(x).length === variables.length &&
          variables.every(([name, variable]) => isInside(x[name], variable))
        );
      };
      expect(calls.filter((call) => !isValid(call))).toEqual([]);
    }));

  test('every integer and choice is equally likely at the start', () => {
    const counts = new Map();
    const space = { n: integer(-1, 1), c: choice(['a', 'b', 'c']) };
    const tally = (x) => Object.values(x).forEach((value) => counts.set(value, (counts.get(value) ?? 0) + 1));
    minimize((x) => (tally(x), 0), { space, swarm: { size: 30_000 }, maxIterations: 0, seed: 1 });
    expect(counts.size).toBe(6);
    // Five standard deviations of a binomial count
    for (const count of counts.values()) expect(Math.abs(count - 10_000)).toBeLessThan(410);
  });

  test('a space with every variable fixed is evaluated once', () => {
    const result = minimize(({ a, b }) => a + b.length, { space: { a: [2, 2], b: choice(['only']) } });
    expect(result).toMatchObject({ x: { a: 2, b: 'only' }, value: 6, evaluations: 1, stopReason: 'exhausted' });
  });
});

test('2. evaluations is the number of calls, and within the budget', () =>
  holds((scenario) => {
    const { result, calls, options } = observe(scenario);
    expect(result.evaluations).toBe(calls.length);
    expect(result.evaluations).toBeLessThanOrEqual(options.maxEvaluations ?? Infinity);
    expect(result.iterations).toBeLessThanOrEqual(options.maxIterations ?? Infinity);
    expect(result.parts.reduce((sum, part) => sum + part.evaluations, 0)).toBe(calls.length);
  }));

test('3. the result is the best point evaluated, with its own value', () =>
  holds((scenario) => {
    const { result, calls } = observe(scenario);
    const best = calls
      .map(({ x, outcome }) => ({ x, info: outcome.info, ...rankOf(outcome, scenario.goal) }))
      .reduce((a, b) => (outranks(b, a) ? b : a));
    expect([result.x, result.value, result.feasible]).toEqual([best.x, best.value, best.violation === 0]);
    expect(result.info).toEqual(best.info);
  }));

describe('4. failures', () => {
  test('are counted, and never feasible', () =>
    holds((scenario) => {
      const { result, calls } = observe(scenario);
      expect(result.failures).toBe(calls.filter(({ outcome }) => rankOf(outcome, scenario.goal).failed).length);
      if (result.failures === result.evaluations) expect(result.feasible).toBe(false);
    }));

  test('a throw stops the run, with the point, the cause and the best so far', () =>
    fc.assert(
      fc.property(scenarios, fc.nat(), (scenario, pick) => {
        fc.pre(scenario.name !== 'throwing');
        const { calls } = observe(scenario, { retries: 0 });
        const at = pick % calls.length;
        const cause = new Error('boom');
        let count = 0;
        const objective = (x) => {
          if (count++ === at) throw cause;
          return scenario.objective(x);
        };
        const error = thrownBy(() => observe({ ...scenario, objective }, { retries: 0, onError: 'throw' }));
        expect(error).toBeInstanceOf(ObjectiveError);
        expect([error.cause, error.x, count]).toEqual([cause, calls[at].x, at + 1]);
        expect(error.result).toMatchObject({ evaluations: at + 1, stopReason: 'error' });
        expect(calls.slice(0, at + 1).map((call) => call.x)).toContainEqual(error.result.x);
      }),
      seeded(100),
    ));

  test.each([
    ['1', /Number\(\)/],
    [undefined, /return statement/],
    [Promise.resolve(1), /minimizeAsync/],
    [null, /Return a number/],
    [[1], /Return a number/],
    [{ value: 1, constraints: [true] }, /arrays of numbers/],
    [{ value: 1, constraint: [1] }, /Rename "constraint" to "constraints"/],
  ])('returning %o names the fix, even with onError: skip', (returned, advice) => {
    expect(() => minimize(() => returned, { space: cube(1), onError: 'skip' })).toThrow(advice);
  });
});

test('5. callbacks may spoil what they get, and the options stay as they were', () => {
  const spoil = (value) => {
    for (const key of Object.keys(value)) {
      if (value[key] && typeof value[key] === 'object') spoil(value[key]);
      value[key] = NaN;
    }
  };
  const freeze = (value) => {
    if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(freeze);
    return value;
  };
  holds((scenario) => {
    const clean = observe(scenario).result;
    let last = {};
    const objective = (x) => {
      spoil(last);
      const outcome = scenario.objective(x);
      spoil(x);
      if (typeof outcome === 'object') last = outcome;
      return outcome;
    };
    const options = freeze({ ...scenario.optionsFor(core), onProgress: spoil, onEvaluation: spoil });
    expect(core[scenario.goal](objective, options)).toEqual(clean);
  }, 150);
});

describe('6. a seed and a batch size fix the run', () => {
  test('sync, batched, async or ask/tell, in any order of completion', () =>
    fc.assert(
      fc.asyncProperty(scenarios, fc.integer({ min: 1, max: 9 }), fc.nat(), async (scenario, concurrency, order) => {
        const { goal, objective } = scenario;
        const { result, options } = observe(scenario, { history: true, schedule: 'batches' });
        const random = core.createRandom(order);

        const late = async (x) => {
          for (let ticks = random.integer(12); ticks > 0; ticks--) await null;
          return objective(x);
        };
        expect(await core[`${goal}Async`](late, { ...options, concurrency })).toEqual(result);

        const optimizer = core.createOptimizer({ ...options, goal });
        for (const out = []; !optimizer.done;) {
          out.push(...optimizer.ask(concurrency));
          const [trial] = out.splice(random.integer(out.length), 1);
          optimizer.tell(trial, await late(trial.x).catch((error) => error));
        }
        expect(optimizer.result()).toEqual(result);

        if (scenario.name === 'throwing') return;
        const together = core.batched((points) => points.map(objective));
        expect(core[goal](together, options)).toEqual(result);
        expect(await core[`${goal}Async`](together, options)).toEqual(result);
      }),
      seeded(150),
    ));

  test('a run without a seed reports the one that it drew', () =>
    holds((scenario) => {
      const { result } = observe(scenario, { seed: undefined });
      expect(observe(scenario, { seed: result.seed }).result).toEqual(result);
    }, 40));

  test('seeds 0, 1, −1 and 2³² are all different', () => {
    const values = [0, 1, -1, 2 ** 32].map(
      (seed) => minimize(sphere, { space: cube(2), maxEvaluations: 5, seed }).value,
    );
    expect(new Set(values).size).toBe(4);
  });
});

describe('8. every run ends', () => {
  test('with no budget given, on the default one', () =>
    holds((scenario) => {
      const space = { n: integer(0, 2) };
      const { result } = observe(scenario, {
        space,
        initial: undefined,
        maxEvaluations: undefined,
        maxIterations: undefined,
      });
      expect(result.stopReason).not.toBe('running');
      expect(result.evaluations).toBeLessThanOrEqual(10_000);
    }, 15));

  test('with a local search that never returns, under a budget of iterations', () => {
    const endless = searchPlugin('endless', () => {
      return function* ({ point }) {
        for (;;) yield [point];
      };
    });
    expect(minimize(sphere, { space: cube(1), plugins: [endless], maxIterations: 2 }).evaluations).toBe(20_060);
    const cached = minimize(sphere, {
      space: cube(1),
      plugins: [endless],
      maxEvaluations: 999,
      cache: core.memoryCache(),
    });
    expect(cached.stopReason).toBe('exhausted');
  });

  test('with a plugin that always rests the swarm and yields nothing', () => {
    const lazy = searchPlugin(
      'lazy',
      ({ swarm }) =>
        () => (swarm.rest(), [].values()),
    );
    expect(minimize(sphere, { space: cube(1), plugins: [lazy], maxEvaluations: 200 }).evaluations).toBe(200);
  });
});

describe('9. options are checked before the first evaluation', () => {
  const counts = ['maxEvaluations', 'batchSize', 'stall', 'retries', 'maxIterations'];
  const wrong = fc.oneof(
    fc.tuple(fc.constantFrom(...counts), fc.constantFrom(-1, 1.5, NaN, Infinity, '10', true)),
    fc.tuple(fc.constantFrom('seed', 'target', 'maxTimeMs', 'equalityTolerance'), fc.constantFrom(NaN, '1', null)),
    fc.tuple(
      fc.constantFrom(
        'space',
        'plugins',
        'swarm',
        'initial',
        'onError',
        'schedule',
        'known',
        'onProgress',
        'signal',
        'cache',
        'noise',
        'journal',
      ),
      fc.constantFrom(7, 'yes', true, null),
    ),
  );

  test('an error names the option, what is allowed and the value', () =>
    fc.assert(
      fc.property(scenarios, wrong, (scenario, [name, value]) => {
        const objective = vi.fn();
        // An unbounded space has its own error when `initial` is of no use.
        const space = name === 'initial' ? { space: cube(2) } : {};
        const error = thrownBy(() => observe({ ...scenario, objective }, { ...space, [name]: value }));
        expect(error).toBeInstanceOf(OptionError);
        expect(error.message).toMatch(new RegExp(`${name}.* must be .+, but is "?${value}"?\\.$`));
        expect(objective).not.toHaveBeenCalled();
      }),
      seeded(300),
    ));

  test('a misspelt option gets a suggestion', () =>
    fc.assert(
      fc.property(fc.constantFrom(...counts, 'plugins', 'target', 'onProgress'), fc.nat(), (name, pick) => {
        const at = pick % name.length;
        const typo = name.slice(0, at) + name.slice(at + 1);
        expect(() => minimize(sphere, { space: cube(1), [typo]: 1 })).toThrow(`Did you mean "${name}"?`);
      }),
      seeded(100),
    ));

  test.each([
    [{ space: new Array(1e9) }, /number of variables must be at most 1000000/],
    [{ swarm: { size: 1e9 } }, /size must be an integer, at least 1, at most 1000000/],
    [{ space: cube(1e4), swarm: { size: 1e6 } }, /size × variables must be at most 50000000/],
    [{ space: cube(1e4), batchSize: 1e5 }, /batchSize × variables/],
    [{ space: [[5, -5]] }, /space\[0\]: the bounds must be in order.*\[5, -5\]/],
    [{ space: { a: [0, Infinity] } }, /space\.a has an infinite bound.*Add initial/],
    [{ space: [-5, 5] }, /space\[0\] must be \[lower, upper\]/],
    [{ space: [choice(['a'])] }, /record of named variables/],
    [{ initial: [[9]] }, /initial\[0\]\[0\] must be a number from -5 to 5, but is 9/],
    [{ max_evals: 5 }, /Did you mean "maxEvaluations"/],
    [{ concurrency: 4 }, /only an option of minimizeAsync and maximizeAsync/],
    [{ goal: 'maximize' }, /only an option of createOptimizer/],
  ])('case %#', (options, message) => {
    expect(() => minimize(sphere, { space: cube(1), ...options })).toThrow(message);
  });
});

describe('10. a library is silent', () => {
  test('importing core does nothing', () => {
    const output = runBuilt(`
      const touched = [];
      for (const name of ['WebAssembly', 'setTimeout', 'performance']) {
        const value = globalThis[name];
        Object.defineProperty(globalThis, name, { get: () => (touched.push(name), value) });
      }
      const before = Reflect.ownKeys(globalThis).length;
      await import('@pso/core');
      console.log(JSON.stringify([touched, Reflect.ownKeys(globalThis).length - before]));`);
    expect(output).toBe('[[],0]\n');
  });

  test('a run never prints', () => {
    const spies = ['log', 'info', 'warn', 'error', 'debug'].map((method) => vi.spyOn(console, method));
    spies.push(vi.spyOn(process.stdout, 'write'), vi.spyOn(process.stderr, 'write'), vi.spyOn(process, 'emitWarning'));
    holds((scenario) => void observe(scenario), 60);
    expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
    vi.restoreAllMocks();
  });
});
