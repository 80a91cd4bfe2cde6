// Checks each of a run's options by itself. Those that depend on the space are checked in `start.ts`.
import { isRecord, locate, option, readOptions, refuse, refuseUnknown, required, type Rule } from './check.js';
import { OptionError } from './errors.js';
import type { RunGoal } from './goal/goal.js';
import type { JournalFactory } from './journal/create.js';
import { DEFAULT_EQUALITY_TOLERANCE, MAX_BATCH_SIZE, MAX_DELAY_MS } from './limits.js';
import type { Goal, Schedule } from './modes.js';
import type { Evaluator } from './objective.js';
import type { Plugin } from './plugins/contract.js';
import { checkPlugin } from './plugins/guard.js';
import type { Evaluation, Progress } from './result.js';
import type { LayerFactory } from './run/layer.js';
import type { Settings } from './run/settings.js';
import type { RuleFunction } from './subject-to/rules.js';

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
const layer = <Factory = LayerFactory>(kind: string, allowed: string) =>
  optional<Factory>(allowed, (value) => isRecord(value) && value.kind === kind && 'createLayer' in value);
const optionalFunction = <T>() => optional<T>('a function', (value) => typeof value === 'function');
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

const optionRules = {
  space: asGiven,
  plugins: readPlugins,
  swarm: asGiven,
  seed: option.integer(undefined),
  initial: asGiven,
  baseline: asGiven,
  known: asGiven,
  subjectTo: optionalFunction<RuleFunction>(),
  limits: optionalFunction<RuleFunction>(),
  batchSize: count(undefined, MAX_BATCH_SIZE),
  schedule: optional<Schedule>('one of "batches", "steady"', (value) => SCHEDULES.includes(value)),
  maxEvaluations: count(Infinity),
  maxSteps: count(Infinity),
  earlyStopping: option.boolean(true),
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
  journal: layer<JournalFactory>('journal', 'fileJournal(path) of @pso/node, or the like'),
  history: option.boolean(false),
  onProgress: optionalFunction<(progress: Progress<unknown>) => void>(),
  onEvaluation: optionalFunction<(evaluation: Evaluation<unknown>) => void>(),
  concurrency: count(1, MAX_BATCH_SIZE),
  timeoutMs: option.number(undefined, { above: 0, max: MAX_DELAY_MS }),
  goal: option.oneOf('minimize', ['minimize', 'maximize']),
  onDemand: option.boolean(false),
};

export type CheckedOptions = ReturnType<typeof readOptions<typeof optionRules>>;

/** The options that only one way of running takes. */
const OWNERS = { goal: 'ask and tell', onDemand: 'ask and tell', concurrency: 'async', timeoutMs: 'async' } as const;
const FUNCTIONS = { async: 'minimizeAsync and maximizeAsync', 'ask and tell': 'createOptimizer' };
const KINDS_OF_RUN = { async: 'an asynchronous run', 'ask and tell': 'a run by ask and tell' };

export function withoutUndefined(options: unknown): object {
  return Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined));
}

const conflict = (name: string, label: string, problem: string) =>
  locate(new OptionError(`${label} ${problem}`, { code: 'conflict' }), [name], label);

export function checkOptions(entry: Entry, given: unknown, defaults: Evaluator['defaults']): CheckedOptions {
  const { name: label, ownOptions = [], refused = [] } = entry;
  if (!isRecord(given)) refuse(`${label}: the options`, given, 'an object with a space');
  for (const name of refused) {
    if (given[name] === undefined || ownOptions.includes(name)) continue;
    throw conflict(name, `${label}: ${name}`, 'is an option for one objective only.');
  }
  const foreign = Object.entries(OWNERS).filter(([, way]) => way !== entry.way);
  for (const [name, way] of foreign) {
    if (given[name] === undefined) continue;
    const owners = (entry.createGoal ? KINDS_OF_RUN : FUNCTIONS)[way];
    throw conflict(name, `${label}: ${name}`, `is only an option of ${owners}.`);
  }
  const isTaken = (name: string) => !refused.includes(name) && !foreign.some(([other]) => other === name);
  refuseUnknown(label, given, [...Object.keys(optionRules).filter(isTaken), ...ownOptions]);
  const own = Object.fromEntries(ownOptions.map((name) => [name, undefined] as const));
  const options = readOptions(label, { ...defaults, ...withoutUndefined(given), ...own }, optionRules);
  if (options.cache && options.noise) {
    throw conflict('cache', 'cache', 'cannot be used with noise, which needs fresh samples.');
  }
  if (!options.onDemand) return options;
  if (options.schedule === 'batches') throw conflict('onDemand', 'onDemand', 'cannot wait for whole batches.');
  return { ...options, schedule: 'steady' };
}
