import { reviseError } from '@pso/numerics';
import { expect, test } from 'vitest';

/** Revises an error of 1, which a measurement would find to be `measured`. */
function revise(measured: number, isCurrent = false) {
  let error = 1;
  let measurements = 0;
  const context = {
    precision: { errorAt: () => error, isCurrentAt: () => isCurrent },
    *measurePrecision() {
      measurements++;
      yield 'probes';
      error = measured;
    },
  };
  const search = reviseError(context, { value: 3 });
  let step = search.next();
  while (!step.done) step = search.next();
  return { isNews: step.value, measurements };
}

test('reviseError reports a change by more than a factor of 4, either way', () => {
  expect([0.2, 0.25, 1, 4, 5].map((error) => revise(error).isNews)).toEqual([true, false, false, false, true]);
});

test('reviseError spends nothing where the last measurement still holds', () => {
  expect(revise(100, true)).toEqual({ isNews: false, measurements: 0 });
});
