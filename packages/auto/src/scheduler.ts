import { isBetter, type PluginContext, type Rank, type ScoredPoint } from '@pso/core';
import type { Episode, Plan } from './episode.js';

/** A tactic that competes for the budget. */
export interface Arm {
  /** Its weight while no other has done better. */
  weight: number;
  /** The evaluations per dimension that it counts as having spent already: a dear one waits for a large budget. */
  handicap: number;
  /** Whether it keeps its full weight, because it only plays while it holds the best point. */
  isUnranked?: boolean;
  /** What it reached before the competition began. */
  best?: Rank;
  play: () => Episode;
}

/** An arm's weight is multiplied by this for each other arm that has reached a better point. */
const WEIGHT_PER_RIVAL = 0.35;
const MAX_RIVALS = 2;
/** An episode that only finds the best optimum again is charged this many times its cost on top. */
const REPEAT_FINE = 2;
/** A result this close to the best, as a fraction of how far a typical one trails it, is the same optimum again. */
const SAME_RESULT = 1e-4;
const RECENT_RESULTS = 15;

/**
 * Always plays the arm that has spent least for its weight. Only ranks and ratios of values count, so the objective's
 * offset and scale do not. `onResult` is told whether a result is a real gain on the best point.
 */
export function* schedule(
  arms: readonly Arm[],
  context: PluginContext,
  onResult: (found: ScoredPoint, isGain: boolean) => Plan,
): Plan {
  const { dimension } = context.box;
  const unplayed: Rank = { value: Infinity, violation: Infinity };
  const standings = arms.map((arm) => ({
    ...arm,
    spent: arm.handicap * dimension,
    best: arm.best ?? unplayed,
    hasPlayed: false,
  }));
  const debtOf = ({ spent, weight, best, hasPlayed, isUnranked }: (typeof standings)[number]) => {
    const rivals = hasPlayed && !isUnranked ? standings.filter((rival) => isBetter(rival.best, best)).length : 0;
    return spent / (weight * WEIGHT_PER_RIVAL ** Math.min(rivals, MAX_RIVALS));
  };
  const recent: number[] = [];

  for (;;) {
    const debts = standings.map(debtOf);
    const arm = standings[debts.indexOf(Math.min(...debts))];
    const { best: before, evaluations } = context;
    const found = yield* arm.play();
    // An arm with nothing to do is put back a little, so that it can neither hold up the others nor save up.
    arm.spent += context.evaluations - evaluations || 0.05 * arm.spent + dimension;
    if (!found || context.evaluations === evaluations) continue;
    arm.hasPlayed = true;

    if (recent.push(found.value) > RECENT_RESULTS) recent.shift();
    const typicalGap = recent.toSorted((a, b) => a - b)[recent.length >> 1] - context.best.value;
    const isRepeat =
      found.violation === before.violation && Math.abs(found.value - before.value) <= SAME_RESULT * typicalGap;
    if (isRepeat && !arm.isUnranked) arm.spent += REPEAT_FINE * (context.evaluations - evaluations);
    if (!isRepeat && isBetter(found, arm.best)) arm.best = found;
    yield* onResult(found, !isRepeat && isBetter(found, before));
  }
}
