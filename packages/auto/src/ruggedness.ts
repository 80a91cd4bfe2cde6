import type { Box, ScoredPoint, Search, Task } from '@pso/core';
import { mean } from '@pso/numerics';
import { isConstrained } from './scores.js';

/** The first this many values tell how much the objective varies over the box. */
const FIRST_VALUES = 10;
/** The first this many stretches of descent are judged. */
const JUDGED_STRETCHES = 4;
/** The mean squared distance of two random points in a variable, roughly, in fractions of its range. */
const TYPICAL_SQUARE_DISTANCE = 0.1;
/** A move whose mean square is smaller than this was only the probe of a gradient. */
const MIN_SQUARE_MOVE = 1e-10;
/** A basin is one of many if its curvature, carried across the box, would give this many times the real variation. */
const MAX_IMPLIED_VARIATION = 50;

/** Tells from the first steps of a descent whether the objective has many small basins. */
export class Ruggedness {
  isShown = false;
  private readonly firstValues: number[] = [];
  private stretchesLeft: number;

  constructor(private readonly box: Box) {
    // Without bounds there is no box to carry a curvature across.
    this.stretchesLeft = box.scales.includes('unbounded') ? 0 : JUDGED_STRETCHES;
  }

  observe({ value }: ScoredPoint): void {
    if (this.firstValues.length < FIRST_VALUES && Number.isFinite(value)) this.firstValues.push(value);
  }

  /** Runs a descent to its end. `stretch` is a number of evaluations in which it surely takes a step. */
  *watch(descent: Task, stretch: number): Search<ScoredPoint> {
    while (this.stretchesLeft > 0 && !descent.isDone) {
      const before = descent.best;
      this.judge(before, yield* descent.run(stretch));
    }
    return yield* descent.run();
  }

  private judge(before: ScoredPoint, after: ScoredPoint): void {
    const { lower, upper } = this.box;
    this.stretchesLeft--;
    const squareMove = mean(before.point.map((x, j) => ((after.point[j] - x) / (upper[j] - lower[j])) ** 2));
    // A constraint makes a step short, whatever the curvature.
    if (squareMove <= MIN_SQUARE_MOVE || isConstrained(after)) return;
    const sorted = this.firstValues.toSorted((a, b) => a - b);
    const variation = sorted[sorted.length >> 1] - after.value;
    const implied = ((before.value - after.value) / squareMove) * TYPICAL_SQUARE_DISTANCE;
    this.isShown ||= variation > 0 && implied > MAX_IMPLIED_VARIATION * variation;
  }
}
