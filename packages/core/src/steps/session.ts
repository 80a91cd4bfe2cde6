import type { AsyncObjective, EvaluatorSession } from '../objective.js';
import type { Outcome } from '../outcome.js';
import { followSteps, isSteps } from './follow.js';

/** A user's function as an evaluator's session. It runs any generator, and keeps the limits from the function. */
export function sessionOf<X>(objective: AsyncObjective<X>): EvaluatorSession<X> {
  return {
    async evaluate(x, context, stepLimits) {
      const returned = await objective(x, context);
      return isSteps(returned) ? ((await followSteps(returned, stepLimits, context.signal)) as Outcome) : returned;
    },
  };
}
