import { isRecord, option, readOptions, refuse, required, type Rule } from '../check.js';
import { OptionError } from '../errors.js';
import type { Journal } from '../journal.js';
import { defaultBudget, MAX_BATCH_SIZE, MAX_COORDINATES, MAX_DELAY_MS, MAX_SWARM_SIZE } from '../limits.js';
import type { Evaluator } from '../objective.js';
import type { Goal, SwarmOptions } from '../options.js';
import type { Plugin } from '../plugins/contract.js';
import { checkPlugin } from '../plugins/guard.js';
import { seedRule } from '../random.js';
import type { Evaluation, Progress } from '../result.js';
import { Codec } from '../space/codec.js';

const count = <D extends number | undefined>(fallback: D, max?: number) => option.integer(fallback, { min: 1, max });
const withKey = <T>(key: string, allowed: string) =>
  option.custom<T, undefined>(undefined, allowed, (value) => key in Object(value));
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
const noiseRules = { leaders: count(8, 1000), evaluations: option.integer(undefined, { min: 2 }) };

const rules = {
  space: asGiven,
  plugins(value: unknown = [], label: string): Plugin[] {
    if (!Array.isArray(value)) refuse(label, value, 'an array of plugins');
    return Array.from(value, (plugin: unknown, i) => (checkPlugin(plugin, `${label}[${i}]`), plugin));
  },
  swarm: asGiven,
  seed: seedRule,
  initial: asGiven,
  batchSize: count(undefined, MAX_BATCH_SIZE),
  maxEvaluations: count(Infinity),
  maxIterations: option.integer(Infinity, { min: 0 }),
  maxTimeMs: option.number(Infinity, { above: 0 }),
  target: option.number(undefined),
  stall: (value: unknown, label: string) =>
    value === undefined ? value : readOptions(label, isRecord(value) ? value : { iterations: value }, stallRules),
  signal: withKey<AbortSignal>('aborted', 'an AbortSignal'),
  equalityTolerance: option.number(1e-4, { min: 0 }),
  onError: option.oneOf('throw', ['throw', 'skip']),
  retries: option.integer(0, { min: 0, max: 100 }),
  cache: (value: unknown, label: string) => (typeof value === 'boolean' ? 1e5 * +value : count(0, 1e7)(value, label)),
  noise: (value: unknown = false, label: string) =>
    value === false ? undefined : readOptions(label, value === true ? {} : value, noiseRules),
  journal: withKey<Journal>('open', 'a journal, such as fileJournal(path) from @pso/node'),
  history: option.boolean(false),
  onProgress: callback<Progress<unknown>>(),
  onEvaluation: callback<Evaluation<unknown>>(),
  concurrency: count(1, MAX_BATCH_SIZE),
  timeoutMs: option.number(undefined, { above: 0, max: MAX_DELAY_MS }),
  goal: option.oneOf('minimize', ['minimize', 'maximize']),
};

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
  checkVolume('initial: points', points.length, codec);
  return Array.from(points, (x, i) => codec.encode(x, points === initial ? `initial[${i}]` : 'initial'));
}

const definedOf = (options: unknown) => Object.entries(options ?? {}).filter(([, value]) => value !== undefined);

/** The public function that a run was started with. */
export type Entry = Goal | `${Goal}Async` | 'createOptimizer';

/** Checks every option, and copies whatever the caller could change later. */
export function readSettings(entry: Entry, given: unknown, defaults?: Evaluator['defaults']) {
  if (!isRecord(given)) refuse(`${entry}: the options`, given, 'an object with a space');
  const options = readOptions(entry, { ...defaults, ...Object.fromEntries(definedOf(given)) }, rules);
  const isAskTell = entry === 'createOptimizer';
  const refuseHere = (name: string, place: string) => {
    if (given[name] !== undefined) throw new OptionError(`${entry}: ${name} is only an option of ${place}.`);
  };
  if (!isAskTell) refuseHere('goal', 'createOptimizer');
  if (!entry.endsWith('Async')) {
    for (const name of ['concurrency', 'timeoutMs']) refuseHere(name, 'minimizeAsync and maximizeAsync');
  }
  if (options.cache && options.noise)
    refuse(`${entry}: cache`, given.cache, 'false with noise, which needs fresh samples');

  const codec = new Codec<unknown>(options.space);
  const batchSize = options.batchSize ?? options.concurrency;
  const isUnlimited = Math.min(options.maxEvaluations, options.maxIterations, options.maxTimeMs) === Infinity;
  const maxEvaluations = isUnlimited ? defaultBudget(codec.dimension) : options.maxEvaluations;
  const goal = isAskTell ? options.goal : (entry.replace('Async', '') as Goal);
  const reserve = options.noise ? (options.noise.evaluations ?? Math.min(400, Math.floor(maxEvaluations / 5))) : 0;
  if (options.noise && (reserve < 2 || reserve >= maxEvaluations)) {
    refuse(`${entry}: with noise, maxEvaluations`, maxEvaluations, `above ${options.noise.evaluations ?? 9}`);
  }
  checkVolume(`${entry}: batchSize`, batchSize, codec);
  readSwarmOptions(options.swarm, codec);
  return {
    ...options,
    codec,
    goal,
    sign: goal === 'minimize' ? 1 : -1,
    swarm: Object.fromEntries(definedOf(options.swarm)) as SwarmOptions,
    initial: readStarts(options.initial, codec),
    maxEvaluations,
    /** The evaluations that `noise` keeps for the end. */
    reserve,
    seed: options.seed ?? Math.floor(Math.random() * 2 ** 32),
    batchSize,
    /** What the caller chose, which a journal's header does not overrule. */
    chosen: { seed: options.seed, batchSize: options.batchSize },
  };
}

export type Settings = ReturnType<typeof readSettings>;
