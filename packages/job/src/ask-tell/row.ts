import type { Goals, Report, SearchSpace } from '@pso/core';
import { complain } from '@pso/table/text';

/** One row of a file of results. It has no outcome if its trial has not ended yet. */
export type ToldRow = Omit<Report, 'outcome'> & { label: string; outcome: Report['outcome'] | undefined };

/** What a file of results is read against. */
export interface Expected {
  space: SearchSpace;
  goals: Goals | undefined;
  /** The keys of `info` that have limits. */
  readings: readonly string[];
  note: (message: string) => void;
}

export const FAILURE_ADVICE = 'Write "failed" for a failure, and leave it empty until there is a result.';

export const saysFailed = (text: string) => /^(fail(ed|ure)?|error|[+-]?nan)$/i.test(text.trim());

/** A spreadsheet may save 7 as 7.0. */
export function readId(text: string, label: string): number {
  const id = /^\d+([.,]0{1,2})?$/.test(text.trim()) ? parseInt(text) : NaN;
  if (!Number.isSafeInteger(id))
    complain({ label }, `an id is a whole number from "pso ask", but this is ${JSON.stringify(text)}.`);
  return id;
}
