import type { RunGoal, Stall } from '../goal/goal.js';
import type { Schedule } from '../modes.js';
import type { GivenOutcome } from '../outcome.js';
import type { Plugin } from '../plugins/contract.js';
import type { Evaluation, Progress } from '../result.js';
import type { FullScore } from '../score.js';
import type { Codec } from '../space/codec.js';
import type { CheapConstraints } from '../subject-to/types.js';
import type { SwarmOptions } from '../swarm/options.js';

/** The settings that repeat a run. */
export interface Repeatable {
  readonly seed: number;
  readonly batchSize: number;
  readonly schedule: Schedule;
}

/** Ranks what the objective returned for a point: the goal, or something that adds to the outcome first. */
export interface Scorer {
  score(outcome: GivenOutcome, rows: Float64Array, offset: number, used?: readonly number[]): FullScore;
}

/** A run's options, checked and with their defaults. A limit that was not given is `Infinity`. */
export interface Settings extends Repeatable {
  readonly codec: Codec<unknown>;
  readonly goal: RunGoal;
  readonly scorer: Scorer;
  readonly onDemand: boolean;
  readonly plugins: readonly Plugin[];
  /** Only those that the caller gave, which outrank a plugin's. */
  readonly swarm: SwarmOptions;
  readonly initial: readonly Float64Array[];
  /** It is also the first of `initial`. */
  readonly baseline: Float64Array | undefined;
  /** It is only passed on to plugins. */
  readonly cheapConstraints: CheapConstraints | undefined;
  readonly maxEvaluations: number;
  readonly maxSteps: number;
  readonly earlyStopping: boolean;
  readonly maxIterations: number;
  readonly maxTimeMs: number;
  /** Without the default budget. */
  readonly statedLimits: { readonly maxEvaluations: number; readonly maxSteps: number; readonly maxTimeMs: number };
  readonly target: number | undefined;
  readonly stall: Stall | undefined;
  readonly signal: AbortSignal | undefined;
  readonly equalityTolerance: number;
  readonly onError: 'throw' | 'skip';
  readonly history: boolean;
  readonly onProgress: ((progress: Progress<unknown>) => void) | undefined;
  readonly onEvaluation: ((evaluation: Evaluation<unknown>) => void) | undefined;
  readonly concurrency: number;
  readonly timeoutMs: number | undefined;
}
