import { isAbsolute, relative, sep } from 'node:path';
import { createOptimizer, createRandom, createSpace, type Goals } from '@pso/core';
import type { BuiltInProblem, Method, ModuleExport, ModuleProblem, StudyDescription, StudyResults } from '@pso/study';
import { checkReadable, complain } from '@pso/table/text';
import { studyPartsUrl } from '../built-file.js';
import { reword, rewording, type Namer } from '../errors.js';
import { allMinimized } from '../input/goals.js';
import { JOB } from '../input/job-options.js';
import { passedOn } from '../input/option.js';
import { hasOwnMethod } from '../load/own-method.js';
import { createPlugins, describeMethod, locatePlugins } from '../load/plugins.js';
import { filesOfProgram } from '../load/program.js';
import { severalObjectives } from '../run/front-method.js';
import { namerOf } from '../run/options.js';
import { spellBound, withBounds } from './bounds.js';
import { asBuiltIn, cornersOf, isBbobPair } from './fronts.js';
import { problem } from './parts.js';
import { PROBLEM_OPTIONS, type ProblemSettings, type StudyMethod, type StudySettings } from './read.js';

export { readStudyFile } from './read.js';

const part = (name: 'problem' | 'plugins', options: unknown): ModuleExport => ({
  module: studyPartsUrl(),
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

async function checkedProblem(settings: ProblemSettings) {
  const loaded = await problem(settings, { seed: 0, worker: 0, warn: () => {} });
  const space = createSpace(loaded.space!);
  // No point can be drawn from an infinite range without a starting point to give it a scale.
  if (!settings.initial) space.sample(createRandom(0));
  const starts = settings.initial?.length === 1 ? [loaded.initial] : (loaded.initial as unknown[] | undefined);
  const misfit = starts?.map((x) => space.check(x)).find(Boolean);
  if (misfit) complain({ label: settings.labels.initial! }, `${misfit}.`);
  return loaded;
}

/** Loads the problem here once, where a fault can still be given its key and line. Returns its goals, if it has several. */
async function loadOnce(settings: ProblemSettings): Promise<Goals | undefined> {
  if (isBbobPair(settings)) return settings.goals ?? allMinimized(2);
  const { goals } = await checkedProblem(settings).catch((error: unknown) => {
    throw reword(error, namerOf(settings));
  });
  for (const file of settings.files ?? []) checkReadable(file, settings.labels.files!);
  return goals;
}

function asModule(settings: ProblemSettings): ModuleProblem {
  const isOwn = (key: string) => key in PROBLEM_OPTIONS && (key !== 'equalityTolerance' || !!settings.program);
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
  const located = await (goals ? severalObjectives(settings, goals).locatePlugins() : locatePlugins(settings.plugins));
  const plugins = await createPlugins(located);
  const options = passedOn(JOB, settings, 'library');
  // Core checks them here, where a fault can still be given its key and line. Any space will do.
  rewording(namerOf(settings), () =>
    createOptimizer({ ...options, space: [[0, 1]], maxEvaluations: Number.MAX_SAFE_INTEGER }),
  );
  return {
    name: settings.name ?? describeMethod(settings.plugins, !!goals || hasOwnMethod(plugins)),
    plugins: [part('plugins', located.map(unlabelled))],
    swarm: {},
    ...options,
    // A study is plain data, so it takes the options of these two layers.
    cache: settings.cache,
    noise: settings.noise,
  };
}

/** A study file's settings as `@pso/study` takes them. */
export async function describeStudy(settings: StudySettings): Promise<StudyDescription> {
  const goals: (Goals | undefined)[] = [];
  for (const given of settings.problems) goals.push(await loadOnce(given));
  const problems = settings.problems.map((given, i) => describeProblem(given, goals[i]));
  // The library refuses a study with problems of both kinds.
  const frontGoals = goals.every(Boolean) ? goals[0] : undefined;
  const methods: Method<ModuleExport>[] = [];
  for (const method of settings.methods) methods.push(await describeStudyMethod(method, frontGoals));
  // The rest of the file's keys are the library's own. JSON leaves out what is undefined.
  const study = { ...settings, problems, methods, labels: undefined, alpha: undefined, tolerance: undefined };
  return JSON.parse(JSON.stringify(study)) as StudyDescription;
}

/** Results are passed on, so their settings name the command by its package, and paths from the study's `folder`. */
export function withoutLocalPaths(results: StudyResults, folder: string): StudyResults {
  const partsUrl = studyPartsUrl();
  const portable = (_: string, value: unknown) => {
    if (value === partsUrl) return '@pso/cli';
    return typeof value === 'string' && isAbsolute(value) ? relative(folder, value).replaceAll(sep, '/') : value;
  };
  return { ...results, settings: JSON.parse(JSON.stringify(results.settings, portable)) as StudyResults['settings'] };
}

/** Names the options of `@pso/study` by the file's keys and lines. */
export function studyNamer({ problems, methods, labels }: StudySettings, file: string): Namer {
  return ([key, index, ...rest]) => {
    if (key === undefined) return file;
    if (typeof index !== 'number' || key === 'seeds') return labels[key];
    const { label } = (key === 'problems' ? problems : methods)[index];
    return [label, ...rest].join(': ');
  };
}
