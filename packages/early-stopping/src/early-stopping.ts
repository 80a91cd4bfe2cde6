import { refuseExtraArguments, type Plugin } from '@pso/core';
import { Curves } from './curves.js';

/** Stops an evaluation that works in steps once it is too far behind to end among the best, going by earlier ones. */
export function earlyStopping(): Plugin {
  refuseExtraArguments('earlyStopping', arguments, 0);
  return {
    name: 'early-stopping',
    apiVersion: 1,
    setup() {
      const curves = new Curves();
      return {
        observe({ curve, stoppedEarly, value, violation }) {
          if (curve && !stoppedEarly && violation === 0 && Number.isFinite(value)) curves.add(curve, value);
        },
        cutoffs: () => curves.cutoffs(),
        extrapolate: (curve) => curves.extrapolate(curve),
      };
    },
  };
}
