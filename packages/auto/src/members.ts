// The portfolio. To add a method to auto, add a row. `scheduler.ts` says what its fields mean.
import { Axes } from './axes.js';
import { FIRST_STEP, type Descents } from './descents.js';
import { Evolution } from './evolution.js';
import type { Parts } from './parts.js';
import { Populations } from './populations.js';
import type { Member } from './scheduler.js';
import type { Starts } from './starts.js';

/** The share of its prior that a member keeps on a problem that does not suit it. */
const RUGGED_WHERE_DESCENTS_SUFFICE = 0.05;
const SMOOTH_WHERE_DESCENTS_FAIL = 0.1;
/** The members for small budgets have half their priors at these many evaluations for each variable. */
const SURROGATE_HORIZON = 24;
const EVOLUTION_HORIZON = 200;
/** A noisy run averages its points from this share of the budget on. */
const AVERAGING_FROM = 0.75;

const onlyIf = (condition: boolean, prior: number) => (condition ? prior : 0);

/** Of members that are level, the earlier row goes first. */
export function membersOf(parts: Parts, starts: Starts, descents: Descents): Record<string, Member> {
  const { profile, context } = parts;
  const { reals, lattice, following } = descents;
  const axes = new Axes(parts);
  const evolution = new Evolution(parts, starts);
  const populations = new Populations(parts, starts);

  const realShare = profile.realCount / profile.dimension;
  const forRugged = (prior: number) => (profile.suitsDescents ? RUGGED_WHERE_DESCENTS_SUFFICE * prior : prior);
  const forSmooth = (prior: number) =>
    profile.isNoisy || profile.isRugged ? SMOOTH_WHERE_DESCENTS_FAIL * prior : prior;
  const suitsAxes = () =>
    profile.horizon > axes.leastHorizon && !profile.isNoisy && !profile.isLeastSquares(context.best);
  const areDescentsSettled = () => (realShare === 0 || reals.isSettled) && (realShare === 1 || lattice.isSettled);
  function upTo(horizon: number, prior: number): number {
    const ratio = profile.horizon / horizon;
    return prior / (1 + ratio * ratio * ratio);
  }

  return {
    // These take short turns, and are judged by what they gain.
    surrogate: {
      prior: () => onlyIf(parts.surrogate.isAffordable, forRugged(upTo(SURROGATE_HORIZON, 6))),
      entryCost: 0,
      *turn() {
        yield* parts.beginModel(parts.surrogate, context.best).run();
      },
    },
    axes: {
      prior: () => onlyIf(axes.hasNewPlace && (areDescentsSettled() || axes.mayLead) && suitsAxes(), 1),
      entryCost: 0,
      turn: () => axes.turn(),
    },
    descent: {
      prior: () => onlyIf(!reals.isSettled, forSmooth(4 * realShare)),
      entryCost: 0,
      turn: () => reals.turn(descents.shortTurn),
    },
    lattice: {
      prior: () => onlyIf(realShare < 1 && !lattice.isSettled, 4 - upTo(SURROGATE_HORIZON, 3.5)),
      entryCost: 0.3,
      turn: () => lattice.turn(descents.shortTurn),
    },
    latticeWithReals: {
      prior: () => onlyIf(realShare < 1 && reals.isSettled && !following.isSettled, 8),
      entryCost: 4,
      turn: () => following.turn(descents.iterationCost),
    },
    evolution: {
      prior: () => forRugged(upTo(EVOLUTION_HORIZON, 4)),
      get entryCost() {
        return profile.isRugged ? 0 : 100;
      },
      turn: () => evolution.turn(),
    },
    averaging: {
      prior: () => onlyIf(profile.isNoisy && profile.progress > AVERAGING_FROM, 20),
      entryCost: 0,
      turn: () => evolution.averaging.sample(),
    },

    // These start afresh in each turn, and are judged by where they end.
    randomStart: {
      prior: () => forSmooth(1.5),
      entryCost: 100,
      turn: () => descents.restart(() => starts.anywhere()),
    },
    mutatedStart: {
      prior: () => 1.2,
      entryCost: 200,
      turn: () => descents.from(() => starts.mutant(), FIRST_STEP.near),
    },
    smallStart: {
      prior: () => onlyIf(starts.hasOpenSizes, starts.isBestSmall() ? 0.6 : 0.1),
      entryCost: 100,
      turn: () => descents.fromSmallValues(starts),
    },
    wideCma: { prior: () => forRugged(4), entryCost: 500, turn: () => populations.wideCma() },
    narrowCma: { prior: () => forRugged(1.2), entryCost: 250, turn: () => populations.narrowCma() },
  };
}
