import { weaklyDominates } from '@pso/numerics';
import type { Vector } from '../goals.js';
import { Extent, type Valued } from '../vectors.js';
import { Cell } from './cells.js';
import { Leaf } from './leaf.js';
import type { Query } from './queries.js';

const LEAF_SIZE = 20;
/** The tree is built again once it has had this many new points, and this many for each that it was built with. */
const ADDED_TO_REBUILD = { least: 100, perPoint: 3 };
/** It is also built again when points that come in order have made a branch this much deeper. */
const MAX_ADDED_DEPTH = 48;

class Node<T extends Valued> {
  /** It may be larger than the points need, after some were removed. */
  readonly extent: Extent;
  readonly axis: number;
  readonly cut: number;
  /** A node has either a leaf or two halves. */
  readonly leaf: Leaf<T> | undefined;
  below: Node<T> | undefined;
  above: Node<T> | undefined;

  constructor(
    cell: Cell<T>,
    /** How many splits it is from a leaf of the tree as it was built. */
    readonly addedDepth: number,
  ) {
    this.extent = cell.extent;
    this.axis = cell.axis;
    this.cut = cell.cut;
    if (cell.points.length <= LEAF_SIZE || cell.width === 0) this.leaf = new Leaf(cell.points);
    else [this.below, this.above] = cell.halves().map((half) => new Node(half, addedDepth));
  }

  findCover(values: Vector): T | undefined {
    if (!weaklyDominates(this.extent.lower, values)) return undefined;
    if (this.leaf) return this.leaf.findCover(values);
    if (values[this.axis] <= this.cut) return this.below!.findCover(values);
    return this.above!.findCover(values) ?? this.below!.findCover(values);
  }

  removeCovered(values: Vector, removed: T[]): void {
    if (!weaklyDominates(values, this.extent.upper)) return;
    if (this.leaf) return this.leaf.removeCovered(values, removed);
    if (values[this.axis] <= this.cut) this.below!.removeCovered(values, removed);
    this.above!.removeCovered(values, removed);
  }

  /** Branch and bound: no point of a node costs less than its lower corner. */
  search(query: Query<T>): void {
    const { leaf, below, above } = this;
    if (leaf) return leaf.search(query);
    const belowCost = query.costOf(below!.extent.lower, 0);
    const aboveCost = query.costOf(above!.extent.lower, 0);
    const isBelowFirst = belowCost < aboveCost;
    if (Math.min(belowCost, aboveCost) < query.cost) (isBelowFirst ? below : above)!.search(query);
    if (Math.max(belowCost, aboveCost) < query.cost) (isBelowFirst ? above : below)!.search(query);
  }

  collect(list: T[]): void {
    if (this.leaf) for (const point of this.leaf.points) list.push(point);
    this.below?.collect(list);
    this.above?.collect(list);
  }
}

/** A k-d tree over vectors of values, which answers questions of dominance without looking at most of them. */
export class DominanceTree<T extends Valued> {
  private root: Node<T> | undefined;
  private ranges: Vector = [];
  private addsUntilRebuild = 0;

  /** A point that is at least as good in every objective, if there is one. */
  findCover(values: Vector): T | undefined {
    return this.root?.findCover(values);
  }

  /** Removes and returns the points that are no better in any objective. */
  removeCovered(values: Vector): T[] {
    const removed: T[] = [];
    this.root?.removeCovered(values, removed);
    return removed;
  }

  search(query: Query<T>): Query<T> {
    this.root?.search(query);
    return query;
  }

  add(point: T): void {
    if (!this.root || this.addsUntilRebuild-- <= 0) return this.rebuild([...this.all(), point]);
    const { values } = point;
    let parent: Node<T> | undefined;
    let node = this.root;
    for (; !node.leaf; node = values[node.axis] <= node.cut ? node.below! : node.above!) {
      node.extent.include(values);
      parent = node;
    }
    node.extent.include(values);
    node.leaf.add(point);
    if (node.leaf.points.length <= LEAF_SIZE) return;
    const split = new Node(new Cell(node.leaf.points, this.ranges), node.addedDepth + 1);
    if (split.addedDepth > MAX_ADDED_DEPTH) this.addsUntilRebuild = 0;
    if (!parent) this.root = split;
    else if (parent.below === node) parent.below = split;
    else parent.above = split;
  }

  all(): T[] {
    const list: T[] = [];
    this.root?.collect(list);
    return list;
  }

  /** Replaces all points. There must be at least one. */
  rebuild(points: T[]): void {
    this.ranges = Extent.of(points).ranges();
    this.addsUntilRebuild = ADDED_TO_REBUILD.least + ADDED_TO_REBUILD.perPoint * points.length;
    this.root = new Node(new Cell(points, this.ranges), 0);
  }
}
