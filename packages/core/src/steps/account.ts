import type { Hooks } from '../plugins/contract.js';
import type { FullScore, Rank } from '../score.js';
import type { Codec } from '../space/codec.js';
import { StepCount } from './count.js';
import type { StepLimits } from './data.js';

/** What the account needs of a run's settings. */
interface StepSettings {
  readonly maxSteps: number;
  readonly batchSize: number;
  readonly onDemand: boolean;
  readonly earlyStopping: boolean;
  readonly baseline: Float64Array | undefined;
  readonly codec: Codec<unknown>;
  readonly goal: { readonly sign: number; readonly objectiveCount: number };
}

/** A run's steps, and how far each new trial may go. */
export class StepAccount extends StepCount {
  /** The plugins' rule. There is none during a layer's closing work. */
  rule: Pick<Hooks, 'cutoffs' | 'extrapolate'> | undefined;
  /** The part of `maxSteps` that is not for the present phase of the run. */
  keptBack = 0;
  /** What the pending trials may still take. */
  private promised = 0;

  constructor(private readonly settings: StepSettings) {
    super();
  }

  /** Whether the run has a budget of steps, or has met an objective that takes them. */
  get isActive(): boolean {
    return this.hasSteps || this.settings.maxSteps < Infinity;
  }

  /** How many more trials the budget can see through to their end. */
  get room(): number {
    return Math.floor(this.free / this.needed);
  }

  /** The limits of `count` trials that pass the gate together. */
  promise(count: number, rows: Float64Array): StepLimits {
    const { goal, batchSize, onDemand, earlyStopping, baseline, codec } = this.settings;
    // The baseline leads its batch, and needs a final value however poor it is.
    const hasBaseline = baseline && codec.key(rows, 0) === codec.key(baseline, 0);
    const hasRule = earlyStopping && goal.objectiveCount === 1 && !hasBaseline;
    const cutoffs = (hasRule && this.rule?.cutoffs?.()) || [];
    const limits = {
      cutoffs: cutoffs.map((cutoff) => (Number.isFinite(cutoff) ? goal.sign * cutoff : null)),
      maximize: goal.sign < 0,
    };
    if (this.free === Infinity) return limits;
    // Others may pass the gate before these have ended.
    const sharers = Math.max(count, onDemand ? 2 * batchSize : batchSize);
    const maxSteps = Math.max(this.needed, Math.floor(this.free / sharers));
    this.promised += count * maxSteps;
    return { ...limits, maxSteps };
  }

  /** Takes a trial that is no longer pending. */
  release(limits: StepLimits): void {
    this.promised -= limits.maxSteps ?? 0;
  }

  /** What a search learns of a trial that was stopped: where it would have ended, but always behind the best point. */
  estimate(score: FullScore, best: Rank): FullScore {
    const curve = score.details!.stepwise!.values.map((value) => this.settings.goal.sign * value);
    const predicted = this.rule?.extrapolate?.(curve) ?? curve.at(-1)!;
    const justBehind = best.value + Math.max(Number.MIN_VALUE, Number.EPSILON * Math.abs(best.value));
    return { ...score, value: predicted > justBehind ? predicted : justBehind, violation: best.violation };
  }

  /** A generator shows that it has ended only when it is asked for one more step. */
  private get needed(): number {
    return this.longest + 1;
  }

  private get free(): number {
    return Math.max(0, this.settings.maxSteps - this.keptBack - this.spent - this.promised);
  }
}
