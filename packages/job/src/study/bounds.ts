import type { Variable } from '@pso/core';
import type { ObjectiveSettings } from '../input/settings.js';

/** A study's settings are JSON, which has no infinity. `Number` reads this back. */
export const spellBound = (bound: number) => (Number.isFinite(bound) ? bound : String(bound));

/** The settings, with every bound of their variables converted. */
export function withBounds<Settings extends ObjectiveSettings>(
  settings: Settings,
  convert: (bound: number) => unknown,
): Settings {
  const { variables, bounds } = settings;
  const converted = (variable: Variable) =>
    variable.type === 'choice'
      ? variable
      : { ...variable, lower: convert(variable.lower), upper: convert(variable.upper) };
  return {
    ...settings,
    ...(variables && {
      variables: Object.fromEntries(Object.entries(variables).map(([name, variable]) => [name, converted(variable)])),
    }),
    ...(bounds && { bounds: Array.isArray(bounds) ? bounds.map(converted) : converted(bounds) }),
  };
}
