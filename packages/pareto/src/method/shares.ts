import { takeTurns, type Member, type PluginContext, type Search } from '@pso/core';
import { sum } from '@pso/numerics';

/** How many points a turn had, and what they gained. */
export interface Turn {
  readonly spent: number;
  readonly gain: number;
}

/** One way to spend evaluations. */
export interface Tactic {
  /** Its claim on the evaluations that are shared out whatever each tactic gains. */
  readonly claim: number;
  /** What its gains are multiplied by. A point that leads the front is worth more than its own gain, as others follow. */
  readonly worth: number;
  /** Spends about `limit` evaluations. */
  play(limit: number): Search<Turn>;
  /** Ends a search that it has paused. */
  close?(): void;
}

/** This share of the evaluations goes by the claims, and the rest by the rates of gain. */
const CLAIMED_SHARE = 0.45;
/** The weight of a tactic's last turn in its rate of gain. */
const LAST_TURN_WEIGHT = 0.5;
/** A turn is as long as this many steps of a descent, each with a gradient and a line search. */
const STEPS_PER_TURN = 3;
const POINTS_PER_LINE_SEARCH = 4;
/** A turn counts as at least this share of its length, so that a tactic with nothing to do is not asked at once again. */
const LEAST_CHARGE = 0.5;

/** Gives the tactics turns in proportion to their claims, and to what each has lately gained for an evaluation. */
export function share(tactics: readonly Tactic[], context: PluginContext, goesOn: () => boolean): Search {
  const length = STEPS_PER_TURN * Math.max(context.box.dimension + POINTS_PER_LINE_SEARCH, context.batchSize);
  const claims = sum(tactics.map(({ claim }) => claim));
  const rates = tactics.map(() => 0);
  /** The evaluations that each has become entitled to. As a credit, a new rate counts only from now on. */
  const earned = tactics.map(() => 0);

  function distribute(evaluations: number): void {
    const allRates = sum(rates);
    tactics.forEach(({ claim }, i) => {
      const byGain = allRates > 0 ? rates[i] / allRates : claim / claims;
      earned[i] += evaluations * (CLAIMED_SHARE * (claim / claims) + (1 - CLAIMED_SHARE) * byGain);
    });
  }

  const memberFor = (tactic: Tactic, i: number): Member => ({
    weight: 1,
    get handicap() {
      return -earned[i];
    },
    *turn() {
      const { spent, gain } = yield* tactic.play(length);
      const charge = Math.max(spent, LEAST_CHARGE * length);
      const rate = (tactic.worth * gain) / charge;
      rates[i] = rates[i] === 0 ? rate : rates[i] + LAST_TURN_WEIGHT * (rate - rates[i]);
      distribute(charge);
      return charge;
    },
    close: () => tactic.close?.(),
  });
  return takeTurns(tactics.map(memberFor), context, goesOn);
}
