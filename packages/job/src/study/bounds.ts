import type { Variable } from '@pso/core';
import type { Job } from '../input/job-options.js';

const BOUNDS = ['lower', 'upper'];

/** A study's settings are JSON, which has no infinity. `Number` reads this back. */
export const spellBound = (bound: number) => (Number.isFinite(bound) ? bound : String(bound));

/** The settings, with every bound of their variables converted. */
export function withBounds<Given extends Job>(settings: Given, convert: (bound: number) => unknown): Given {
  const mapValues = (record: object, map: (value: never, key: string) => unknown) =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value as never, key)]));
  const converted = (variable: Variable) =>
    mapValues(variable, (value, key) => (BOUNDS.includes(key) ? convert(value) : value));
  const { variables, bounds } = settings;
  return {
    ...settings,
    ...(variables && { variables: mapValues(variables, converted) }),
    ...(bounds && { bounds: Array.isArray(bounds) ? bounds.map(converted) : converted(bounds) }),
  };
}
