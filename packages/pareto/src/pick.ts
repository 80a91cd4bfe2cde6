import { option, OptionError, readOptions, refuseExtraArguments, suggest, type Goals, type Values } from '@pso/core';
import { sum } from '@pso/numerics';
import type { Member } from './archive/bounded-front.js';
import { Directions, goalsRule, type Vector } from './goals.js';
import { compareValues, Extent } from './vectors.js';

/** How {@link pickPoint} chooses. With neither `weights` nor `best`, it takes the knee. */
export interface Preference {
  /** How much each objective matters, whatever its units: numbers of at least 0. */
  weights?: Values;
  /** The one objective to go by: its name, or its place from 0. */
  best?: string | number;
  /** The worst that some objectives may be, by name or by place. Other points are left out. */
  limits?: readonly (number | undefined)[] | Readonly<Record<string, number | undefined>>;
}

/** A front has a knee if it bulges towards the ideal point by at least this share of its ranges. */
const MIN_BULGE = 0.02;
/** It breaks ties in favour of the point that is better in the other objectives. */
const TIE_BREAK = 1e-9;

function least<T>(members: readonly Member<T>[], cost: (values: Vector) => number): Member<T> {
  return members.reduce((best, member) => (cost(member.values) < cost(best.values) ? member : best));
}

/** The point whose worst weighted shortfall is least. Unlike a weighted sum, it can lie on a concave part. */
function balanced<T>(scaled: readonly Member<T>[], weights: Vector): Member<T> {
  const largest = Math.max(...weights);
  return least(
    scaled,
    (values) => Math.max(...values.map((v, k) => (v * weights[k]) / largest)) + TIE_BREAK * sum(values),
  );
}

/** The point that bulges furthest beyond the front's corners, or where none does, the most balanced one. */
function knee<T>(scaled: readonly Member<T>[], even: Vector): Member<T> {
  const corners = even.map((_, k) => least(scaled, (values) => sum(values) - values[k]));
  const furthest = least(scaled, sum);
  const bulge = Math.min(...corners.map(({ values }) => sum(values))) - sum(furthest.values);
  return bulge >= MIN_BULGE ? furthest : balanced(scaled, even);
}

function placeOf(given: string | number, { keys }: Directions, label: string): number {
  const place = typeof given === 'string' && keys.includes(given) ? keys.indexOf(given) : given;
  if (Object.keys(keys).includes(String(place))) return Number(place);
  const nearest = suggest(String(given), keys);
  const advice = nearest ? `Did you mean "${nearest}"?` : `They are ${keys.join(', ')}.`;
  throw new OptionError(`${label}: no objective is called ${JSON.stringify(given)}. ${advice}`);
}

function within<T>(members: Member<T>[], limits: NonNullable<Preference['limits']>, directions: Directions) {
  return Object.entries(limits).reduce((left, [key, given]) => {
    const k = placeOf(key, directions, 'pickPoint: limits');
    const limit = option.number(undefined)(given, `pickPoint: the limit on ${key}`);
    return limit === undefined ? left : left.filter(({ values }) => values[k] <= directions.signs[k] * limit);
  }, members);
}

function readWeights(given: unknown, directions: Directions): Vector {
  const weights = directions.listOf(directions.check(given, 'pickPoint: weights'));
  const areWeights = () => Math.min(...weights) >= 0 && Math.max(...weights) > 0;
  option.custom([], 'at least 0, and not all 0', areWeights)(given, 'pickPoint: weights');
  return weights;
}

/**
 * Picks one point of a front: the knee, the best by `weights`, or the `best` in one objective, each within any
 * `limits`. It returns `undefined` if no point is within them.
 */
export function pickPoint<T extends { values: Values }>(
  result: { front: readonly T[]; goals: Goals },
  preference?: Preference,
): T | undefined {
  refuseExtraArguments('pickPoint', arguments, 2);
  if (Array.isArray(result)) throw new OptionError('pickPoint takes the whole result, and not only its front.');
  const directions = new Directions(goalsRule(result?.goals, 'pickPoint: goals'));
  const isKey = (value: unknown) => typeof value === 'string' || typeof value === 'number';
  const { weights, best, limits } = readOptions('pickPoint', preference, {
    weights: (value) => (value === undefined ? undefined : readWeights(value, directions)),
    best: option.custom<string | number, undefined>(undefined, "an objective's name or place", isKey),
    limits: option.custom<NonNullable<Preference['limits']>>(
      [],
      'a list or a record',
      (value) => value instanceof Object,
    ),
  });
  if (weights && best !== undefined) throw new OptionError('pickPoint: give weights or best, not both.');
  const place = best === undefined ? undefined : placeOf(best, directions, 'pickPoint: best');
  const all = directions.membersOf(result.front, 'pickPoint').sort(compareValues);
  const members = within(all, limits, directions);
  if (members.length === 0) return undefined;
  if (place !== undefined) return least(members, (values) => values[place]).item;

  const extent = Extent.of(members);
  const ranges = extent.ranges();
  const scaled = members.map(({ values, item }) => ({
    values: values.map((value, k) => (value - extent.lower[k]) / ranges[k]),
    item,
  }));
  return (weights ? balanced(scaled, weights) : knee(scaled, directions.signs.map(Math.abs))).item;
}
