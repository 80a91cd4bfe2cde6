import type { Hooks, Search, Task } from '@pso/core';
import type { Parts } from './parts.js';
import type { Member, Turn } from './scheduler.js';

/** A user's own search starts out favoured, since they chose it, and loses that if it does not pay. */
const GUEST_PRIOR = 2;
/** One turn takes at most this share of the evaluations that are left. */
const MAX_SHARE_OF_REST = 0.25;

/** A member for each of the user's plugins that searches, and the swarm if one of them steers that. */
export function guestMembers(guests: readonly Hooks[], parts: Parts, turnLength: number): Member[] {
  const { context } = parts;

  function memberFor({ localSearch, search }: Hooks): Member {
    let task = !localSearch && search ? parts.taskOf(search()) : (undefined as Task | undefined);
    function* turn(): Turn {
      // A local search gets what core would give it: a move of the swarm, then a call.
      if (localSearch && (!task || task.isDone)) {
        yield* context.swarm.move();
        task = parts.taskOf(localSearch(context.best));
      }
      return yield* task!.run(Math.min(turnLength, 1 + MAX_SHARE_OF_REST * context.remainingEvaluations));
    }
    return { prior: () => GUEST_PRIOR, entryCost: 0, turn };
  }

  function* swarmMoves(): Search {
    for (;;) yield* context.swarm.move();
  }

  const searches = guests.filter(({ localSearch, search }) => localSearch ?? search);
  const isSteered = parts.has('swarm') && guests.some(({ inertia, neighbourhood }) => inertia ?? neighbourhood);
  return [...searches, ...(isSteered ? [{ search: swarmMoves }] : [])].map(memberFor);
}
