import {
  createOptimizer,
  memoryCache,
  option,
  OptionError,
  PsoError,
  reevaluate,
  suggest,
  type Evaluator,
  type Options,
  type Plugin,
} from '@pso/core';
import { createFrontOptimizer, type FrontOptions } from '@pso/pareto';
import type {
  EvaluatorProblem,
  FrontProblemDefinition,
  ModuleExport,
  ProblemContext,
  ProblemDefinition,
  ProblemSettings,
} from '../description.js';
import { objectivesOf } from '../fronts/settings.js';
import type { ObjectivesInfo, ProblemInfo } from '../results.js';
import { builtInProblem } from './built-in.js';
import { messageOf } from './message.js';
import { budgetOf, checkDistinct, isModuleExport, problemRules, withoutUndefined } from './plan.js';
import type { Plan, PlannedMethod, PlannedProblem } from './plan.js';
import { studyError } from './refusal.js';

/** A problem that is ready to run. */
export interface AssembledProblem {
  info: ProblemInfo;
  target: ((x: never) => unknown) | Evaluator<never>;
  /** An evaluator's. */
  timeoutMs: number | undefined;
  options: Options;
}

/** What the place in which runs are made tells their problems. */
export type Host = Omit<ProblemContext, 'seed'>;

type Definition = Partial<(ProblemDefinition | FrontProblemDefinition) & EvaluatorProblem>;

async function loadExport({ module, export: name = 'default', options }: ModuleExport, ...rest: unknown[]) {
  const exports = (await import(/* @vite-ignore */ /* webpackIgnore: true */ module).catch((cause: unknown) => {
    throw new OptionError(`cannot load ${module}: ${messageOf(cause)}`, { cause });
  })) as Record<string, unknown>;
  // Node cannot always tell a CommonJS module's named exports.
  const exported = exports[name] ?? (Object(exports.default) as Record<string, unknown>)[name];
  if (exported === undefined) {
    const names = Object.keys(exports);
    const nearest = suggest(name, names);
    const advice = nearest ? `Did you mean "${nearest}"?` : `It exports ${names.join(', ') || 'nothing'}.`;
    throw new OptionError(`${module} has no export "${name}". ${advice}`);
  }
  if (typeof exported !== 'function') return exported;
  return (exported as (...args: unknown[]) => unknown)(structuredClone(options), ...rest);
}

async function define(entry: PlannedProblem, context: ProblemContext): Promise<Definition> {
  if ('evaluate' in entry || 'evaluator' in entry) return entry;
  if ('builtIn' in entry) return builtInProblem(entry, context.seed);
  return Object(await loadExport(entry, context)) as Definition;
}

function targetOf(definition: Definition): Pick<AssembledProblem, 'target' | 'timeoutMs'> | undefined {
  const { evaluate, evaluator } = definition;
  if (typeof evaluate === 'function') return { target: evaluate.bind(definition), timeoutMs: undefined };
  if (typeof evaluator?.open !== 'function') return undefined;
  return { target: evaluator, timeoutMs: option.number(undefined, { above: 0 })(definition.timeoutMs, 'timeoutMs') };
}

/** A definition may carry keys of its own, so only the known ones are read. */
function settingsOf(source: ProblemSettings): ProblemSettings {
  const values = Object.entries(problemRules).map(([key, rule]) => [
    key,
    rule(source[key as keyof ProblemSettings] ?? undefined, key),
  ]);
  return withoutUndefined(Object.fromEntries(values) as ProblemSettings);
}

/** What a run's value is, and what is known of it. */
function measureOf(own: ProblemSettings, given: ProblemSettings, objectives: ObjectivesInfo | undefined) {
  const { goal = 'minimize' } = { ...own, ...given };
  if (!objectives) {
    // A problem's own optimum and threshold mean nothing in the other direction.
    const { optimum, threshold } = goal === (own.goal ?? 'minimize') ? { ...own, ...given } : given;
    return { goal, optimum, threshold };
  }
  if (own.goal ?? given.goal)
    throw new OptionError('goal is for one objective. With several, goals has the directions.');
  const { optimum, threshold } = { ...own, ...given };
  if (objectives.scaledByRuns && (optimum ?? threshold) !== undefined) {
    throw new OptionError(
      'an optimum or a threshold is a hypervolume here, and needs both ideal and nadir as its scale.',
    );
  }
  return { goal: 'maximize' as const, objectives, optimum, threshold };
}

