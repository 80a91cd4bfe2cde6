import type { Box, Random } from '@pso/core';
import { snap } from './cells.js';
import { Parabola } from './parabola.js';
import { Profile } from './profile.js';

/** Bounds the time and memory that one axis can take. */
const MAX_SAMPLES = 2000;
/** The samples of an axis, for each unit of thoroughness, before which it keeps splitting and after which it stops. */
const [FEWEST_SAMPLES, MOST_SAMPLES] = [8, 40];
const MAX_REFINEMENTS_IN_A_ROW = 6;
/** A parabola through a rough valley tends to fall short of its floor, by about this share of the valley's height. */
const OPTIMISM = 0.3;

/** Chooses where to sample one axis next, after Baudiš and Pošík's Brent-STEP. NaN stands for nowhere. */
export class Axis {
  readonly profile: Profile;
  private readonly first: number;
  private readonly last: number;
  private readonly range: number;
  private readonly kind: Box['kinds'][number];
  private readonly parabola = new Parabola();
  private refinementsInARow = 0;

  constructor(
    box: Box,
    readonly index: number,
    position: number,
    private readonly random: Random,
  ) {
    this.profile = new Profile(position);
    this.first = snap(box, index, -Infinity);
    this.last = snap(box, index, Infinity);
    this.range = this.last - this.first;
    this.kind = box.kinds[index];
  }

  /**
   * The next sample, while one is worth its cost. `thoroughness`, from 1, says how well hidden a valley may be and
   * still be looked for. A gain of `negligible` or less is not pursued.
   */
  next(thoroughness: number, negligible: number): number {
    const { size } = this.profile;
    if (size >= MAX_SAMPLES) return NaN;
    if (size < 3 || this.kind === 'choice') return this.explore(Infinity);
    // Now and then a split comes first, so that a slow descent cannot starve the global search.
    const isSplitDue = this.refinementsInARow >= MAX_REFINEMENTS_IN_A_ROW;
    let position = isSplitDue ? this.explore(thoroughness) : NaN;
    if (Number.isNaN(position)) {
      position = this.refine(negligible);
      this.refinementsInARow++;
      if (!Number.isNaN(position)) return position;
      position = this.explore(thoroughness);
    }
    this.refinementsInARow = 0;
    return position;
  }

  /** A sample to fill a batch with, worth its cost or not. */
  spare(): number {
    return this.profile.size < MAX_SAMPLES ? this.explore(Infinity) : NaN;
  }

  /** Brent's part: a step in the valley whose parabola reaches lowest, if that may beat the best sample. */
  private refine(negligible: number): number {
    const { heights, best, size } = this.profile;
    let position = this.descend(negligible);
    let lowest = Number.isNaN(position) ? -negligible : Math.min(this.parabola.lowest || 0, -negligible);
    for (let i = 1; i < size - 1; i++) {
      if (i === best || !(heights[i] < heights[i - 1] && heights[i] < heights[i + 1])) continue;
      const parabola = this.fit(i);
      if (!(parabola.lowest < lowest + OPTIMISM * heights[i])) continue;
      const vertex = this.vacant(parabola.vertex, i);
      if (!Number.isNaN(vertex)) [position, lowest] = [vertex, parabola.lowest];
    }
    return position;
  }

  /** A step in the valley of the best sample. */
  private descend(negligible: number): number {
    const { positions, heights, best, size } = this.profile;
    const here = positions[best];
    const left = here - (positions[best - 1] ?? here);
    const right = (positions[best + 1] ?? here) - here;

    // The three samples that lie closest together describe the floor of the valley best.
    let middle = Math.min(Math.max(best, 1), size - 2);
    const span = (i: number) => positions[i + 1] - positions[i - 1];
    for (let i = Math.max(best - 1, 1); i <= Math.min(best + 1, size - 2); i++) {
      if (span(i) < span(middle) && !Number.isNaN(this.vacant(this.fit(i).vertex, best))) middle = i;
    }
    const { vertex, lowest } = this.fit(middle);
    const floor = lowest < -negligible ? this.vacant(vertex, best) : NaN;
    if (!Number.isNaN(floor)) return floor;

    for (let side = -1; side <= 1; side += 2) {
      const [gap, behind] = side < 0 ? [left, right] : [right, left];
      // Bisects towards a wall for as long as the slope behind promises a gain.
      const isBlocked = heights[best + side] === Infinity && heights[best - side] * (gap / behind) > negligible;
      const isOpen = isBlocked && (heights[best - side] < Infinity || gap > this.range / 1000);
      const step = isOpen ? here + (side * gap) / 2 : this.kind === 'integer' ? here + side : NaN;
      const position = this.vacant(step, best);
      if (!Number.isNaN(position)) return position;
    }

    // Distant samples can put the vertex on the best one by chance, so a close one has to confirm it.
    const nearest = Math.min(heights[best - 1] ?? Infinity, heights[best + 1] ?? Infinity);
    const step = Math.min(left || right, right || left) / 100;
    return nearest > 1e3 * negligible ? this.vacant(right > left ? here + step : here - step, best) : NaN;
  }

