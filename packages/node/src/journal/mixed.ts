// Versions 1 and 2 stored the limits of a run's rules at the end of the objective's own lists. One note tells them apart.
import type { Limits } from '@pso/core';
import { isCount, isObject } from '../support.js';

const LISTS = ['constraints', 'equalities'] as const;

/** How many of a record's last constraints and equalities are limits. */
export type LimitCounts = Record<(typeof LISTS)[number], number>;

/** Some records in a row that have the same counts. */
type Stretch = LimitCounts & { records: number };

/** Its stretches follow each other from the journal's first record. */
export interface MixedNote {
  event: 'mixed';
  stretches: Stretch[];
}

const isStretch = (json: unknown) => isObject(json) && ['records', ...LISTS].every((key) => isCount(json[key]));

/** The note that a line's JSON stands for, or what is wrong with it. */
export function readMixedNote({ stretches }: Record<string, unknown>): MixedNote | string {
  const isWhole = Array.isArray(stretches) && stretches.every(isStretch);
  return isWhole ? { event: 'mixed', stretches: stretches as Stretch[] } : 'its stretches are not counts';
}

/** The note for the counts of each record in turn, unless all are 0. */
export function mixedNoteOf(ofEachRecord: Iterable<LimitCounts>): MixedNote | undefined {
  const stretches: Stretch[] = [];
  for (const counts of ofEachRecord) {
    const last = stretches.at(-1);
    if (last && LISTS.every((list) => last[list] === counts[list])) last.records++;
    else stretches.push({ records: 1, ...counts });
  }
  const hasLimits = stretches.some(({ constraints, equalities }) => constraints + equalities > 0);
  return hasLimits ? { event: 'mixed', stretches } : undefined;
}

/** The inverse of {@link mixedNoteOf}. */
export function* countsIn({ stretches }: MixedNote): Generator<LimitCounts, void> {
  for (const stretch of stretches) for (let i = 0; i < stretch.records; i++) yield stretch;
}

/** Moves the ends of an entry's lists into its `limits`, where a record of version 3 has them. */
export function separate(entry: Limits & { limits?: Limits }, counts: LimitCounts): void {
  if (entry.limits) return;
  const limits: Limits = {};
  for (const list of LISTS) {
    const whole = entry[list];
    if (!whole || counts[list] === 0) continue;
    entry.limits = Object.assign(limits, { [list]: whole.slice(-counts[list]) });
    if (whole.length > counts[list]) entry[list] = whole.slice(0, -counts[list]);
    else delete entry[list];
  }
}