export async function assembleProblem(plan: Plan, index: number, seed: number, host: Host): Promise<AssembledProblem> {
  const entry = plan.problems[index];
  const definition = await define(entry, { seed, ...host });
  const space = definition.space ?? definition.bounds;
  const objective = targetOf(definition);
  if (!objective || typeof space !== 'object' || !space) {
    throw new OptionError('a problem needs an evaluate function or an evaluator, and a space or bounds.');
  }
  const [own, given] = [settingsOf(definition), settingsOf(entry)];
  const { name = `problem ${index + 1}`, equalityTolerance } = { ...own, ...given };
  const objectives = objectivesOf(definition, entry === definition ? {} : entry);
  const measure = measureOf(own, given, objectives);
  const dimension = Object.keys(space).length;
  const budget = budgetOf(given, name) ?? budgetOf(own, name) ?? plan.budget;
  const limits = budget.evaluationsPerVariable ? { maxEvaluations: budget.evaluationsPerVariable * dimension } : budget;
  const target = plan.stopAtThreshold ? measure.threshold : undefined;
  const { initial, subjectTo } = definition as Pick<Options, 'initial' | 'subjectTo'>;
  return {
    info: withoutUndefined({ name, dimension, ...measure, ...limits }),
    ...objective,
    options: { space, initial, subjectTo, seed, equalityTolerance, target, onError: plan.onError, ...limits },
  };
}

export async function assembleMethod({ plugins, swarm, batchSize, schedule, cache, noise }: PlannedMethod) {
  const loaded = await Promise.all(plugins.map(async (entry) => (isModuleExport(entry) ? loadExport(entry) : entry)));
  return {
    plugins: loaded.flat() as Plugin[],
    swarm,
    batchSize,
    schedule,
    cache: cache ? memoryCache(cache === true ? {} : cache) : undefined,
    noise: noise ? reevaluate(noise === true ? {} : noise) : undefined,
  };
}

/** `subject` begins the message, after the name of the part at `path`. */
async function blaming<T>(path: (string | number)[], subject: string, action: () => T | Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (cause) {
    throw studyError(`: ${subject}${messageOf(cause)}`, path, cause);
  }
}

function checkOptions({ objectives }: ProblemInfo, options: Options): void {
  try {
    if (objectives) createFrontOptimizer({ ...options, target: undefined, goals: objectives.goals } as FrontOptions);
    else createOptimizer(options);
  } catch (error) {
    // A plugin that throws on one problem fails those runs, and not the study.
    if (error instanceof OptionError || !(error instanceof PsoError)) throw error;
  }
}

/** The same settings make one method for one objective and another for several, so their ranks could not be averaged. */
function checkSameKind(problems: readonly ProblemInfo[]): void {
  const single = problems.find(({ objectives }) => !objectives);
  const several = problems.find(({ objectives }) => objectives);
  if (!single || !several) return;
  throw studyError(
    `: "${single.name}" has one objective and "${several.name}" has several. ` +
      'They need different methods, so give each kind a study of its own.',
  );
}

/** Loads every module and checks every pairing's options, without an evaluation. */
export async function inspect(plan: Plan, host: Host): Promise<ProblemInfo[]> {
  const problems: AssembledProblem[] = [];
  for (const index of plan.problems.keys()) {
    problems.push(await blaming(['problems', index], '', () => assembleProblem(plan, index, plan.seeds[0], host)));
  }
  const infos = problems.map(({ info }) => info);
  const names = infos.map(({ name }) => name);
  checkDistinct(names, 'the problem', 'Give each its own name.');
  checkSameKind(infos);
  for (const method of plan.methods) {
    const search = await blaming([], `method "${method.name}": `, () => assembleMethod(method));
    for (const { info, options } of problems) {
      await blaming([], `method "${method.name}" on "${info.name}": `, () =>
        checkOptions(info, { ...options, ...search }),
      );
    }
  }
  return infos;
}
