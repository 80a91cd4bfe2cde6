import {
  memoryCache,
  OptionError,
  reevaluate,
  type AsyncOptions,
  type Space,
  type SwarmOptions,
  type Variable,
} from '@pso/core';
import { asChoice } from '../input/conditions.js';
import type { Job, MethodSettings } from '../input/settings.js';
import { COMMA_ADVICE, parseNumber } from '../input/values.js';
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

/** A number may be in quotes, as any other in a file may. */
function asValue(given: unknown, variable: Variable | undefined): unknown {
  if (variable?.type === 'choice') return asChoice(given, variable);
  return typeof given === 'string' && !Number.isNaN(parseNumber(given)) ? parseNumber(given) : given;
}

function startIn(space: Space, start: Start, label: string): unknown {
  const size = Object.keys(space).length;
  if (Array.isArray(start) && start.length !== size) {
    const advice = start.length > size ? COMMA_ADVICE : '';
    throw new OptionError(
      `${label} must have ${size} values, one for each variable, but has ${start.length}. ${advice}`.trim(),
    );
  }
  if (Array.isArray(space)) return Array.isArray(start) ? start.map((value) => asValue(value, undefined)) : start;
  const entries = Array.isArray(start)
    ? Object.keys(space).map((name, i) => [name, start[i]] as const)
    : Object.entries(start);
  return Object.fromEntries(
    entries.map(([name, value]) => [name, asValue(value, (space as Record<string, Variable>)[name])]),
  );
}

/** A job's starting points, as the library's option. */
export function initialOf({ initial, labels }: Job, space: Space): AsyncOptions['initial'] {
  const starts = initial?.map((start) => startIn(space, start, labels.initial!));
  return (starts?.length === 1 ? starts[0] : starts) as AsyncOptions['initial'];
}

/** The library's options that a job's settings give as they stand. */
export function libraryOptions(job: Job, space: Space): AsyncOptions {
  const { seed, batchSize, schedule, maxEvaluations, maxIterations, target, equalityTolerance, onError, retries } = job;
  return {
    ...{ seed, batchSize, schedule, maxEvaluations, maxIterations, target, equalityTolerance, onError, retries },
    ...cacheAndNoise(job),
    space,
    swarm: swarmOptions(job),
    initial: initialOf(job, space),
    maxTimeMs: job.maxTime,
    stall: job.stall as AsyncOptions['stall'],
    history: job.history || !!job.report,
  };
}

const SETTING_OF: Partial<Record<string, string>> = { maxTimeMs: 'maxTime', timeoutMs: 'timeout', size: 'swarmSize' };

/** Core calls a variable `space.x` or `space[0]`. */
function withVariableLabel(message: string, labels: Job['labels']): string {
  const keys = Object.keys(labels).filter((key) => key.startsWith('space.') && message.startsWith(key));
  const [key] = keys.sort((a, b) => b.length - a.length);
  if (key) return labels[key] + message.slice(key.length);
  return message.replace(/^space\[\d+\]/, (name) => labels.bounds ?? name);
}

/** Puts a message of the library's in the user's own terms: the flag, or the file's key and line. */
export function inUsersTerms(message: string, labels: Job['labels']): string {
  return withVariableLabel(message, labels)
    .replace('Add initial, with', 'Add --initial ("initial" in a file), with')
    .replace(
      /^(?:(?:m(?:in|ax)imize(?:Async)?|paretoFront(?:Async)?|createOptimizer|swarm): )?(\w+)(?=[ :[.])/,
      (whole, option: string) => {
        const key = SETTING_OF[option] ?? option;
        const isOption = whole !== option || key === 'initial' || key === 'known';
        return isOption
          ? (labels[key] ??
              (key === 'concurrency' ? labels.workers : undefined) ??
              key.replace('swarmSize', "The swarm's size"))
          : whole;
      },
    )
    .replace(/^With noise, maxEvaluations/, () => `With noise, ${labels.maxEvaluations ?? 'the budget'}`)
    .replace(/^memoryCache:/, () => `${labels.cache}:`)
    .replace(/^reevaluate:/, () => `${labels.noise}:`)
    .replace(', or use @pso/pareto for several objectives.', ', or add --goals for several objectives.')
    .replace("Set onError: 'skip'", 'Add --on-error skip')
    .replace(/Use minimizeAsync.*, or await it before tell\./, 'Declare the function async.');
}
