import { isRecord, option, readOptions, refuse, required, type Rule } from '../check.js';
import { OptionError } from '../errors.js';
import { defaultBudget, MAX_BATCH_SIZE, MAX_COORDINATES, MAX_DELAY_MS, MAX_SWARM_SIZE } from '../limits.js';
import type { Evaluator } from '../objective.js';
import type { Goal, SwarmOptions } from '../options.js';
import type { Plugin } from '../plugins/contract.js';
import { checkPlugin } from '../plugins/guard.js';
import type { Evaluation, Progress } from '../result.js';
import { Codec } from '../space/codec.js';
import type { Extension } from './run.js';

const count = <D extends number | undefined>(fallback: D, max?: number) => option.integer(fallback, { min: 1, max });
const extension = (allowed: string) =>
  option.custom<Extension, undefined>(undefined, allowed, (value) => !!(value as Partial<Extension> | null)?.extend);
const callback = <T>() =>
  option.custom<(event: T) => void, undefined>(undefined, 'a function', (value) => typeof value === 'function');
const asGiven: Rule<unknown> = (value) => value;

const swarmRules = {
  size: count(20, MAX_SWARM_SIZE),
  cognitive: option.number(1.494, { min: 0, max: 100 }),
  social: option.number(1.494, { min: 0, max: 100 }),
  maxVelocity: option.number(0.05, { above: 0, max: 2 }),
  boundary: option.oneOf('clamp', ['clamp', 'reflect', 'random']),
};

const stallRules = { iterations: required(count(undefined)), tolerance: option.number(0, { min: 0 }) };

const rules = {
  space: asGiven,
  plugins(value: unknown = [], label: string): Plugin[] {
    if (!Array.isArray(value)) refuse(label, value, 'an array of plugins');
    return Array.from(value, (plugin: unknown, i) => (checkPlugin(plugin, `${label}[${i}]`), plugin));
  },
  swarm: asGiven,
  seed: option.integer(undefined),
  initial: asGiven,
  batchSize: count(undefined, MAX_BATCH_SIZE),
  maxEvaluations: count(Infinity),
  maxIterations: option.integer(Infinity, { min: 0 }),
  maxTimeMs: option.number(Infinity, { above: 0 }),
  target: option.number(undefined),
  stall: (value: unknown, label: string) =>
    value === undefined ? value : readOptions(label, isRecord(value) ? value : { iterations: value }, stallRules),
  signal: option.custom<AbortSignal, undefined>(undefined, 'an AbortSignal', (value) => 'aborted' in Object(value)),
  equalityTolerance: option.number(1e-4, { min: 0 }),
  onError: option.oneOf('throw', ['throw', 'skip']),
  retries: option.integer(0, { min: 0, max: 100 }),
  cache: extension('memoryCache()'),
  noise: extension('reevaluate()'),
  journal: extension('fileJournal(path) of @pso/node, or the like'),
  history: option.boolean(false),
  onProgress: callback<Progress<unknown>>(),
  onEvaluation: callback<Evaluation<unknown>>(),
  concurrency: count(1, MAX_BATCH_SIZE),
  timeoutMs: option.number(undefined, { above: 0, max: MAX_DELAY_MS }),
  goal: option.oneOf('minimize', ['minimize', 'maximize']),
};

const ASYNC = ['minimizeAsync', 'maximizeAsync'];
/** The options that only some entries take. */
const OWNERS = { goal: ['createOptimizer'], concurrency: ASYNC, timeoutMs: ASYNC };

function checkVolume(label: string, points: number, { stride }: Codec<unknown>): void {
  if (points * stride > MAX_COORDINATES) refuse(`${label} × variables`, points * stride, `at most ${MAX_COORDINATES}`);
}

export function readSwarmOptions(given: unknown, codec: Codec<unknown>): Required<SwarmOptions> {
  const options = readOptions('swarm', given, swarmRules);
  checkVolume('swarm: size', options.size, codec);
  return options;
}

function readStarts(initial: unknown = [], codec: Codec<unknown>): Float64Array[] {
  const points: unknown[] = Array.isArray(initial) && typeof initial[0] !== 'number' ? initial : [initial];
  checkVolume('initial: size', points.length, codec);
  return Array.from(points, (x, i) => codec.encode(x, points === initial ? `initial[${i}]` : 'initial'));
}

const definedOf = (options: unknown) => Object.entries(options ?? {}).filter(([, value]) => value !== undefined);

/** The public function that a run was started with. */
export type Entry = Goal | `${Goal}Async` | 'createOptimizer';

/** Checks every option, and copies whatever the caller could change later. */
export function readSettings(entry: Entry, given: unknown, defaults?: Evaluator['defaults']) {
  if (!isRecord(given)) refuse(`${entry}: the options`, given, 'an object with a space');
  const options = readOptions(entry, { ...defaults, ...Object.fromEntries(definedOf(given)) }, rules);
  for (const [name, owners] of Object.entries(OWNERS)) {
    if (given[name] !== undefined && !owners.includes(entry)) {
      throw new OptionError(`${entry}: ${name} is only an option of ${owners.join(' and ')}.`);
    }
  }

  const codec = new Codec<unknown>(options.space);
  const batchSize = options.batchSize ?? options.concurrency;
  const isUnlimited = Math.min(options.maxEvaluations, options.maxIterations, options.maxTimeMs) === Infinity;
  checkVolume(`${entry}: batchSize`, batchSize, codec);
  readSwarmOptions(options.swarm, codec);
  return {
    ...options,
    codec,
    /** Turns a value into one to minimize. */
    sign: entry.startsWith('max') || options.goal === 'maximize' ? -1 : 1,
    swarm: Object.fromEntries(definedOf(options.swarm)) as SwarmOptions,
    initial: readStarts(options.initial, codec),
    maxEvaluations: isUnlimited ? defaultBudget(codec.dimension) : options.maxEvaluations,
    seed: options.seed ?? Math.floor(Math.random() * 2 ** 32),
    batchSize,
    /** What the caller chose, which a journal's header does not overrule. */
    chosen: options,
  };
}

export type Settings = ReturnType<typeof readSettings>;
