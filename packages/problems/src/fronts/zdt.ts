// Zitzler, Deb and Thiele (2000): f_2 = g h(f_1, g), and the front is where g = 1.
import { readOptions } from '@pso/core';
import { power } from '@pso/numerics';
import { MAX_DIMENSION, sizeRule, tabulate, type Formula } from '../problem.js';
import { sinPi, sinPiSquared } from '../sine.js';
import { fromOrigin, type Corners, type FrontDefinition } from './problem.js';

interface Row {
  number: number;
  dimension: number;
  /** The range of every variable but the first. */
  range?: readonly [number, number];
  f1?: (x1: number) => number;
  g: Formula;
  h: (f1: number, g: number) => number;
  corners?: () => Corners;
}

function meanOfTail(x: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 1; i < x.length; i++) sum += x[i];
  return sum / (x.length - 1);
}

const linearDistance: Formula = (x) => 1 + 9 * meanOfTail(x);

function multimodalDistance(x: ArrayLike<number>): number {
  let g = 1;
  for (let i = 1; i < x.length; i++) g += x[i] * x[i] + 20 * sinPiSquared(2 * x[i]);
  return g;
}

const convex = (f1: number, g: number) => 1 - Math.sqrt(f1 / g);
const concave = (f1: number, g: number) => 1 - (f1 / g) ** 2;
const disconnected = (f1: number, g: number) => convex(f1, g) - (f1 / g) * sinPi(10 * f1);

/** Where the last piece of ZDT3's front ends. */
const ZDT3_END = 0.8518328654364;
/** The lowest f_1 of ZDT6. */
const ZDT6_START = 0.2807753188154;

const TABLE: Row[] = [
  { number: 1, dimension: 30, g: linearDistance, h: convex },
  { number: 2, dimension: 30, g: linearDistance, h: concave },
  {
    number: 3,
    dimension: 30,
    g: linearDistance,
    h: disconnected,
    corners: () => ({ ideal: [0, disconnected(ZDT3_END, 1)], nadir: [ZDT3_END, 1] }),
  },
  { number: 4, dimension: 10, range: [-5, 5], g: multimodalDistance, h: convex },
  {
    number: 6,
    dimension: 10,
    f1: (x1) => 1 - Math.exp(-4 * x1) * power(sinPiSquared(6 * x1), 3),
    g: (x) => 1 + 9 * Math.sqrt(Math.sqrt(meanOfTail(x))),
    h: concave,
    corners: () => ({ ideal: [ZDT6_START, 0], nadir: [1, concave(ZDT6_START, 1)] }),
  },
];

function define({ number, dimension: usual, range = [0, 1], f1, g, h, corners }: Row): FrontDefinition {
  const name = `zdt${number}`;
  return {
    name,
    title: `ZDT${number}`,
    suite: 'zdt',
    build(options) {
      const { dimension, objectives } = readOptions(name, options, {
        dimension: sizeRule(usual, 2, MAX_DIMENSION),
        objectives: sizeRule(2, 2, 2),
      });
      return {
        objectives,
        bounds: tabulate(dimension, (axis) => (axis === 0 ? [0, 1] : [...range])),
        evaluate(x) {
          const first = f1 ? f1(x[0]) : x[0];
          const distance = g(x);
          return { values: [first, distance * h(first, distance)] };
        },
        ...(corners?.() ?? fromOrigin(objectives, () => 1)),
      };
    },
  };
}

export const zdtDefinitions = (): FrontDefinition[] => TABLE.map(define);
