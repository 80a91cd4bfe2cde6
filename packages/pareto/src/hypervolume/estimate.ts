import { power } from '@pso/numerics';
import type { Vector } from '../goals.js';

const RAYS_PER_FACE = 1000;
/** The fractions of the multiples of their square roots fill a cube evenly (Richtmyer's sequence). */
const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29];

/** How far the boxes reach along a ray, as a multiple of it. */
function reachAlong(ray: Vector, boxes: readonly Vector[]): number {
  const inverse = ray.map((side) => 1 / side);
  let furthest = 0;
  for (const box of boxes) {
    let reach = Infinity;
    for (let k = 0; k < box.length && reach > furthest; k++) reach = Math.min(reach, box[k] * inverse[k]);
    if (reach > furthest) furthest = reach;
  }
  return furthest;
}

/**
 * The volume of the union of boxes in the unit cube that share the corner 0. The rays from there to evenly spread
 * points of the far faces stand for equal pyramids, and a reach of t fills the share tᴹ of one.
 */
export function estimateVolume(boxes: readonly Vector[], count: number): number {
  const steps = PRIMES.slice(0, count).map(Math.sqrt);
  let sum = 0;
  for (let i = 1; i <= RAYS_PER_FACE; i++) {
    const inside = steps.map((step) => (i * step) % 1);
    for (let face = 0; face < count; face++) sum += power(reachAlong(inside.with(face, 1), boxes), count);
  }
  return sum / (RAYS_PER_FACE * count);
}
