import { option, readOptions, refuseExtraArguments, type Plugin, type PluginContext } from '@pso/core';

const weight = (fallback: number) => option.number(fallback, { min: -10, max: 10 });

function schedule(name: string, weightIn: (context: PluginContext) => number): Plugin {
  return { name, apiVersion: 1, setup: (context) => ({ inertia: () => weightIn(context) }) };
}

/** The options of {@link linearDecreasing}. */
export interface LinearDecreasingOptions {
  /** ω at the start of the run. Default 0.9. */
  start?: number | undefined;
  /** ω when the budget is spent. Default 0.4. */
  end?: number | undefined;
}

/** The paper's LDIW: ω falls in step with the budget, be it of iterations, evaluations or time. */
export function linearDecreasing(options?: LinearDecreasingOptions): Plugin {
  refuseExtraArguments('linearDecreasing', arguments, 1);
  const { start, end } = readOptions('linearDecreasing', options, { start: weight(0.9), end: weight(0.4) });
  return schedule('linear-decreasing', ({ progress }) => start + (end - start) * progress);
}

/** The options of {@link randomInertia}. */
export interface RandomInertiaOptions {
  /** The smallest ω. Default 0.5. */
  min?: number | undefined;
  /** The largest ω. Default 1. */
  max?: number | undefined;
}

/** The paper's RIW: one uniform ω for the whole swarm in each iteration. */
export function randomInertia(options?: RandomInertiaOptions): Plugin {
  refuseExtraArguments('randomInertia', arguments, 1);
  const { min, max } = readOptions('randomInertia', options, { min: weight(0.5), max: weight(1) });
  option.number(min, { max })(min, 'randomInertia: min');
  return schedule('random-inertia', ({ random }) => random.between(min, max));
}

/** The options of {@link constantInertia}. */
export interface ConstantInertiaOptions {
  /** ω. Default 0.729. */
  weight?: number | undefined;
}

/** The same ω throughout, given as a number or as `{ weight }`. Default 0.729. */
export function constantInertia(options?: number | ConstantInertiaOptions): Plugin {
  refuseExtraArguments('constantInertia', arguments, 1);
  const given = typeof options === 'number' ? { weight: options } : options;
  const settings = readOptions('constantInertia', given, { weight: weight(0.729) });
  return schedule('constant-inertia', () => settings.weight);
}
