// Sobol's indices of a model, each with the range that the points leave open.
import { createRandom, type Random } from '@pso/core';
import { clamp, mean } from '@pso/numerics';
import type { Point } from '../record/data.js';
import type { Region } from '../region.js';
import { extent } from '../statistics.js';
import { levelsOf } from './basis.js';
import { partialShares, shareWith, valueAt, type Expansion } from './expansion.js';
import type { Model } from './model.js';

/** The pairs of random points from which the shares of a warped model are estimated. */
const SAMPLES = 1000;
/** With this many points for each variable, a model is taken to miss twice as much over the range as at the points. */
const SPARSE_POINTS = 5;
/** A smaller lead would not show in whole percentages. */
const MIN_LEAD = 0.01;

/** One variable's shares of the variance of the values. */
export interface Influence {
  variable: number;
  /** By itself: the first-order index. */
  alone: number;
  /** By itself and with others: the total index. */
  total: number;
  /** Where the true total may lie. */
  range: [number, number];
}

/** By variable. One that the expansion lacks has no entry. */
type Indices = Map<number, Pick<Influence, 'alone' | 'total'>>;

const variablesIn = ({ terms }: Expansion) => [
  ...new Set(terms.flatMap(({ factors }) => factors.map(({ variable }) => variable))),
];

function exactIndices(expansion: Expansion): Indices {
  const shares = partialShares(expansion);
  const singles = shares.filter(({ variables }) => variables.length === 1);
  return new Map(variablesIn(expansion).map((j) => [j, { alone: shareWith(j, singles), total: shareWith(j, shares) }]));
}

/** Draws `variables` evenly over the range tried. Each is missing as often as it is in `points`. */
function sampler(region: Region, points: readonly Point[], variables: readonly number[], random: Random) {
  const anyOf = <T>(items: readonly T[]) => items[random.integer(items.length)];
  const levels = variables.map((variable) => levelsOf(region, variable, points));
  return () => {
    const numbers = [...anyOf(points).numbers];
    variables.forEach((j, k) => (numbers[j] = Number.isNaN(numbers[j]) ? NaN : anyOf(levels[k])));
    return numbers;
  };
}

/** By Monte Carlo, with Jansen's estimator of the total index and Saltelli's of the first-order one. */
function sampledIndices(expansion: Expansion, unwarp: (target: number) => number, draw: () => number[]): Indices {
  const pairs = Array.from({ length: SAMPLES }, () => [draw(), draw()]);
  const targets = pairs.map(([first]) => valueAt(expansion, first));
  const firsts = targets.map(unwarp);
  const seconds = pairs.map(([, second]) => unwarp(valueAt(expansion, second)));
  const centre = mean([...firsts, ...seconds]);
  const variance = mean([...firsts, ...seconds].map((value) => (value - centre) ** 2));

  function indicesOf(j: number) {
    const terms = expansion.terms.filter(({ factors }) => factors.some(({ variable }) => variable === j));
    const part = { intercept: 0, terms };
    const changes = pairs.map(([first, second], i) => {
      const move = valueAt(part, first.with(j, second[j])) - valueAt(part, first);
      return unwarp(targets[i] + move) - firsts[i];
    });
    const total = Math.min(1, mean(changes.map((change) => change ** 2)) / (2 * variance)) || 0;
    const alone = mean(changes.map((change, i) => change * (seconds[i] - centre))) / variance || 0;
    return { alone: clamp(alone, 0, total), total };
  }
  return new Map(variablesIn(expansion).map((j) => [j, indicesOf(j)]));
}

/** The greatest first. */
export function influencesOf({ points, region, expansion, folds, warp, fit }: Model): Influence[] {
  // Each fit has samples of its own, so that the range covers their error too.
  const random = createRandom(1);
  const indicesOf = (one: Expansion) =>
    warp.isLinear
      ? exactIndices(one)
      : sampledIndices(one, warp.shareAt, sampler(region, points, variablesIn(one), random));
  const all = [expansion, ...folds].map(indicesOf);
  const pointsPerVariable = points.length / new Set(all.flatMap((indices) => [...indices.keys()])).size;
  // What the model does not predict may be due to any variable, or to none.
  const unknown = Math.min(1, (1 - fit) * (1 + SPARSE_POINTS / pointsPerVariable));
  const influences = region.varied.map((variable): Influence => {
    const [least, most] = extent(all.map((indices) => indices.get(variable)?.total ?? 0));
    const range: Influence['range'] = [(1 - unknown) * least, (1 - unknown) * most + unknown];
    return { variable, alone: 0, total: 0, ...all[0].get(variable), range };
  });
  return influences.sort((a, b) => b.total - a.total);
}

/** Cuts sorted influences wherever every range before the cut lies above every range after it. */
export function tiersOf(influences: readonly Influence[]): Influence[][] {
  const tiers: Influence[][] = [[]];
  let floor = Infinity;
  influences.forEach((influence, i) => {
    const [, ceiling] = extent(influences.slice(i).map(({ range }) => range[1]));
    if (i > 0 && floor > ceiling + MIN_LEAD) tiers.push([]);
    tiers.at(-1)!.push(influence);
    floor = Math.min(floor, influence.range[0]);
  });
  return tiers;
}
