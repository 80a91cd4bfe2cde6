import { describe, expect, test, vi } from 'vitest';
import { choice, minimize, OptionError, real } from '@pso/core';
import { getProblem, rotated, shifted } from '@pso/problems';
import { analyze, parseResults, runStudy, stringifyResults } from '@pso/study';
import { slow, space, strict, training } from '../../node/test/fixtures/steps.js';

const bounds = [
  [-5, 5],
  [-5, 5],
];
const sphere = ([x, y]) => x * x + y * y;
const plain = { name: 'plain' };
const probe = {
  name: 'probe',
  setup: ({ random }) => ({
    *localSearch({ point }) {
      for (let i = 0; i < 10; i++) yield [point.map((x) => x + 0.01 * random.normal())];
    },
  }),
};
const probing = { name: 'probing', plugins: [probe] };
const one = async (problem, settings = {}) =>
  runStudy({ problems: [problem], methods: [plain], seeds: 1, maxEvaluations: 2000, ...settings });

describe('a run', () => {
  test.each([training, slow])('of a generator has only complete trials in its curve', async (evaluate) => {
    const settings = { maxEvaluations: 100, onError: 'skip' };
    const { runs } = await one({ space, evaluate }, { ...settings, methods: [{ name: 'strict', plugins: [strict] }] });
    const [{ value, curve, seed }] = runs;
    const local = minimize(training, { ...settings, space, plugins: [strict], seed });
    expect(local.stoppedEarly).toBeGreaterThan(5);
    expect([value, curve.at(-1)[1]]).toEqual([local.value, local.value]);
  });

  test.each(['booth', 'noisy-quartic', 'welded-beam'])(
    'on %s is what minimize gives, history and all',
    async (name) => {
      const { space, evaluate, optimum } = getProblem(name, undefined, { seed: 7 });
      const threshold = optimum + (name === 'booth' ? 1e-5 : 2);
      const [run] = (await one({ builtIn: name, threshold }, { methods: [probing], seeds: [7] })).runs;
      const direct = minimize(evaluate, { space, plugins: [probe], seed: 7, maxEvaluations: 2000, history: true });
      const { x, value, evaluations, iterations } = direct;
      expect(run).toMatchObject({ x, value, evaluations, iterations, seed: 7 });

      const history = direct.history.filter((entry) => entry.feasible);
      const hit = history.find((entry) => entry.value <= threshold);
      expect(run.reached).toEqual({ evaluations: hit.evaluations, iterations: hit.iterations });
      const steps = history.map((entry) => [entry.evaluations, entry.value]);
      for (const count of [1, 10, 32, 100, 316, 1000, 2000]) {
        expect(run.curve.findLast(([n]) => n <= count)).toEqual(steps.findLast(([n]) => n <= count));
      }
    },
  );

  test('keeps a short curve although every evaluation improves', async () => {
    let calls = 0;
    const [run] = (await one({ bounds, evaluate: () => -++calls }, { maxEvaluations: 100_000 })).runs;
    expect(run.curve.length).toBeLessThanOrEqual(100);
    expect(run.curve.at(-1)).toEqual([100_000, -100_000]);
  });

  test('may be asynchronous, with the same outcome and no extra call', async () => {
    const evaluate = vi.fn((x) => Promise.resolve(sphere(x)));
    const { runs } = await one({ bounds, evaluate, threshold: 0.01 });
    expect(runs).toEqual((await one({ bounds, evaluate: sphere, threshold: 0.01 })).runs);
    expect(evaluate).toHaveBeenCalledTimes(2000);
  });

  test('maximizes over named variables', async () => {
    const space = { x: real(0, 1), kind: choice(['a', 'b']) };
    const evaluate = ({ x, kind }) => x + (kind === 'b' ? 1 : 0);
    const [run] = (await one({ space, evaluate, goal: 'maximize', threshold: 1.99 })).runs;
    expect(run).toMatchObject({ value: 2, x: { x: 1, kind: 'b' }, reached: { evaluations: expect.any(Number) } });
    expect(run.curve.at(-1)[1]).toBe(2);
  });

  test('without a feasible point has no value and no success', async () => {
    const evaluate = () => ({ value: -1, equalities: [0.01] });
    expect((await one({ bounds, evaluate, threshold: 0 })).runs[0]).toMatchObject({ value: null, curve: [] });
    const [lenient] = (await one({ bounds, evaluate, threshold: 0, equalityTolerance: 0.1 })).runs;
    expect(lenient).toMatchObject({ value: -1, curve: [[1, -1]], reached: { evaluations: 1, iterations: 0 } });
  });

  test('may stop at the threshold', async () => {
    const [run] = (await one('booth', { stopAtThreshold: true })).runs;
    expect(run.iterations).toBe(run.reached.iterations);
    expect(run.evaluations).toBeLessThan(2000);
  });

  test('sees a shifted and rotated problem that no seed changes', async () => {
    const { problems, runs } = await one({ builtIn: 'rastrigin', dimension: 3, shift: 4, rotate: true }, { seeds: 2 });
    const { evaluate } = shifted(rotated(getProblem('rastrigin', 3), { seed: 1 }), { seed: 4 });
    expect(problems[0].name).toBe('rastrigin 3-D rotated shifted (4)');
    for (const run of runs) expect(run.value).toBe(evaluate(run.x));
  });

  test("drops a problem's optimum when its goal is reversed", async () => {
    const { problems } = await one({ builtIn: 'booth', goal: 'maximize' });
    expect(problems).toEqual([{ name: 'booth 2-D', dimension: 2, goal: 'maximize', maxEvaluations: 2000 }]);
  });
});

