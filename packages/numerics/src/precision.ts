/** A new measure of the error is news if it differs by this factor. */
const MIN_REVISION = 4;

/** What {@link reviseError} uses of a plugin's `context`. */
export interface PrecisionContext<Point, Batch, Scores> {
  /** What is known of the objective's error. */
  readonly precision: { errorAt(value: number): number; isCurrentAt(value: number): boolean };
  /** Measures it near a point. */
  measurePrecision(at: Point): Generator<Batch, void, Scores>;
}

/** Measures the objective's error again unless that was done at a value like this, and returns whether it has changed much. */
export function* reviseError<Point extends { readonly value: number }, Batch, Scores>(
  context: PrecisionContext<Point, Batch, Scores>,
  here: Point,
): Generator<Batch, boolean, Scores> {
  const { precision } = context;
  if (precision.isCurrentAt(here.value)) return false;
  const before = precision.errorAt(here.value);
  yield* context.measurePrecision(here);
  const after = precision.errorAt(here.value);
  return Math.max(before, after) > MIN_REVISION * Math.min(before, after);
}
