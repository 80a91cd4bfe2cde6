import type { Hooks, Search } from '@pso/core';
import { Descents, FIRST_STEP } from './descents.js';
import { guestMembers } from './guests.js';
import { membersOf } from './members.js';
import type { Parts } from './parts.js';
import { schedule } from './scheduler.js';
import type { SpareWork } from './spare-work.js';
import type { Starts } from './starts.js';

/** A budget of this many evaluations for each variable can spare one random point for each, and a smaller one far fewer. */
const SURVEY_HORIZON = 50;

/** The centre of the box, and as much of a small swarm as the budget can spare. */
function* survey(parts: Parts, starts: Starts): Search {
  const { context, profile } = parts;
  yield [starts.centre(), ...Array.from({ length: context.batchSize - 1 }, () => starts.anywhere())];
  const count = Math.floor(profile.dimension * (profile.horizon / SURVEY_HORIZON) ** 2);
  if (parts.has('swarm') && count >= context.batchSize)
    yield* parts.taskOf(parts.moveSwarm()).runAtMost(parts.inBatches(count));
}

/** The whole search: a first look at the problem, and then the members in turn. */
export function* plan(parts: Parts, starts: Starts, guests: readonly Hooks[], spareWork: SpareWork): Search {
  const { context, profile } = parts;
  if (spareWork.suitsAllWorkers && guests.length === 0) {
    yield [starts.centre()];
    yield* context.measurePrecision(context.best);
    return yield* spareWork.run();
  }
  const descents = new Descents(parts);
  // A guess is worth a descent of its own, when that is as cheap as it is with residuals.
  if (profile.isLeastSquares(context.best)) yield* descents.descend(context.best, FIRST_STEP.far);
  // A run that has departed from its journal has done this. Skipping it also lets the next resumption replay.
  if (context.iteration === 0) yield* survey(parts, starts);
  const members = [
    ...guestMembers(guests, parts, descents.longTurn),
    ...Object.values(membersOf(parts, starts, descents)),
  ];
  yield* schedule(members, context, (found) => starts.remember(found));
}
