import type { ScoredPoint } from '@pso/core';
import { addScaled, maxNorm, measure, nearestStep, scale, zeros, type Condition, type Region } from '@pso/numerics';
import { steepness, type Metric } from './metric.js';
import type { Vector } from './vector.js';

/** The minimum of the quadratic model, within the box and the linearised constraints. */
export interface StepPlan {
  /** In the metric's frame. */
  step: Vector;
  /** In fractions of each range. */
  direction: Vector;
  /** The weight of each measure in the Lagrangian: 1 for the objective. */
  multipliers: Vector;
  /** Whether no constraint bears on the step. */
  isFree: boolean;
  /** With limited memory: the variables that a wall holds in place. */
  pinned: number[];
  /** The share of the constraints' violation that the step sets out to mend. */
  reach: number;
}

export const combine = (gradients: Vector[], weights: Vector) =>
  gradients.reduce((sum, gradient, k) => addScaled(sum, weights[k], gradient), zeros(gradients[0].length));

/** A constraint is aimed at from this far inside, as a fraction of the box, so that rounding leaves it met. */
const MARGIN = 1e-13;
const RELAXATION = 0.3;

/** A move that ends within this share of the step's length of a wall was meant to end on it. */
const NEAR_WALL = 1e-6;

function landOnWalls(direction: Vector, point: readonly number[], region: Region): void {
  const slack = NEAR_WALL * maxNorm(direction);
  direction.forEach((move, i) => {
    for (const side of [-1, 1]) {
      const room = region.room(point, i, side);
      // The step is clamped to the box, so it may overshoot.
      if (room - side * move < slack) direction[i] = side * room * (1 + NEAR_WALL);
    }
  });
}

export function planStep(
  here: ScoredPoint,
  gradients: Vector[],
  region: Region,
  metric: Metric,
  /** How far inside each inequality to aim, in the metric's frame. */
  margin: number,
  previous?: StepPlan,
): StepPlan {
  const { point } = here;
  const { axes } = metric;
  const conditions = gradients.slice(1).map((normal, k): Condition => {
    const isEquality = k >= here.constraints.length;
    const inset = isEquality ? 0 : MARGIN * steepness(normal, metric) + margin * maxNorm(normal);
    return { normal, value: measure(here, k + 1) + inset, isEquality };
  });

  // A dense metric takes the walls as conditions. A limited one pins the variables that press on them.
  const pinned: number[] = [];
  if (!axes) {
    const pressure = previous ? combine(gradients, previous.multipliers) : gradients[0];
    pressure.forEach((slope, i) => region.room(point, i, -slope) <= 0 && pinned.push(i));
  }
  const unpinned = (vector: Vector) => pinned.reduce((rest, i) => ((rest[i] = 0), rest), vector);
  const solve = (gradient: Vector) => unpinned(metric.solve(pinned.length ? unpinned(gradient.slice()) : gradient));
  const freeStep = scale(solve(gradients[0]), -1);

  for (let walls = new Set<number>(), reach = 1, hasMargins = true; ;) {
    const { step, multipliers, isSolved } = nearestStep(freeStep, conditions, solve);
    if (!isSolved && hasMargins) {
      // A constraint that pins a variable to a wall, as a switch that is off does, leaves no room for a margin.
      hasMargins = false;
      for (let k = 1; k < gradients.length; k++) conditions[k - 1].value = measure(here, k);
      continue;
    }
    if (!isSolved && reach > 1e-3) {
      // The linearised constraints contradict each other, so aim to mend only a part of each (Powell).
      reach *= RELAXATION;
      for (const condition of conditions)
        if (condition.isEquality || condition.value > 0) condition.value *= RELAXATION;
      continue;
    }
    const direction = metric.toRegion(step);
    const known = walls.size;
    axes?.forEach((_, i) => {
      const side = Math.sign(direction[i]);
      const room = region.room(point, i, side);
      if (!(Math.abs(direction[i]) > room) || walls.has(side * (i + 1))) return;
      walls.add(side * (i + 1));
      conditions.push({ normal: axes.map((axis) => side * axis[i]), value: -room, isEquality: false });
    });
    if (walls.size > known) continue;
    if (!hasMargins) landOnWalls(direction, point, region);
    const weights = multipliers.slice(0, gradients.length - 1);
    return { step, direction, multipliers: [1, ...weights], isFree: !weights.some(Boolean), pinned, reach };
  }
}