describe('a study', () => {
  const study = { problems: ['booth'], methods: [plain, probing], seeds: 2 };
  const spent = async (budget) => (await runStudy({ ...study, ...budget })).runs.map((run) => run.evaluations);

  test('gives equal evaluations by default, or equal iterations', async () => {
    expect(await spent({})).toEqual([20_000, 20_000, 20_000, 20_000]);
    expect(await spent({ maxIterations: 10 })).toEqual([220, 220, 320, 320]);
    const problems = [{ builtIn: 'booth', evaluationsPerVariable: 25 }];
    expect(await spent({ maxIterations: 10, problems })).toEqual([50, 50, 50, 50]);
  });

  test('goes on when a run throws', async () => {
    const broken = { name: 'broken', plugins: [{ name: 'bad', setup: () => JSON.parse('') }] };
    const evaluate = () => Promise.reject(new Error('boom'));
    const problems = ['booth', { name: 'boom', bounds, evaluate }];
    const results = await runStudy({ problems, methods: [plain, broken], seeds: 1, maxEvaluations: 50 });
    const naming = (text) => expect.stringContaining(text);
    expect(results.runs.map((run) => run.error)).toEqual([undefined, naming('bad'), naming('boom'), naming('bad')]);
    expect(analyze(results).measures.map(({ failed }) => failed)).toEqual([0, 1, 1, 1]);
    const [skipping] = (await one(problems[1], { onError: 'skip', maxEvaluations: 50 })).runs;
    expect(skipping).toMatchObject({ value: null, failures: 50 });
  });

  test('reports progress, and stops when aborted', async () => {
    const controller = new AbortController();
    const seen = [];
    const onProgress = (progress) => seen.push(progress) === 3 && controller.abort();
    const results = await runStudy({ ...study, maxEvaluations: 100 }, { onProgress, signal: controller.signal });
    expect(seen.map(({ finished, total }) => `${finished}/${total}`)).toEqual(['0/4', '1/4', '2/4']);
    expect(seen[2].remainingMs).toBeCloseTo(seen[2].elapsedMs, 6);
    expect(results.complete).toBe(false);
    expect(results.runs.map(({ method, seed }) => `${method} ${seed}`)).toEqual(['plain 1', 'probing 1']);
  });

  test.each([
    [{ seed: 3 }, /Did you mean "seeds"/],
    [{ seeds: [1, 1] }, /seed 1 appears twice/],
    [{ seeds: 1e9 }, /at most 1000000/],
    [{ seeds: 1e6 }, /number of runs/],
    [{ methods: [] }, /methods must be a list of one or more/],
    [{ methods: [plain, plain] }, /"plain" appears twice/],
    [{ methods: [{ name: 'a', plugins: ['clus'] }] }, /plugins\[0\] must be a plugin/],
    [{ methods: [plain, { name: 'b', swarm: { sise: 3 } }] }, /method "b".*Did you mean "size"/],
    [{ baseline: 'plan' }, /Did you mean "plain"/],
    [{ maxEvaluations: 5, maxIterations: 5 }, /both budgets/],
    [{ problems: ['rastrign'] }, /problems\[1\].*rastrigin/],
    [{ problems: ['booth', 'Booth'] }, /"booth 2-D" appears twice/],
    [{ problems: [{ builtIn: 'sphere', dim: 3 }] }, /unknown option "dim"/],
    [{ problems: [{ name: 'sphere' }] }, /builtIn, module, evaluate or evaluator/],
    [{ problems: [{ evaluate: sphere }] }, /space or bounds/],
    [{ problems: [{ evaluate: sphere, bounds: [[1, 0]] }] }, /in order/],
  ])('refuses %j before any evaluation', async ({ problems = [], ...mistake }, message) => {
    const evaluate = vi.fn(sphere);
    const attempt = runStudy({ ...study, ...mistake, problems: [{ bounds, evaluate }, ...problems] });
    await expect(attempt).rejects.toThrow(message);
    await expect(attempt).rejects.toBeInstanceOf(OptionError);
    expect(evaluate).not.toHaveBeenCalled();
  });
});

