import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { option, PsoError, readOptions, refuseExtraArguments } from '@pso/core';
import type { StudyDescription } from '../description.js';
import type { SavedOutcome } from '../fronts/settle.js';
import type { StudyResults } from '../results.js';
import type { Task } from '../run/execute.js';
import { hasFailure, isSpoiltByAbort } from '../run/interruption.js';
import { readPlan } from '../run/plan.js';
import { emptyResults, runRules, Schedule, tasksOf, type RunOptions } from '../run/schedule.js';
import { identities } from './identity.js';
import { locateModules } from './locate.js';
import { Runner } from './runner.js';
import { Sources } from './sources.js';
import { Store } from './store.js';

/** The options of `runStudy` in Node. */
export interface NodeRunOptions extends RunOptions {
  /** The folder whose `runs.jsonl` gets each finished run at once, and is resumed from. Default none: nothing is saved. */
  directory?: string | undefined;
  /** The folder that paths and package names in the study are relative to. Default: the working folder. */
  baseDirectory?: string | undefined;
  /** How many runs are made at once, up to 1024. Default: one for each core. */
  threads?: number | undefined;
  /** The JavaScript heap of each run, in megabytes. A run that outgrows it fails. Default: Node's own limit. */
  maxMemoryMb?: number | undefined;
}

const folder = option.custom<string, undefined>(undefined, 'a path', (value) => typeof value === 'string' && !!value);

/**
 * Runs a study in several processes, with the same results as in one. Bad settings reject with an `OptionError` before
 * the first run. A run that throws or ends its process is recorded with its `error`, and is tried again on resuming.
 */
export async function runStudy(study: StudyDescription, options?: NodeRunOptions): Promise<StudyResults> {
  refuseExtraArguments('runStudy', arguments, 2);
  const { onProgress, onWarning, signal, directory, threads, maxMemoryMb, ...rest } = readOptions('runStudy', options, {
    ...runRules,
    directory: folder,
    baseDirectory: folder,
    threads: option.integer(availableParallelism(), { min: 1, max: 1024 }),
    maxMemoryMb: option.integer(undefined, { min: 16 }),
  });
  const baseDirectory = resolve(rest.baseDirectory ?? '.');
  const plan = locateModules(readPlan(study), baseDirectory);
  const sources = new Sources();
  const saving = directory && {
    store: new Store(resolve(directory)),
    identify: identities(plan, sources, baseDirectory),
  };

  const alive = new Set<Runner>();
  let isStopping = false;
  const stop = () => {
    isStopping = true;
    return Promise.all(Array.from(alive, (runner) => runner.stop()));
  };
  const onAbort = () => void stop();

  /** New code's runs must not be saved under the old code's keys. */
  function refuseChange(path: string | undefined): void {
    if (path) throw new PsoError(`${path} changed while the study ran. Start it again to use the new version.`);
  }

  async function start(lane: number) {
    const runner = new Runner(plan, { worker: lane, warn: onWarning }, maxMemoryMb);
    alive.add(runner);
    const problems = await runner.load();
    refuseChange(sources.changed());
    return { runner, problems };
  }

  async function work(schedule: Schedule, queue: Iterable<Task>, lane: number, runner?: Runner) {
    for (const task of queue) {
      let outcome: SavedOutcome;
      let durationMs: number;
      let isSpoiltByHangUp = false;
      do {
        if (runner && (isSpoiltByHangUp || runner.death !== undefined)) {
          await runner.stop();
          alive.delete(runner);
          runner = undefined;
        }
        if (isStopping) return;
        runner ??= (await start(lane)).runner;
        const startedAt = performance.now();
        outcome = await runner.run(task);
        durationMs = performance.now() - startedAt;
        isSpoiltByHangUp = hasFailure(outcome) && (await runner.hasHungUp());
      } while (isSpoiltByHangUp);
      if ((await isSpoiltByAbort(outcome, signal)) || isStopping) return;
      // A run may have read a file again, by a lazy import or through a program.
      refuseChange(sources.changed({ skipsInstalled: true }));
      if (saving && outcome.error === undefined) saving.store.save(saving.identify(task), outcome);
      schedule.finish(task, outcome, durationMs);
    }
  }

  let schedule: Schedule | undefined;
  try {
    isStopping = !!signal?.aborted;
    signal?.addEventListener('abort', onAbort);
    const first = await start(0);
    const saved = saving && (await saving.store.load(tasksOf(plan).map(saving.identify)));
    const savedRun = saving && saved ? (task: Task) => saved.get(saving.identify(task).key) : undefined;
    schedule = new Schedule(plan, first.problems, onProgress, savedRun);
    const queue = schedule.pending.values();
    const lanes = Array.from({ length: Math.min(threads, schedule.pending.length) }, (_, lane) =>
      work(schedule!, queue, lane, lane ? undefined : first.runner),
    );
    await Promise.all(lanes);
    return schedule.results();
  } catch (error) {
    // An abort also ends the runners that are still loading.
    if (!signal?.aborted) throw error;
    return schedule?.results() ?? emptyResults(plan);
  } finally {
    signal?.removeEventListener('abort', onAbort);
    await stop();
  }
}
