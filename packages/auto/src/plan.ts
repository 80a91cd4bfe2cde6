import type { Hooks, Search } from '@pso/core';
import { Descents, FIRST_STEP } from './descents.js';
import { guestMembers } from './guests.js';
import { membersOf } from './members.js';
import type { Parts } from './parts.js';
import { schedule } from './scheduler.js';
import type { SpareWork } from './spare-work.js';
import type { Starts } from './starts.js';

/** The whole search: the centre of the box, and then the members in turn. */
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
  if (context.iteration === 0)
    yield [starts.centre(), ...Array.from({ length: context.batchSize - 1 }, () => starts.anywhere())];
  const members = [
    ...guestMembers(guests, parts, descents.longTurn),
    ...Object.values(membersOf(parts, starts, descents)),
  ];
  yield* schedule(members, context);
}
