import { checkAt, option, readOptions, refuse, refuseExtraArguments } from '../check.js';
import type { Layer, LayerFactory, RunView } from '../run/layer.js';
import type { Settings } from '../run/settings.js';
import { Confirmation, type Estimate } from './confirmation.js';
import { MAX_SAMPLES, Shortlist } from './shortlist.js';

/** A value for the `noise` option, made by {@link reevaluate}. */
export interface Reevaluation {
  /** The option that it is for. */
  readonly kind: 'noise';
}

/** The options of {@link reevaluate}. */
export interface ReevaluateOptions {
  /** How many of the best points compete. Default 8. */
  leaders?: number | undefined;
  /** The evaluations kept back for it. Default: a fifth of `maxEvaluations`, and at most 400. */
  evaluations?: number | undefined;
}

/** By default, one part in this many of the budget is kept back. */
const PARTS_OF_BUDGET = 5;
/** Half of these measure the winner to within a fourteenth of the noise, and more would add little. */
const MAX_DEFAULT_RESERVE = 400;
/** A standard error needs two samples. */
const MIN_RESERVE = 2;
/** Leaves room for evaluations that take longer than those before them. */
const SAFE_SHARE_OF_TIME_LEFT = 0.9;

/** The reserve, or as much of it as the time left will hold at the pace so far. */
function affordable(reserve: number, { budget, ledger, settings }: RunView): number {
  const byTime = ledger.evaluations * (settings.maxTimeMs / budget.elapsedMs() - 1);
  const withinTime = Math.max(MIN_RESERVE, Math.floor(SAFE_SHARE_OF_TIME_LEFT * byTime) || 0);
  return Math.min(
    reserve,
    budget.remaining(),
    ledger.steps.room,
    settings.maxTimeMs < Infinity ? withinTime : Infinity,
  );
}

function noiseLayer(leaders: number, evaluations: number | undefined, { maxEvaluations, codec }: Settings): Layer {
  const reserve = evaluations ?? Math.min(MAX_DEFAULT_RESERVE, Math.floor(maxEvaluations / PARTS_OF_BUDGET));
  if (reserve < MIN_RESERVE || reserve >= maxEvaluations) {
    const allowed = `above ${evaluations ?? MIN_RESERVE * PARTS_OF_BUDGET - 1} for a run with noise`;
    checkAt(['maxEvaluations'], 'maxEvaluations', () => refuse('maxEvaluations', maxEvaluations, allowed));
  }
  const shortlist = new Shortlist(leaders, codec);
  let estimate: Estimate | undefined;
  return {
    observe: (entry) => shortlist.consider(entry),
    closing: {
      evaluations: reserve,
      share: 1 / PARTS_OF_BUDGET,
      begin: (run) => new Confirmation(shortlist.leaders, affordable(reserve, run), run, (made) => (estimate = made)),
    },
    summarize: () => estimate ?? {},
  };
}

/**
 * For a noisy objective: ends the run by re-evaluating its best few points within the budget, and reports the
 * winner's mean with its standard error, in place of the luckiest sample.
 */
export function reevaluate(options?: ReevaluateOptions): Reevaluation {
  refuseExtraArguments('reevaluate', arguments, 1);
  const { leaders, evaluations } = readOptions('reevaluate', options, {
    leaders: option.integer(8, { min: 1, max: 1000 }),
    evaluations: option.integer(undefined, { min: MIN_RESERVE, max: MAX_SAMPLES }),
  });
  const noise: Reevaluation & LayerFactory = {
    kind: 'noise',
    createLayer: (settings) => noiseLayer(leaders, evaluations, settings),
  };
  return noise;
}
