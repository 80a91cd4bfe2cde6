import type { Objective } from '@pso/core';
import { readJournal } from '@pso/node';
import { numbersOf, valuesOf } from '../load/outcome-numbers.js';

const RECORDS_TO_CHECK = 20;
/** Another release of Node may round the last digit of a sine differently. */
const RELATIVE_TOLERANCE = 1e-9;

const agree = (a: number, b: number) =>
  Object.is(a, b) || Math.abs(a - b) <= RELATIVE_TOLERANCE * Math.max(Math.abs(a), Math.abs(b));

/** Evaluates a journal's first points again, and says what differs, if anything does. */
export function spotCheck(journal: string, objective: Objective<unknown>): 'objective' | 'constraints' | undefined {
  let difference: 'constraints' | undefined;
  let checked = 0;
  for (const entry of readJournal(journal).entries) {
    const [stored, fresh] = [numbersOf(entry), numbersOf(objective(entry.x))];
    if (!valuesOf(entry).every((value, k) => agree(value, fresh[k]))) return 'objective';
    if (stored.length !== fresh.length || !stored.every((value, i) => agree(value, fresh[i])))
      difference = 'constraints';
    if (++checked === RECORDS_TO_CHECK) break;
  }
  return difference;
}
