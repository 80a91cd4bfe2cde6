import type { MessagePort } from 'node:worker_threads';
import type { StepLimits } from '@pso/core';

/** The one task of a thread: load the objective, then answer each point that comes through `port`. */
export interface Task {
  url: string;
  exportName: string;
  port: MessagePort;
}

/** A point to evaluate. */
export interface Request {
  x: unknown;
  stepLimits: StepLimits | undefined;
}

/** An error, as far as it can leave its thread. */
export interface Thrown {
  name?: string;
  message: string;
  stack?: string;
  /** The stop signal that ended a process which the module had started. */
  signal?: string;
}

/** A thread replies once when it has loaded the objective, and then once to each point, with a number or an encoded outcome. */
export type Reply = { returned: number | string } | { thrown: Thrown };
