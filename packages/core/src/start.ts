// Turns a caller's options into a run.
import { checkAt, isRecord, locate, option, readOptions, refuse, required, type Rule } from './check.js';
import { OptionError } from './errors.js';
import type { RunGoal } from './goal/goal.js';
import { OneGoal } from './goal/one.js';
import { repeatsLayer } from './layers/cache.js';
import { knownLayer } from './layers/known.js';
import { retryLayer } from './layers/retry.js';
import { subjectToLayer } from './layers/subject-to.js';
import { checkVolume, defaultBudget, DEFAULT_EQUALITY_TOLERANCE, MAX_BATCH_SIZE, MAX_DELAY_MS } from './limits.js';
import type { Goal, Schedule } from './modes.js';
import type { Evaluator } from './objective.js';
import type { Plugin } from './plugins/contract.js';
import { checkPlugin } from './plugins/guard.js';
import type { Evaluation, Progress } from './result.js';
import type { Layer, LayerFactory } from './run/layer.js';
import { Run } from './run/run.js';
import type { Settings } from './run/settings.js';
import { Codec } from './space/codec.js';
import { Variables } from './space/space.js';
import { cheapConstraints } from './subject-to/cheap-constraints.js';
import { outcomeWith, SubjectTo } from './subject-to/subject-to.js';
import { readSwarmOptions } from './swarm/options.js';

/** The public function that a run was started with. */
export interface Entry {
  readonly name: string;
  readonly way: 'sync' | 'async' | 'ask and tell';
  readonly goal?: Goal;
  /** In place of one objective in that direction. */
  readonly createGoal?: (equalityTolerance: number) => RunGoal;
  /** Options that it reads itself. */
  readonly ownOptions?: readonly string[];
  /** Options of core that it does not have. */
  readonly refused?: readonly string[];
}

const SCHEDULES: unknown[] = ['batches', 'steady'] satisfies Schedule[];

const count = <D extends number | undefined>(fallback: D, max?: number) => option.integer(fallback, { min: 1, max });
const optional = <T>(allowed: string, accepts: (value: unknown) => boolean) =>
  option.custom<T, undefined>(undefined, allowed, accepts);
const layer = (kind: string, allowed: string) =>
  optional<LayerFactory>(allowed, (value) => isRecord(value) && value.kind === kind && 'createLayer' in value);
const callback = <T>() => optional<(event: T) => void>('a function', (value) => typeof value === 'function');
/** For an option that can only be checked against the space. */
const asGiven: Rule<unknown> = (value) => value;

function readPlugins(value: unknown = [], label: string): Plugin[] {
  if (!Array.isArray(value)) refuse(label, value, 'an array of plugins');
  return Array.from(value, (plugin: unknown, i) => {
    checkPlugin(plugin, `${label}[${i}]`);
    return plugin;
  });
}

function readStall(value: unknown, label: string): Settings['stall'] {
  if (value === undefined) return undefined;
  const stallRules = { iterations: required(count(undefined)), tolerance: option.number(undefined, { min: 0 }) };
  return readOptions(label, isRecord(value) ? value : { iterations: value }, stallRules);
}

const rules = {
  space: asGiven,
  plugins: readPlugins,
  swarm: asGiven,
  seed: option.integer(undefined),
  initial: asGiven,
  known: asGiven,
  subjectTo: optional<(x: unknown) => unknown>('a function', (value) => typeof value === 'function'),
  batchSize: count(undefined, MAX_BATCH_SIZE),
  schedule: optional<Schedule>('one of "batches", "steady"', (value) => SCHEDULES.includes(value)),
  maxEvaluations: count(Infinity),
  maxIterations: option.integer(Infinity, { min: 0 }),
  maxTimeMs: option.number(Infinity, { above: 0 }),
  target: option.number(undefined),
  stall: readStall,
  signal: optional<AbortSignal>('an AbortSignal', (value) => 'aborted' in Object(value)),
  equalityTolerance: option.number(DEFAULT_EQUALITY_TOLERANCE, { min: 0 }),
  onError: option.oneOf('throw', ['throw', 'skip']),
  retries: option.integer(0, { min: 0, max: 100 }),
  cache: layer('cache', 'memoryCache()'),
  noise: layer('noise', 'reevaluate()'),
  journal: layer('journal', 'fileJournal(path) of @pso/node, or the like'),
  history: option.boolean(false),
  onProgress: callback<Progress<unknown>>(),
  onEvaluation: callback<Evaluation<unknown>>(),
  concurrency: count(1, MAX_BATCH_SIZE),
  timeoutMs: option.number(undefined, { above: 0, max: MAX_DELAY_MS }),
  goal: option.oneOf('minimize', ['minimize', 'maximize']),
};

type CheckedOptions = ReturnType<typeof readOptions<typeof rules>>;

/** The options that only one way of running takes. */
const OWNERS = { goal: 'ask and tell', concurrency: 'async', timeoutMs: 'async' } as const;
const FUNCTIONS = { async: 'minimizeAsync and maximizeAsync', 'ask and tell': 'createOptimizer' };

function withoutUndefined(options: unknown): object {
  return Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined));
}

const conflict = (name: string, label: string, problem: string) =>
  locate(new OptionError(`${label} ${problem}`, { code: 'conflict' }), [name], label);

