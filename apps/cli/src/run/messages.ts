import type { Result } from '@pso/core';
import type { Job } from '@pso/job/settings';
import type { FrontPoint, FrontResult } from '@pso/pareto';
import type { Failure } from '../failure.js';
import type { Status } from '../output/progress-bar.js';
import type { RunFacts } from '../output/result.js';
import type { StopSignal } from '../terminal.js';
import type { CopyMessage } from './recording-copy.js';
import type { SharedBoard } from './scoreboard.js';

/** A run that was cut off has not measured its front. */
export type FoundFront = Omit<FrontResult<unknown>, 'hypervolume'> & { hypervolume?: number };

export type AnyResult = Result<unknown> | FoundFront;

/** What a run's result has whether it has one objective or several, and even if the run was cut off. */
export type Course = Pick<
  Result,
  | 'evaluations'
  | 'failures'
  | 'steps'
  | 'stoppedEarly'
  | 'stepsSaved'
  | 'iterations'
  | 'stopReason'
  | 'seed'
  | 'batchSize'
  | 'parts'
  | 'known'
>;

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
  /** Whether the run gave no result itself, so that this is what was seen of it from outside. */
  isCutOff?: boolean;
}

/** What the run's thread tells the main one. */
export type Message =
  | { started: Started }
  | { learned: Partial<RunFacts> }
  | { part: string }
  | { front: FrontStatus }
  | { candidate: FrontPoint<unknown> }
  | { copy: CopyMessage }
  | { note: string }
  | { isStopComing: true }
  | { ended: Ending };

/** The first message to a run's own process, once that is ready. Each later one is a signal that the command has got. */
export type HostAssignment = Pick<Assignment, 'job' | 'showsProgress'>;

/** All that the command needs to present a run. */
export interface Account {
  ending: Ending;
  facts: RunFacts | undefined;
  elapsedMs: number;
}

/** What a run's own process tells the command. `soFar` stands for `ended` if the process dies. */
export type HostMessage =
  | { isReady: true }
  | { note: string }
  | { status: Status }
  | { signal: StopSignal }
  | { soFar: Account }
  | { ended: Account }
  | { hasThreadEnded: boolean };
