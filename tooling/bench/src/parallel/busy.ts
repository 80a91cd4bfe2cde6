import { rastrigin } from './measure.js';

/** A fixed amount of arithmetic. Spinning on the clock would take 5 ms even on a core that is shared. */
export function work(steps: number): number {
  let state = 1;
  for (let i = 0; i < steps; i++) state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + i) | 0;
  return state;
}

let steps: number | undefined;

export default (x: number[]) => rastrigin(x) + 0 * work((steps ??= Number(process.env.PSO_BENCH_STEPS)));
