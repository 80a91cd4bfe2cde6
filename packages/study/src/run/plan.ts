import { option, OptionError, readOptions, suggest, type Plugin, type Rule } from '@pso/core';
import type {
  Budget,
  BuiltInProblem,
  EvaluatorProblem,
  FrontProblemDefinition,
  Method,
  ModuleExport,
  ModuleProblem,
  ProblemDefinition,
} from '../description.js';
import { frontRules } from '../fronts/settings.js';
import type { StudyResults } from '../results.js';
import { errorOf, studyError } from './refusal.js';

/** Every run's record is kept in memory. */
const MAX_RUNS = 1e6;

export type PlannedProblem =
  BuiltInProblem | ModuleProblem | ProblemDefinition | FrontProblemDefinition | EvaluatorProblem;
export type PlannedMethod = Method & { plugins: readonly (Plugin | ModuleExport)[] };

/** A study whose shape is checked and whose defaults are filled in. */
export interface Plan {
  name: string;
  problems: PlannedProblem[];
  methods: PlannedMethod[];
  seeds: number[];
  baseline: string;
  budget: Budget;
  stopAtThreshold: boolean;
  onError: 'throw' | 'skip' | undefined;
  settings: StudyResults['settings'];
}

const has = (value: unknown, key: string) => typeof value === 'object' && value !== null && key in value;
export const isModuleExport = (entry: object): entry is ModuleExport => 'module' in entry;

const isText = (value: unknown) => typeof value === 'string' && value.trim() !== '';
const text = option.custom<string, undefined>(undefined, 'a text that is not empty', isText);
const needed =
  <T>(rule: Rule<T | undefined>): Rule<T> =>
  (value, label) =>
    rule(value ?? null, label)!;
const asGiven = <T>(value: unknown) => value as T;
const count = option.integer(undefined, { min: 1 });
const seedOrFlag = option.custom<boolean | number, undefined>(
  undefined,
  'true, false or an integer seed',
  (value) => typeof value === 'boolean' || Number.isSafeInteger(value),
);

function listOf<T>(item: Rule<T>, { mayBeEmpty = false } = {}): Rule<T[]> {
  const isList = (value: unknown) => Array.isArray(value) && (mayBeEmpty || value.length > 0);
  const list = option.custom<unknown[]>([], mayBeEmpty ? 'a list' : 'a list of one or more', isList);
  const readItem = (entry: unknown, index: number, label: string) => {
    try {
      return item(entry, `${label}[${index}]`);
    } catch (error) {
      if (error instanceof OptionError) error.path?.unshift(index);
      throw error;
    }
  };
  return (value, label) =>
    Array.from((mayBeEmpty ? list : needed(list))(value, label), (entry, i) => readItem(entry, i, label));
}

export function withoutUndefined<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}

export function checkDistinct(values: readonly unknown[], what: string, advice: string): void {
  const seen = new Set();
  for (const value of values) {
    if (seen.has(value)) throw studyError(`: ${what} ${JSON.stringify(value)} appears twice. ${advice}`);
    seen.add(value);
  }
}

export function checkMethodName(name: string, methods: readonly string[], label: string, path?: string[]): void {
  if (methods.includes(name)) return;
  const nearest = suggest(String(name), methods);
  const advice = nearest ? `Did you mean "${nearest}"?` : `The methods are ${methods.join(', ')}.`;
  throw errorOf({ message: `${label} names no method: ${JSON.stringify(name)}. ${advice}`, path, label });
}

/** The budget in `settings`, if they give one. */
export function budgetOf(settings: Budget, label: string): Budget | undefined {
  const { maxEvaluations, evaluationsPerVariable, maxIterations } = settings;
  const budget = withoutUndefined({ maxEvaluations, evaluationsPerVariable, maxIterations });
  const given = Object.keys(budget);
  if (given.length > 1) {
    const message = `${label}: ${given.join(' and ')} are both budgets. Keep one.`;
    throw errorOf({ message, path: [given[0]], label: `${label}: ${given[0]}` });
  }
  return given.length ? budget : undefined;
}

