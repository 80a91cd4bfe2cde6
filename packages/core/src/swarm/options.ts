import { checkAt, option, readOptions } from '../check.js';
import { checkVolume, MAX_SWARM_SIZE } from '../limits.js';

/** How the swarm moves. The defaults are the paper's. */
export interface SwarmOptions {
  /** The number of particles. Default 20. */
  size?: number | undefined;
  /** c1, the pull towards a particle's own best. Default 1.494. */
  cognitive?: number | undefined;
  /** c2, the pull towards its neighbourhood's best. Default 1.494. */
  social?: number | undefined;
  /** The speed limit, as a fraction of half of each variable's range, up to 2. Default 0.05. It is at least one step for an integer or a choice. */
  maxVelocity?: number | undefined;
  /** What happens to a coordinate that leaves the box. Default `clamp`. */
  boundary?: 'clamp' | 'reflect' | 'random' | undefined;
}

const rules = {
  size: option.integer(20, { min: 1, max: MAX_SWARM_SIZE }),
  cognitive: option.number(1.494, { min: 0, max: 100 }),
  social: option.number(1.494, { min: 0, max: 100 }),
  maxVelocity: option.number(0.05, { above: 0, max: 2 }),
  boundary: option.oneOf('clamp', ['clamp', 'reflect', 'random']),
};

export function readSwarmOptions(given: unknown, stride: number): Required<SwarmOptions> {
  const options = readOptions('swarm', given, rules);
  checkAt(['size'], 'swarm: size', () => checkVolume('swarm: size', options.size, stride));
  return options;
}
