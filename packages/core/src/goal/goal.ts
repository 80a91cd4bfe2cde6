import type { Goal, Goals } from '../modes.js';
import type { GivenOutcome, Mistake, Values } from '../outcome.js';
import type { FullScore, Rank } from '../score.js';
import type { Codec } from '../space/codec.js';
import type { Outputs } from '../trial.js';

/** The `stall` option. */
export interface Stall {
  readonly iterations: number;
  readonly tolerance: number | undefined;
}

/** What a run is after: one objective or several. It is all that the engine knows of the difference. */
export interface RunGoal {
  readonly objectiveCount: number;
  /** Turns the value, or the first of several, into one to minimize. */
  readonly sign: number;
  /** For a journal or an evaluator. */
  describe(): { goal: Goal; goals?: Goals };
  /** What keeps what an objective returned from being an outcome of this run. */
  mistakeIn(returned: unknown): Mistake | undefined;
  score(outcome: GivenOutcome): FullScore;
  /** The user's view of a score, as fresh copies. */
  outputsOf(score: FullScore): Outputs;
  /** What a journal stores in place of a value, if anything. */
  storedValues(score: FullScore): Values | undefined;
  /** Takes each evaluation, and tells whether it is an improvement. `isBest` is by the first objective. */
  offer(score: FullScore, isBest: boolean, codec: Codec<unknown>, rows: Float64Array, offset: number): boolean;
  /** Drops what it has kept of the evaluations, so that it can serve a run that begins again. */
  forget?(): void;
  /** How far an improvement has moved the best value. */
  gain(before: Rank, after: Rank): number;
  /** A test to call after each iteration. */
  watchForStall(stall: Stall): (iterations: number, best: Rank) => boolean;
}
