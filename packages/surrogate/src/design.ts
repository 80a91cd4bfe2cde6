import type { Random } from '@pso/core';
import type { Cube, UnitPoint } from './cube.js';

/** The design covers this middle share of a real variable's range. Points near the walls say little about the rest. */
const REAL_SPAN = 0.6;

function shuffled(count: number, random: Random): number[] {
  const order = Array.from({ length: count }, (_, i) => i);
  for (let i = count - 1; i > 0; i--) {
    const other = random.integer(i + 1);
    [order[i], order[other]] = [order[other], order[i]];
  }
  return order;
}

/** The centre, and then a Latin hypercube: each of `count` − 1 slices of each variable's range gets one point. */
export function firstDesign(cube: Cube, count: number, random: Random): UnitPoint[] {
  const { levels, isChoice } = cube;
  const centre = Float64Array.from(levels, (_, j) => cube.snap(j, isChoice[j] ? random.next() : 0.5));
  const slices = count - 1;
  const orders = levels.map(() => shuffled(slices, random));
  const spans = levels.map((count) => (count < Infinity ? 1 : REAL_SPAN));
  const spread = Array.from({ length: slices }, (_, i) =>
    Float64Array.from(orders, (order, j) => cube.snap(j, 0.5 + spans[j] * ((order[i] + random.next()) / slices - 0.5))),
  );
  return [centre, ...spread];
}
