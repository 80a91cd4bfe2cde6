/** What a descent reads of a plugin's score. Its _measures_ are the value, then each constraint, then each equality. */
export interface Measured {
  /** The objective's value. */
  readonly value: number;
  /** Each must be at most 0. */
  readonly constraints: readonly number[];
  /** Each must be 0. */
  readonly equalities: readonly number[];
}

/** The objective (`k` = 0), then each constraint, then each equality. */
export function measure({ value, constraints, equalities }: Measured, k: number): number {
  return k === 0 ? value : k <= constraints.length ? constraints[k - 1] : equalities[k - 1 - constraints.length];
}

/** How many measures a score has. */
export function measureCount(score: Measured): number {
  return 1 + score.constraints.length + score.equalities.length;
}
