import { withLimits } from '@pso/core';
import type { AsyncOptions, AsyncTarget, Evaluator, Journal, KnownEvaluation, Objective, Plugin } from '@pso/core';
import type { RuleNames } from '@pso/node';
import type { Job } from '../input/job-options.js';
import type { JournalContext } from '../journal/run-journal.js';
import type { RuleFacts } from '../known/limits.js';
import type { Constraints } from '../load/formulas.js';
import type { LoadedObjective } from '../load/loaded.js';
import { constrain } from '../load/objective.js';
import { createPlugins } from '../load/plugins.js';
import { oneObjective, type Method } from './method.js';
import { libraryOptions } from './options.js';
import { loadTarget, siteOf, type Listeners } from './target.js';

/** A job with all that it names loaded, ready for `method.run(target, options)`. */
export interface PreparedRun {
  /** With the goals that a module or a test problem has brought. */
  job: Job;
  objective: LoadedObjective;
  target: AsyncTarget<unknown>;
  method: Method;
  /** All but the journal. */
  options: AsyncOptions & { plugins: Plugin[]; concurrency: number; known?: KnownEvaluation[] };
  /** Where the evaluations are made. A plugin of the user's counts as their code in the run's thread. */
  site: ReturnType<typeof siteOf>;
  missedAt?: Constraints['missedAt'];
  ruleNames: RuleNames | undefined;
  /** Makes the option `journal`, if the job has one. */
  journalFor?: (
    context: Omit<JournalContext, 'cheapObjective' | 'limitsAt' | 'ruleNames' | keyof RuleFacts>,
  ) => Journal;
}

async function journalOf(job: Job, note: Listeners['note']) {
  if (!job.journal) return undefined;
  const { RunJournal } = await import('../journal/run-journal.js');
  return new RunJournal(job, job.journal, note);
}

async function scoreLimitsOf(job: Job) {
  if (!job.scoreLimits?.length) return undefined;
  const { ScoreLimits } = await import('../load/score-limits.js');
  return new ScoreLimits(job);
}

export async function methodFor(job: Job): Promise<Method> {
  return job.goals ? (await import('./front-method.js')).severalObjectives(job, job.goals) : oneObjective(job);
}

/** Loads a job's objective, its plugins and its known evaluations. Each kind of code is loaded only if it is needed. */
export async function prepareRun(given: Job, listeners: Listeners): Promise<PreparedRun> {
  const { note } = listeners;
  const journal = await journalOf(given, note);
  const objective = await loadTarget(given, listeners);
  const { space, goals } = objective;
  const job = { ...given, goals };
  const method = await methodFor(job);
  const scoreLimits = await scoreLimitsOf(job);
  const target = scoreLimits?.takenOff(objective.target) ?? objective.target;
  const { subjectTo, limits = scoreLimits?.limitsAt, missedAt } = await constrain(objective, job);
  const rules = { ownConstraints: objective.ownConstraints, scoreLimits };
  const hasRules = scoreLimits ?? job.subjectTo?.length;
  const ruleNames = hasRules ? (await import('../load/rule-names.js')).ruleNamesOf(job, space) : undefined;
  const specs = await method.locatePlugins();
  const plugins = await createPlugins(specs);
  const known = job.known?.length
    ? await (await import('../known/load.js')).loadKnown(job, space, note, rules)
    : undefined;

  const stated = libraryOptions(job, space);
  const concurrency = stated.concurrency ?? (job.redis ? (target as Evaluator).defaults?.concurrency : undefined) ?? 1;
  const options = { ...stated, ...method.options, plugins, concurrency, known, subjectTo, limits };
  const site = siteOf(job) === 'ours' && specs.some(({ file }) => file) ? 'inline' : siteOf(job);
  const cheapObjective = objective.isRepeatable ? (target as Objective<unknown>) : undefined;
  const limitsAt: JournalContext['limitsAt'] = (x, info) => withLimits(limits?.(x, info) ?? {}, subjectTo?.(x));
  const journalFor: PreparedRun['journalFor'] =
    journal && ((context) => journal.option({ ...context, ...rules, cheapObjective, limitsAt, ruleNames }));
  return { job, objective, target, method, options, site, missedAt, ruleNames, journalFor };
}
