import type { Random } from '@pso/core';
import { evenlyPicked } from '../statistics.js';
import { Reservoir } from './reservoir.js';

/** More lines of one kind would be a blur. */
const MAX_CURVES = 80;
const MAX_CURVE_POINTS = 60;

/** A trial's value so far against its step, from 1. */
export type Curve = [step: number, value: number][];

/** A long curve is thinned, and keeps its last step. */
export function curveOf(values: readonly number[]): Curve {
  const points = values.map((value, i): Curve[number] => [i + 1, value]);
  return [...evenlyPicked(points.slice(0, -1), MAX_CURVE_POINTS - 1), ...points.slice(-1)];
}

/** A uniform sample of curves. */
export class CurveSample extends Reservoir<Curve> {
  constructor(random: Random) {
    super(MAX_CURVES, random);
  }

  offer(values: readonly number[]): void {
    const place = this.nextPlace();
    if (place >= 0) this.items[place] = curveOf(values);
  }
}