function checkOptions(entry: Entry, given: unknown, defaults: Evaluator['defaults']): CheckedOptions {
  const { name: label, ownOptions = [], refused = [] } = entry;
  if (!isRecord(given)) refuse(`${label}: the options`, given, 'an object with a space');
  const allRules = { ...rules, ...Object.fromEntries(ownOptions.map((name) => [name, asGiven])) };
  const own = ownOptions.map((name) => [name, undefined] as const);
  const options = readOptions(label, { ...defaults, ...withoutUndefined(given), ...Object.fromEntries(own) }, allRules);
  for (const name of refused) {
    if (given[name] === undefined || ownOptions.includes(name)) continue;
    throw conflict(name, `${label}: ${name}`, 'is an option for one objective only.');
  }
  for (const [name, way] of Object.entries(OWNERS)) {
    if (given[name] === undefined || way === entry.way) continue;
    const owners = entry.createGoal ? 'an asynchronous run' : FUNCTIONS[way];
    throw conflict(name, `${label}: ${name}`, `is only an option of ${owners}.`);
  }
  if (options.cache && options.noise) {
    throw conflict('cache', 'cache', 'cannot be used with noise, which needs fresh samples.');
  }
  return options;
}

const isPointList = (initial: unknown): initial is unknown[] =>
  Array.isArray(initial) && typeof initial[0] !== 'number';

function readInitial(initial: unknown, codec: Codec<unknown>): Float64Array[] {
  if (!isPointList(initial)) return [codec.encode(initial, 'initial')];
  checkVolume('initial: size', initial.length, codec.stride);
  return Array.from(initial, (x, i) => codec.encode(x, `initial[${i}]`));
}

/** Checks the options that depend on the space, and copies whatever the caller could change later. */
function settingsOf({ name, ...entry }: Entry, options: CheckedOptions): Settings {
  const { maxIterations, maxTimeMs, equalityTolerance, initial = [] } = options;
  const codec = new Codec<unknown>(new Variables(options.space), isPointList(initial) ? initial : [initial]);
  const goal = entry.createGoal?.(equalityTolerance) ?? new OneGoal(entry.goal ?? options.goal, equalityTolerance);
  const batchSize = options.batchSize ?? options.concurrency;
  const isUnlimited = Math.min(options.maxEvaluations, maxIterations, maxTimeMs) === Infinity;
  checkAt(['batchSize'], `${name}: batchSize`, () => checkVolume(`${name}: batchSize`, batchSize, codec.stride));
  checkAt(['swarm'], 'swarm', () => readSwarmOptions(options.swarm, codec.stride));
  return {
    codec,
    goal,
    scorer: goal,
    seed: options.seed ?? Math.floor(Math.random() * 2 ** 32),
    batchSize,
    schedule: options.schedule ?? 'batches',
    plugins: options.plugins,
    swarm: withoutUndefined(options.swarm),
    initial: checkAt(['initial'], 'initial', () => readInitial(initial, codec)),
    cheapConstraints: undefined,
    maxEvaluations: isUnlimited ? defaultBudget(codec.dimension) : options.maxEvaluations,
    maxIterations,
    maxTimeMs,
    target: options.target,
    stall: options.stall,
    signal: options.signal,
    equalityTolerance,
    onError: options.onError,
    history: options.history,
    onProgress: options.onProgress,
    onEvaluation: options.onEvaluation,
    concurrency: options.concurrency,
    timeoutMs: options.timeoutMs,
  };
}

/** The settings of a run whose scores and plugins have these constraints too. */
function underRules(settings: Settings, subjectTo: SubjectTo): Settings {
  const { goal, codec } = settings;
  return {
    ...settings,
    scorer: { score: (outcome, rows, offset) => goal.score(outcomeWith(outcome, subjectTo.limitsAt(rows, offset))) },
    cheapConstraints: cheapConstraints(subjectTo, codec),
  };
}

/** From the search to the objective. The journal comes last also because it is the one that must be closed again. */
function createLayers(options: CheckedOptions, settings: Settings, subjectTo: SubjectTo | undefined): Layer[] {
  const { known, cache, noise, retries, journal } = options;
  const layers = [
    subjectTo && subjectToLayer(subjectTo),
    known === undefined ? undefined : knownLayer(known, settings, subjectTo),
    cache?.createLayer(settings, subjectTo) ?? (noise ? undefined : repeatsLayer(settings.codec)),
    noise?.createLayer(settings, subjectTo),
    retries > 0 ? retryLayer(retries) : undefined,
    journal?.createLayer(settings, subjectTo),
  ];
  return layers.filter((created) => created !== undefined);
}

/** Checks every option, and sets up the run. */
export function startRun<X>(entry: Entry, given: unknown, defaults?: Evaluator['defaults']): Run<X> {
  const options = checkOptions(entry, given, defaults);
  let settings = settingsOf(entry, options);
  const subjectTo = options.subjectTo && new SubjectTo(options.subjectTo, settings.codec, options.equalityTolerance);
  if (subjectTo) settings = underRules(settings, subjectTo);
  const layers = createLayers(options, settings, subjectTo);
  const { seed, batchSize, schedule } = options;
  for (const { defaults } of layers) {
    if (defaults) settings = { ...settings, ...defaults, ...withoutUndefined({ seed, batchSize, schedule }) };
  }
  try {
    return new Run<X>(settings, layers);
  } catch (error) {
    for (const created of layers) created.close?.();
    throw error;
  }
}
