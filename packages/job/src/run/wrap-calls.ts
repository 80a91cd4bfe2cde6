import type { AsyncObjective, Evaluator } from '@pso/core';

type Evaluate = AsyncObjective<unknown>;

/** A function or an evaluator whose every evaluation goes through `wrap`. */
export function wrapCalls(
  target: Evaluate | Evaluator<unknown>,
  wrap: (evaluate: Evaluate) => Evaluate,
): Evaluate | Evaluator<unknown> {
  if (typeof target === 'function') return wrap(target);
  return {
    defaults: target.defaults,
    async open(run) {
      const session = await target.open(run);
      return {
        ownsTimeout: session.ownsTimeout,
        evaluate: wrap(session.evaluate.bind(session)),
        close: () => session.close?.(),
      };
    },
  };
}
