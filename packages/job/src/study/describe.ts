import { isAbsolute, relative, sep } from 'node:path';
import { createOptimizer, OptionError, type Goals, type Options } from '@pso/core';
import type { BuiltInProblem, Method, ModuleExport, ModuleProblem, StudyDescription, StudyResults } from '@pso/study';
import { builtFile } from '../built-file.js';
import { messageOf } from '../failure.js';
import { checkReadable } from '../files.js';
import { FrontRun } from '../front/front-run.js';
import { complain } from '../input/entry.js';
import { allMinimized } from '../input/goals.js';
import { PROGRAM } from '../input/program-settings.js';
import { OBJECTIVE } from '../input/settings.js';
import { hasOwnMethod } from '../load/own-method.js';
import { createPlugins, describeMethod, locatePlugins } from '../load/plugins.js';
import { filesOfProgram } from '../load/program.js';
import { inUsersTerms, libraryOptions, swarmOptions } from '../run/options.js';
import { spellBound, withBounds } from './bounds.js';
import { asBuiltIn, cornersOf, isBbobPair } from './fronts.js';
import { problem } from './parts.js';
import type { ProblemSettings, StudyMethod, StudySettings } from './read.js';

const part = (name: 'problem' | 'plugins', options: unknown): ModuleExport => ({
  module: builtFile('study-parts').href,
  export: name,
  options,
});

/** Saved runs are matched by their settings, so these must not hold line numbers, which any edit would change. */
const unlabelled = <T extends object>(source: T) => ({ ...source, label: 'study' });

/** The files that a run's identity must cover, beyond those that are found from a module. */
function filesOf(settings: ProblemSettings): string[] | undefined {
  if (!settings.program) return settings.files;
  const { code, brought } = filesOfProgram(settings);
  return [...(settings.files ?? []), ...code, ...brought.map(({ path }) => path)];
}

/** Lets core check some options, and gives its refusal the file's key and line. */
function checkOptions(optionsOf: () => Options, labels: ProblemSettings['labels']): void {
  try {
    createOptimizer(optionsOf());
  } catch (error) {
    throw new OptionError(inUsersTerms(messageOf(error), labels));
  }
}

/** Loads the problem here once, where a fault can still be given its key and line. Returns its goals, if it has several. */
async function loadOnce(settings: ProblemSettings): Promise<Goals | undefined> {
  if (isBbobPair(settings)) return settings.goals ?? allMinimized(2);
  const { space, initial, goals } = await problem(settings, { seed: 0, worker: 0, warn: () => {} });
  checkOptions(() => ({ space, initial, swarm: { size: 1 } }) as Options, settings.labels);
  for (const file of settings.files ?? []) checkReadable(file, settings.labels.files!);
  return goals;
}

function asModule(settings: ProblemSettings): ModuleProblem {
  const isOwn = (key: string) =>
    key in OBJECTIVE ||
    key in PROGRAM ||
    key === 'goals' ||
    (!!settings.program && ['timeout', 'equalityTolerance'].includes(key));
  const own = Object.fromEntries(Object.entries(withBounds(settings, spellBound)).filter(([key]) => isOwn(key)));
  const { expr, subjectTo } = settings;
  const formulas = {
    expr: Array.isArray(expr) ? expr.map(unlabelled) : expr && unlabelled(expr),
    subjectTo: subjectTo?.map(unlabelled),
  };
  return { ...part('problem', { ...own, ...formulas, labels: { module: 'module' } }), files: filesOf(settings) };
}

function describeProblem(settings: ProblemSettings, goals: Goals | undefined): BuiltInProblem | ModuleProblem {
  const { name, optimum, threshold, equalityTolerance, maxEvaluations, evaluationsPerVariable, maxIterations } =
    settings;
  const shared = {
    ...{ name, optimum, threshold, equalityTolerance, maxEvaluations, evaluationsPerVariable, maxIterations },
    ...cornersOf(settings, goals),
  };
  if (!goals) return { ...asModule(settings), ...shared, goal: settings.maximize ? 'maximize' : 'minimize' };
  if (settings.maximize) {
    complain({ label: settings.labels.maximize! }, 'with several objectives, "goals" gives each its direction.');
  }
  return { ...(asBuiltIn(settings, goals) ?? asModule(settings)), ...shared };
}

/** `goals` are those of any problem, in a study of fronts. */
async function describeStudyMethod(settings: StudyMethod, goals: Goals | undefined): Promise<Method<ModuleExport>> {
  const located = await (goals
    ? new FrontRun(settings, goals, false, () => {}).locatePlugins()
    : locatePlugins(settings.plugins));
  const plugins = await createPlugins(located);
  const { batchSize, schedule, cache, noise } = settings;
  const options = { swarm: swarmOptions(settings), batchSize, schedule, cache, noise };
  checkOptions(
    () => libraryOptions({ ...settings, maxEvaluations: Number.MAX_SAFE_INTEGER }, [[0, 1]]),
    settings.labels,
  );
  return {
    name: settings.name ?? describeMethod(settings.plugins, !!goals || hasOwnMethod(plugins)),
    plugins: [part('plugins', located.map(unlabelled))],
    ...options,
  };
}

/** A study file's settings as `@pso/study` takes them. */
export async function describeStudy(settings: StudySettings): Promise<StudyDescription> {
  const { name, seeds, baseline, stopAtThreshold, onError, maxEvaluations, evaluationsPerVariable, maxIterations } =
    settings;
  const goals: (Goals | undefined)[] = [];
  for (const given of settings.problems) goals.push(await loadOnce(given));
  const problems = settings.problems.map((given, i) => describeProblem(given, goals[i]));
  // The library refuses a study with problems of both kinds.
  const frontGoals = goals.every(Boolean) ? goals[0] : undefined;
  const methods: Method<ModuleExport>[] = [];
  for (const method of settings.methods) methods.push(await describeStudyMethod(method, frontGoals));
  const study = {
    name,
    problems,
    methods,
    seeds,
    baseline,
    stopAtThreshold,
    onError,
    maxEvaluations,
    evaluationsPerVariable,
    maxIterations,
  };
  return JSON.parse(JSON.stringify(study)) as StudyDescription;
}

/** Results are passed on, so their settings name the command by its package, and paths from the study's `folder`. */
export function withoutLocalPaths(results: StudyResults, folder: string): StudyResults {
  const partsUrl = builtFile('study-parts').href;
  const portable = (_: string, value: unknown) => {
    if (value === partsUrl) return '@pso/cli';
    return typeof value === 'string' && isAbsolute(value) ? relative(folder, value).replaceAll(sep, '/') : value;
  };
  return { ...results, settings: JSON.parse(JSON.stringify(results.settings, portable)) as StudyResults['settings'] };
}

/** Puts the file's key and line on a message of `@pso/study`. */
export function inStudyTerms(message: string, { problems, labels }: StudySettings, file: string): string {
  return message.replace(/^study: (?:problems\[(\d+)\]|(\w+))?/, (_, index?: string, word: string = '') =>
    index ? problems[Number(index)].label : (labels[word] ?? `${file}: ${word}`),
  );
}
