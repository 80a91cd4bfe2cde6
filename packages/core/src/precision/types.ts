/**
 * How an objective's values are off. `noisy`: the same point gives other values. `rounded`: nearby points give the
 * same value. `rough`: each point has its own error, as from a solver's tolerance.
 */
export type Imprecision = 'noisy' | 'rounded' | 'rough';

/** What a run knows of its objective's precision, as a plugin sees it. */
export interface Precision {
  /** `unknown` until it has been measured. */
  readonly kind: Imprecision | 'exact' | 'unknown';
  /** Whether it has been measured, and is not exact. */
  readonly isImprecise: boolean;
  /** The shortest step that changes the value, as a fraction of each range. It is 0 unless the kind is `rounded`. */
  readonly shortestStep: number;
  /** The error to expect in a score of this value: a standard deviation, and at least the rounding of a double. */
  errorAt(value: number): number;
  /** Whether it was last measured at a value like this one, so that measuring again would tell nothing new. */
  isCurrentAt(value: number): boolean;
}

/** What a run found out about an objective that is not exact. */
export interface PrecisionFinding {
  /** How its values are off. */
  kind: Imprecision;
  /** The standard deviation of the error where it was last measured, in the objective's units. */
  error: number;
  /** The finding, and what to do about it, in a sentence or two. */
  message: string;
}

/** One measurement. */
export interface Measurement {
  readonly kind: Imprecision | 'exact';
  readonly value: number;
  readonly error: number;
  readonly shortestStep: number;
}
