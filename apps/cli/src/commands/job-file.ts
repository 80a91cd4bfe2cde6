import { namerOf } from '@pso/job';
import { readJob, reword, type Job } from '@pso/job/settings';
import { notice } from '../output/text.js';
import type { Invocation } from './program.js';

/** Reads the job of `pso ask` or `pso tell`, and puts what `action` throws in that job's terms. */
export async function withJobFile<T>({ terminal, argument, flags }: Invocation, action: (job: Job) => Promise<T>) {
  const job = await readJob(argument, { journal: flags.journal }, undefined, terminal.cwd);
  for (const warning of job.warnings ?? []) terminal.err(notice(warning));
  return action(job).catch((error: unknown) => {
    throw reword(error, namerOf(job));
  });
}
