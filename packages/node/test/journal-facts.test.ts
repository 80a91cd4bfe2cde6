import { appendFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { createOptimizer, createRandom, minimize, minimizeAsync, reevaluate } from '@pso/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fileJournal, readJournal, summarizeJournal } from '../src/index.js';
import { box, linesOf, scratch, sphere } from './support.js';

const base = { space: box(2), seed: 3, maxEvaluations: 60 };
const jsonOf = (path) => linesOf(path).map((line) => JSON.parse(line));
const notesOf = (path, event) => jsonOf(path).filter((line) => line.event === event);
const idsOf = (path) => Array.from(readJournal(path).entries, ({ id }) => id);
const winner = ({ x, value, feasible, constraints, equalities, standardError, samples }) => ({
  x,
  value,
  feasible,
  constraints,
  equalities,
  standardError,
  samples,
});

const bowl = ([a, b]) => ({ value: (a - 1) ** 2 + (b - 1) ** 2, constraints: [a - 4], equalities: [a - b] });
const sumAtMost =
  (limit) =>
  ([a, b]) => ({ constraints: [a + b - limit] });

describe('ids', () => {
  test('those of trials that are out go to no other point after a departure', () => {
    const path = scratch('run.jsonl');
    const first = createOptimizer({ ...base, journal: fileJournal(path) });
    const [told, ...out] = first.ask(5);
    first.tell(told, sphere(told.x));
    first.stop();
    expect(summarizeJournal(path).pending).toEqual(out.map((trial) => ({ ...trial, askedAt: expect.any(String) })));

    const second = createOptimizer({ ...base, seed: 4, journal: fileJournal(path) });
    expect(second.ask(4)).toEqual(out);
    const fresh = second.ask(3);
    expect(fresh.map(({ id }) => id)).toEqual([5, 6, 7]);
    for (const trial of out) second.tell(trial, sphere(trial.x));
    second.stop();

    const third = createOptimizer({ ...base, seed: undefined, journal: fileJournal(path) });
    expect(third.ask(3)).toEqual(fresh);
    third.stop();
    expect(notesOf(path, 'asked')).toHaveLength(8);
  });

  test('a run departs for a trial that is out, even if every record matches', () => {
    const path = scratch('run.jsonl');
    const sessionWith = (initial, count = 1) => {
      const optimizer = createOptimizer({ ...base, initial, journal: fileJournal(path) });
      const trials = optimizer.ask(count);
      optimizer.stop();
      return trials;
    };
    expect(sessionWith([1, 1])[0]).toEqual({ id: 0, x: [1, 1], state: 'pending' });
    expect(sessionWith([1, 1])[0]).toEqual({ id: 0, x: [1, 1], state: 'pending' });
    expect(sessionWith([2, 2], 2).map(({ id, x }) => (id === 0 ? x : id))).toEqual([[1, 1], 1]);
  });

  test('whatever is asked, told and changed, an id stands for one point, and the last run replays', () => {
    const session = fc.record({
      seed: fc.integer({ min: 1, max: 2 }),
      batchSize: fc.constantFrom(1, 4),
      schedule: fc.constantFrom('batches', 'steady'),
      moves: fc.array(fc.tuple(fc.integer({ min: 1, max: 25 }), fc.nat(25)), { minLength: 1, maxLength: 4 }),
    });
    const property = fc.property(fc.array(session, { minLength: 2, maxLength: 4 }), (sessions) => {
      const path = scratch('run.jsonl');
      const open = (settings) => createOptimizer({ space: box(2), ...settings, journal: fileJournal(path) });
      const points = new Map();
      let out = [];
      for (const { moves, ...settings } of sessions) {
        const optimizer = open(settings);
        out = [];
        for (const [asks, tells] of moves) {
          for (const trial of optimizer.ask(asks)) {
            expect(trial.x).toEqual(points.get(trial.id) ?? trial.x);
            points.set(trial.id, trial.x);
            out.push(trial);
          }
          for (const trial of out.splice(Math.max(0, out.length - tells))) optimizer.tell(trial, sphere(trial.x));
        }
        optimizer.stop();
      }
      expect(new Set(idsOf(path)).size).toBe(idsOf(path).length);
      const again = open({});
      expect(again.ask()).toEqual(expect.arrayContaining(out));
      again.stop();
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('a reader agrees with the latest run', () => {
  test('a record has the objective’s constraints apart from the limits, and an entry has both', () => {
    const path = scratch('run.jsonl');
    minimize(bowl, { ...base, initial: [1, -2], subjectTo: sumAtMost(1), journal: fileJournal(path) });
    expect(jsonOf(path)[1]).toMatchObject({ constraints: [-3], limits: { constraints: [-2] } });
    expect([...readJournal(path).entries][0]).toMatchObject({ state: 'complete', constraints: [-3, -2] });
    expect(linesOf(path)).toHaveLength(1 + base.maxEvaluations);
  });

  test('after any sequence of changed rules, tolerances, budgets and noise', async () => {
    const session = fc.record({
      limit: fc.constantFrom(undefined, 1, 0, -3),
      equalityTolerance: fc.constantFrom(0.1, 1, 10),
      maxEvaluations: fc.constantFrom(40, 90, 150),
      concurrency: fc.constantFrom(1, 4),
      hasNoise: fc.boolean(),
    });
    const property = fc.asyncProperty(fc.array(session, { minLength: 2, maxLength: 4 }), async (sessions) => {
      const path = scratch('run.jsonl');
      const random = createRandom(1);
      async function objective(x) {
        for (let ticks = random.integer(8); ticks > 0; ticks--) await Promise.resolve();
        return { ...bowl(x), value: bowl(x).value + Math.round(random.normal() * 8) / 64 };
      }
      for (const { limit, hasNoise, ...settings } of sessions) {
        const subjectTo = limit === undefined ? undefined : sumAtMost(limit);
        const noise = hasNoise ? reevaluate() : undefined;
        const result = await minimizeAsync(objective, {
          ...base,
          ...settings,
          subjectTo,
          noise,
          journal: fileJournal(path),
        });
        const { best, evaluations, header } = summarizeJournal(path);
        expect(winner(best)).toEqual({ ...winner(result), ...nearly(result) });
        expect([evaluations, header.equalityTolerance]).toEqual([result.evaluations, settings.equalityTolerance]);
        if (best.feasible) expect(best.x[0] + best.x[1]).toBeLessThanOrEqual(limit ?? Infinity);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  /** A mean may be added up in another order. */
  function nearly({ value, standardError, constraints, equalities }) {
    if (standardError === undefined) return {};
    const near = (number) => expect.closeTo(number, 12);
    const lists = { constraints: constraints.map(near), equalities: equalities.map(near) };
    return { value: near(value), standardError: near(standardError), ...lists };
  }

  test('a run that changes nothing adds nothing', () => {
    const path = scratch('run.jsonl');
    const random = createRandom(1);
    const options = { ...base, subjectTo: sumAtMost(1), noise: reevaluate(), journal: fileJournal(path) };
    minimize((x) => sphere(x) + random.normal(), options);
    const before = linesOf(path);
    minimize(sphere, options);
    expect([linesOf(path), notesOf(path, 'mean').length]).toEqual([before, 1]);
  });

  test('as known evaluations, entries give up their old limits for the new run’s', () => {
    const path = scratch('run.jsonl');
    const options = { ...base, equalityTolerance: 10 };
    minimize(bowl, { ...options, subjectTo: sumAtMost(1), journal: fileJournal(path) });
    const known = readJournal(path).entries;
    expect(minimize(bowl, { ...options, known, maxEvaluations: 1 }).constraints).toHaveLength(1);
    const { x, constraints } = minimize(bowl, { ...options, known, maxEvaluations: 1, subjectTo: sumAtMost(-1) });
    expect(constraints).toEqual([x[0] - 4, x[0] + x[1] + 1]);
    expect(x[0] + x[1]).toBeLessThanOrEqual(-1);
  });

  test('limits on the info are worked out again, for a journal and for known evaluations', () => {
    const path = scratch('run.jsonl');
    const simulate = ([a, b]) => ({ value: -a, info: { ripple: a + b * b } });
    const rippleAtMost = (most) => (_, info) => ({ constraints: [info.ripple - most] });
    const options = { ...base, maxEvaluations: 400, subjectTo: sumAtMost(9) };
    expect(
      minimize(simulate, { ...options, limits: rippleAtMost(4), journal: fileJournal(path) }).info.ripple,
    ).toBeGreaterThan(2);
    const known = [...readJournal(path).entries];
    const resumed = minimize(simulate, { ...options, limits: rippleAtMost(2), journal: fileJournal(path) });
    const rebuilt = minimize(simulate, { ...options, limits: rippleAtMost(2), known, maxEvaluations: 1 });
    for (const { x, info, feasible, constraints } of [resumed, rebuilt, summarizeJournal(path).best]) {
      expect([feasible, constraints]).toEqual([true, [info.ripple - 2, x[0] + x[1] - 9]]);
    }
  });

  test('in a journal of version 1, whose records have the limits mixed in', () => {
    const space = { variables: box(2).map(([lower, upper]) => ({ type: 'real', lower, upper, log: false })) };
    const lines = [
      { format: 'pso-journal', version: 1, goal: 'minimize', seed: 3, batchSize: 1, equalityTolerance: 1e-4, space },
      { id: 0, iteration: 0, x: [0.5, 0.5], value: 1, constraints: [0] },
      { id: 1, iteration: 0, x: [-1, 0], value: 2, constraints: [-2] },
    ];
    const path = scratch('run.jsonl', lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
    for (const [limit, x] of [
      [1, [0.5, 0.5]],
      [0, [-1, 0]],
      [1, [0.5, 0.5]],
    ]) {
      const result = minimize(sphere, {
        ...base,
        maxEvaluations: 2,
        subjectTo: sumAtMost(limit),
        journal: fileJournal(path),
      });
      expect(result.x).toEqual(x);
      expect(winner(summarizeJournal(path).best)).toEqual(winner(result));
    }
  });
});

describe('notes', () => {
  function journalWith(text) {
    const path = scratch('run.jsonl');
    minimize(sphere, { ...base, maxEvaluations: 2, journal: fileJournal(path) });
    appendFileSync(path, text);
    return path;
  }

  test.each([
    ['{"event":"settings","seed":"a"}', /line 4: its settings are not whole/],
    ['{"event":"asked","id":2,"x":[9,9]}', /line 4: its x does not fit/],
    ['{"event":"limits","id":1,"limits":{"constraints":["a"]}}', /line 4: one of its lists/],
    ['{"event":"mean","x":[0,0],"samples":-1,"records":2}', /line 4: its samples/],
    ['{"event":"mixed","stretches":[{"records":1}]}', /line 4: its stretches/],
    ['{"event":"party"}', /line 4: its event is unknown/],
  ])('a damaged one is refused: %s', (line, message) => {
    expect(() => summarizeJournal(journalWith(`${line}\n`))).toThrow(message);
  });

  test('a torn one is dropped, and a record may have a field of the same name', () => {
    const path = journalWith('');
    const [header, first, second] = linesOf(path);
    writeFileSync(path, `${header}\n${first.replace('{', '{"event":"asked",')}\n${second}\n{"event":"sett`);
    expect(minimize(sphere, { ...base, maxEvaluations: 3, journal: fileJournal(path) }).journal).toEqual({
      replayed: 2,
    });
    expect(idsOf(path)).toEqual([0, 1, 2]);
  });

  test('only those of pending trials are held in memory, and a torn record leaves its trial pending', () => {
    const path = scratch('run.jsonl');
    const optimizer = createOptimizer({ ...base, journal: fileJournal(path) });
    while (!optimizer.done) for (const trial of optimizer.ask()) optimizer.tell(trial, sphere(trial.x));
    truncateSync(path, statSync(path).size - 3);
    const session = fileJournal(path).open(readJournal(path).header);
    expect([...session.notes]).toMatchObject([{ event: 'asked', id: 59 }]);
    session.close();
    expect(summarizeJournal(path).pending).toMatchObject([{ id: 59 }]);
  });

  test('one is found anywhere in a long file', () => {
    const path = scratch('run.jsonl');
    const options = { ...base, maxEvaluations: 8000, journal: fileJournal(path) };
    minimize(sphere, options);
    minimize(sphere, { ...options, maxEvaluations: 16_000, equalityTolerance: 0.5 });
    expect(readJournal(path).header.equalityTolerance).toBe(0.5);
  });
});
