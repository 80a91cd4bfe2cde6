import { dot, nearestStep, zeros, type Condition } from '@pso/numerics';
import type { Matrix } from './matrix.js';

/** A further coordinate carries the plane's offset. It is this many radii long, so that the offset is almost free. */
const LIFT = 10;
/** The plane is moved towards the steps that have values, by this share of its margin. */
const CAUTION = 0.5;

/**
 * The plane with the widest margin between the steps that have values and those that failed, as a condition on a step:
 * a linear support vector machine. There is none if the failures lie among the others, as sporadic ones do.
 */
export function separatingPlane(valued: Matrix, failed: Matrix, radius: number): Condition | undefined {
  if (failed.length === 0) return undefined;
  const size = failed[0].length;
  const lifted = (step: number[], side: number) => [...step, LIFT * radius].map((x) => (side * x) / radius);
  const normals = [
    ...[zeros(size), ...valued].map((step) => lifted(step, 1)),
    ...failed.map((step) => lifted(step, -1)),
  ];
  const conditions = normals.map((normal) => ({ normal, value: 1, isEquality: false }));
  const { step: plane, isSolved } = nearestStep(zeros(size + 1), conditions, (vector) => vector.slice());
  if (!isSolved || !normals.every((normal) => dot(normal, plane) < 0)) return undefined;
  return { normal: plane.slice(0, size), value: (LIFT * plane[size] + CAUTION) * radius, isEquality: false };
}