test('results survive being stored, with infinities', async () => {
  const problems = ['booth', { bounds, evaluate: ([x]) => (x > 0 ? -Infinity : -0) }];
  const results = await runStudy({ problems, methods: [probing], seeds: 2, maxEvaluations: 100 });
  expect(results.runs[2].value).toBe(-Infinity);
  expect(results.settings.methods).toEqual([{ name: 'probing', plugins: ['probe'] }]);
  expect(parseResults(stringifyResults(results))).toStrictEqual(results);
});

test('a method has its schedule', async () => {
  const method = { plugins: [probe], batchSize: 4, schedule: 'steady' };
  const study = { problems: [{ name: 'sphere', bounds, evaluate: sphere }], seeds: 1, maxEvaluations: 200 };
  const { runs } = await runStudy({ ...study, methods: [{ name: 'steady', ...method }] });
  const options = { ...method, space: bounds, seed: 1, maxEvaluations: 200 };
  expect(runs[0].value).toBe(minimize(sphere, options).value);
  expect(runs[0].value).not.toBe(minimize(sphere, { ...options, schedule: 'batches' }).value);
  const misspelt = { ...study, methods: [{ name: 'a', schedule: 'stedy' }] };
  await expect(runStudy(misspelt)).rejects.toThrow('"batches", "steady"');
  await expect(runStudy(misspelt, {}, 'folder')).rejects.toThrow('runStudy takes 2 arguments');
});

test('an evaluator is opened and closed for each run, and gives what its function would', async () => {
  const evaluate = ([x, y]) => {
    if (x > 3) throw new Error('Out of range.');
    return sphere([x, y]);
  };
  const close = vi.fn();
  const open = vi.fn(() => ({ evaluate, close }));
  const problem = { bounds, evaluator: { open, defaults: { onError: 'skip', concurrency: 4 } }, timeoutMs: 60_000 };
  const settings = { seeds: 2, maxEvaluations: 100 };
  const { runs } = await one(problem, settings);
  expect(runs).toEqual((await one({ bounds, evaluate }, { ...settings, onError: 'skip' })).runs);
  expect(runs[0].failures).toBeGreaterThan(0);
  expect(open).toHaveBeenCalledWith(expect.objectContaining({ concurrency: 1, timeoutMs: 60_000 }));
  expect([open, close].map(({ mock }) => mock.calls.length)).toEqual([2, 2]);
  expect((await one(problem, { onError: 'throw' })).runs[0].error).toContain('Out of range.');
});
