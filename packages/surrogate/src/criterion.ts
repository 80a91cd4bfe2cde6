import { logNormalCdf, logNormalDensity } from '@pso/numerics';
import type { UnitPoint } from './cube.js';
import type { Fitted } from './output-model.js';

/** One factor of a point's promise. */
export interface Criterion {
  /** The logarithm of the factor. It adds that logarithm's gradient to `gradient`, if given. */
  rate(point: UnitPoint, gradient?: Float64Array): number;
  /** Takes a point that is being evaluated to have its predicted values. `isFeasible` if it is likely to count. */
  assume(point: UnitPoint, isFeasible: boolean): void;
}

/** An equality counts as met within this many of the model's deviations, so that there is a chance to aim at. */
const EQUALITY_SLACK = 0.5;
/** This many deviations inside a constraint, it is as good as certain to be met. */
const CERTAIN = 6;

/** The chance that an output is at most 0, or for an equality near 0. */
export function chanceOfMeeting({ process, warp }: Fitted, isEquality: boolean): Criterion {
  const limit = warp.apply(0);
  return {
    rate(point, gradient) {
      process.predict(point);
      const side = isEquality && process.mean < limit ? -1 : 1;
      const margin = (side * (limit - process.mean)) / process.deviation;
      const z = isEquality ? margin + EQUALITY_SLACK : margin;
      if (z > CERTAIN) return 0;
      const logChance = logNormalCdf(z);
      const slope = Math.exp(logNormalDensity(z) - logChance) / process.deviation;
      if (gradient) process.addGradient(-side * slope, -margin * slope, gradient);
      return logChance;
    },
    assume: (point) => process.assume(point),
  };
}