  /**
   * STEP's part: the ends of the axis, and then a split of the easiest interval. An interval's difficulty is the
   * root of the curvature that a parabola through its ends needs in order to dip below the best sample.
   */
  private explore(thoroughness: number): number {
    const { positions, heights, size } = this.profile;
    if (positions[0] > this.first) return this.first;
    if (positions[size - 1] < this.last) return this.last;
    if (size >= MOST_SAMPLES * thoroughness) return NaN;

    const { highest, lowestRidge, sharpest } = this.survey();
    // Aiming a little below the best keeps the splits out of its own valley. On a flat axis any depth will do.
    const depth = 0.01 * Math.min(lowestRidge, highest) || Number.MIN_VALUE;

    const narrowest = this.kind === 'real' ? this.range * 1e-9 : 1;
    let [easiest, least] = [-1, Infinity];
    for (let i = 0, before = 0; i < size; i++) {
      const root = Math.sqrt(Math.min(heights[i], highest) + depth);
      const width = positions[i] - positions[i - 1];
      const difficulty = (before + root) / (width / this.range);
      if (difficulty < least && width > narrowest && width > 4 * Number.EPSILON * Math.abs(positions[i])) {
        [easiest, least] = [i, difficulty];
      }
      before = root;
    }
    // A valley that needs far more curvature than the axis has shown anywhere is unlikely to exist.
    const isPlausible = size < FEWEST_SAMPLES * thoroughness || least < thoroughness * Math.sqrt(sharpest);
    if (easiest < 0 || !isPlausible) return NaN;
    // Off centre, so that the splits cannot fall in step with a periodic objective, and differ from call to call.
    const share = this.random.between(0.4, 0.6);
    return this.vacant(positions[easiest - 1] + share * (positions[easiest] - positions[easiest - 1]), easiest);
  }

  /** The highest sample, the lowest local maximum and the greatest curvature, leaving out walls and rounding. */
  private survey(): { highest: number; lowestRidge: number; sharpest: number } {
    const { positions, heights, errors, size } = this.profile;
    let [highest, lowestRidge, sharpest] = [0, Infinity, 0];
    for (let i = 0; i < size; i++) {
      const height = heights[i];
      if (height === Infinity) continue;
      highest = Math.max(highest, height);
      const isRidge = !(height < heights[i - 1] || height < heights[i + 1]) && height > 1e3 * errors[i];
      if (isRidge) lowestRidge = Math.min(lowestRidge, height);
      if (i === 0 || i === size - 1) continue;
      const curvature = Math.abs(this.fit(i).curvature);
      const area = ((positions[i] - positions[i - 1]) / this.range) * ((positions[i + 1] - positions[i]) / this.range);
      const isMeasurable = curvature * area > 1e3 * errors[i] && curvature < Infinity;
      if (isMeasurable) sharpest = Math.max(sharpest, curvature);
    }
    return { highest, lowestRidge, sharpest };
  }

  private fit(i: number): Parabola {
    const { positions: x, heights: y } = this.profile;
    return this.parabola.fit(x[i - 1], y[i - 1], x[i], y[i], x[i + 1], y[i + 1], this.range);
  }

  /** `x` as the objective will see it, if that is a new point between the neighbours of sample `i`. */
  private vacant(x: number, i: number): number {
    const { positions } = this.profile;
    const position = this.kind === 'real' ? x : Math.round(x);
    const isBetween = position > (positions[i - 1] ?? positions[i]) && position < (positions[i + 1] ?? positions[i]);
    const resolution = this.kind === 'real' ? this.range * Number.EPSILON : 0;
    return isBetween && Math.abs(position - positions[i]) > resolution ? position : NaN;
  }
}
