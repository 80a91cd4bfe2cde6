// Deb, Thiele, Laumanns and Zitzler (2005). With M objectives, the first M − 1 variables set the position along the
// front, and the others the distance g from it.
import { option, readOptions } from '@pso/core';
import { power } from '@pso/numerics';
import { MAX_DIMENSION, tabulate, type Formula } from '../problem.js';
import { sinPi, sinPiSquared } from '../sine.js';
import { fromOrigin, MAX_OBJECTIVES, type Corners, type FrontDefinition } from './problem.js';
import { linear, spherical } from './shapes.js';

/** g, from the variables at `first` and after. */
type Distance = (x: ArrayLike<number>, first: number) => number;

interface Row {
  /** The usual number of distance variables, k. */
  distances: number;
  formula: (objectives: number) => Formula<number[]>;
  corners: (objectives: number) => Corners;
}

const quadratic: Distance = (x, first) => {
  let sum = 0;
  for (let i = first; i < x.length; i++) sum += (x[i] - 0.5) * (x[i] - 0.5);
  return sum;
};

const multimodal: Distance = (x, first) => {
  let ripple = 0;
  for (let i = first; i < x.length; i++) ripple += 2 * sinPiSquared(10 * (x[i] - 0.5));
  return 100 * (quadratic(x, first) + ripple);
};

const tenthRoots: Distance = (x, first) => {
  let sum = 0;
  for (let i = first; i < x.length; i++) sum += power(x[i], 0.1);
  return sum;
};

function plane(objectives: number): Formula<number[]> {
  return (x) => linear(x, objectives, 0.5 * (1 + multimodal(x, objectives - 1)));
}

/** `angle` gives each angle of the point on the sphere, in quarter turns. */
function sphere(distance: Distance, angle: (x: number, axis: number, g: number) => number = (x) => x): Row['formula'] {
  return (objectives) => {
    const angles = new Float64Array(objectives - 1);
    return (x) => {
      const g = distance(x, angles.length);
      for (let i = 0; i < angles.length; i++) angles[i] = angle(x[i], i, g);
      return spherical(angles, objectives, 1 + g);
    };
  };
}

/** Every angle but the first goes to 45° as g goes to 0. */
const towardsCurve = (x: number, axis: number, g: number) => (axis === 0 ? x : (0.5 + g * x) / (1 + g));

const hump = (f: number) => f * (1 + sinPi(3 * f));

function patches(objectives: number): Formula<number[]> {
  const last = objectives - 1;
  return (x) => {
    const values = new Array<number>(objectives);
    let humps = 0;
    for (let i = 0; i < last; i++) {
      values[i] = x[i];
      humps += hump(x[i]);
    }
    let sum = 0;
    for (let i = last; i < x.length; i++) sum += x[i];
    const g = 1 + (9 * sum) / (x.length - last);
    values[last] = (1 + g) * objectives - humps;
    return values;
  };
}

const sphereCorners = (objectives: number) => fromOrigin(objectives, () => 1);

/** From four objectives, points off the curve are optimal too. */
function curveCorners(objectives: number): Corners {
  if (objectives > 3) return {};
  return fromOrigin(objectives, (m) => (objectives === 3 && m < 2 ? Math.SQRT1_2 : 1));
}

/** Where `hump` is highest. */
const PATCH_END = 0.8594008566447;

function patchCorners(objectives: number): Corners {
  const last = objectives - 1;
  return {
    ideal: tabulate(objectives, (m) => (m < last ? 0 : 2 * objectives - last * hump(PATCH_END))),
    nadir: tabulate(objectives, (m) => (m < last ? PATCH_END : 2 * objectives)),
  };
}

const table = (): Row[] => [
  { distances: 5, formula: plane, corners: (objectives) => fromOrigin(objectives, () => 0.5) },
  { distances: 10, formula: sphere(quadratic), corners: sphereCorners },
  { distances: 10, formula: sphere(multimodal), corners: sphereCorners },
  { distances: 10, formula: sphere(quadratic, (x) => power(x, 100)), corners: sphereCorners },
  { distances: 10, formula: sphere(quadratic, towardsCurve), corners: curveCorners },
  { distances: 10, formula: sphere(tenthRoots, towardsCurve), corners: curveCorners },
  { distances: 20, formula: patches, corners: patchCorners },
];

function define({ distances, formula, corners }: Row, index: number): FrontDefinition {
  const name = `dtlz${index + 1}`;
  return {
    name,
    title: name.toUpperCase(),
    suite: 'dtlz',
    build(options) {
      const { objectives, dimension: given } = readOptions(name, options, {
        dimension: option.integer(undefined),
        objectives: option.integer(3, { min: 2, max: MAX_OBJECTIVES }),
      });
      const rule = option.integer(objectives - 1 + distances, { min: objectives, max: MAX_DIMENSION });
      const dimension = rule(given, `${name}: with ${objectives} objectives, dimension`);
      const valuesAt = formula(objectives);
      return {
        objectives,
        bounds: tabulate(dimension, () => [0, 1]),
        evaluate: (x) => ({ values: valuesAt(x) }),
        ...corners(objectives),
      };
    },
  };
}

export const dtlzDefinitions = (): FrontDefinition[] => table().map(define);
