import type { PluginContext, Score } from '@pso/core';
import { Ruggedness } from './ruggedness.js';

/** Beyond these, `levenbergMarquardt` does nothing. */
const MAX_DIMENSION_FOR_LM = 200;
const MAX_SLOPES_FOR_LM = 5e7;

/** What is known of the problem. The members' priors rest on this alone. */
export class Profile {
  readonly dimension: number;
  readonly realCount: number;
  /** Whether two of the first descents from far apart have ended at the same value. */
  hasFewOptima = false;
  readonly ruggedness: Ruggedness;

  constructor(
    private readonly context: PluginContext,
    private readonly usesResiduals: boolean,
  ) {
    const { dimension, kinds } = context.box;
    this.dimension = dimension;
    const ruggedness = (this.ruggedness = new Ruggedness(context.box));
    context.use({ name: 'auto', setup: () => ({ observe: (evaluated) => ruggedness.observe(evaluated) }) });
    this.realCount = kinds.filter((kind) => kind === 'real').length;
  }

  get isNoisy(): boolean {
    return this.context.precision.kind === 'noisy';
  }

  get isRugged(): boolean {
    return this.ruggedness.isShown && !this.suitsDescents;
  }

  /** The share of the budget that is spent. */
  get progress(): number {
    return this.context.progress;
  }

  /** Whether descents suffice: they keep ending in the same few optima, or are as quick as residuals make them. */
  get suitsDescents(): boolean {
    return this.hasFewOptima || this.isLeastSquares(this.context.best);
  }

  /** The evaluations left, estimated from the pace so far where iterations or time are the limit. */
  get remaining(): number {
    const { remainingEvaluations, evaluations, progress } = this.context;
    if (remainingEvaluations < Infinity || progress === 0) return remainingEvaluations;
    return (evaluations * (1 - progress)) / progress;
  }

  /** The evaluations to plan for, for each variable. A run with no stated number may be stopped at any moment. */
  get horizon(): number {
    const { evaluations, statedLimits } = this.context;
    const { maxEvaluations } = statedLimits;
    return (maxEvaluations < Infinity ? maxEvaluations : 2 * evaluations) / this.dimension;
  }

  /** Whether Levenberg–Marquardt can descend from a point. */
  isLeastSquares({ residuals }: Score): boolean {
    const slopes = this.realCount * (residuals?.length ?? 0);
    return this.usesResiduals && slopes > 0 && slopes <= MAX_SLOPES_FOR_LM && this.realCount <= MAX_DIMENSION_FOR_LM;
  }
}
