import { option, readOptions, refuseExtraArguments } from '@pso/core';
import type { AsyncOptions, AsyncTarget, Goal, Goals, Result } from '@pso/core';
import type { FrontResult } from '@pso/pareto';
import { reword } from './errors.js';
import { prepareOutput } from './files.js';
import { checkCombination, readJobFile } from './input/job.js';
import { withImpliedGoals } from './input/objectives.js';
import { checkSize } from './input/size.js';
import { namerOf } from './run/options.js';
import { prepareRun } from './run/prepare.js';

/** The options of {@link loadJob}. */
export interface LoadOptions {
  /** Hears what `pso run` would print beside its result, such as that the objective was edited since its journal began. */
  onWarning?: ((message: string) => void) | undefined;
}

/** A job file, with all that it names loaded. */
export interface LoadedJob {
  /** The function, or the evaluator that reaches the threads, the program or the queue. */
  objective: AsyncTarget<unknown>;
  /** The options of `minimizeAsync` or `maximizeAsync`, or with several objectives those of `paretoFrontAsync`. */
  options: AsyncOptions;
  /** The direction of the one objective, or of each of several. */
  goal: Goal | Goals;
  /** Runs the job. `more` adds to its options or overrules them, as a `signal` or an `onProgress` does. */
  run(more?: Partial<AsyncOptions>): Promise<Result<unknown> | FrontResult<unknown>>;
}

const isPath = (value: unknown) => typeof value === 'string' && value !== '';

/**
 * Reads a job file in YAML or JSON, and loads its objective, its plugins and its known evaluations. That runs the
 * modules that it names. A fault in the file is an `OptionError` that names the key and its line.
 */
export async function loadJob(path: string, options?: LoadOptions): Promise<LoadedJob> {
  refuseExtraArguments('loadJob', arguments, 2);
  option.custom('', "a file's path", isPath)(path ?? null, 'loadJob: the path');
  const { onWarning: note } = readOptions('loadJob', options, {
    onWarning: option.custom<(message: string) => void>(
      () => {},
      'a function',
      (value) => typeof value === 'function',
    ),
  });
  const settings = withImpliedGoals(await readJobFile(path, process.cwd()));
  checkCombination(settings, `${path} needs one of problem, expr, module and program.`);
  checkSize(settings, settings);
  if (settings.journal) prepareOutput(settings.journal, settings.labels.journal!);
  for (const warning of settings.warnings ?? []) note(warning);

  const rethrow = (error: unknown): never => {
    throw reword(error, namerOf(settings));
  };
  const { job, target, method, journalFor, ...prepared } = await prepareRun(settings, { note }).catch(rethrow);
  const runOptions = { ...prepared.options, journal: journalFor?.({}) };
  return {
    objective: target,
    options: runOptions,
    goal: job.goals ?? (job.maximize ? 'maximize' : 'minimize'),
    run: (more) => method.runAsync(target, { ...runOptions, ...more }).catch(rethrow),
  };
}
