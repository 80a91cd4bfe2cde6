import type { Limits, Objective, Outcome } from '@pso/core';
import { readJournal } from '@pso/node';
import { numbersOf } from '../load/outcome-numbers.js';

const RECORDS_TO_CHECK = 20;
/** Another release of Node may round the last digit of a sine differently. */
const RELATIVE_TOLERANCE = 1e-9;

const agree = (a: number, b: number) =>
  Object.is(a, b) || Math.abs(a - b) <= RELATIVE_TOLERANCE * Math.max(Math.abs(a), Math.abs(b));

/** An outcome as a journal holds it: with the constraints of `subjectTo` after its own. */
function withLimits(outcome: Outcome, { constraints = [], equalities = [] }: Limits): Outcome {
  const own = typeof outcome === 'number' ? { value: outcome } : outcome;
  return {
    ...own,
    constraints: [...(own.constraints ?? []), ...constraints],
    equalities: [...(own.equalities ?? []), ...equalities],
  };
}

/** Evaluates a journal's first points again, and says what differs, if anything does. */
export function spotCheck(
  journal: string,
  objective: Objective<unknown>,
  subjectTo?: (x: unknown) => Limits,
): 'objective' | 'constraints' | undefined {
  let difference: 'constraints' | undefined;
  let checked = 0;
  for (const entry of readJournal(journal).entries) {
    const outcome = withLimits(objective(entry.x), subjectTo?.(entry.x) ?? {});
    const [stored, fresh] = [numbersOf(entry), numbersOf(outcome)];
    if (!agree(stored[0], fresh[0])) return 'objective';
    if (stored.length !== fresh.length || !stored.every((value, i) => agree(value, fresh[i])))
      difference = 'constraints';
    if (++checked === RECORDS_TO_CHECK) break;
  }
  return difference;
}
