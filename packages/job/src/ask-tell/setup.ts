import { OptionError, type Goals, type Journal, type OptimizerOptions, type Space } from '@pso/core';
import { fileJournal } from '@pso/node';
import { prepareOutput } from '../files.js';
import type { Job } from '../input/job-options.js';
import { givenSpace, missingSpace } from '../load/loaded.js';
import { loadObjective } from '../load/objective.js';
import { ruleNamesOf } from '../load/rule-names.js';
import { ScoreLimits } from '../load/score-limits.js';
import { Formulas } from '../load/formulas.js';
import { initialOf } from '../run/options.js';

/** What `pso ask` and `pso tell` both need of a job. */
export interface AskTellSetup {
  /** With the goals that its module or test problem has brought, if it names one. */
  job: Job & { journal: string };
  options: OptimizerOptions & { journal: Journal };
  scoreLimits: ScoreLimits | undefined;
}

/** A job that also serves `pso run` may leave its variables to its objective. */
async function problemOf(job: Job): Promise<{ space: Space; goals?: Goals }> {
  const stated = job.problem ? undefined : givenSpace(job);
  if (stated) return { space: stated, goals: job.goals };
  return (job.problem ?? job.module) ? loadObjective(job) : missingSpace('The job');
}

export async function setUp(given: Job): Promise<AskTellSetup> {
  const { journal: path, labels, seed, equalityTolerance, subjectTo } = given;
  if (!path)
    throw new OptionError('The trials are kept in a journal. Name it with "journal" in the job file, or --journal.');
  prepareOutput(path, labels.journal!);
  const { space, goals } = await problemOf(given);
  const job = { ...given, goals, journal: path };
  const scoreLimits = job.scoreLimits?.length ? new ScoreLimits(job) : undefined;
  const options = {
    space,
    seed,
    equalityTolerance,
    initial: initialOf(job, space),
    ...(!goals && { goal: job.maximize ? ('maximize' as const) : ('minimize' as const) }),
    subjectTo: subjectTo?.length ? new Formulas(space).constraints(subjectTo).limitsAt : undefined,
    limits: scoreLimits?.limitsAt,
    onDemand: true,
    journal: fileJournal(path, { wait: true, ruleNames: ruleNamesOf(job, space) }),
  };
  return { job, options, scoreLimits };
}
