import { clamp } from '../input/parameters.js';
import { descend } from '../search/descent.js';
import type { Estimate } from '../statistics/estimate.js';

/** An interval is misleading if the data also allow a value this many times as far out as its end. */
const STRETCH = 2;
/** A model is straight enough if the value there is within this share of what a straight one would give. */
const STRAIGHT = 0.25;
const MAX_STEPS = 15;

/**
 * An interval assumes that the model is straight in its parameters across it. This tests that for parameter `j`, by
 * holding it well beyond each end and fitting the others again. It returns a value there that fits, if there is one.
 */
export function valueBeyondInterval(estimate: Estimate, j: number): number | undefined {
  const { squares: problem, correlations, standardErrors, allowedRise } = estimate;
  const best = problem.solutionAt(estimate.best.point);
  const reach = STRETCH * estimate.quantile * standardErrors[j];
  // Where the residuals are rounding, so is any rise.
  if (allowedRise <= STRETCH * problem.rows.length * estimate.rounding ** 2) return undefined;

  return [reach, -reach]
    .map((move) => ({ move, value: best.point[j] + move }))
    .find(({ move, value }) => {
      if (value === best.point[j] || clamp(value, problem.free[j]) !== value) return false;
      const followed = best.point
        .map((own, k) =>
          clamp(own + ((move / standardErrors[j]) * correlations[j][k] * standardErrors[k] || 0), problem.free[k]),
        )
        .with(j, value);
      const rise = problem.solutionAt(followed).value - best.value;
      if (Math.abs(rise / (STRETCH ** 2 * allowedRise) - 1) < STRAIGHT) return false;
      return [followed, best.point.with(j, value)].some(
        (start) => descend(problem, start, { held: [j], maxSteps: MAX_STEPS }).value <= best.value + allowedRise,
      );
    })?.value;
}
