import { isBetter, type PluginContext, type Rank, type ScoredPoint, type Search } from '@pso/core';
import type { Turn } from './task.js';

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

interface Standing {
  readonly tactic: Tactic;
  spent: number;
  best: Rank;
  hasPlayed: boolean;
}

/** A tactic's weight is multiplied by this for each other one that has reached a better point. */
const WEIGHT_PER_RIVAL = 0.35;
const MAX_RIVALS = 2;
/** A turn that only finds the best optimum again is charged this many times its cost on top. */
const REPEAT_FINE = 2;
/** A result this close to the best, as a fraction of how far a typical one trails it, is the same optimum again. */
const SAME_RESULT = 1e-4;
const RECENT_RESULTS = 15;
/** A tactic with nothing to do is charged this share of its spending, so that it neither blocks others nor saves up. */
const IDLE_CHARGE = 0.05;
/** After this many turns in a row without an evaluation, no tactic has anything left to do. */
const MAX_IDLE_TURNS = 1000;

function spendingForWeight({ tactic, spent, best, hasPlayed }: Standing, all: readonly Standing[]): number {
  const rivals = hasPlayed && !tactic.isUnranked ? all.filter((rival) => isBetter(rival.best, best)).length : 0;
  return spent / (tactic.weight * WEIGHT_PER_RIVAL ** Math.min(rivals, MAX_RIVALS));
}

/**
 * While `goesOn`, plays the tactic that has spent least for its weight. Only ranks and ratios of values count, so the
 * objective's offset and scale do not. `afterTurn` is told whether a result is a real gain on the best point.
 */
export function* compete(
  tactics: readonly Tactic[],
  context: PluginContext,
  afterTurn: (found: ScoredPoint, isGain: boolean) => Search,
  goesOn?: () => boolean,
): Search {
  const { dimension } = context.box;
  const standings = tactics.map((tactic): Standing => {
    const best = tactic.best ?? { value: Infinity, violation: Infinity };
    return { tactic, spent: tactic.handicap * dimension, best, hasPlayed: false };
  });
  const recent: number[] = [];
  let idleTurns = 0;

  while (!goesOn || (goesOn() && idleTurns < MAX_IDLE_TURNS)) {
    const spendings = standings.map((standing) => spendingForWeight(standing, standings));
    const standing = standings[spendings.indexOf(Math.min(...spendings))];
    const { best: before, evaluations } = context;
    const found = yield* standing.tactic.play();
    const cost = context.evaluations - evaluations;
    standing.spent += cost || IDLE_CHARGE * standing.spent + dimension;
    idleTurns = cost > 0 ? 0 : idleTurns + 1;
    if (!found || cost === 0) continue;
    if (goesOn && !goesOn()) return;
    standing.hasPlayed = true;

    recent.push(found.value);
    if (recent.length > RECENT_RESULTS) recent.shift();
    const typicalGap = recent.toSorted((a, b) => a - b)[recent.length >> 1] - context.best.value;
    const isRepeat =
      found.violation === before.violation && Math.abs(found.value - before.value) <= SAME_RESULT * typicalGap;
    if (isRepeat && !standing.tactic.isUnranked) standing.spent += REPEAT_FINE * cost;
    if (!isRepeat && isBetter(found, standing.best)) standing.best = found;
    yield* afterTurn(found, !isRepeat && isBetter(found, before));
  }
}
