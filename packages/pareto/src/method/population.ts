import { isBetter, type PluginContext, type Score, type ScoredPoint } from '@pso/core';
import { power } from '@pso/numerics';
import { BoundedFront } from '../archive/bounded-front.js';
import type { Vector } from '../goals.js';
import type { Valued } from '../vectors.js';
import { Scale } from './scale.js';

type Individual = ScoredPoint & Valued;

const FRONT_SIZE = 1000;
/** How many of the last points that were improvements are kept, although they may since have been beaten. */
const RECENT_COUNT = 50;
/** The first this many points count as recent too, so that there are differences to begin with. */
const FIRST_COUNT = 10;
/** The scale is fitted again when the front has had this share of its size in new points. */
const SHARE_JOINED_TO_REFIT = 0.2;
/** This share of the parents are corners of the front, which the moves would otherwise seldom push outwards. */
const CORNER_SHARE = 0.05;
/** A neighbour is looked for at a distance of between the whole front and this many decades less. */
const NEIGHBOUR_DECADES = 1.3;
const NEIGHBOUR_TRIES = 3;
const MAX_ARRIVALS = 1e4;
const MIRRORED_SHARE = 0.3;
/** A point far beyond the front gains no more than this, or one lucky move would seem the best for long. */
const MAX_GAIN = 0.1;

/** The points that the search builds on: its own copy of the front, and some that were on it lately. */
export class Population {
  readonly scale: Scale<Individual>;
  /** The point that misses the constraints by least, which stands in for the front while there is none. */
  private nearestMiss: ScoredPoint | undefined;
  private readonly front = new BoundedFront<Individual>(FRONT_SIZE);
  private readonly recent: ScoredPoint[] = [];
  private recentCount = 0;
  private joinsUntilRefit = 0;
  /** They wait until `settle`, so that their gain can be measured first. */
  private arrivals: ScoredPoint[] = [];

  constructor(private readonly context: PluginContext) {
    this.scale = new Scale(context.objectiveCount);
  }

  get hasFront(): boolean {
    return this.scale.corners.length > 0;
  }

  /** The point of the front with the least weighted sum, or else the nearest miss. */
  least(weights: Vector): ScoredPoint {
    return this.front.least(weights) ?? this.parent();
  }

  observe(evaluated: ScoredPoint): void {
    if (this.arrivals.push(evaluated) > MAX_ARRIVALS) this.settle();
  }

  /** How much an evaluation improves on the population, as a share of the front's size or of the violation. */
  gainOf(score: Score): number {
    if (this.hasFront) {
      if (!score.values || score.violation > 0) return 0;
      return Math.min(this.front.leadOf(score.values, this.scale.weights), MAX_GAIN);
    }
    const { nearestMiss } = this;
    if (!nearestMiss || !isBetter(score, nearestMiss)) return 0;
    return MAX_GAIN * (Math.max(0, 1 - score.violation / nearestMiss.violation) || 0);
  }

  /** Takes in the evaluations that have arrived. */
  settle(): void {
    if (this.arrivals.length === 0) return;
    for (const arrival of this.arrivals) this.admit(arrival);
    this.arrivals = [];
    if (this.joinsUntilRefit >= 0) return;
    const valued = this.recent.filter((point): point is Individual => !!point.values);
    this.scale.fit(this.front, valued);
    this.joinsUntilRefit = Math.floor(SHARE_JOINED_TO_REFIT * this.front.size);
  }

  /** A point of the front, with every part of it about as likely. */
  parent(): ScoredPoint {
    const { random } = this.context;
    if (!this.hasFront) return this.nearestMiss ?? this.context.best;
    const { corners } = this.scale;
    if (random.next() < CORNER_SHARE) return corners[random.integer(corners.length)];
    return this.nearestTo(this.randomPlace());
  }

  /** The best point for a place, which is given in shares of the front's ranges. */
  private nearestTo(place: Vector): Individual {
    const { ideal, ranges, weights } = this.scale;
    const target = place.map((share, k) => ideal[k] + share * ranges[k]);
    return this.front.nearest(target, weights) ?? this.scale.corners[0];
  }

  /** Even on the simplex, or on its mirror image, since fronts come in both shapes. */
  randomPlace(): number[] {
    const { random } = this.context;
    const shares = this.scale.ranges.map(() => -Math.log(1 - random.next()));
    const sum = shares.reduce((total, share) => total + share) || 1;
    const isMirrored = random.next() < MIRRORED_SHARE;
    return shares.map((share) => (isMirrored ? 1 - share / sum : share / sum));
  }

  /** Another point, most often near this one on the front. */
  neighbourOf(parent: ScoredPoint, other = parent): ScoredPoint {
    const { random } = this.context;
    const { ranges, weights } = this.scale;
    let distance = power(10, -NEIGHBOUR_DECADES * random.next());
    for (let tries = 0; this.hasFront && tries < NEIGHBOUR_TRIES; tries++) {
      const target = parent.values!.map((value, k) => value + distance * ranges[k] * random.normal());
      const found = this.front.nearest(target, weights);
      if (found && found !== parent && found !== other) return found;
      distance = Math.sqrt(distance);
    }
    return this.anyRecent();
  }

  anywhere(): number[] {
    const { box, random } = this.context;
    return box.lower.map((lower, j) => random.between(lower, box.upper[j]));
  }

  private anyRecent(): ScoredPoint {
    return this.recent[this.context.random.integer(this.recent.length)] ?? this.context.best;
  }

  private admit(arrival: ScoredPoint): void {
    const { values, violation } = arrival;
    const hasJoined = !!values && violation === 0 && this.front.offer(values, () => arrival as Individual);
    if (hasJoined) this.joinsUntilRefit--;
    const isNearest = !this.nearestMiss || isBetter(arrival, this.nearestMiss);
    if (isNearest && !this.hasFront) this.nearestMiss = arrival;
    const isWanted = hasJoined || (isNearest && !this.hasFront) || this.recentCount < FIRST_COUNT;
    if (isWanted) this.recent[this.recentCount++ % RECENT_COUNT] = arrival;
  }
}
