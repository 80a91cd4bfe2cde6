import { bestOf, isBetter, type PluginContext, type Score, type ScoredPoint, type Search } from '@pso/core';
import { AdditiveModel, type Combination, type Effect } from './additive-model.js';
import { Moves, withMoves, type Move } from './moves.js';
import { winnerOf } from './scores.js';

/** One round looks at this many integers and choices at most, since it compares their moves in pairs. */
const MAX_AXES = 150;
/** A move that `subjectTo` bars is tried together with up to this many others that make up for it. */
const MAX_PARTNERS = 4;
/** How many pairs of moves are tried in a round: for each variable, and in all when the reals must follow each. */
const PAIRS_PER_AXIS = 1;
const PAIRS_WITH_FOLLOWING = 3;

/** Lets the real variables follow a move of the others, and returns where they end. */
export type Follow = (moved: ScoredPoint) => Search<ScoredPoint>;

const limitsOf = ({ constraints, equalities }: Score) => [...constraints, ...equalities];

/**
 * A descent by several moves at once, for constraints such as a total, under which no single move gains. Each round
 * measures what each move does alone, and tries the combinations that promise most.
 */
export class Exchange {
  private readonly moves: Moves;
  /** The constraints that have changed while the real variables followed. Those can be trusted to meet them. */
  private readonly followedLimits = new Set<number>();

  constructor(
    private here: ScoredPoint,
    private readonly context: PluginContext,
    private readonly follow?: Follow,
  ) {
    this.moves = new Moves(context);
  }

  /** An integer's stride doubles after a round that gains, and halves after one that does not. */
  *run(): Search {
    const { kinds, lower, upper } = this.context.box;
    const longest = this.moves.axes.reduce(
      (most, j) => Math.max(most, kinds[j] === 'integer' ? upper[j] - lower[j] : 0),
      0,
    );
    for (let stride = 1, mayGrow = true; stride >= 1;) {
      const before = this.here;
      yield* this.round(stride);
      if (this.here === before) {
        stride /= 2;
        mayGrow = false;
      } else if (mayGrow && 4 * stride < longest) stride *= 2;
    }
  }

  private *round(stride: number): Search {
    const { context, here: origin } = this;
    const axes = this.someAxes();
    const singles = axes.flatMap((axis) => this.moves.around(origin.point, axis, stride));
    const effects = yield* this.measure(origin, singles);
    if (effects.length < 2) return;
    const { constraints } = origin;
    const model = new AdditiveModel(effects, this.levelsOf(origin), constraints.length, context.equalityTolerance);
    const isAllowed = ({ moves, violation }: Combination) => moves.length > 1 && violation <= origin.violation;
    const pairs = model.pairs(this.follow ? PAIRS_WITH_FOLLOWING : Math.ceil(PAIRS_PER_AXIS * axes.length));
    const combinations = [model.best(), ...pairs].filter(isAllowed);
    const size = this.follow ? 1 : context.batchSize;
    // A single move may have gained already, and the best combination still gain more.
    for (let first = 0; first < combinations.length && (first === 0 || this.here === origin); first += size) {
      yield* this.evaluate(combinations.slice(first, first + size).map(({ moves }) => withMoves(origin.point, moves)));
    }
  }

  private someAxes(): number[] {
    const axes = this.moves.axes.slice();
    while (axes.length > MAX_AXES) axes.splice(this.context.random.integer(axes.length), 1);
    return axes;
  }

  /** What each move does. One that gives no value is left out, unless other moves can make up for it. */
  private *measure(origin: ScoredPoint, singles: readonly Move[]): Search<Effect[]> {
    const groups = this.groupsOf(origin, singles);
    const ends = yield* this.evaluate(groups.map((moves) => withMoves(origin.point, moves)));
    const before = this.levelsOf(origin);
    const hasValue = (score: Score) => Number.isFinite(score.value);
    const effects = new Map<Move, Effect>();
    groups.forEach(([move, ...partners], g) => {
      const after = this.levelsOf(ends[g]);
      if (after.length !== before.length || (hasValue(origin) && !hasValue(ends[g]))) return;
      // Only the sum of a group's effects can be seen. The first partners set the zero that the others count from.
      for (const partner of partners)
        if (!effects.has(partner)) effects.set(partner, this.cheapEffect(origin, partner));
      const known = partners.map((partner) => effects.get(partner)!);
      const change = hasValue(origin) ? ends[g].value - origin.value : 0;
      const value = known.reduce((rest, effect) => rest - effect.value, change);
      const limits = after.map((level, k) =>
        known.reduce((rest, effect) => rest - effect.limits[k], level - before[k]),
      );
      if (!effects.has(move) && [value, ...limits].every(Number.isFinite)) effects.set(move, { move, value, limits });
    });
    return [...effects.values()];
  }

  /** Each move, with the partners that it needs to meet `subjectTo`. Those that need none come first. */
  private groupsOf(origin: ScoredPoint, singles: readonly Move[]): Move[][] {
    const { subjectTo } = this.context;
    if (!subjectTo || !Number.isFinite(origin.value)) return singles.map((move) => [move]);
    const missOf = (moves: readonly Move[]) => {
      const point = withMoves(origin.point, moves);
      return subjectTo.check((this.follow && subjectTo.repair(point)) || point).violation;
    };
    const groups = singles.filter((move) => missOf([move]) === 0).map((move) => [move]);
    const measured = new Set(groups.flat());
    for (const move of singles) {
      if (measured.has(move)) continue;
      const group = [move];
      let miss = missOf(group);
      while (miss > 0 && group.length <= MAX_PARTNERS) {
        const others = [...new Set([...measured, ...singles])].filter(({ axis }) =>
          group.every((m) => m.axis !== axis),
        );
        let partner: Move | undefined;
        for (const other of others) {
          const missWith = missOf([...group, other]);
          if (missWith < miss) [partner, miss] = [other, missWith];
          if (miss === 0) break;
        }
        if (!partner) break;
        group.push(partner);
      }
      if (miss > 0) continue;
      groups.push(group);
      for (const member of group) measured.add(member);
    }
    return groups;
  }

  /** A move's effect on `subjectTo` alone, whose constraints are the last of each list. */
  private cheapEffect(origin: ScoredPoint, move: Move): Effect {
    const moved = this.context.subjectTo!.check(withMoves(origin.point, [move]));
    const changesIn = (list: 'constraints' | 'equalities') =>
      origin[list].map((level, k) => (moved[list][k - origin[list].length + moved[list].length] ?? level) - level);
    const limits = [...changesIn('constraints'), ...changesIn('equalities')];
    return { move, value: 0, limits: limits.map((change, k) => (this.followedLimits.has(k) ? 0 : change)) };
  }

  private levelsOf(score: Score): number[] {
    return limitsOf(score).map((level, k) => {
      if (!this.followedLimits.has(k)) return level;
      const miss = k < score.constraints.length ? level : Math.abs(level) - this.context.equalityTolerance;
      return Math.max(0, miss);
    });
  }

  private *evaluate(points: number[][]): Search<ScoredPoint[]> {
    if (points.length === 0) return [];
    const ends = (yield points).map((score, k) => bestOf([points[k]], [score], this.context.box));
    for (const [k, moved] of this.follow ? ends.entries() : []) {
      ends[k] = yield* this.follow!(moved);
      const [before, after] = [limitsOf(moved), limitsOf(ends[k])];
      if (before.length === after.length)
        after.forEach((level, i) => level !== before[i] && this.followedLimits.add(i));
    }
    const winner = ends[winnerOf(ends)];
    if (isBetter(winner, this.here)) this.here = winner;
    return ends;
  }
}
