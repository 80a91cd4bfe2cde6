import { weaklyDominates } from '@pso/numerics';
import type { Vector } from '../goals.js';
import { copyOf, Extent, type Valued } from '../vectors.js';
import { cellsOf, thin } from './cells.js';
import { SumQuery, TargetQuery } from './queries.js';
import { DominanceTree } from './tree.js';

/** A point of the front. */
export interface Member<T> extends Valued {
  readonly item: T;
}

/** A member, or without an item a bound: it stands for dropped points, and is at least as good as each of them. */
interface Entry<T> extends Valued {
  item: T | undefined;
  /** Whether its values are those of a point, and not the best of several in each objective. */
  readonly isExact: boolean;
}

/** However few points are wanted, this many are kept to choose them from. */
const MIN_CAPACITY = 1000;

/** With more bounds than this, those that lie close together are merged. */
const BOUNDS_PER_MEMBER = 2.5;

const isMember = <T>(entry: Entry<T>): entry is Entry<T> & Member<T> => entry.item !== undefined;

/**
 * The non-dominated points of all that were offered, in bounded memory. A point that is thinned out leaves a bound
 * behind, so that no later point that it dominates can join.
 */
export class BoundedFront<T> {
  private readonly tree = new DominanceTree<Entry<T>>();
  private readonly capacity: number;
  private memberCount = 0;
  /** The exact point that last covered another. Points that follow each other lie close, so it is tried first. */
  private lastCover: Entry<T> | undefined;

  constructor(size: number) {
    this.capacity = Math.max(size, MIN_CAPACITY);
  }

  /** Returns whether the point joined. Only then is `createItem` called. */
  offer(given: Vector, createItem: () => T): boolean {
    const values = copyOf(given);
    const { tree } = this;
    const cover = this.findCover(values);
    if (cover?.isExact) return false;
    const removed = tree.removeCovered(values);
    const beaten = removed.length && removed.filter(isMember).length;
    // Behind a merged bound, a point is only sure not to be dominated if it beats a member.
    if (cover && !removed.some((entry) => isMember(entry) && !weaklyDominates(entry.values, values))) {
      for (const entry of removed) tree.add(entry);
      return false;
    }
    tree.add({ values, item: createItem(), isExact: true });
    this.memberCount += 1 - beaten;
    if (this.memberCount > 2 * this.capacity) this.thinOut();
    return true;
  }

  /** The member that misses `target` by least, with each objective's miss multiplied by its weight. */
  nearest(target: Vector, weights: Vector): T | undefined {
    return this.tree.search(new TargetQuery<Entry<T>>(copyOf(target), copyOf(weights), isMember)).best?.item;
  }

  /** The member with the least weighted sum of its values. */
  least(weights: Vector): T | undefined {
    return this.tree.search(new SumQuery<Entry<T>>(copyOf(weights), isMember)).best?.item;
  }

  /** How far these values lie in front of all points so far, in weighted units: the additive ε-indicator. */
  leadOf(given: Vector, weights: Vector): number {
    const values = copyOf(given);
    return this.findCover(values) ? 0 : this.tree.search(new TargetQuery(values, copyOf(weights))).cost;
  }

  get size(): number {
    return this.memberCount;
  }

  members(): Member<T>[] {
    // Copies, since a member that is thinned out later loses its item.
    const entries = this.tree.all().filter(isMember);
    return entries.map(({ values, item }) => ({ values, item }));
  }

  private findCover(values: Vector): Entry<T> | undefined {
    const { lastCover } = this;
    if (lastCover && weaklyDominates(lastCover.values, values)) return lastCover;
    const cover = this.tree.findCover(values);
    if (cover?.isExact) this.lastCover = cover;
    return cover;
  }

  private thinOut(): void {
    const entries = this.tree.all();
    const members: Entry<T>[] = entries.filter(isMember);
    const kept = new Set(thin(members, this.capacity));
    for (const member of members) if (!kept.has(member)) member.item = undefined;
    this.memberCount = kept.size;
    if (entries.length - kept.size <= BOUNDS_PER_MEMBER * this.capacity) return;

    const bounds = entries.filter((entry) => !isMember(entry));
    const merged = cellsOf(bounds, this.capacity, Extent.of(members).ranges()).map(({ points, extent }) =>
      points.length === 1 ? points[0] : { values: extent.lower, item: undefined, isExact: false },
    );
    this.tree.rebuild([...kept, ...merged]);
  }
}
