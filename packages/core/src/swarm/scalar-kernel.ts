import { TWO_TO_MINUS_32 } from '../random.js';
import { clamp } from '../space/axis.js';
import type { Kernel } from './particles.js';

const BLOCK = 1024;
let words: Int32Array | undefined;

/** Steps each of the four generators `steps` times, and interleaves their words as the vector kernel sees them. */
function drawWords(lanes: Int32Array, target: Int32Array, steps: number): void {
  for (let lane = 0; lane < 4; lane++) {
    let a = lanes[lane];
    let b = lanes[4 + lane];
    let c = lanes[8 + lane];
    let counter = lanes[12 + lane];
    for (let i = lane; i < 4 * steps; i += 4) {
      const word = (target[i] = (a + b + counter) | 0);
      counter = (counter + 1) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + word) | 0;
    }
    lanes[lane] = a;
    lanes[4 + lane] = b;
    lanes[8 + lane] = c;
    lanes[12 + lane] = counter;
  }
}

/** The move in plain TypeScript. It mirrors move.wat operation for operation, so their runs are bit-identical. */
export const scalarKernel: Kernel = (particles, guides, inertia) => {
  const { stride, positions, velocities, bests, limits, lanes, cognitive, social } = particles;
  const random = (words ??= new Int32Array(2 * BLOCK));
  const isShared = guides.length === stride;
  const scale1 = cognitive * TWO_TO_MINUS_32;
  const scale2 = social * TWO_TO_MINUS_32;
  for (let first = 0, j = 0; first < positions.length; first += BLOCK) {
    const count = Math.min(BLOCK, positions.length - first);
    drawWords(lanes, random, count / 2);
    for (let k = 0; k < count; k++) {
      const i = first + k;
      const lane = 2 * k - (k & 1);
      const x = positions[i];
      const pulled =
        inertia * velocities[i] +
        (random[lane] * scale1 + cognitive * 0.5) * (bests[i] - x) +
        (random[lane + 2] * scale2 + social * 0.5) * (guides[isShared ? j : i] - x);
      const speedLimit = limits[2 * stride + j];
      const velocity = (velocities[i] = clamp(pulled, -speedLimit, speedLimit));
      positions[i] = clamp(x + velocity, limits[j], limits[stride + j]);
      if (++j === stride) j = 0;
    }
  }
  return true;
};
