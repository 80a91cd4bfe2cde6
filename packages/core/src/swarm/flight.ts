/** What a kernel reads and writes. Each array holds rows of `stride` numbers, and `stride` is even. */
export interface Flight {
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
export type Kernel = (flight: Flight, guides: Float64Array, inertia: number) => boolean;
