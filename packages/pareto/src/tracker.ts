import type { Archive, ArchivedPoint, Score } from '@pso/core';
import { BoundedFront, type Member } from './archive/bounded-front.js';
import type { Vector } from './goals.js';
import { volumeOf } from './hypervolume/hypervolume.js';
import { Extent, type Valued } from './vectors.js';

/** The reference point lies this share of each range beyond the worst value, so that the front's ends count. */
const MARGIN = 0.1;
const DEFAULT_STALL_TOLERANCE = 1e-3;
/** The history has a step whenever the evaluations have grown by this share, so it stays short. */
const GROWTH_PER_STEP = 0.1;

export type Kept = Member<() => ArchivedPoint>;

function beyond(extent: Extent): number[] {
  return extent.ranges().map((range, k) => Math.min(extent.upper[k] + MARGIN * range, Number.MAX_VALUE));
}

/** Follows the front of one run. */
export class Tracker implements Archive {
  /** With a history: earlier fronts, each with the number of evaluations, known ones too, that it was made from. */
  readonly steps: { offered: number; points: Valued[] }[] = [];
  private readonly front: BoundedFront<() => ArchivedPoint>;
  private offered = 0;
  private nextStepAt: number;
  /** Of all points that were ever on the front. It only grows, so that the hypervolume does not fall. */
  private extent: Extent | undefined = undefined;
  /** Each is worked out once for each state of the front. */
  private current: Kept[] | undefined = undefined;
  private leastViolation = Infinity;
  /** As they were when `hasGained` was last asked. */
  private earlier = { points: [] as Valued[], violation: Infinity };

  constructor(
    private readonly size: number,
    private readonly keepsHistory: boolean,
  ) {
    this.front = new BoundedFront(size);
    this.nextStepAt = keepsHistory ? 1 : Infinity;
  }

  offer({ values, violation }: Score, keep: () => () => ArchivedPoint): boolean {
    this.leastViolation = Math.min(this.leastViolation, violation);
    const hasJoined = !!values && violation === 0 && this.front.offer(values, keep);
    if (hasJoined) {
      (this.extent ??= new Extent(values)).include(values);
      this.current = undefined;
    }
    if (++this.offered >= this.nextStepAt) {
      this.steps.push({ offered: this.offered, points: this.members().map(({ values }) => ({ values })) });
      this.nextStepAt = this.offered * (1 + GROWTH_PER_STEP);
    }
    return hasJoined;
  }

  clear(): void {
    Object.assign(this, new Tracker(this.size, this.keepsHistory));
  }

  /** It measures on the present front's own scale, so that the first, poor points do not hide a gain. */
  hasGained(tolerance = DEFAULT_STALL_TOLERANCE): boolean {
    const { earlier } = this;
    const points = this.members();
    this.earlier = { points, violation: this.leastViolation };
    if (points.length === 0) return this.leastViolation < earlier.violation;
    if (points === earlier.points) return false;
    const extent = Extent.of(points);
    const volume = (front: readonly Valued[]) => volumeOf(front, beyond(extent), extent.ranges());
    return volume(points) > (1 + tolerance) * volume(earlier.points);
  }

  /** The list is not changed afterwards. */
  members(): Kept[] {
    return (this.current ??= this.front.members());
  }

  reference(): Vector | undefined {
    return this.extent && beyond(this.extent);
  }
}
