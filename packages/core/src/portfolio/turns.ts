import { refuseExtraArguments } from '../check.js';
import type { PluginContext, Search } from '../plugins/contract.js';

/** One of the searches that share a budget. Its numbers are read before each turn, so getters can follow the evidence. */
export interface Member {
  /** Its claim on the budget. While that is 0 it is passed over, and saves nothing up. */
  readonly weight: number;
  /** Evaluations that it counts as having spent besides, so that a dear search waits. Below 0, a credit. Default 0. */
  readonly handicap?: number;
  /** Searches for a while, and returns the evaluations to charge it: 0 if it had nothing to do. */
  turn(): Search<number>;
  /** Called when the turns end, however they do. */
  close?(): void;
}

/** A member with nothing to do is charged this share of its spending, so that it neither blocks others nor saves up. */
const IDLE_CHARGE = 0.05;
/** After this many idle turns in a row, no member has anything left to do. */
const MAX_IDLE_TURNS = 1000;

function* rounds(members: readonly Member[], dimension: number, goesOn: (isIdle: boolean) => boolean): Search {
  const charged = members.map(() => 0);
  const spentBy = (i: number) => charged[i] + (members[i].handicap ?? 0);
  const isResting = members.map(() => false);
  /** That of the member which had the last turn. */
  let lastLoad = 0;

  /** What a member has spent for its weight. One that comes back from a rest is level with the last, at best. */
  function loadOf({ weight }: Member, i: number): number {
    const wasResting = isResting[i];
    isResting[i] = weight === 0;
    if (isResting[i]) return Infinity;
    if (wasResting) charged[i] += Math.max(0, weight * lastLoad - spentBy(i));
    return spentBy(i) / weight;
  }

  try {
    for (let idleTurns = 0; members.length > 0 && goesOn(idleTurns >= MAX_IDLE_TURNS);) {
      const loads = members.map(loadOf);
      const next = loads.reduce((least, load, i) => (load < loads[least] ? i : least), 0);
      if (loads[next] === Infinity) return;
      lastLoad = loads[next];
      const charge = yield* members[next].turn();
      charged[next] += charge || IDLE_CHARGE * Math.max(0, spentBy(next)) + dimension;
      idleTurns = charge ? 0 : idleTurns + 1;
    }
  } finally {
    for (const member of members) member.close?.();
  }
}

/**
 * Shares the budget among members: the turn goes to the one that has spent least for its weight, and of equals to the
 * first. `goesOn` is asked before each turn, and told whether all members have long been idle. By default that ends it.
 */
export function takeTurns(
  members: readonly Member[],
  context: Pick<PluginContext, 'box'>,
  goesOn: (isIdle: boolean) => boolean = (isIdle) => !isIdle,
): Search {
  refuseExtraArguments('takeTurns', arguments, 3);
  return rounds(members, context.box.dimension, goesOn);
}

/**
 * A `search` hook for a method that follows one plan. With the `steady` schedule, the further calls that core makes
 * while the plan waits run `spareWork`, which keeps the other workers busy.
 */
export function withSpareWork(plan: () => Search, spareWork: () => Search): () => Search {
  refuseExtraArguments('withSpareWork', arguments, 2);
  let isPlanRunning = false;
  return function* () {
    if (isPlanRunning) return yield* spareWork();
    isPlanRunning = true;
    try {
      yield* plan();
    } finally {
      isPlanRunning = false;
    }
  };
}
