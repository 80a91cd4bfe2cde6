// Huband, Hingston, Barone and While (2006). The variables are scaled to [0, 1] and transformed. Then the first k are
// reduced to a position along the front, and the others to a distance from it.
import { OptionError, option, readOptions } from '@pso/core';
import { power } from '@pso/numerics';
import { tabulate } from '../problem.js';
import { sinPi, sinPiSquared } from '../sine.js';
import {
  fromOrigin,
  MAX_OBJECTIVES,
  type FrontDefinition,
  type FrontProblem,
  type FrontProblemOptions,
} from './problem.js';
import { concave, convex, linear, type Shape } from './shapes.js';
import {
  biasByEarlier,
  biasByLater,
  deceptiveShift,
  flatBias,
  linearShift,
  mean,
  meanOfPairs,
  multimodalShift,
  nonseparable,
  weightedMean,
  type Reduction,
} from './wfg-transformations.js';

interface Row {
  transform: (y: Float64Array, positions: number) => void;
  reducePosition: Reduction;
  /** The default is `reducePosition`. */
  reduceDistance?: Reduction;
  shape: Shape;
  /** Replaces the shape's last value, given the first coordinate of the position. */
  lastValue?: (x1: number) => number;
  /** Whether the position shrinks to a line as the distance goes to 0. */
  degenerate?: boolean;
}

interface Sizes {
  dimension: number;
  objectives: number;
  positions: number;
}

const USUAL_DISTANCES = 8;
/** `nonseparable` takes D² time. */
const MAX_WFG_DIMENSION = 1000;

function shiftDistances(y: Float64Array, positions: number): void {
  for (let i = positions; i < y.length; i++) y[i] = linearShift(y[i]);
}

const TABLE: Row[] = [
  {
    transform(y, positions) {
      for (let i = 0; i < y.length; i++) y[i] = power(i < positions ? y[i] : flatBias(linearShift(y[i])), 0.02);
    },
    reducePosition: weightedMean,
    shape: convex,
    lastValue: (x1) => 1 - x1 + sinPi(10 * x1) / (10 * Math.PI),
  },
  {
    transform: shiftDistances,
    reducePosition: mean,
    reduceDistance: meanOfPairs,
    shape: convex,
    lastValue: (x1) => 1 - x1 * (1 - sinPiSquared(5 * x1)),
  },
  { transform: shiftDistances, reducePosition: mean, reduceDistance: meanOfPairs, shape: linear, degenerate: true },
  {
    transform(y) {
      for (let i = 0; i < y.length; i++) y[i] = multimodalShift(y[i], 10);
    },
    reducePosition: mean,
    shape: concave,
  },
  {
    transform(y) {
      for (let i = 0; i < y.length; i++) y[i] = deceptiveShift(y[i]);
    },
    reducePosition: mean,
    shape: concave,
  },
  { transform: shiftDistances, reducePosition: nonseparable, shape: concave },
  {
    transform(y, positions) {
      biasByLater(y, positions);
      shiftDistances(y, positions);
    },
    reducePosition: mean,
    shape: concave,
  },
  {
    transform(y, positions) {
      biasByEarlier(y, positions);
      shiftDistances(y, positions);
    },
    reducePosition: mean,
    shape: concave,
  },
  {
    transform(y, positions) {
      biasByLater(y, y.length - 1);
      for (let i = 0; i < y.length; i++) y[i] = i < positions ? deceptiveShift(y[i]) : multimodalShift(y[i], 95);
    },
    reducePosition: nonseparable,
    shape: concave,
  },
];

/** The upper bound of a variable, and the scale of an objective. */
const extent = (index: number) => 2 * (index + 1);

function formula(row: Row, { dimension, objectives, positions }: Sizes): FrontProblem['evaluate'] {
  const { transform, reducePosition, reduceDistance = reducePosition, shape, lastValue, degenerate } = row;
  const y = new Float64Array(dimension);
  const position = new Float64Array(objectives - 1);
  const groupSize = positions / position.length;
  return (x) => {
    for (let i = 0; i < dimension; i++) y[i] = x[i] / extent(i);
    transform(y, positions);
    const distance = reduceDistance(y, positions, dimension);
    for (let i = 0; i < position.length; i++) {
      const reduced = reducePosition(y, i * groupSize, (i + 1) * groupSize);
      position[i] = degenerate && i > 0 ? 0.5 + distance * (reduced - 0.5) : reduced;
    }
    const values = shape(position, objectives, 1);
    if (lastValue) values[objectives - 1] = lastValue(position[0]);
    for (let m = 0; m < objectives; m++) values[m] = distance + extent(m) * values[m];
    return { values };
  };
}

function readSizes(name: string, row: Row, options: FrontProblemOptions | undefined): Sizes {
  const given = readOptions(name, options, {
    dimension: option.integer(undefined),
    objectives: option.integer(2, { min: 2, max: MAX_OBJECTIVES }),
    positions: option.integer(undefined, { min: 1, max: MAX_WFG_DIMENSION - USUAL_DISTANCES }),
  });
  const { objectives } = given;
  const groups = objectives - 1;
  const positions = given.positions ?? Math.max(4, 2 * groups);
  if (positions % groups !== 0) {
    throw new OptionError(`${name}: positions must be a multiple of objectives − 1 (${groups}), but is ${positions}.`);
  }
  const rule = option.integer(positions + USUAL_DISTANCES, { min: positions + 1, max: MAX_WFG_DIMENSION });
  const dimension = rule(given.dimension, `${name}: with ${positions} positions, dimension`);
  if (row.reduceDistance === meanOfPairs && (dimension - positions) % 2 !== 0) {
    const label = `${name}: dimension`;
    const message = `${label} − positions must be even, but is ${dimension} − ${positions}.`;
    throw Object.assign(new OptionError(message, { code: 'conflict' }), { path: ['dimension'], label });
  }
  return { dimension, objectives, positions };
}

function define(row: Row, index: number): FrontDefinition {
  const name = `wfg${index + 1}`;
  return {
    name,
    title: name.toUpperCase(),
    suite: 'wfg',
    build(options) {
      const sizes = readSizes(name, row, options);
      const { dimension, objectives } = sizes;
      // From three objectives, points off WFG3's line are optimal too.
      const isKnown = !row.degenerate || objectives === 2;
      return {
        objectives,
        bounds: tabulate(dimension, (axis) => [0, extent(axis)]),
        evaluate: formula(row, sizes),
        ...(isKnown && fromOrigin(objectives, extent)),
      };
    },
  };
}

export const wfgDefinitions = (): FrontDefinition[] => TABLE.map(define);
