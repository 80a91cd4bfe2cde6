import type { Hooks, ScoredPoint, Search } from '@pso/core';
import { power } from '@pso/numerics';
import { Descents, FIRST_STEP } from './descents.js';
import { guestTactics } from './guests.js';
import { Opening, surrogateOpening } from './opening.js';
import type { Parts } from './parts.js';
import { Populations } from './populations.js';
import { Rivals } from './rivals.js';
import { compete, type Tactic } from './standings.js';
import { isSmallBudget, isTinyBudget, SmallBudget } from './small-budget.js';
import type { Starts } from './starts.js';
import type { Turn } from './scores.js';

/** Where descents keep ending in the same few optima, more of them pay better than populations do. */
const WEIGHT_WITH_FEW_OPTIMA = 0.05;

/** The weights and handicaps were tuned on BBOB, NIST's regressions and the engineering designs. */
function largeBudgetTactics(parts: Parts, starts: Starts, descents: Descents): Tactic[] {
  const populations = new Populations(parts, starts, descents);
  const forRugged = (weight: number, handicap: number, play: () => Turn): Tactic => ({
    get weight() {
      return descents.hasFewOptima || parts.isLeastSquares(parts.context.best)
        ? WEIGHT_WITH_FEW_OPTIMA * weight
        : weight;
    },
    handicap,
    play,
  });
  return [
    forRugged(4, 500, () => populations.wideCma()),
    forRugged(1.2, 250, () => populations.narrowCma()),
    forRugged(0.4, 250, () => populations.freshSwarm()),
    { weight: 4, handicap: 600, isUnranked: true, play: () => descents.resume() },
    { weight: 1.5, handicap: 100, play: () => descents.restart(() => starts.anywhere()) },
    { weight: 1.2, handicap: 200, play: () => descents.from(() => starts.mutant(), FIRST_STEP.near) },
    { weight: 0.4, handicap: 100, play: () => descents.from(() => starts.blend(), FIRST_STEP.near) },
  ];
}

/** A small start is this many decades below the ranges, at most. */
const SMALL_DECADES = 5;

/** The tactics that only some spaces call for, on any budget. */
function specialTactics(parts: Parts, starts: Starts, descents: Descents, rivals: Rivals): Tactic[] {
  function fromSmall(): Turn {
    const share = power(10, -SMALL_DECADES * parts.context.random.next());
    return descents.from(() => starts.small(share), share * FIRST_STEP.far);
  }
  const isMixed = parts.realShare > 0 && parts.realShare < 1;
  const tactics = [
    isMixed && { weight: 8, handicap: 0, isUnranked: true, play: () => descents.withRealsFollowing() },
    rivals.exist && { weight: 4, handicap: 0, play: () => rivals.play() },
    starts.hasOpenSizes && {
      get weight() {
        return starts.isBestSmall() ? 0.6 : 0.1;
      },
      handicap: 100,
      play: fromSmall,
    },
  ];
  return tactics.filter((tactic) => tactic !== false);
}

/** With uneven durations, the slowest of a batch takes about this many times as long as the average. */
const SLOWEST_OF_BATCH = 4;
/** A descent needs about this many batches, one after another, to get anywhere. */
const MIN_ROUNDS = 60;

/** Whether so many workers share the budget that a search which waits for whole batches would get too few of them. */
function isShortOfRounds({ context, budget }: Parts): boolean {
  const { schedule, batchSize } = context;
  return schedule === 'steady' && batchSize > SLOWEST_OF_BATCH && budget < MIN_ROUNDS * SLOWEST_OF_BATCH * batchSize;
}

/** The whole search: the opening, and then tactics that compete for the rest of the budget. */
export function* plan(parts: Parts, starts: Starts, guests: readonly Hooks[]): Search {
  const { context } = parts;
  const descents = new Descents(parts);
  const rivals = new Rivals(parts, starts, descents);
  const opening = new Opening(parts, starts, descents, rivals);
  const guestList = guestTactics(guests, parts, descents.turnLength);

  if (isShortOfRounds(parts) && parts.hasModelCma && guestList.length === 0) {
    yield* opening.measureAtCentre();
    return yield* spareWork(parts, starts);
  }
  yield* opening.survey();
  for (const tactic of guestList) tactic.best = yield* tactic.play();
  const findings = yield* opening.exploit(isSmallBudget(parts));
  starts.remember(context.best);

  function* afterTurn(found: ScoredPoint, isGain: boolean): Search {
    if (isGain) yield* descents.polish();
    starts.remember(isGain ? context.best : found);
  }

  const others = [...specialTactics(parts, starts, descents, rivals), ...guestList];
  if (isSmallBudget(parts) && !parts.isLeastSquares(context.best)) {
    const small = new SmallBudget(parts, starts, descents);
    yield* small.refine(findings);
    yield* compete([...small.tactics(), ...others], context, afterTurn, small.hasTime);
    yield* small.close();
  }
  yield* compete([...largeBudgetTactics(parts, starts, descents), ...others], context, afterTurn);
}

/** With the `steady` schedule: what one worker does while the plan waits for its slowest point. */
export function* spareWork(parts: Parts, starts: Starts): Search {
  const { context } = parts;
  yield* parts
    .joinSurrogate()
    .run(Infinity, () => isTinyBudget(parts) || context.evaluations < surrogateOpening(parts));
  yield* parts.joinCma().run();
  for (;;) yield [starts.mutant()];
}
