import type { Part } from '../result.js';
import type { GateScore } from '../score.js';
import type { Budget } from './budget.js';
import type { Ledger } from './ledger.js';
import type { Settings } from './settings.js';

/** Points on their way to the gate: `count` rows, already inside the box. */
export interface Batch {
  rows: Float64Array;
  count: number;
  part: Part;
  /** Whether a point that throws will get another attempt. */
  canRetry: boolean;
}

export type Steps<Return = void> = Generator<Batch, Return, GateScore[]>;

/** What the parts of a run share. */
export interface RunState {
  readonly settings: Settings;
  readonly ledger: Ledger;
  readonly budget: Budget;
}

export function batchOf(rows: readonly Float64Array[], part: Part, canRetry = false): Batch {
  const packed = new Float64Array(rows.length * rows[0].length);
  rows.forEach((row, i) => packed.set(row, i * row.length));
  return { rows: packed, count: rows.length, part, canRetry };
}

export const rowAt = ({ rows }: Batch, index: number, stride: number) =>
  rows.subarray(index * stride, (index + 1) * stride);

/** Has `answer` score each batch of `steps`, with any batches of its own. Answering `undefined` ends the steps. */
export function* through(steps: Steps, answer: (batch: Batch) => Steps<GateScore[] | undefined>): Steps {
  try {
    for (let step = steps.next(); !step.done;) {
      const scores = yield* answer(step.value);
      if (!scores) return;
      step = steps.next(scores);
    }
  } finally {
    steps.return();
  }
}
