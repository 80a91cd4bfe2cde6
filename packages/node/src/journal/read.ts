import { refuseExtraArguments, type JournalHeader } from '@pso/core';
import { readPath } from '../paths.js';
import { Reading } from './reading.js';
import type { JournalEntry } from './record.js';
import type { RuleNames } from './rule-names.js';

/** What a journal file holds. */
export interface JournalContents {
  /** The space and the goal, with the latest run's settings. */
  header: JournalHeader;
  /** The evaluations, in the order that they finished. Each loop over them streams the file as it then stands. */
  entries: Iterable<JournalEntry>;
  /** The texts of the rules that the `pso` command added, which gave the last constraints and equalities. */
  ruleNames?: RuleNames;
}

function factsOf(path: string): Pick<Reading, 'header' | 'hasMixedLimits' | 'ruleNames'> {
  const reading = new Reading(path);
  reading.close();
  return reading;
}

function* entriesOf(path: string): Generator<JournalEntry, void> {
  const reading = new Reading(path);
  try {
    for (const { entry } of reading.entries()) yield entry;
  } finally {
    reading.close();
  }
}

/** Reads a journal without changing or locking it, so also while a run writes to it. Throws a `JournalError`. */
export function readJournal(path: string | URL): JournalContents {
  refuseExtraArguments('readJournal', arguments, 1);
  const file = readPath(path, 'readJournal: the path');
  const { header, ruleNames } = factsOf(file);
  return { header, entries: { [Symbol.iterator]: () => entriesOf(file) }, ...(ruleNames && { ruleNames }) };
}

/** Whether a journal is of version 1 or 2, and no note tells its records' limits from the objective's constraints. */
export function hasMixedLimits(path: string): boolean {
  refuseExtraArguments('hasMixedLimits', arguments, 1);
  return factsOf(readPath(path, 'hasMixedLimits: the path')).hasMixedLimits;
}
