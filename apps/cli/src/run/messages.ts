import type { Result } from '@pso/core';
import type { Job } from '@pso/job/settings';
import type { FrontPoint, FrontResult } from '@pso/pareto';
import type { Failure } from '../failure.js';
import type { RunFacts } from '../output/result.js';
import type { SharedBoard } from './scoreboard.js';

/** A run that was cut off has not measured its front. */
export type FoundFront = Omit<FrontResult<unknown>, 'hypervolume'> & { hypervolume?: number };

export type AnyResult = Result<unknown> | FoundFront;

/** What the progress bar shows of a run with several objectives. */
export interface FrontStatus extends Pick<FrontResult, 'evaluations' | 'hypervolume'> {
  size: number;
  /** From 0 to 1. */
  progress: number;
}

/** The first message to the run's thread. Any later one tells it to stop. */
export interface Assignment {
  job: Job;
  /** The cells of the run's `StopRequest`. */
  stopCells: Int32Array;
  showsProgress: boolean;
}

export interface Started {
  board: SharedBoard;
  facts: RunFacts;
  /** How long to wait for a run that has been told to stop, in milliseconds, before reading the board in its place. */
  graceMs: number;
}

export interface Ending {
  result?: AnyResult;
  failure?: Omit<Failure, 'result'>;
  /** The message of the last evaluation that threw or timed out. */
  lastError?: string;
  /** The constraints of `subjectTo` that the result or its nearest miss misses, as the user wrote them. */
  missed?: string[];
}

/** What the run's thread tells the main one. */
export type Message =
  | { started: Started }
  | { learned: Partial<RunFacts> }
  | { part: string }
  | { front: FrontStatus }
  | { candidate: FrontPoint<unknown> }
  | { note: string }
  | { isStopComing: true }
  | { ended: Ending };
