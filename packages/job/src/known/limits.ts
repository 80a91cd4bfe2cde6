import type { KnownEvaluation, Limits, Space } from '@pso/core';
import type { Job } from '../input/job-options.js';
import { Formulas } from '../load/formulas.js';
import { valuesOf } from '../load/outcome-numbers.js';

/** A spreadsheet saves numbers as it shows them. */
const TOLERANCE = 1e-5;
const LISTS = ['constraints', 'equalities'] as const;

const agree = (stored: number, fresh: number) =>
  Object.is(stored, fresh) || Math.abs(stored - fresh) <= TOLERANCE * Math.max(1, Math.abs(fresh));

function endsWith(evaluation: KnownEvaluation, limits: Required<Limits>): boolean {
  return LISTS.every((list) => {
    const stored = evaluation[list] ?? [];
    const offset = stored.length - limits[list].length;
    return offset >= 0 && limits[list].every((fresh, i) => agree(stored[offset + i], fresh));
  });
}

/**
 * Gives one file's evaluations the constraints of `subjectTo`, after the objective's own. A journal tells which of its
 * own to drop for them. A table from a run that had the same ones holds them too, but perhaps rounded.
 */
export function withSubjectTo(
  evaluations: KnownEvaluation[],
  { subjectTo = [], expr }: Job,
  space: Space,
): KnownEvaluation[] {
  const { limitsAt } = new Formulas(space).constraints(subjectTo);
  const limits = evaluations.map(({ x }) => limitsAt(x));
  const hasThem = evaluations.every(
    (known, i) => !valuesOf(known).every(Number.isFinite) || endsWith(known, limits[i]),
  );
  return evaluations.map((known, i) => {
    const completed = { ...known, limits: limits[i] };
    for (const list of LISTS) {
      // A formula has no constraints of its own.
      const stored = expr ? [] : (known[list] ?? []);
      const earlier = known.limits ?? (hasThem ? limits[i] : {});
      const own = stored.slice(0, Math.max(0, stored.length - (earlier[list]?.length ?? 0)));
      completed[list] = [...own, ...limits[i][list]];
    }
    return completed;
  });
}
