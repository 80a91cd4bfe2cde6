/** What a kernel reads and writes. Each array holds rows of `stride` numbers, and `stride` is even. */
export interface Particles {
  readonly stride: number;
  readonly positions: Float64Array;
  readonly velocities: Float64Array;
  readonly bests: Float64Array;
  /** Three rows: lower, upper and the speed limit. */
  readonly limits: Float64Array;
  /** Four sfc32 generators: their four a, then their b, c and counter. */
  readonly lanes: Int32Array;
  readonly cognitive: number;
  readonly social: number;
}

/**
 * Moves every particle once (Algorithm 2, step 2), and says whether it could.
 * `guides` is one row for all particles, or a row for each.
 */
export type Kernel = (particles: Particles, guides: Float64Array, inertia: number) => boolean;

/** One particle, as a swarm of its own that shares its numbers with the whole. */
export function oneOf(particles: Particles, particle: number): Particles {
  const { stride, positions, velocities, bests } = particles;
  const rowOf = (rows: Float64Array) => rows.subarray(particle * stride, (particle + 1) * stride);
  return { ...particles, positions: rowOf(positions), velocities: rowOf(velocities), bests: rowOf(bests) };
}
