import type { Random } from '../random.js';
import { clamp } from '../space/axis.js';
import type { Codec } from '../space/codec.js';
import type { Particles } from './particles.js';

/** Puts each coordinate that has left the box back in. The kernels themselves only clamp. */
export function bringBack(
  { positions, velocities, stride }: Particles,
  { dimension, lower, upper }: Codec<unknown>,
  boundary: 'reflect' | 'random',
  random: Random,
): void {
  for (let row = 0; row < positions.length; row += stride) {
    for (let j = 0; j < dimension; j++) {
      const x = positions[row + j];
      const wall = clamp(x, lower[j], upper[j]);
      if (wall === x) continue;
      if (boundary === 'reflect') velocities[row + j] *= -1;
      const inside = boundary === 'reflect' ? 2 * wall - x : random.between(lower[j], upper[j]);
      positions[row + j] = clamp(inside, lower[j], upper[j]);
    }
  }
}
