import { OptionError, type Outcome } from '@pso/core';
import { bbob, getFrontProblem, getProblem, listFrontProblems, listProblems, rotated, shifted } from '@pso/problems';
import type { Problem } from '@pso/problems';
import { complain, squash } from '@pso/table/text';
import type { Job } from '../input/job-options.js';
import type { Labels } from '../input/option.js';
import { asTarget, givenSpace, type LoadedObjective, type SeveralObjective } from './loaded.js';

/** Makes a test problem, and gives its refusal the flag or key that is at fault. */
function blaming<T>({ labels }: Job, key: string, make: () => T): T {
  try {
    return make();
  } catch (error) {
    const { message, path = [] } = error as OptionError;
    const labelsOfSizes: Labels = { dimension: labels.dim ?? labels.bounds, objectives: labels.goals };
    const label = path[0] in labelsOfSizes ? labelsOfSizes[path[0]] : labels[key];
    throw new OptionError(label ? `${label}: ${message}` : message);
  }
}

const dimensionOf = ({ dim, bounds }: Job) => dim ?? (Array.isArray(bounds) ? bounds.length : undefined);

/** A name that stands for a problem of either kind has one objective, unless there are goals. */
function isFrontProblem({ problem, goals, labels }: Job): boolean {
  const isNamed = ({ name }: { name: string }) => squash(name) === squash(problem!);
  if (listFrontProblems().some(isNamed)) return !!goals || !listProblems().some(isNamed);
  if (goals && listProblems().some(isNamed)) complain({ label: labels.goals! }, `${problem} has one objective.`);
  return !!goals;
}

function loadFrontProblem(settings: Job): LoadedObjective {
  const { goals, labels } = settings;
  for (const key of ['instance', 'shifted', 'rotated'] as const) {
    if (settings[key]) complain({ label: labels[key]! }, 'it is only for a test problem with one objective.');
  }
  const sizes = { dimension: dimensionOf(settings), objectives: goals && Object.keys(goals).length };
  const problem = blaming(settings, 'problem', () => getFrontProblem(settings.problem!, sizes));
  return {
    name: `${problem.name} ${problem.dimension}-D`,
    isRepeatable: true,
    ownConstraints: problem.constraintCount,
    target: asTarget(problem.evaluate as SeveralObjective),
    space: givenSpace(settings, problem.dimension) ?? problem.space,
    goals: goals ?? problem.goals,
  };
}

function loadSingleProblem(settings: Job, noiseSeed: number): LoadedObjective {
  const { instance, bounds, labels } = settings;
  const dim = dimensionOf(settings);
  let problem = blaming(settings, 'problem', () => getProblem(settings.problem!, dim, { seed: noiseSeed }));
  if (instance) {
    const f =
      /^bbob-f(\d+)$/.exec(problem.name)?.[1] ??
      complain({ label: labels.instance! }, 'only a BBOB function has instances.');
    problem = bbob(Number(f), dim, instance);
  }
  const words = [problem.name, `${problem.dimension}-D`, ...(instance ? [`instance ${instance}`] : [])];
  for (const [key, transform] of [
    ['rotated', rotated],
    ['shifted', shifted],
  ] as const) {
    const seed = settings[key] === true ? 1 : settings[key];
    if (typeof seed !== 'number') continue;
    problem = blaming(settings, key, () => transform(problem, { seed }));
    words.push(seed === 1 ? key : `${key} (${seed})`);
  }
  const { dimension, optimum, threshold } = problem;
  return {
    name: words.join(' '),
    isRepeatable: !words[0].startsWith('noisy'),
    ownConstraints: problem.constraintCount,
    target: problem.evaluate as (x: unknown) => Outcome,
    space: givenSpace(settings, dimension) ?? (problem as Problem).space,
    known: bounds || settings.subjectTo?.length || settings.maximize ? undefined : { optimum, threshold },
  };
}

export function loadProblem(settings: Job, noiseSeed: number): LoadedObjective {
  return isFrontProblem(settings) ? loadFrontProblem(settings) : loadSingleProblem(settings, noiseSeed);
}
