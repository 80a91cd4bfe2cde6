import { maximize, maximizeAsync, minimize, minimizeAsync } from '@pso/core';
import type { AsyncOptions, AsyncTarget, Objective, Options } from '@pso/core';
import { refuseFrontSettings } from '../input/front-settings.js';
import type { Job } from '../input/settings.js';
import { describeMethod, locatePlugins, type LocatedPlugin } from '../load/plugins.js';
import type { AnyResult } from './messages.js';

/** What differs between a run with one objective and a run with several. */
export interface Method {
  /** The objective with its directions, for the user. */
  title(name: string): string;
  describe(hasOwnMethod?: boolean): string;
  locatePlugins(): Promise<LocatedPlugin[]>;
  run(objective: Objective<unknown>, options: Options): AnyResult;
  runAsync(target: AsyncTarget<unknown>, options: AsyncOptions): Promise<AnyResult>;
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
