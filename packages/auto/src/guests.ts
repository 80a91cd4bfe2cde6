import type { Hooks, Task } from '@pso/core';
import type { Parts } from './parts.js';
import type { Tactic } from './standings.js';
import type { Turn } from './scores.js';

/** A user's own search starts out favoured, since they chose it, and loses that if it does not pay. */
const GUEST_WEIGHT = 2;
const GUEST_HANDICAP = 10;
/** One turn takes at most this share of the evaluations that are left. */
const MAX_SHARE_OF_REST = 0.25;

/** A tactic for each of the user's plugins that searches. */
export function guestTactics(guests: readonly Hooks[], parts: Parts, turnLength: number): Tactic[] {
  const { context } = parts;

  function tacticFor({ localSearch, search }: Hooks): Tactic {
    let task = !localSearch && search ? parts.taskOf(search()) : (undefined as Task | undefined);
    function* play(): Turn {
      // A local search gets what core would give it: a move of the swarm, then a call.
      if (localSearch && (!task || task.isDone)) {
        yield* parts.moveSwarm();
        task = parts.taskOf(localSearch(context.best));
      }
      return yield* task!.run(Math.min(turnLength, 1 + MAX_SHARE_OF_REST * context.remainingEvaluations));
    }
    return { weight: GUEST_WEIGHT, handicap: GUEST_HANDICAP, play };
  }

  return guests.filter(({ localSearch, search }) => localSearch ?? search).map(tacticFor);
}
