// A study's threads import this module, to make problems and methods from plain settings just as `pso run` does.
import { dirname } from 'node:path';
import type { AsyncObjective, Space } from '@pso/core';
import type { EvaluatorProblem, ProblemContext, ProblemDefinition } from '@pso/study';
import type { Job } from '../input/job-options.js';
import { givenSpace, missingSpace } from '../load/loaded.js';
import { constrain, loadObjective } from '../load/objective.js';
import { redact } from '../redact.js';
import { initialOf } from '../run/options.js';
import { withBounds } from './bounds.js';

export { createPlugins as plugins } from '../load/plugins.js';

const startsOf = (settings: Job, space: Space) => initialOf(settings, space) as ProblemDefinition['initial'];

async function programProblem(settings: Job, { worker, warn }: ProblemContext): Promise<EvaluatorProblem> {
  const { programEvaluator } = await import('../load/program.js');
  const name = settings.program!.argv.map(redact).join(' ');
  const space = givenSpace(settings) ?? missingSpace('A program');
  // A best folder for each of hundreds of runs would fill the disk.
  const hasFolders = settings.templates?.length || settings.copy?.length || settings.workDir;
  const keep = settings.keep ?? (hasFolders ? 'failures' : undefined);
  const evaluator = programEvaluator(
    { ...settings, keep },
    {
      firstWorker: worker,
      onWarning: warn,
      onKept: ({ folder }) => warn(`Folders of evaluations are kept in ${dirname(folder)}.`),
    },
  );
  const { subjectTo } = await constrain({ name, space, target: evaluator }, settings);
  return {
    name,
    space,
    initial: startsOf(settings, space),
    subjectTo,
    evaluator,
    timeoutMs: settings.timeout,
    goals: settings.goals,
  };
}

async function functionProblem(settings: Job, { seed }: ProblemContext): Promise<ProblemDefinition> {
  const objective = await loadObjective(settings, seed);
  const { name, space, goals, known } = objective;
  const { target, subjectTo } = await constrain(objective, settings);
  const context = { signal: new AbortController().signal };
  const evaluate: ProblemDefinition['evaluate'] =
    'evaluateBatch' in target
      ? async (x) => (await target.evaluateBatch([x], context))[0]
      : (x) => (target as AsyncObjective<unknown>)(x, context);
  return { name, space, initial: startsOf(settings, space), subjectTo, ...known, goals, evaluate };
}

export async function problem(stored: Job, context: ProblemContext): Promise<ProblemDefinition | EvaluatorProblem> {
  const settings = withBounds(stored, Number);
  return settings.program ? programProblem(settings, context) : functionProblem(settings, context);
}
