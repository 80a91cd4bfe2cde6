import type { Box, Random, SwarmView } from '@pso/core';

/** The coordinates of the personal bests, and the trials drawn from them (Algorithm 1, steps 1 and 2). */
export class DonorPool {
  /** One variable's values after another, so that a donor is a single random index. */
  private values = new Float64Array(0);
  private particles = 0;
  private readonly isUniform: boolean;
  private readonly reach: Float64Array;
  private readonly origin: Float64Array;
  private readonly scale: Float64Array;

  constructor(
    { lower, upper }: Box,
    private readonly random: Random,
    reach: readonly number[],
    private readonly staysInDimension: boolean,
  ) {
    // Between different bounds, a value carries over as its fraction of the range. Otherwise it is copied exactly.
    this.isUniform = lower.every((bound, j) => bound === lower[0] && upper[j] === upper[0]);
    const isExact = staysInDimension || this.isUniform;
    this.origin = Float64Array.from(lower, (bound) => (isExact ? 0 : bound));
    this.scale = Float64Array.from(lower, (bound, j) => (isExact ? 1 : upper[j] - bound));
    this.reach = new Float64Array(reach);
  }

  collect(swarm: SwarmView): void {
    const { origin, scale } = this;
    const particles = (this.particles = swarm.size);
    if (this.values.length !== particles * origin.length) this.values = new Float64Array(particles * origin.length);
    for (let particle = 0; particle < particles; particle++) {
      const { point } = swarm.personalBest(particle);
      for (let j = 0; j < origin.length; j++) this.values[j * particles + particle] = (point[j] - origin[j]) / scale[j];
    }
  }

  draw(trial: Float64Array, radius: number): void {
    const { values, reach, origin, scale, isUniform } = this;
    const step = this.staysInDimension ? this.particles : 0;
    const choices = (step || values.length) * 2 ** -32;
    const width = 2 * radius * (isUniform ? reach[0] : 1);
    // A trial's numbers come from a linear congruential generator that the plugin's stream seeds: it costs one
    // multiplication, where these draws would otherwise be most of a run's time. Steele and Vigna's multiplier.
    let state = (this.random.next() * 2 ** 32) | 0;
    for (let j = 0, first = 0; j < trial.length; j++, first += step) {
      state = (Math.imul(state, 0x915f77f5) + 1) | 0;
      // One draw serves twice: its whole part picks the donor, and its fraction is the uniform noise.
      const drawn = (state + 2 ** 31) * choices;
      const donor = drawn | 0;
      const noise = (drawn - donor - 0.5) * width;
      const value = values[first + donor];
      trial[j] = isUniform ? value + noise : origin[j] + scale[j] * value + noise * reach[j];
    }
  }
}
