import { option, readOptions, refuseExtraArguments, type Plugin, type Search } from '@pso/core';
import { withoutRepeats } from './cells.js';
import { interleave } from './interleave.js';
import { Probes } from './probes.js';
import { Sweeper } from './sweep.js';

/** The options of {@link coordinateSearch}. */
export interface CoordinateSearchOptions {
  /**
   * How hard to look for a hidden valley, from 1 to 16. The samples of an axis grow about in proportion. Default 2.
   */
  thoroughness?: number | undefined;
  /**
   * After a call, further calls return at once until the rest of the run has spent this many times as much. The
   * wait doubles with each call in a row that does not pay. With 0, every call searches. Default 1.
   */
  rest?: number | undefined;
  /**
   * What to do once the variables prove to interact: `sweep` (the default) searches one whole axis after another
   * while that leads to other valleys, and `return` ends the call.
   */
  whenCoupled?: 'sweep' | 'return' | undefined;
}

/** A global search along each axis, in the manner of Brent-STEP. It solves separable problems, however rugged. */
export function coordinateSearch(options?: CoordinateSearchOptions): Plugin {
  refuseExtraArguments('coordinateSearch', arguments, 1);
  const { thoroughness, rest, whenCoupled } = readOptions('coordinateSearch', options, {
    thoroughness: option.number(2, { min: 1, max: 16 }),
    rest: option.number(1, { min: 0 }),
    whenCoupled: option.oneOf('sweep', ['sweep', 'return']),
  });

  return {
    name: 'coordinate-search',
    apiVersion: 1,
    setup(context) {
      const sweeper = new Sweeper(context);
      const isDiscrete = !context.box.kinds.includes('real');
      let restsUntil = 0;
      let wait = rest;

      function* search(probes: Probes): Search<boolean> {
        yield* sweeper.repair(probes);
        if (probes.score.violation > 0) return false;
        // A separable problem is now solved, so another call would not pay.
        if (yield* interleave(context, probes, thoroughness)) return false;
        probes.returnToBest();
        return whenCoupled === 'sweep' && (yield* sweeper.sweep(probes, thoroughness));
      }

      return {
        *localSearch(start) {
          if (context.evaluations < restsUntil) return;
          const probes = new Probes(context, start);
          const pays = yield* isDiscrete ? withoutRepeats(search(probes), probes.base, start) : search(probes);
          if (pays) wait = rest;
          restsUntil = context.evaluations + wait * probes.spent;
          if (!pays) wait *= 2;
        },
      };
    },
  };
}
