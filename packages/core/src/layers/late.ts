import type { Layer } from '../run/layer.js';
import { Lookup } from './lookup.js';

/** Keeps a point that a caller has had from being asked for again, where the ledger does not show it. */
export const lateLayer: Layer = {
  wrap(source, run) {
    const { scores } = run.late;
    // Only on demand can a trial become late after its search has begun.
    if (scores.size === 0 && !run.settings.onDemand) return source;
    return new Lookup(source, run, { scores, sharesEvaluations: false, isInUse: () => scores.size > 0 });
  },
};
