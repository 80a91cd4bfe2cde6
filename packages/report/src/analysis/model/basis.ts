import { dot } from '@pso/numerics';
import type { Point } from '../record/data.js';
import type { Region } from '../region.js';
import { ascending } from '../statistics.js';
import { gridOf } from '../variables.js';

const MAX_DEGREE = 8;
/** The ends of a grid weigh too much, by one part in this many. */
const GRID_SIZE = 513;
/** Of a choice with more values, the rarer ones count as one. */
const MAX_LEVELS = 16;

/** A function of one variable. Those of a variable are orthonormal over its range tried, and average 0. */
export interface Factor {
  variable: number;
  degree: number;
  at: (number: number) => number;
}

/** A product of the factors of one variable or two. */
export type Term = readonly Factor[];

type Shape = (number: number) => number;

/** Gram and Schmidt's process on `shapes`, over equally likely `grid` values. The first shape is a constant. */
function orthonormal(shapes: readonly Shape[], grid: readonly number[]): Shape[] {
  const made: { values: number[]; weights: number[] }[] = [];
  shapes.forEach((shape, k) => {
    let values = grid.map(shape);
    let weights = shapes.map((_, i) => Number(i === k));
    for (const earlier of made) {
      const overlap = dot(values, earlier.values) / grid.length;
      values = values.map((value, i) => value - overlap * earlier.values[i]);
      weights = weights.map((weight, i) => weight - overlap * earlier.weights[i]);
    }
    const norm = Math.sqrt(dot(values, values) / grid.length);
    made.push({ values: values.map((value) => value / norm), weights: weights.map((weight) => weight / norm) });
  });
  return made.slice(1).map(({ weights }, k) => (number) => {
    let total = 0;
    for (let i = 0; i <= k + 1; i++) total += weights[i] * shapes[i](number);
    return total;
  });
}

/** The values of a variable that count as equally likely: `size` across the range tried, or those of a choice that `points` have. */
export function levelsOf(region: Region, variable: number, points: readonly Point[], size = GRID_SIZE): number[] {
  const dimension = region.dimensions[variable];
  if (dimension.isOrdered) return gridOf(dimension, ...region.ranges[variable], size);
  const tried = new Set(points.map(({ numbers }) => numbers[variable]));
  return ascending([...tried].filter((level) => level >= 0)).slice(0, size);
}

function polynomials(region: Region, variable: number, grid: readonly number[], maxDegree: number): Shape[] {
  const powers = Array.from(
    { length: Math.min(maxDegree + 1, grid.length) },
    (_, degree): Shape =>
      (number) =>
        (2 * region.place(variable, number) - 1) ** degree,
  );
  return orthonormal(powers, grid);
}

function contrasts(tried: readonly number[]): Shape[] {
  const counts = new Map<number, number>();
  for (const level of tried) counts.set(level, (counts.get(level) ?? 0) + 1);
  const levels = [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
  const indicators = levels.slice(0, Math.min(MAX_LEVELS, levels.length) - 1).map(
    (level): Shape =>
      (number) =>
        Number(number === level),
  );
  return orthonormal([() => 1, ...indicators], levels);
}

function factorsOf(region: Region, variable: number, points: readonly Point[], maxDegree: number): Factor[] {
  const tried = points.map(({ numbers }) => numbers[variable]).filter((number) => !Number.isNaN(number));
  const distinct = new Set(tried).size;
  if (distinct < 2) return [];
  const { isOrdered } = region.dimensions[variable];
  const shapes = isOrdered
    ? polynomials(region, variable, levelsOf(region, variable, points), Math.min(maxDegree, distinct - 1))
    : contrasts(tried);
  // A missing value has no effect, and the factor keeps a variance of 1 over all points.
  const scale = Math.sqrt(points.length / tried.length);
  return shapes.map((shape, k) => ({
    variable,
    degree: isOrdered ? k + 1 : 1,
    at: (number) => (Number.isNaN(number) ? 0 : scale * shape(number)),
  }));
}

/** The terms that a model may choose from: lines and parabolas, then the simplest families that `budget` has room for. */
export function candidateTerms(region: Region, points: readonly Point[], budget: number): Term[] {
  const maxDegree = Math.max(2, Math.min(MAX_DEGREE, Math.floor(budget / region.varied.length)));
  const factors = region.varied.flatMap((variable) => factorsOf(region, variable, points, maxDegree));
  const singles = (degree: number) => factors.filter((factor) => factor.degree === degree).map((factor) => [factor]);
  function pairs(degree: number): Term[] {
    const found: Term[] = [];
    for (const a of factors) {
      if (found.length > budget) break;
      for (const b of factors) if (a.variable < b.variable && a.degree + b.degree === degree) found.push([a, b]);
    }
    return found;
  }

  const terms: Term[] = [...singles(1), ...singles(2)];
  const families = [pairs(2), singles(3), singles(4), pairs(3), pairs(4), ...[5, 6, 7, 8].map(singles), pairs(5)];
  for (const family of families) if (terms.length + family.length <= budget) terms.push(...family);
  return terms;
}
