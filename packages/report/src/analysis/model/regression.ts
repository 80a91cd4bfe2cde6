import { addScaled, dot, mean } from '@pso/numerics';

/** A column needs this much variance that the chosen ones lack, or its weight would be a wild guess. Its own is near 1. */
const MIN_NEW_VARIANCE = 0.002;
/** A fit that leaves less than this share of the variance is taken as exact. */
const EXACT = 1e-9;
const ROWS_PER_TERM = 3;
/** Counts against a column that the points hardly tell from the chosen ones, and which would need a large weight. */
const RIDGE = 0.1;
/** How many steps go on past the best so far. Many small effects only pay off together. */
const MIN_PATIENCE = 12;
const PATIENCE_PER_COLUMN = 0.03;

/** A term's value at each point. */
export interface Column {
  term: number;
  degree: number;
  values: Float64Array;
}

export interface Regression {
  intercept: number;
  /** By the `term` of each chosen column. */
  weights: Map<number, number>;
}

function centre(values: Float64Array): number {
  const offset = mean(values);
  for (let i = 0; i < values.length; i++) values[i] -= offset;
  return offset;
}

function pick(values: ArrayLike<number>, rows: readonly number[]): Float64Array {
  const picked = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) picked[i] = values[rows[i]];
  return picked;
}

/**
 * Least squares on `rows` with few of the columns, by forward selection: each step adds the column that lowers the
 * error most for its degree. It keeps the number of steps with the least risk inflation criterion, n ln(RSS) + 2 k ln(columns).
 */
export function forwardRegression(
  allColumns: readonly Column[],
  allTargets: readonly number[],
  rows: readonly number[],
  maxTerms: number,
): Regression {
  const targets = pick(allTargets, rows);
  const targetMean = centre(targets);
  const candidates = allColumns.map(({ term: index, degree, values }) => {
    const column = pick(values, rows);
    const offset = centre(column);
    // `norm` and `product` are those of what the chosen columns leave of it. `overlaps` is its column of R, in X = QR.
    return {
      index,
      degree,
      column,
      offset,
      norm: dot(column, column),
      product: dot(column, targets),
      overlaps: [] as number[],
    };
  });
  // A high degree can mimic a low one where the points are, and goes wild where they are not.
  const merit = ({ product, norm, degree }: (typeof candidates)[number]) =>
    product ** 2 / (norm + RIDGE * rows.length) / degree ** 2;
  const total = dot(targets, targets);
  const penalty = 2 * Math.log(Math.max(allColumns.length, rows.length));
  const steps: { chosen: (typeof candidates)[number]; direction: Float64Array; projection: number }[] = [];
  const patience = Math.max(MIN_PATIENCE, PATIENCE_PER_COLUMN * allColumns.length);
  let residual = total;
  let kept = { steps: 0, criterion: 0 };

  while (
    steps.length < kept.steps + patience &&
    steps.length < Math.min(maxTerms, rows.length / ROWS_PER_TERM) &&
    residual > EXACT * total
  ) {
    const usable = candidates.filter(({ norm }) => norm > MIN_NEW_VARIANCE * rows.length);
    if (usable.length === 0) break;
    const chosen = usable.reduce((a, b) => (merit(b) > merit(a) ? b : a));
    const length = Math.sqrt(chosen.norm);
    const direction = chosen.column.map((value) => value / length);
    steps.forEach((earlier, k) => addScaled(direction, -chosen.overlaps[k] / length, earlier.direction));
    const projection = chosen.product / length;
    for (const candidate of usable) {
      const overlap = dot(candidate.column, direction);
      candidate.overlaps.push(overlap);
      candidate.norm -= overlap ** 2;
      candidate.product -= overlap * projection;
    }
    steps.push({ chosen, direction, projection });
    residual -= projection ** 2;
    const criterion = rows.length * Math.log(Math.max(EXACT, residual / total)) + penalty * steps.length;
    if (criterion < kept.criterion) kept = { steps: steps.length, criterion };
  }

  // Back substitution in R w = Qᵀy.
  const weights = new Map<number, number>();
  let intercept = targetMean;
  for (let k = kept.steps - 1; k >= 0; k--) {
    const { chosen, projection } = steps[k];
    let rest = projection;
    for (const later of steps.slice(k + 1, kept.steps))
      rest -= later.chosen.overlaps[k] * weights.get(later.chosen.index)!;
    const weight = rest / chosen.overlaps[k];
    weights.set(chosen.index, weight);
    intercept -= weight * chosen.offset;
  }
  return { intercept, weights };
}
