// Moves a point onto its cheap constraints: Newton's method, with the shortest step that meets their tangents.
import type { Score } from '../score.js';
import { clamp } from '../space/axis.js';
import type { Codec } from '../space/codec.js';
import type { SubjectTo } from './subject-to.js';

const MAX_NEWTON_STEPS = 20;
/** It gives up after this many steps that each leave more than this share of the violation. */
const MAX_STALLS = 3;
const LEAST_PROGRESS = 0.9;
const MAX_SWEEPS = 200;
// These lengths are fractions of each range.
const PROBE = 1e-7;
/** The first step aims this far inside, so that rounding leaves a constraint met. Each later one aims further. */
const LEAST_MARGIN = 1e-14;
const MARGIN_GROWTH = 4;
/** The sweeps end when the last one has moved the step by less than this share of the first one's move. */
const SWEEP_TOLERANCE = 1e-6;

/** A constraint's tangent: `distance + normal · step` must be at most 0, or 0. The normal has length 1. */
interface Tangent {
  readonly normal: number[];
  readonly distance: number;
  readonly isEquality: boolean;
}

const listOf = ({ constraints, equalities }: Score) => [...constraints, ...equalities];

/** Hildreth's method: the multipliers are mended one at a time, and the step is their pull, clamped to the box. */
function shortestStep(tangents: readonly Tangent[], margin: number, least: number[], most: number[]): number[] {
  const multipliers = tangents.map(() => 0);
  const pull = least.map(() => 0);
  let firstChange = 0;
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    let largestChange = 0;
    tangents.forEach(({ normal, distance, isEquality }, k) => {
      let excess = isEquality ? distance : distance + margin;
      for (let i = 0; i < pull.length; i++) excess += normal[i] * clamp(pull[i], least[i], most[i]);
      const change = isEquality ? excess : Math.max(excess, -multipliers[k]);
      multipliers[k] += change;
      if (change !== 0) for (let i = 0; i < pull.length; i++) pull[i] -= change * normal[i];
      largestChange = Math.max(largestChange, Math.abs(change));
    });
    firstChange ||= largestChange;
    if (largestChange <= SWEEP_TOLERANCE * firstChange) break;
  }
  return pull.map((move, i) => clamp(move, least[i], most[i]));
}

export class Repair {
  /** The real coordinates, and their ranges. */
  private readonly columns: number[];
  private readonly ranges: number[];

  constructor(
    private readonly subjectTo: SubjectTo,
    private readonly codec: Codec<unknown>,
  ) {
    this.columns = [...codec.kinds.keys()].filter((j) => codec.kinds[j] === 'real');
    this.ranges = this.columns.map((j) => codec.upper[j] - codec.lower[j]);
  }

  get isPossible(): boolean {
    return this.columns.length > 0;
  }

  /** Changes `row`, and returns whether it then meets the constraints. */
  apply(row: Float64Array, margin: number): boolean {
    const { columns, ranges } = this;
    const { lower, upper } = this.codec;
    let score = this.subjectTo.check(row, 0);
    if (score.violation === 0 && margin === 0) return true;
    let extraMargin = LEAST_MARGIN;
    for (let round = 0, stalls = 0; round < MAX_NEWTON_STEPS && stalls < MAX_STALLS && this.isPossible; round++) {
      const { violation } = score;
      const tangents = this.tangentsAt(row, score);
      if (!tangents) return false;
      const least = columns.map((j, i) => (lower[j] - row[j]) / ranges[i]);
      const most = columns.map((j, i) => (upper[j] - row[j]) / ranges[i]);
      const step = shortestStep(tangents, margin + extraMargin, least, most);
      extraMargin *= MARGIN_GROWTH;
      columns.forEach((j, i) => (row[j] = clamp(row[j] + step[i] * ranges[i], lower[j], upper[j])));
      score = this.subjectTo.check(row, 0);
      if (score.violation === 0) return true;
      if (!(score.violation < LEAST_PROGRESS * violation)) stalls++;
    }
    return score.violation === 0;
  }

  /** It returns `undefined` if a constraint is missed that no real variable bears on. */
  private tangentsAt(row: Float64Array, score: Score): Tangent[] | undefined {
    const values = listOf(score);
    const slopes = this.columns.map((j, i) => {
      const origin = row[j];
      const length = origin + PROBE * this.ranges[i] <= this.codec.upper[j] ? PROBE : -PROBE;
      row[j] += length * this.ranges[i];
      const probed = listOf(this.subjectTo.check(row, 0));
      row[j] = origin;
      return values.map((value, k) => (probed[k] - value) / length || 0);
    });
    const tangents: Tangent[] = [];
    for (const [k, value] of values.entries()) {
      const isEquality = k >= score.constraints.length;
      const steepness = Math.sqrt(slopes.reduce((sum, along) => sum + along[k] ** 2, 0));
      const distance = value / steepness;
      if (steepness < Infinity && Number.isFinite(distance)) {
        tangents.push({ normal: slopes.map((along) => along[k] / steepness), distance, isEquality });
      } else if (!this.subjectTo.isMet(value, isEquality)) return undefined;
    }
    return tangents;
  }
}
