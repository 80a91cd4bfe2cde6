import type { Result } from '@pso/core';
import { redact, type Job } from '@pso/job/settings';
import type { FrontResult } from '@pso/pareto';
import { runReport } from '@pso/report';
import { ownPickOf } from '../front/pick.js';
import type { AnyResult } from '../run/messages.js';
import type { RunFacts } from './result.js';
import { commandLine } from './text.js';
import { writeOutput } from './write-output.js';

export async function writeRunReport(argv: readonly string[], job: Job, result: AnyResult, facts: RunFacts) {
  const [name, ...words] = argv;
  const seed = job.seed === undefined ? ['--seed', String(result.seed)] : [];
  const schedule = facts.schedule && !job.schedule ? ['--schedule', facts.schedule] : [];
  // A run that was cut off in its first evaluation has only a known point to show.
  const shown = facts.recording ? result : { history: [], ...result };
  const html = runReport(shown as Result<unknown> | FrontResult<unknown>, {
    title: `${facts.method}: ${facts.objective}`,
    goal: job.maximize ? 'maximize' : 'minimize',
    optimum: facts.known?.optimum,
    schedule: facts.schedule,
    command: commandLine([name, ...seed, ...schedule, ...words]),
    recording: facts.recording,
    pick: await ownPickOf(job, 'front' in result ? result.goals : undefined),
    settings: job.file && redact(job.file.source),
  });
  writeOutput(job.report!, html);
}
