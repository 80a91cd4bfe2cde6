import { takeTurns, type PluginContext, type ScoredPoint, type Search } from '@pso/core';
import { Pace, RecentGains, Results } from './evidence.js';

/** One turn of one member. A member that starts afresh returns where it ended. */
export type Turn = Search<ScoredPoint | undefined | void>;

/** One way of searching, as a row of the portfolio. */
export interface Member {
  /** Its claim on the budget before any evidence, or 0 while it has nothing to do. It is read before each turn. */
  readonly prior: () => number;
  /** The evaluations for each variable that it is charged in advance, so that one which is slow to pay off joins late. */
  readonly entryCost: number;
  readonly turn: () => Turn;
}

/** What the scheduler reads of a run. */
export type RunState = Pick<PluginContext, 'box' | 'best' | 'evaluations'>;

/** A member's merit is 1, and this much more if it gains at the run's pace or quicker. */
const REWARD = 20;
/** Its rate is taken over this many of its latest evaluations. */
const WINDOW = { base: 4, perVariable: 0.5 };
/** What is left of its share if no other member has ended at a better point, if one has, and if several have. */
const SHARE_BY_PLACE = [1, 0.35, 0.12];

/** The mean merit of the members that have one, weighted by their priors. It is NaN if none has anything to do. */
function meanMerit(merits: ReadonlyMap<Member, number>): number {
  let priors = 0;
  let weighted = 0;
  for (const [member, merit] of merits) {
    const prior = member.prior();
    priors += prior;
    weighted += prior * merit;
  }
  return weighted / priors;
}

/**
 * Gives each turn to the member that has been charged least for its prior. Evidence changes that in two ways:
 * - The members that take short turns divide their joint share by their merits, which follow their latest gains.
 * - One that starts afresh loses share to those that end at better points.
 */
export function schedule(members: readonly Member[], run: RunState): Search {
  const { dimension } = run.box;
  const pace = new Pace();
  const results = new Results();
  const merits = new Map<Member, number>();

  function* chargedTurn(member: Member, gains: RecentGains): Search<number> {
    const { best: before, evaluations } = run;
    pace.note(evaluations, before);
    const found = yield* member.turn();
    const cost = run.evaluations - evaluations;
    if (cost === 0) return 0;
    if (found) {
      results.add(member, found, before);
      return cost;
    }
    gains.add(cost, pace.worthOf(before, run.best, run.evaluations));
    const merit = 1 + REWARD * Math.min(gains.rate, 1);
    merits.set(member, merit);
    return cost * (meanMerit(merits) / merit || 1);
  }

  const contestants = members.map((member) => {
    const gains = new RecentGains(WINDOW.base + WINDOW.perVariable * dimension);
    return {
      get handicap() {
        return member.entryCost * dimension;
      },
      get weight() {
        const place = Math.min(results.countAhead(member), SHARE_BY_PLACE.length - 1);
        return member.prior() * SHARE_BY_PLACE[place];
      },
      turn: () => chargedTurn(member, gains),
    };
  });
  // It is left to core to tell when no new point is left.
  return takeTurns(contestants, run, () => true);
}
