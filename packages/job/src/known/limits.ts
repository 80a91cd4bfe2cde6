import { withLimits, withoutLast, type KnownEvaluation, type Limits, type Space } from '@pso/core';
import type { LimitCounts, ScoreLimit } from '@pso/node';
import type { Job } from '../input/job-options.js';
import { beyondOwn } from '../journal/earlier-rules.js';
import { Formulas } from '../load/formulas.js';
import { hasFinalValue } from '../load/outcome-numbers.js';
import type { ScoreLimits } from '../load/score-limits.js';

/** A spreadsheet saves numbers as it shows them. */
const TOLERANCE = 1e-5;
const LISTS = ['constraints', 'equalities'] as const;

/** A known evaluation, with how many of its last constraints came from rules, if its file tells. */
export type Stored = KnownEvaluation & { ruleCounts?: LimitCounts };

/** What tells a run's rules from its objective's own constraints. */
export interface RuleFacts {
  /** How many constraints the objective has, if that is known. */
  ownConstraints?: number;
  scoreLimits?: ScoreLimits;
}

const agree = (stored: number, fresh: number, size = fresh) =>
  Object.is(stored, fresh) || Math.abs(stored - fresh) <= TOLERANCE * Math.max(1, Math.abs(size));

function endsWith(evaluation: KnownEvaluation, limits: Required<Limits>): boolean {
  return LISTS.every((list) => {
    const stored = Object.values(evaluation[list] ?? []);
    const offset = stored.length - limits[list].length;
    return offset >= 0 && limits[list].every((fresh, i) => agree(stored[offset + i], fresh));
  });
}

/** Whether the constraint at `place` from the end is a bound on a limit's reading: the reading, or minus it, and a constant. */
function followsReading(rows: readonly KnownEvaluation[], place: number, limit: ScoreLimit): boolean {
  const pairs = rows.map(({ constraints, info }) => [
    Object.values(constraints ?? []).at(-place) ?? NaN,
    limit.readingIn(info)!,
  ]);
  const [[firstExcess, firstReading]] = pairs;
  return [1, -1].some((sign) =>
    pairs.every(([excess, reading]) => {
      const size = Math.max(...[excess, reading, firstExcess, firstReading].map(Math.abs));
      return agree(excess - firstExcess, sign * (reading - firstReading), size);
    }),
  );
}

/** A table from a run with the same `subjectTo` holds its limits, perhaps rounded, and before them those on the same readings. */
function rulesInTable(rows: KnownEvaluation[], limitsAt: (x: unknown) => Required<Limits>, scoreLimits: ScoreLimit[]) {
  const counts: LimitCounts = { constraints: 0, equalities: 0 };
  if (rows.length === 0) return counts;
  if (rows.every((row) => endsWith(row, limitsAt(row.x)))) {
    for (const list of LISTS) counts[list] = limitsAt(rows[0].x)[list].length;
  }
  const most = counts.constraints + scoreLimits.length;
  const isScoreLimit = (place: number) => scoreLimits.some((limit) => followsReading(rows, place, limit));
  while (counts.constraints < most && isScoreLimit(counts.constraints + 1)) counts.constraints++;
  return counts;
}

/** Gives one file's evaluations the constraints of this run's rules, in place of those of the run that made them. */
export function withRules(
  evaluations: Stored[],
  { subjectTo = [] }: Job,
  space: Space,
  { ownConstraints, scoreLimits }: RuleFacts,
): KnownEvaluation[] {
  const { limitsAt } = new Formulas(space).constraints(subjectTo);
  const untold = evaluations.filter((known) => !known.ruleCounts && hasFinalValue(known));
  const inTable = rulesInTable(untold, limitsAt, scoreLimits?.list ?? []);
  return evaluations.map(({ ruleCounts, ...known }) => {
    const earlier = ownConstraints === undefined ? (ruleCounts ?? inTable) : beyondOwn(known, ownConstraints);
    const limits = withLimits<Limits>(scoreLimits?.limitsAt(known.x, known.info) ?? {}, limitsAt(known.x));
    const own = { ...known, limits: limits.constraints || limits.equalities ? limits : undefined };
    return withLimits(withoutLast(own, earlier), limits);
  });
}
