import type { Outcome, StepLimits } from '@pso/core';
import type { ProgramResult } from './follow.js';
import type { StepReader } from './score/steps.js';

/** What a program may learn of an evaluation besides its point, as `{pso.worker}` or `PSO_WORKER` and so on. */
export interface Facts {
  /** Tells one start of a run from every other. */
  run: string;
  /** The folder that the program would run in if it had no fresh one. */
  dir: string;
  worker: number;
  evaluation?: number;
}

export const FACT_NAMES: readonly (keyof Facts)[] = ['run', 'dir', 'worker', 'evaluation'];

export const environmentOf = (facts: Facts): NodeJS.ProcessEnv =>
  Object.fromEntries(FACT_NAMES.map((name) => [`PSO_${name.toUpperCase()}`, facts[name]?.toString()]));

/** A point on its way through a program. */
export interface Evaluation extends Facts {
  evaluation: number;
  x: unknown;
  stepLimits?: StepLimits;
}

/** How an evaluation ended, unless it was cut off. */
export type Verdict = { outcome: Outcome } | { error: string };

interface Clues {
  /** The end of standard output, which is shown if standard error is empty. */
  output?: string;
  /** What to check, should all the first points fail like this. */
  advice?: string;
  /** What it did before it failed. */
  steps?: StepReader;
}

/** A program that ran and gave no score. */
export class ProgramFailure extends Error {
  readonly signal: string | undefined;
  readonly timeout: Error | undefined;
  readonly advice: string | undefined;
  readonly steps: StepReader | undefined;

  constructor(problem: string, { stderr, stopSignal, timeout }: ProgramResult, { output, advice, steps }: Clues = {}) {
    const [stream, end] = stderr ? ['standard error', stderr] : ['output', output];
    super(`The program ${problem}.${end ? ` Its ${stream} ended with:\n${end}` : ''}`);
    this.advice = advice;
    this.steps = steps;
    this.signal = stopSignal;
    this.timeout = timeout;
  }
}

/** The outcome of a program that works in steps. It throws if those are at fault. */
export function outcomeWith(steps: StepReader, score?: Outcome): Outcome {
  const outcome = steps.outcome(score);
  // How the program then ended depends on timing, and so is left out.
  if (typeof outcome === 'string') throw new ProgramFailure(outcome, { stderr: '' }, { steps });
  return outcome;
}

/** A way to get a program to score points. */
export interface Runner {
  /** The highest id of an evaluation that the run made before it was resumed, if that is known. */
  readonly lastId?: number;
  /** A quicker score is taken without asking whether a signal has come. Default 0. */
  readonly minRepeatedSuccessMs?: number;
  /** Rejects with a {@link ProgramFailure} if there is no score. It is called again if a signal interrupted it. */
  attempt(evaluation: Evaluation, signal: AbortSignal): Promise<Outcome>;
  /** Called after an evaluation's last attempt. */
  finish?(evaluation: Evaluation, verdict: Verdict | undefined): Promise<void> | undefined;
  /** Called when every evaluation has ended. */
  close(): Promise<void> | void;
}
