import { option, readOptions, refuseExtraArguments, type Plugin, type Search } from '@pso/core';
import { Suggester } from './suggester.js';

/** The options of {@link surrogate}. */
export interface SurrogateOptions {
  /** How many points are spread over the box before the model takes over. Default 2 D + 1, and at most 10. */
  designSize?: number | undefined;
}

const MAX_DEFAULT_DESIGN = 10;
const MAX_DIMENSION = 200;

/** Evaluates one batch of suggestions, and returns whether there were any. */
function* trySuggestions(suggester: Suggester, count: number): Search<boolean> {
  const suggestions = Array.from({ length: count }, () => suggester.suggest()).filter((made) => made !== undefined);
  try {
    if (suggestions.length > 0) yield suggestions.map(({ point }) => point);
  } finally {
    for (const { release } of suggestions) release();
  }
  return suggestions.length > 0;
}

/**
 * Bayesian optimization, for objectives that can be evaluated only tens or hundreds of times. A Gaussian process learns
 * from every evaluation of the run, and picks the point with the highest expected improvement.
 */
export function surrogate(options?: SurrogateOptions): Plugin {
  refuseExtraArguments('surrogate', arguments, 1);
  const { designSize } = readOptions('surrogate', options, {
    designSize: option.integer(undefined, { min: 1, max: 100 }),
  });
  return {
    name: 'surrogate',
    apiVersion: 1,
    setup(context) {
      const { dimension } = context.box;
      option.integer(dimension, { max: MAX_DIMENSION })(dimension, 'the number of variables');
      const suggester = new Suggester(context, designSize ?? Math.min(2 * dimension + 1, MAX_DEFAULT_DESIGN));
      // With the steady schedule, each point is chosen only when a worker is free for it.
      const count = () =>
        context.schedule === 'steady' ? 1 : Math.min(context.batchSize, context.remainingEvaluations);
      return {
        observe: (evaluated) => suggester.observe(evaluated),
        *search() {
          while (yield* trySuggestions(suggester, count()));
        },
        *localSearch() {
          yield* trySuggestions(suggester, count());
        },
      };
    },
  };
}
