// The convex quadratic programs of a step: linear conditions, a diagonal Hessian and a ball.
import { maxNorm, nearestStep, norm, scale, zeros, type Condition } from '@pso/numerics';

export interface Solution {
  readonly step: number[];
  /** One for each condition. */
  readonly multipliers: number[];
}

/** The share of the radius that a step may spend on nearing conditions that it cannot reach (Byrd and Omojokun). */
const NORMAL_SHARE = 0.8;
/** Where conditions contradict each other, a step aims to mend only this share of each, or its square, and so on. */
const RELAXATION = 0.3;
const MAX_RELAXATIONS = 6;
/** The shift is good enough once the step's length is within this share of the radius. */
const RADIUS_TOLERANCE = 0.05;
const MAX_SHIFTS = 20;
/** As a share of the largest curvature. It keeps a step finite where there is none. */
const LEAST_SHIFT = 1e-8;

/** The conditions, with those that the centre misses eased until a step well within the radius meets them all. */
export function reachable(conditions: Condition[], radius: number): Condition[] {
  const isMissed = ({ value, isEquality }: Condition) => isEquality || value > 0;
  if (!conditions.some(isMissed)) return conditions;
  const eased = (share: number) => conditions.map((it) => (isMissed(it) ? { ...it, value: share * it.value } : it));
  for (let count = 0, share = 1; count < MAX_RELAXATIONS; count++, share *= RELAXATION) {
    const { step, isSolved } = nearestStep(zeros(conditions[0].normal.length), eased(share), (vector) =>
      vector.slice(),
    );
    if (isSolved) return eased(share * Math.min(1, (NORMAL_SHARE * radius) / norm(step)));
  }
  return eased(0);
}

/**
 * Minimizes g·s + ½ Σ curvaturesᵢ sᵢ² within the conditions and a ball. It adds a shift λ to the curvatures, which
 * makes them positive and the step no longer than the radius (Moré and Sorensen).
 */
export function withinBall(
  gradient: number[],
  curvatures: number[],
  conditions: Condition[],
  radius: number,
): Solution {
  const unit = Math.max(maxNorm(gradient) / radius, maxNorm(curvatures)) || 1;
  const least = Math.min(0, ...curvatures);
  const convex = curvatures.map((curvature) => (curvature - least) / unit);
  const downhill = scale(gradient.slice(), -1 / unit);
  const solveAt = (shift: number) => {
    const solve = (vector: number[]) => {
      const solved = vector.slice();
      for (let i = 0; i < solved.length; i++) solved[i] /= convex[i] + shift;
      return solved;
    };
    const { step, multipliers } = nearestStep(solve(downhill), conditions, solve);
    // The room is almost linear in the shift, which suits the secant method.
    return { step, multipliers: scale(multipliers, unit), shift, room: radius / norm(step) - 1 };
  };

  let low = solveAt(LEAST_SHIFT);
  if (!(low.room < 0)) return low;
  let high = solveAt(Math.max(norm(downhill) / radius, LEAST_SHIFT));
  for (let count = 0; count < MAX_SHIFTS && high.room < 0; count++) [low, high] = [high, solveAt(4 * high.shift)];
  let found = high;
  for (let count = 0; count < MAX_SHIFTS && Math.abs(found.room) > RADIUS_TOLERANCE; count++) {
    const secant = low.shift + ((high.shift - low.shift) * low.room) / (low.room - high.room);
    found = solveAt(count % 2 === 0 && secant > low.shift ? secant : Math.sqrt(low.shift * high.shift));
    if (found.room < 0) low = found;
    else high = found;
  }
  return found;
}