const budgetRules = { maxEvaluations: count, evaluationsPerVariable: count, maxIterations: count };
export const problemRules = {
  ...budgetRules,
  name: text,
  goal: option.custom<'minimize' | 'maximize', undefined>(
    undefined,
    '"minimize" or "maximize"',
    (value) => value === 'minimize' || value === 'maximize',
  ),
  optimum: option.number(undefined),
  threshold: option.number(undefined),
  equalityTolerance: option.number(undefined, { min: 0 }),
};
const entryRules = { ...problemRules, ...frontRules };
const moduleRules = {
  module: needed(text),
  export: text,
  options: asGiven<unknown>,
  files: listOf(needed(text), { mayBeEmpty: true }),
};
const builtInRules = {
  builtIn: needed(text),
  dimension: count,
  objectives: count,
  instance: count,
  shift: seedOrFlag,
  rotate: seedOrFlag,
};

function readProblem(entry: unknown, label: string): PlannedProblem {
  if (typeof entry === 'string') return { builtIn: entry };
  if (has(entry, 'evaluate')) return entry as ProblemDefinition;
  if (has(entry, 'evaluator')) return entry as EvaluatorProblem;
  if (has(entry, 'module')) return withoutUndefined(readOptions(label, entry, { ...entryRules, ...moduleRules }));
  if (has(entry, 'builtIn')) return withoutUndefined(readOptions(label, entry, { ...entryRules, ...builtInRules }));
  const allowed = 'a name, or an object with builtIn, module, evaluate or evaluator';
  return needed(option.custom<PlannedProblem, undefined>(undefined, allowed, () => false))(entry, label);
}

function readPlugin(entry: unknown, label: string): Plugin | ModuleExport {
  if (has(entry, 'module')) return withoutUndefined(readOptions(label, entry, moduleRules));
  const allowed = 'a plugin, or { module, export, options }';
  return needed(option.custom<Plugin, undefined>(undefined, allowed, (value) => has(value, 'setup')))(entry, label);
}

function readMethod(entry: unknown, label: string): PlannedMethod {
  const method = readOptions(label, entry, {
    name: needed(text),
    plugins: listOf(readPlugin, { mayBeEmpty: true }),
    swarm: asGiven<Method['swarm']>,
    batchSize: count,
    schedule: asGiven<Method['schedule']>,
    cache: asGiven<Method['cache']>,
    noise: asGiven<Method['noise']>,
  });
  return withoutUndefined(method);
}

function readSeeds(value: unknown, label: string): number[] {
  if (Array.isArray(value)) return listOf(needed(option.integer(undefined)))(value, label);
  return Array.from({ length: option.integer(25, { min: 1, max: MAX_RUNS })(value, label) }, (_, i) => i + 1);
}

function snapshot(study: unknown): StudyResults['settings'] {
  const plain = (_: string, value: unknown) =>
    has(value, 'setup') && typeof (value as Plugin).setup === 'function' ? (value as Plugin).name : value;
  try {
    return JSON.parse(JSON.stringify(study, plain)) as StudyResults['settings'];
  } catch (cause) {
    throw new OptionError(`study: the settings must be plain data. ${(cause as Error).message}`, { cause });
  }
}

export function readPlan(study: unknown): Plan {
  const { name, problems, methods, seeds, baseline, stopAtThreshold, onError, ...budget } = readOptions(
    'study',
    study,
    {
      name: text,
      problems: listOf(readProblem),
      methods: listOf(readMethod),
      seeds: readSeeds,
      baseline: text,
      stopAtThreshold: option.boolean(false),
      onError: (value, label) => (value === undefined ? value : option.oneOf('throw', ['throw', 'skip'])(value, label)),
      ...budgetRules,
    },
  );
  option.integer(0, { max: MAX_RUNS })(problems.length * methods.length * seeds.length, 'study: the number of runs');
  const methodNames = methods.map((method) => method.name);
  checkDistinct(methodNames, 'the method', 'Give each its own name.');
  checkDistinct(seeds, 'the seed', 'A repeated run is no new evidence.');
  if (baseline) checkMethodName(baseline, methodNames, 'study: baseline', ['baseline']);
  return {
    name: name ?? 'Study',
    problems,
    methods,
    seeds,
    baseline: baseline ?? methodNames[0],
    budget: budgetOf(budget, 'study') ?? { evaluationsPerVariable: 10_000 },
    stopAtThreshold,
    onError,
    settings: snapshot(study),
  };
}
