// The variables as the analysis and the figures see them. A recording holds these, and must be able to leave a thread.
import type { ChoiceValue, Domain, SearchSpace } from '@pso/core';
import { ascending, extent, itemAt } from './statistics.js';

/** A real value is at a bound within this share of its range, */
const AT_BOUND = 1e-7;
/** or within this share of both its range and the bound's size. So 3 is not at the bound of a range from 0 to 1e6. */
const NEAR_BOUND = 1e-3;

/** Towards an infinite bound, a range ends this many times as far from the median as nine values in ten lie. */
const FENCE = 3;
const EARLY_VALUES = 100;

/** A variable as plain data. Its values are numbers: a listed value is its index, and a missing one is NaN. */
export interface Dimension {
  name: string;
  /** Where a point holds it. */
  key: string | number;
  lower: number;
  upper: number;
  isLog: boolean;
  /** The distance between its values, or 0 for a real variable. */
  step: number;
  /** The values of a list. */
  levels?: readonly ChoiceValue[];
  /** Whether its values have an order, and so its range has ends. */
  isOrdered: boolean;
}

export type Side = 'lower' | 'upper';

/** A dimension whose values are `levels`, in no order. */
export function listDimension(name: string, levels: readonly ChoiceValue[]): Dimension {
  return { name, key: name, lower: 0, upper: levels.length - 1, isLog: false, step: 1, levels, isOrdered: false };
}

function dimensionOf({ name, lower, upper, isLog, step, values, isOrdered }: Domain, isNamed: boolean): Dimension {
  const range = { lower, upper, isLog, step, isOrdered, ...(values && { levels: values }) };
  return isNamed ? { name, key: name, ...range } : { name: `x[${name}]`, key: Number(name), ...range };
}

export function dimensionsOf({ names, domains }: SearchSpace): Dimension[] {
  return domains.map((domain) => dimensionOf(domain, !!names));
}

/** The variables as far as some points show them, where the space is not known. */
export function dimensionsSeenIn(points: readonly unknown[]): Dimension[] {
  const records = points as Record<string, ChoiceValue | undefined>[];
  return Array.from(new Set(records.flatMap(Object.keys)), (key) => {
    const values = records.map((x) => x[key]).filter((value) => value !== undefined);
    const place = Array.isArray(points[0]) ? { name: `x[${key}]`, key: Number(key) } : { name: key, key };
    if (!values.every((value) => typeof value === 'number'))
      return { ...listDimension(key, [...new Set(values)]), ...place };
    const [lower, upper] = extent(values);
    return { ...place, lower, upper, isLog: false, step: 0, isOrdered: true };
  });
}

/** A point's value of each variable, as a number. */
export function numbersOf(dimensions: readonly Dimension[], x: unknown): number[] {
  const point = x as Record<string | number, ChoiceValue | undefined>;
  return dimensions.map(({ key, levels }) => {
    const value = Object.hasOwn(point, key) ? point[key] : undefined;
    if (value === undefined) return NaN;
    return levels ? levels.indexOf(value) : Number(value);
  });
}

export const isFixed = ({ lower, upper }: Dimension) => lower === upper;

/** The place of a value on the scale that the variable is searched on. */
export const coordinateOf = ({ isLog }: Dimension, number: number) => (isLog ? Math.log10(number) : number);

export const numberAt = ({ isLog }: Dimension, coordinate: number) => (isLog ? 10 ** coordinate : coordinate);

/** The range of the values `tried`, early ones first. Towards an infinite bound, it leaves out a few far throws. */
export function rangeOf(dimension: Dimension, tried: readonly number[]): [number, number] {
  const { lower, upper } = dimension;
  const whole = extent(tried);
  if (Number.isFinite(upper - lower)) return whole;
  const present = tried.filter((number) => !Number.isNaN(number));
  // The later values crowd round the best, so the early ones get a fence of their own.
  const usual = [present.slice(0, EARLY_VALUES), present].flatMap((numbers) => {
    const centre = coordinateOf(dimension, itemAt(ascending(numbers), 0.5));
    const distances = numbers.map((number) => Math.abs(coordinateOf(dimension, number) - centre));
    const reach = FENCE * itemAt(ascending(distances), 0.9) || Infinity;
    return numbers.filter((_, i) => distances[i] <= reach);
  });
  const [low, high] = extent([...present.slice(0, 1), ...usual]);
  return [Number.isFinite(lower) ? whole[0] : low, Number.isFinite(upper) ? whole[1] : high];
}

/** Up to `count` values that the variable can have, evenly spaced on its scale from `from` to `to`, which it can have. */
export function gridOf(dimension: Dimension, from: number, to: number, count: number): number[] {
  const { step } = dimension;
  const [start, end] = [coordinateOf(dimension, from), coordinateOf(dimension, to)];
  const numbers = Array.from({ length: count }, (_, i) => {
    const number = numberAt(dimension, start + ((end - start) * i) / (count - 1));
    return step ? from + step * Math.round((number - from) / step) : number;
  });
  return [...new Set(numbers)];
}

/** The bound that a value is at, if any. A variable with two values is always at one, which tells nothing. */
export function boundAt(dimension: Dimension, number: number): Side | undefined {
  const { lower, upper, step, isOrdered, isLog } = dimension;
  const almostStep = step * (1 - NEAR_BOUND);
  if (!isOrdered || upper - lower <= 2 * almostStep) return undefined;
  const range = coordinateOf(dimension, upper) - coordinateOf(dimension, lower);
  return (['lower', 'upper'] as const).find((side) => {
    const bound = dimension[side];
    if (!Number.isFinite(bound)) return false;
    if (step) return Math.abs(number - bound) < almostStep;
    const distance = Math.abs(coordinateOf(dimension, number) - coordinateOf(dimension, bound));
    const size = isLog ? Infinity : Math.abs(bound);
    // A decade, or the bound's size, stands in for an infinite range.
    const scale = Number.isFinite(range) ? range : isLog ? 1 : size;
    return distance <= Math.max(AT_BOUND * scale, NEAR_BOUND * Math.min(scale, size));
  });
}

/** A value for people to read. `format` writes a number. */
export function textOfValue({ levels }: Dimension, number: number, format: (number: number) => string): string {
  if (Number.isNaN(number)) return 'inactive';
  return levels ? String(levels[number]) : format(number);
}

export function textOfRange(dimension: Dimension, format: (number: number) => string): string {
  const { levels, lower, upper, step, isLog, isOrdered } = dimension;
  if (isFixed(dimension)) return 'fixed';
  if (levels) return `one of ${levels.length}${isOrdered ? ', in order' : ''}`;
  const steps = step === 1 && Number.isInteger(lower) ? ', whole' : step ? `, step ${format(step)}` : '';
  return `${format(lower)} to ${format(upper)}${steps}${isLog ? ', log' : ''}`;
}
