import type { Objective } from '@pso/core';
import { readJournal } from '@pso/node';
import { valuesOf } from '../load/outcome-numbers.js';

const RECORDS_TO_CHECK = 20;
/** Another release of Node may round the last digit of a sine differently. */
const RELATIVE_TOLERANCE = 1e-9;

const agree = (a: number, b: number) =>
  Object.is(a, b) || Math.abs(a - b) <= RELATIVE_TOLERANCE * Math.max(Math.abs(a), Math.abs(b));

/** Whether an objective gives the values that a journal has for its first points. */
export function passesSpotCheck(journal: string, objective: Objective<unknown>): boolean {
  let checked = 0;
  for (const entry of readJournal(journal).entries) {
    const fresh = valuesOf(objective(entry.x));
    if (!valuesOf(entry).every((value, k) => agree(value, fresh[k]))) return false;
    if (++checked === RECORDS_TO_CHECK) break;
  }
  return true;
}
