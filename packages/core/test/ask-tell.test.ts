import * as core from '@pso/core';
import { choice, createOptimizer, integer, minimize, real, reevaluate, tellJournal } from '@pso/core';
import { bfgs } from '@pso/local-search-bfgs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cube, memoryJournal, seeded, sphere } from './scenarios.js';

const withNotes = () => memoryJournal(core, true);
const OVEN = { celsius: real(60, 140, { step: 1 }), kind: choice(['a', 'b']) };
const ids = (trials) => trials.map(({ id }) => id);

/** A method that has one point out at a time, and always tries the same ones. */
const walker = {
  name: 'walker',
  setup: ({ box }) => ({
    *search() {
      for (let step = 1; ; step++) yield [box.lower.map(() => 1 / step)];
    },
  }),
};

describe.each([{}, { schedule: 'steady', batchSize: 4 }, { onDemand: true }])('with %o', (way) => {
  const start = (more) => createOptimizer({ space: OVEN, seed: 1, maxEvaluations: 40, ...way, ...more });

  test('the settings that were used are the result, also between steps and after a restart', () => {
    const { journal } = withNotes();
    const seen = [];
    const optimizer = start({ journal, onEvaluation: ({ x }) => seen.push(x) });
    const [first, second] = optimizer.ask(2);
    optimizer.tell(first, 5);
    optimizer.tell({ ...second, x: { celsius: 94.5, kind: 'b' } }, 1);
    expect(seen).toEqual([first.x, { celsius: 94.5, kind: 'b' }]);
    expect(optimizer.result()).toMatchObject({ x: { celsius: 94.5, kind: 'b' }, value: 1 });
    optimizer.stop();
    const resumed = minimize(({ celsius }) => (expect(celsius % 1).toBe(0), 9), {
      space: OVEN,
      maxEvaluations: 60,
      journal,
    });
    expect(resumed).toMatchObject({ x: { celsius: 94.5, kind: 'b' }, value: 1, evaluations: 60 });
  });

  test('a point that was changed in place tells of no other settings', () => {
    const optimizer = start();
    const [trial] = optimizer.ask(1);
    const asked = { ...trial.x };
    trial.x.celsius = -1;
    optimizer.tell(trial, 1);
    expect(optimizer.result().x).toEqual(asked);
  });

  test('settings outside the space are refused, and the trial stays pending', () => {
    const optimizer = start();
    const [trial] = optimizer.ask(1);
    expect(() => optimizer.tell({ id: trial.id, x: { celsius: 141, kind: 'a' } }, 1)).toThrow(/celsius must be .* 141/);
    expect(optimizer.pending).toEqual([trial]);
  });

  test('a result that nobody asked for counts, within the budget', () => {
    const { journal } = withNotes();
    const optimizer = start({ maxEvaluations: 3, journal });
    optimizer.tell({ x: { celsius: 70, kind: 'a' } }, -1);
    const trials = optimizer.ask(9);
    expect(trials).toHaveLength(2);
    expect(() => optimizer.tell({ x: { celsius: 71, kind: 'a' } }, 0)).toThrow(/no room/);
    for (const trial of trials) optimizer.tell(trial, 2);
    expect(optimizer.result()).toMatchObject({ value: -1, evaluations: 3, stopReason: 'maxEvaluations' });
    expect(start({ maxEvaluations: 3, journal }).result()).toEqual({ ...optimizer.result(), journal: { replayed: 3 } });
  });

  test('a trial that is given up is no failure, and costs nothing', () => {
    const optimizer = start();
    const [lost] = optimizer.ask(1);
    optimizer.giveUp(lost);
    expect(optimizer.pending).toEqual([]);
    const told = [];
    while (!optimizer.done) for (const trial of optimizer.ask()) optimizer.tell(trial, told.push(trial.id));
    expect(new Set([...told, lost.id]).size).toBe(41);
    expect(optimizer.result()).toMatchObject({ evaluations: 40, failures: 0 });
    expect(() => optimizer.giveUp(lost)).toThrow(/giveUp/);
  });

  test.each([
    {},
    { maxEvaluations: 90 },
    { maxEvaluations: 1 },
    { seed: 2 },
    { known: [{ x: { celsius: 61, kind: 'a' }, value: 3 }] },
  ])('a late result is taken at once after a restart with %o', (change) => {
    const { journal } = withNotes();
    const first = start({ journal });
    const [told, ...out] = first.ask(4);
    first.tell(told, 7);
    first.stop();
    const second = start({ journal, ...change });
    expect(second.pending).toEqual(out);
    second.tell(out[2].id, -1);
    expect(second.result()).toMatchObject({ x: out[2].x, value: -1, evaluations: 2 });
    expect(second.pending).toEqual(out.slice(0, 2));
  });

  test('another value corrects a trial, and the same one changes nothing', () => {
    const { journal, store } = withNotes();
    let events = 0;
    const optimizer = start({ journal, onEvaluation: () => events++ });
    const [typo, good, out] = optimizer.ask(3);
    optimizer.tell(typo, 0.3);
    optimizer.tell(good, 2);
    optimizer.tell(good, 2);
    expect(store.notes.filter(({ event }) => event === 'corrected')).toEqual([]);
    optimizer.tell(typo, 3);
    expect(optimizer.result()).toMatchObject({ x: good.x, value: 2, evaluations: 2 });
    expect(store.records[0].outcome).toBe(0.3);
    expect(events).toBe(2);
    expect(() => optimizer.tell(999, 1)).toThrow('the journal has no trial 999');
    expect(optimizer.pending).toEqual([out]);
    expect(ids(optimizer.ask(1))).not.toContain(out.id);
  });
});

