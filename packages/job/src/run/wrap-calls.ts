import { sessionOf, type AsyncObjective, type Evaluator, type EvaluatorSession } from '@pso/core';

type Evaluate = EvaluatorSession<unknown>['evaluate'];

/** An evaluator whose every evaluation goes through `wrap`. One that works in steps goes through as a whole. */
export function wrapCalls(
  target: AsyncObjective<unknown> | Evaluator<unknown>,
  wrap: (evaluate: Evaluate) => Evaluate,
): Evaluator<unknown> {
  const evaluator: Evaluator<unknown> = typeof target === 'function' ? { open: () => sessionOf(target) } : target;
  return {
    defaults: evaluator.defaults,
    async open(run) {
      const session = await evaluator.open(run);
      return {
        ownsTimeout: session.ownsTimeout,
        evaluate: wrap(session.evaluate.bind(session)),
        close: () => session.close?.(),
      };
    },
  };
}
