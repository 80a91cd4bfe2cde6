import type { Random } from '@pso/core';
import type { Cube, UnitPoint } from './cube.js';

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
  const spread = Array.from({ length: slices }, (_, i) =>
    Float64Array.from(orders, (order, j) => cube.snap(j, (order[i] + random.next()) / slices)),
  );
  return [centre, ...spread];
}
