import { isBetter, takeTurns } from '@pso/core';
import type { Member, PluginContext, Rank, ScoredPoint, Search } from '@pso/core';
import { power } from '@pso/numerics';
import type { Turn } from './scores.js';

/** A way of searching that competes for the budget. */
export interface Tactic {
  /** Its weight while no other has done better. It is read before each turn. */
  readonly weight: number;
  /** The evaluations per dimension that it counts as having spent already: a dear one waits for a large budget. */
  handicap: number;
  /** Whether it keeps its full weight, because it only plays while it holds the best point. */
  isUnranked?: boolean;
  /** What it reached before the competition began. */
  best?: Rank;
  play: () => Turn;
}

/** A tactic's weight is multiplied by this for each other one that has reached a better point. */
const WEIGHT_PER_RIVAL = 0.35;
const MAX_RIVALS = 2;
/** A turn that only finds the best optimum again is charged this many times its cost on top. */
const REPEAT_FINE = 2;
/** A result this close to the best, as a fraction of how far a typical one trails it, is the same optimum again. */
const SAME_RESULT = 1e-4;
const RECENT_RESULTS = 15;

/**
 * While `goesOn`, shares the budget by the rank of what each tactic has reached. Only ranks and ratios of values count,
 * so the objective's offset and scale do not. `afterTurn` is told whether a result is a real gain on the best point.
 */
export function compete(
  tactics: readonly Tactic[],
  context: PluginContext,
  afterTurn: (found: ScoredPoint, isGain: boolean) => Search,
  goesOn?: () => boolean,
): Search {
  const bests = tactics.map((tactic): Rank => tactic.best ?? { value: Infinity, violation: Infinity });
  const recent: number[] = [];

  function isRepeat(found: ScoredPoint, before: ScoredPoint): boolean {
    recent.push(found.value);
    if (recent.length > RECENT_RESULTS) recent.shift();
    const typicalGap = recent.toSorted((a, b) => a - b)[recent.length >> 1] - context.best.value;
    return found.violation === before.violation && Math.abs(found.value - before.value) <= SAME_RESULT * typicalGap;
  }

  function memberFor(tactic: Tactic, i: number): Member {
    let hasPlayed = false;
    return {
      handicap: tactic.handicap * context.box.dimension,
      get weight() {
        const rivals = hasPlayed && !tactic.isUnranked ? bests.filter((best) => isBetter(best, bests[i])).length : 0;
        return tactic.weight * power(WEIGHT_PER_RIVAL, Math.min(rivals, MAX_RIVALS));
      },
      *turn() {
        const { best: before, evaluations } = context;
        const found = yield* tactic.play();
        const cost = context.evaluations - evaluations;
        if (!found || cost === 0 || goesOn?.() === false) return cost;
        hasPlayed = true;
        const isNew = !isRepeat(found, before);
        if (isNew && isBetter(found, bests[i])) bests[i] = found;
        yield* afterTurn(found, isNew && isBetter(found, before));
        return isNew || tactic.isUnranked ? cost : (1 + REPEAT_FINE) * cost;
      },
    };
  }

  // Without a limit of its own, it leaves it to core to tell when no new point is left.
  return takeTurns(tactics.map(memberFor), context, (isIdle) => !goesOn || (goesOn() && !isIdle));
}
