import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { EvaluatorError, option, readOptions, refuseExtraArguments, type Evaluator } from '@pso/core';
import { isText, readPath } from '../paths.js';
import { openPool } from './pool.js';

/** The options of {@link workerThreads}. */
export interface WorkerThreadsOptions {
  /** The export that is the objective. Default `default`. */
  exportName?: string | undefined;
}

/**
 * Evaluates the objective that an ES or CommonJS module exports, on as many threads as the run's `concurrency`
 * (default: the machine's cores). A relative path is taken from the working folder.
 * `timeoutMs` counts from the call of the objective, and ends its thread.
 */
export function workerThreads(module: string | URL, options?: WorkerThreadsOptions): Evaluator<unknown> {
  refuseExtraArguments('workerThreads', arguments, 2);
  const path = readPath(module, 'workerThreads: the module');
  const { exportName } = readOptions('workerThreads', options, {
    exportName: option.custom<string>('default', 'the name of an export', isText),
  });
  return {
    defaults: { concurrency: availableParallelism() },
    open(run) {
      if (!existsSync(path)) {
        throw new EvaluatorError(`Cannot load the objective ${path}: there is no such file.`, { code: 'cannot-start' });
      }
      return openPool(path, exportName, run);
    },
  };
}
