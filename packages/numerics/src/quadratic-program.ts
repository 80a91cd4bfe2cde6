import { Cholesky } from './cholesky.js';
import { addScaled, dot, maxNorm, scale, zeros } from './vectors.js';

/** A linear condition on the step z: `value + normal · z` is at most 0, or is 0. */
export interface Condition {
  /** The condition's gradient. */
  normal: number[];
  /** Its value where the step is 0. */
  value: number;
  /** Whether it must be 0. */
  isEquality: boolean;
}

/** The answer of {@link nearestStep}. */
export interface NearestStep {
  /** The step. */
  step: number[];
  /** The Lagrange multiplier of each condition. */
  multipliers: number[];
  /** False if the inequalities contradict the other conditions. */
  isSolved: boolean;
}

interface Row {
  index: number;
  normal: number[];
  /** H · normal */
  pull: number[];
  value: number;
  length: number;
  isEquality: boolean;
  multiplier: number;
}

/** Keeps the multipliers finite when conditions repeat or contradict each other. */
const SOFTNESS = 1e-14;

/** Solves (A H Aᵀ) λ = excess for the active rows, growing the Cholesky `factor` by the rows that it lacks. */
function multipliersOf(active: Row[], factor: Cholesky, freeStep: number[]): Float64Array {
  for (let i = factor.size; i < active.length; i++) {
    const products = active.slice(0, i + 1).map(({ pull }) => dot(active[i].normal, pull));
    factor.append(products, products[i], SOFTNESS);
  }
  const solution = new Float64Array(active.length);
  active.forEach(({ normal, value }, i) => (solution[i] = value + dot(normal, freeStep)));
  factor.solve(solution);
  return solution;
}

/**
 * The step nearest to `freeStep`, in the metric whose inverse `solve` applies, that meets the conditions, and each
 * condition's Lagrange multiplier. It is Lawson and Hanson's active-set method, on the dual.
 */
export function nearestStep(
  freeStep: number[],
  conditions: Condition[],
  solve: (gradient: number[]) => number[],
): NearestStep {
  const waiting = new Set<Row>();
  conditions.forEach(({ normal, value, isEquality }, index) => {
    // Scaled first, so that a constraint in extreme units cannot overflow its own square.
    const size = maxNorm(normal);
    const direction = normal.map((slope) => slope / size);
    const pull = solve(direction);
    const norm = Math.sqrt(dot(direction, pull));
    const length = size * norm;
    if (!(length > 0 && Number.isFinite(value / length))) return;
    const unit = { normal: scale(direction, 1 / norm), pull: scale(pull, 1 / norm), value: value / length };
    waiting.add({ index, ...unit, length, isEquality, multiplier: 0 });
  });

  const active: Row[] = [];
  const factor = new Cholesky();
  let step = freeStep;
  for (let rounds = 3 * waiting.size; rounds > 0; rounds--) {
    let worst: Row | undefined;
    let worstExcess = 1e-12 * Math.sqrt(dot(step, step));
    for (const row of waiting) {
      const excess = row.isEquality ? Infinity : row.value + dot(row.normal, step);
      if (excess > worstExcess) [worst, worstExcess] = [row, excess];
    }
    if (!worst) break;
    waiting.delete(worst);
    active.push(worst);

    for (;;) {
      const wanted = multipliersOf(active, factor, freeStep);
      let reach = 1;
      let blocking = -1;
      active.forEach(({ multiplier, isEquality }, i) => {
        const limit = multiplier / (multiplier - wanted[i]);
        if (!isEquality && wanted[i] < 0 && limit < reach) [reach, blocking] = [limit, i];
      });
      active.forEach((row, i) => (row.multiplier += reach * (wanted[i] - row.multiplier)));
      if (blocking < 0) break;
      active[blocking].multiplier = 0;
      waiting.add(active.splice(blocking, 1)[0]);
      factor.size = blocking;
    }
    step = active.reduce((sum, { multiplier, pull }) => addScaled(sum, -multiplier, pull), freeStep.slice());
  }

  const multipliers = zeros(conditions.length);
  for (const { index, multiplier, length } of active) multipliers[index] = multiplier / length;
  const isSolved = active.every(({ isEquality }, i) => isEquality || factor.diagonal(i) > Math.sqrt(SOFTNESS));
  return { step, multipliers, isSolved };
}
