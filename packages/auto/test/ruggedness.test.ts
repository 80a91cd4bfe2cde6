import { expect, test } from 'vitest';
import { Ruggedness } from '../src/ruggedness.js';

const at = (x, value) => ({ point: [x], value, violation: 0, constraints: [], equalities: [] });

/** Whether a descent that falls from 1 to 0.5 within `step` shows ruggedness, where values are about 1 elsewhere. */
function isShownBy(step, scale) {
  const ruggedness = new Ruggedness({ lower: [0], upper: [1], scales: [scale] });
  for (const value of [0.9, 1, 1.1]) ruggedness.observe(at(0, value));
  const descent = {
    best: at(0.2, 1),
    isDone: false,
    *run() {
      yield [[0.2 + step]];
      this.isDone = true;
      return (this.best = at(0.2 + step, 0.5));
    },
  };
  Array.from(ruggedness.watch(descent, 1));
  return ruggedness.isShown;
}

test('a basin far smaller than the box shows ruggedness, and one of its size does not', () => {
  expect([isShownBy(0.001, 'linear'), isShownBy(0.3, 'linear')]).toEqual([true, false]);
});

test('without bounds, no basin counts as small', () => {
  expect(isShownBy(0.001, 'unbounded')).toBe(false);
});