describe('on demand', () => {
  const options = { space: cube(2), onDemand: true, seed: 1 };

  test.each([[[]], [[walker]], [[bfgs()]]])('ask never waits, and never repeats a point: case %#', (plugins) => {
    const optimizer = createOptimizer({ ...options, plugins });
    const trials = Array.from({ length: 30 }, (_, round) => {
      const some = optimizer.ask(3);
      if (round % 2) optimizer.tell(some[0], sphere(some[0].x));
      return some;
    }).flat();
    expect(new Set(trials.map(({ x }) => String(x))).size).toBe(90);
    expect(optimizer.pending).toHaveLength(75);
  });

  test('a small space runs out, and no point comes twice', () => {
    const optimizer = createOptimizer({ ...options, space: { n: integer(1, 5) } });
    const trials = optimizer.ask(9);
    expect(trials.map(({ x }) => x.n).sort()).toEqual([1, 2, 3, 4, 5]);
    optimizer.giveUp(trials.pop());
    optimizer.tell({ ...trials.pop(), x: { n: 1.5 } }, 9);
    expect(optimizer.ask(9)).toEqual([]);
    for (const trial of trials) optimizer.tell(trial, trial.x.n);
    expect(optimizer.ask()).toEqual([]);
    expect(optimizer.result()).toMatchObject({ evaluations: 4, stopReason: 'exhausted' });
  });

  test('a result that never comes does not hold up its search, and is still taken', () => {
    const optimizer = createOptimizer({ ...options, plugins: [bfgs()] });
    const round = () => optimizer.ask(1).forEach((trial) => optimizer.tell(trial, sphere(trial.x)));
    for (let i = 0; i < 41; i++) round();
    const [lost] = optimizer.ask(1);
    for (let i = 0; i < 300; i++) round();
    expect(optimizer.result().value).toBeLessThan(1e-9);
    optimizer.tell(lost, -1);
    expect(optimizer.result().x).toEqual(lost.x);
  });

  test('plugins see the pending points of others', () => {
    let context;
    const optimizer = createOptimizer({
      ...options,
      plugins: [{ name: 'spy', setup: (given) => ((context = given), {}) }],
    });
    const [first, ...rest] = optimizer.ask(3);
    optimizer.tell(first, 1);
    expect(context.pending).toEqual(rest.map(({ x }) => x));
  });

  test('a noisy run ends with its mean', () => {
    const optimizer = createOptimizer({ ...options, noise: reevaluate(), maxEvaluations: 60 });
    while (!optimizer.done)
      for (const trial of optimizer.ask(4)) optimizer.tell(trial, sphere(trial.x) + (trial.id % 3));
    expect(optimizer.result()).toMatchObject({ evaluations: 60, samples: expect.any(Number) });
  });

  test('it cannot go with batches, or with a run that evaluates by itself', () => {
    expect(() => createOptimizer({ ...options, schedule: 'batches' })).toThrow(/onDemand cannot/);
    expect(() => minimize(sphere, options)).toThrow('onDemand is only an option of createOptimizer');
  });

  const step = fc.record({
    kind: fc.constantFrom('ask', 'ask', 'tell', 'tell', 'tell', 'elsewhere', 'unasked', 'giveUp'),
    pick: fc.nat(20),
  });

  /** Takes a step through `ask` and `tell`, and keeps `out` up to date. */
  function take({ kind, pick, place }, out, ask, tell) {
    const x = [pick / 7, 0.25];
    if (kind === 'ask') return out.push(...ask(1 + (pick % 4)));
    if (kind === 'unasked') return tell({ x: [x[0], -place / 100] }, pick);
    const [trial] = out.splice(pick % (out.length || 1), 1);
    if (trial)
      tell(kind === 'elsewhere' ? { id: trial.id, x } : trial, kind === 'giveUp' ? 'given up' : sphere(trial.x));
  }

  test('a new process for each step asks for the same points as one that keeps running', () =>
    fc.assert(
      fc.property(fc.array(step, { maxLength: 70, size: 'max' }), (steps) => {
        const settings = { ...options, plugins: [bfgs()], swarm: { size: 3 } };
        const running = createOptimizer(settings);
        const { journal } = withNotes();
        const [out, outOfJournal] = [[], []];
        function askAnew(count) {
          const optimizer = createOptimizer({ ...settings, journal });
          expect(optimizer.pending).toEqual(outOfJournal);
          expect(optimizer.result().journal.departedAt).toBeUndefined();
          return optimizer.ask(count);
        }
        const tell = (told, outcome) => (outcome === 'given up' ? running.giveUp(told) : running.tell(told, outcome));
        const tellAnew = ({ id, x }, outcome) => tellJournal({ ...settings, journal }, [{ id, x, outcome }]);
        steps.forEach((each, place) => {
          take({ ...each, place }, out, running.ask, tell);
          take({ ...each, place }, outOfJournal, askAnew, tellAnew);
          expect(outOfJournal).toEqual(out);
        });
      }),
      seeded(40),
    ));

  test('whatever changes between the steps, an id has one point and nothing is lost', () => {
    const settings = fc.record({ seed: fc.nat(1), onDemand: fc.boolean(), batchSize: fc.constantFrom(1, 3) });
    fc.assert(
      fc.property(fc.array(fc.tuple(step, settings), { maxLength: 30, size: 'max' }), (steps) => {
        const { journal, store } = withNotes();
        const out = [];
        const points = new Map();
        for (const [place, [each, changed]] of steps.entries()) {
          const start = () => createOptimizer({ space: cube(2), swarm: { size: 3 }, journal, ...changed });
          const optimizer = start();
          expect(optimizer.pending).toEqual(out.toSorted((a, b) => a.id - b.id));
          const ask = (count) => optimizer.ask(count).filter(({ id }) => !ids(out).includes(id));
          const tell = (told, outcome) =>
            outcome === 'given up' ? optimizer.giveUp(told) : optimizer.tell(told, outcome);
          take({ ...each, place }, out, ask, tell);
          for (const { id, x } of out) expect(points.get(id) ?? points.set(id, x).get(id)).toEqual(x);
          expect(new Set(ids(store.records)).size).toBe(store.records.length);
          expect(optimizer.result().evaluations).toBe(store.records.filter(({ isGivenUp }) => !isGivenUp).length);
          const { x, value } = optimizer.result();
          expect(start().result()).toMatchObject({ x, value });
        }
      }),
      seeded(60),
    );
  });
});
