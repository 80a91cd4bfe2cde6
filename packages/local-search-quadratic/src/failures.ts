import { dot, nearestStep, zeros, type Condition } from '@pso/numerics';
import { T } from './tune.js';

/**
 * The plane with the widest margin between the steps that have values and those that failed, as a condition on a step.
 * There is none if the failures lie among the others, as sporadic ones do.
 */
export function separatingPlane(valued: number[][], failed: number[][], radius: number): Condition[] {
  if (failed.length === 0) return [];
  const size = failed[0].length;
  // The last coordinate carries the plane's offset, and is long so that the offset is almost free.
  const lifted = (step: number[], side: number) => [...step.map((x) => (side * x) / radius), side * 10];
  const normals = [...[zeros(size), ...valued].map((step) => lifted(step, 1)), ...failed.map((step) => lifted(step, -1))];
  const conditions = normals.map((normal) => ({ normal, value: 1, isEquality: false }));
  const { step: plane, isSolved } = nearestStep(zeros(size + 1), conditions, (vector) => vector.slice());
  if (!isSolved || normals.some((normal) => !(dot(normal, plane) < 0))) return [];
  return [{ normal: plane.slice(0, size).map((x) => x / radius), value: 10 * plane[size] + (T.side ?? 0), isEquality: false }];
}
