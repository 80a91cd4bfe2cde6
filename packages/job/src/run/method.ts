import { maximize, maximizeAsync, minimize, minimizeAsync } from '@pso/core';
import type { AsyncOptions, AsyncTarget, Objective, Options, Result } from '@pso/core';
import type { FrontResult } from '@pso/pareto';
import type { Job } from '../input/job-options.js';
import { refuseFrontSettings } from '../input/job.js';
import { describeMethod, locatePlugins, type LocatedPlugin } from '../load/plugins.js';

/** The result of a run with one objective, or with several. */
export type JobResult = Result<unknown> | FrontResult<unknown>;

/** What differs between a run with one objective and a run with several. */
export interface Method {
  /** The library's options that only this kind of run has. */
  options?: object;
  /** The objective with its directions, for the user. */
  title(name: string): string;
  describe(hasOwnMethod?: boolean): string;
  locatePlugins(): Promise<LocatedPlugin[]>;
  run(objective: Objective<unknown>, options: Options): JobResult;
  runAsync(target: AsyncTarget<unknown>, options: AsyncOptions): Promise<JobResult>;
}

export function oneObjective(job: Job): Method {
  refuseFrontSettings(job, 'Give those with --goals, as in --goals cost=min,strength=max.');
  return {
    title: (name) => `${job.maximize ? 'maximize' : 'minimize'} ${name}`,
    describe: (hasOwnMethod) => describeMethod(job.plugins, hasOwnMethod),
    locatePlugins: () => locatePlugins(job.plugins),
    run: job.maximize ? maximize : minimize,
    runAsync: job.maximize ? maximizeAsync : minimizeAsync,
  };
}
