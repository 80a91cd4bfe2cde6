// How a descent suits itself to the objective's error.
import type { PluginContext } from '@pso/core';

/** On an exact objective, as fractions of each range. The longer one is tried when rounding hides the slope. */
export const EXACT_PROBES = [1e-7, 1e-4];
/** On an imprecise objective, as a fraction of each range. */
export const LONGEST_PROBE = 0.05;
/** The first probes must change the value by this many times its error. */
const CLEAR_OF_ROUNDING = 1e3;
const CLEAR_OF_NOISE = 20;

/**
 * The probes to try for the first gradient, shortest first, until one changes the value by `clearChange`.
 * `zoom` is the share of the box that the point's size suggests matters.
 */
export function firstProbes(
  context: PluginContext,
  value: number,
  zoom: number,
): { probes: number[]; clearChange: number } {
  const { precision } = context;
  const error = precision.errorAt(value);
  if (!precision.isImprecise) {
    const probes = zoom < 1 ? [zoom * EXACT_PROBES[0], ...EXACT_PROBES] : EXACT_PROBES;
    return { probes, clearChange: CLEAR_OF_ROUNDING * error };
  }
  // This balances noise and curvature if the value changes by its own size across the box.
  const balanced = Math.sqrt(error / Math.abs(value)) / 2 || 0;
  const shortest = Math.max(balanced, 2 * precision.shortestStep, EXACT_PROBES[0]);
  const probes = [1, 10, 100].map((factor) => factor * shortest).filter((length) => length < LONGEST_PROBE);
  return { probes: [...probes, LONGEST_PROBE], clearChange: CLEAR_OF_NOISE * error };
}
