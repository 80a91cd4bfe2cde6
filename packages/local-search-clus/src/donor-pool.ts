import type { Box, Random, SwarmView } from '@pso/core';

// A trial's numbers come from a linear congruential generator that the plugin's stream seeds. It costs one
// multiplication, where these draws would otherwise be most of a run's time. The multiplier is Steele and Vigna's.
const advance = (state: number) => (Math.imul(state, 0x915f77f5) + 1) | 0;

/** The paper's own case, with nothing in the loop that it does not need. */
function drawFromAll(trial: Float64Array, values: Float64Array, seed: number, width: number): void {
  const choices = values.length / 2 ** 32;
  let state = seed | 0;
  let j = 0;
  // Two at a time, the JavaScript engine checks the arrays half as often.
  for (; j < trial.length - 1; j += 2) {
    const first = advance(state);
    state = advance(first);
    const a = (first >>> 0) * choices;
    const b = (state >>> 0) * choices;
    trial[j] = values[a | 0] + (a - Math.floor(a) - 0.5) * width;
    trial[j + 1] = values[b | 0] + (b - Math.floor(b) - 0.5) * width;
  }
  if (j === trial.length) return;
  const last = (advance(state) >>> 0) * choices;
  trial[j] = values[last | 0] + (last - Math.floor(last) - 0.5) * width;
}

/** The coordinates of the personal bests, and the trials drawn from them (Algorithm 1, steps 1 and 2). */
export class DonorPool {
  /** One particle after another. Between different bounds, each is a fraction of its variable's range. */
  #values = new Float64Array(0);
  readonly #box: Box;
  readonly #random: Random;
  readonly #reach: readonly number[];
  readonly #staysInDimension: boolean;
  readonly #hasEqualBounds: boolean;

  constructor(box: Box, random: Random, reach: readonly number[], staysInDimension: boolean) {
    const { lower, upper } = (this.#box = box);
    this.#random = random;
    this.#reach = reach;
    this.#staysInDimension = staysInDimension;
    this.#hasEqualBounds = lower.every((bound, j) => bound === lower[0] && upper[j] === upper[0]);
  }

  collect(swarm: SwarmView): void {
    const { dimension, lower, upper } = this.#box;
    if (this.#values.length !== swarm.size * dimension) this.#values = new Float64Array(swarm.size * dimension);
    const isExact = this.#staysInDimension || this.#hasEqualBounds;
    for (let particle = 0; particle < swarm.size; particle++) {
      const { point } = swarm.personalBest(particle);
      const values = this.#values;
      const row = particle * dimension;
      if (isExact) for (let j = 0; j < dimension; j++) values[row + j] = point[j];
      else for (let j = 0; j < dimension; j++) values[row + j] = (point[j] - lower[j]) / (upper[j] - lower[j]);
    }
  }

  /** One draw serves twice: its whole part picks the donor, and its fraction is the uniform noise. */
  draw(trial: Float64Array, radius: number): void {
    const { dimension, lower, upper } = this.#box;
    const values = this.#values;
    const choices = values.length / (this.#staysInDimension ? dimension : 1) / 2 ** 32;
    let state = (this.#random.next() * 2 ** 32) | 0;
    if (this.#hasEqualBounds && !this.#staysInDimension) {
      drawFromAll(trial, values, state, 2 * radius * this.#reach[0]);
    } else {
      for (let j = 0; j < dimension; j++) {
        const drawn = ((state = advance(state)) >>> 0) * choices;
        const donated = this.#staysInDimension
          ? values[(drawn | 0) * dimension + j]
          : lower[j] + (upper[j] - lower[j]) * values[drawn | 0];
        trial[j] = donated + (drawn - (drawn | 0) - 0.5) * 2 * radius * this.#reach[j];
      }
    }
  }
}
