import {
  memoryCache,
  OptionError,
  reevaluate,
  type AsyncOptions,
  type Space,
  type SwarmOptions,
  type Variable,
} from '@pso/core';
import type { Job, MethodSettings } from '../input/settings.js';
import { COMMA_ADVICE } from '../input/values.js';
import type { Start } from '../input/variables.js';

export function swarmOptions({ swarmSize, cognitive, social, maxVelocity, boundary }: MethodSettings): SwarmOptions {
  return { size: swarmSize, cognitive, social, maxVelocity, boundary };
}

function cacheAndNoise({ cache, noise }: Pick<Job, 'cache' | 'noise'>) {
  return {
    cache: cache ? memoryCache(cache === true ? {} : cache) : undefined,
    noise: noise ? reevaluate(noise === true ? {} : noise) : undefined,
  };
}

/** A typed 007 or true is whichever of a variable's choices it spells. */
function asChoice(given: unknown, variable: Variable | undefined): unknown {
  if (variable?.type !== 'choice' || variable.values.includes(given as string)) return given;
  return variable.values.find((value) => String(value) === String(given) || Number(value) === given) ?? given;
}

function startIn(space: Space, start: Start, label: string): unknown {
  const size = Object.keys(space).length;
  if (Array.isArray(start) && start.length !== size) {
    const advice = start.length > size ? COMMA_ADVICE : '';
    throw new OptionError(
      `${label} must have ${size} values, one for each variable, but has ${start.length}. ${advice}`.trim(),
    );
  }
  if (Array.isArray(space)) return start;
  const entries = Array.isArray(start)
    ? Object.keys(space).map((name, i) => [name, start[i]] as const)
    : Object.entries(start);
  return Object.fromEntries(
    entries.map(([name, value]) => [name, asChoice(value, (space as Record<string, Variable>)[name])]),
  );
}

/** The library's options that a job's settings give as they stand. */
export function libraryOptions(job: Job, space: Space): AsyncOptions {
  const { seed, batchSize, schedule, maxEvaluations, maxIterations, target, equalityTolerance, onError, retries } = job;
  const starts = job.initial?.map((start) => startIn(space, start, job.labels.initial!));
  return {
    ...{ seed, batchSize, schedule, maxEvaluations, maxIterations, target, equalityTolerance, onError, retries },
    ...cacheAndNoise(job),
    space,
    swarm: swarmOptions(job),
    initial: (starts?.length === 1 ? starts[0] : starts) as AsyncOptions['initial'],
    maxTimeMs: job.maxTime,
    stall: job.stall as AsyncOptions['stall'],
    history: job.history || !!job.report,
  };
}

const SETTING_OF: Partial<Record<string, string>> = { maxTimeMs: 'maxTime', timeoutMs: 'timeout', size: 'swarmSize' };

/** Puts a message of the library's in the user's own terms: the flag, or the file's key and line. */
export function inUsersTerms(message: string, labels: Job['labels']): string {
  return message
    .replace(/^(?:(?:m(?:in|ax)imize(?:Async)?|createOptimizer|swarm): )?(\w+)(?=[ :[.])/, (whole, option: string) => {
      const key = SETTING_OF[option] ?? option;
      const isOption = whole !== option || key === 'initial' || key === 'known';
      return isOption
        ? (labels[key] ??
            (key === 'concurrency' ? labels.workers : undefined) ??
            key.replace('swarmSize', "The swarm's size"))
        : whole;
    })
    .replace(/^With noise, maxEvaluations/, () => `With noise, ${labels.maxEvaluations ?? 'the budget'}`)
    .replace(/^memoryCache:/, () => `${labels.cache}:`)
    .replace(/^reevaluate:/, () => `${labels.noise}:`)
    .replace("Set onError: 'skip'", 'Add --on-error skip')
    .replace('Use minimizeAsync or maximizeAsync, or await it before tell.', 'Declare the function async.');
}
