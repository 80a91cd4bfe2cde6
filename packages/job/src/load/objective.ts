import { basename } from 'node:path';
import { batched, withLimits, type AsyncTarget, type Outcome, type Space } from '@pso/core';
import { complain } from '@pso/table/text';
import { advise } from '../input/entry.js';
import { areGoals } from '../input/goals.js';
import type { Job } from '../input/job-options.js';
import type { Constraints } from './formulas.js';
import { asTarget, givenSpace, missingSpace, type LoadedObjective } from './loaded.js';
import { importFile, type Exports } from './modules.js';

export const isThenable = (value: unknown): value is PromiseLike<Outcome> =>
  typeof (value as Partial<PromiseLike<Outcome>> | undefined)?.then === 'function';

const isObjective = (value: unknown): value is AsyncTarget<unknown> =>
  typeof value === 'function' || typeof (Object(value) as Exports).evaluateBatch === 'function';

/** A module's objective, with the space and the goals that it exports, if any. */
export async function importObjective(settings: Job) {
  const { module, export: wanted = 'default', labels } = settings;
  const name = basename(module!);
  const exports = await importFile(module!, labels.module!);
  const target = exports[wanted];
  if (!isObjective(target)) {
    const functions = Object.keys(exports).filter((key) => isObjective(exports[key]));
    if (!functions.length)
      complain({ label: labels.module! }, `${name} exports no function. Begin the objective with "export default".`);
    if (settings.export)
      complain(
        { label: labels.export! },
        `${name} exports no function "${wanted}". ${advise(wanted, functions, 'It exports')}`,
      );
    complain(
      { label: labels.module! },
      `${name} has no function as its default export. Name one, as in --export ${functions[0]}.`,
    );
  }
  const space = exports.space ?? exports.bounds;
  // A module need not be able to import core, so a plain object with evaluateBatch will do.
  const callable = 'evaluateBatch' in target ? batched(target.evaluateBatch.bind(target)) : target;
  const goals = areGoals(exports.goals) ? exports.goals : undefined;
  return { name, target: callable, space: space instanceof Object ? (space as Space) : undefined, goals };
}

async function loadModule(settings: Job): Promise<LoadedObjective> {
  const { name, target, ...exported } = await importObjective(settings);
  const space = givenSpace(settings) ?? exported.space ?? missingSpace(name, ', or export a "space" from it');
  return { name, target, space, goals: settings.goals ?? exported.goals };
}

async function loadFormulas(settings: Job): Promise<LoadedObjective> {
  const { Formulas } = await import('./formulas.js');
  const { expr, goals } = settings;
  const space = givenSpace(settings) ?? missingSpace('A formula');
  const sources = [expr!].flat();
  const texts = sources.map(({ text }) => text.replace(/\s+/g, ' '));
  const name = texts.join('; ').replace(/(?<=^.{70}).{2,}/, '…');
  const formulas = new Formulas(space);
  const objectives = sources.map((source) => formulas.objective(source));
  const target = goals ? asTarget((x) => ({ values: objectives.map((objective) => objective(x)) })) : objectives[0];
  return { name, target, space, goals, isRepeatable: true, ownConstraints: 0 };
}

/** Loads a test problem, a formula or a module, without the constraints of `subjectTo`. */
export async function loadObjective(settings: Job, noiseSeed = 0): Promise<LoadedObjective> {
  if (settings.module) return loadModule(settings);
  if (settings.expr) return loadFormulas(settings);
  return (await import('./problems.js')).loadProblem(settings, noiseSeed);
}

/** What core gets of an objective and its constraints. */
interface Constrained {
  /** The objective, which also returns any `limits`. */
  target: AsyncTarget<unknown>;
  subjectTo?: Constraints['limitsAt'];
  limits?: Constraints['limitsAt'];
  missedAt?: Constraints['missedAt'];
}

/**
 * Adds the constraints of `subjectTo`. Core keeps the points that miss them from a module or a program. A formula or a
 * test problem costs no more than they do, so it is evaluated everywhere, and the search sees its values on both sides.
 */
export async function constrain(
  { target, space }: LoadedObjective,
  { subjectTo, expr, problem }: Job,
): Promise<Constrained> {
  if (!subjectTo?.length) return { target };
  const { Formulas } = await import('./formulas.js');
  const { limitsAt, missedAt } = new Formulas(space).constraints(subjectTo);
  if (!expr && !problem) return { target, subjectTo: limitsAt, missedAt };
  const evaluate = target as (x: unknown) => Outcome;
  function limited(x: unknown): Outcome {
    const outcome = evaluate(x);
    return withLimits(typeof outcome === 'number' ? { value: outcome } : outcome, limitsAt(x));
  }
  return { target: limited, limits: limitsAt, missedAt };
}
