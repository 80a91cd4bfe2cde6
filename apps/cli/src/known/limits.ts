import type { KnownEvaluation, Limits } from '@pso/core';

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

/** Takes the constraints of `subjectTo` off a file's evaluations. Core adds them, and knows them only unrounded. */
export function withoutSubjectTo(
  evaluations: KnownEvaluation[],
  subjectTo: (x: unknown) => Required<Limits>,
): KnownEvaluation[] {
  const hasThem = evaluations.every((known) => !Number.isFinite(known.value) || endsWith(known, subjectTo(known.x)));
  if (!hasThem || evaluations.length === 0) return evaluations;
  const limits = subjectTo(evaluations[0].x);
  return evaluations.map((known) => {
    const [constraints, equalities] = LISTS.map((list) => known[list]?.slice(0, -limits[list].length || undefined));
    return { ...known, constraints, equalities };
  });
}
