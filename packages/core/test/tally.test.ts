import { createTally, scoreOutcome } from '@pso/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { observe, scenarios, seeded } from './scenarios.js';

test('a tally of a run’s evaluations agrees with the run', () =>
  fc.assert(
    fc.property(scenarios, (scenario) => {
      const evaluations = [];
      const onEvaluation = (evaluation) => evaluations.push(evaluation);
      const { result, options } = observe(scenario, { noise: undefined, known: undefined, onEvaluation });
      const tally = createTally({ goal: scenario.goal, equalityTolerance: options.equalityTolerance });
      for (const evaluation of evaluations) expect(evaluation).toMatchObject({ state: tally.add(evaluation).state });
      expect(evaluations.map(({ id }) => id).sort((a, b) => a - b)).toEqual([...evaluations.keys()]);
      expect([tally.evaluations, tally.failures]).toEqual([result.evaluations, result.failures]);
      if (tally.best) expect([tally.best.x, tally.feasible]).toEqual([result.x, result.feasible]);
    }),
    seeded,
  ));

test('of equals, the lower id wins in batches, and the first to finish with steady', () => {
  const winners = ['batches', 'steady'].map((schedule) => {
    const tally = createTally({ schedule });
    for (const [id, value] of [
      [2, 1],
      [1, 1],
      [0, 3],
    ])
      tally.add({ id, value });
    return tally.best.id;
  });
  expect(winners).toEqual([1, 2]);
});

test('it ranks by the goal and the tolerance, and counts no known trial', () => {
  const tally = createTally({ goal: 'maximize', equalityTolerance: 0.5 });
  const near = { value: 2, equalities: [0.4] };
  expect(tally.addKnown({ value: 1 }).improved).toBe(true);
  expect(tally.add(near)).toEqual({ score: scoreOutcome(near, 'maximize', 0.5), state: 'complete', improved: true });
  expect(tally.add({ value: 3, equalities: [0.6] }).improved).toBe(false);
  expect(tally.add({ value: NaN }).state).toBe('failed');
  expect([tally.best, tally.evaluations, tally.failures]).toEqual([near, 3, 1]);
  expect(tally.meanOf([{ value: 1 }, { value: 3 }])).toEqual({
    value: 2,
    feasible: true,
    standardError: 1,
    samples: 2,
  });
  expect(() => tally.add({ values: [1, 2] })).toThrow(/give it the run's goals/);
});
