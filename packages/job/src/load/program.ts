import { dirname, relative } from 'node:path';
import type { Evaluator } from '@pso/core';
import { externalProgram, programFiles } from '@pso/node';
import type { ExternalProgramOptions, KeptFolders, ProgramFiles } from '@pso/node';
import { checkReadable, counted } from '@pso/table/text';
import { rewording } from '../errors.js';
import { PROGRAM, type Job } from '../input/job-options.js';
import { passedOn } from '../input/option.js';
import { namerOf } from '../run/options.js';

/** Calls a function of the library that takes a program, and puts its refusal in the user's own terms. */
function withProgram<T>(job: Job, call: (command: string, args: string[], options: ExternalProgramOptions) => T): T {
  const { program, templates = [], labels } = job;
  const [command, ...args] = program!.argv;
  for (const path of templates) checkReadable(path, labels.templates ?? 'templates');
  const options = { ...passedOn(PROGRAM, job, 'externalProgram'), cwd: program!.cwd };
  return rewording(namerOf(job, 'externalProgram'), () => call(command, args, options));
}

export const filesOfProgram = (job: Job): ProgramFiles => withProgram(job, programFiles);

export function programEvaluator(job: Job, more: ExternalProgramOptions): Evaluator<unknown> {
  return withProgram(job, (command, args, options) => externalProgram(command, args, { ...options, ...more }));
}

/** The journal's path from where the work folder is, which stays the same when the project is moved. */
export function runNameOf({ journal, workDir, program }: Job): string | undefined {
  return journal && relative(workDir ? dirname(workDir) : program!.cwd, journal);
}

export function describeKept({ folder, best, front, nearestMiss, failures }: KeptFolders): string {
  const nameOf = (path: string) => relative(folder, path);
  const parts = best ? [`the best evaluation in ${nameOf(best)}`] : [];
  if (front) parts.push(`the front in ${counted(front.length, 'folder')}`);
  if (nearestMiss) parts.push(`the nearest miss in ${nameOf(nearestMiss)}`);
  if (failures.length)
    parts.push(`the last failure${failures.length > 1 ? 's' : ''} in ${failures.map(nameOf).join(', ')}`);
  return `${folder} holds the files of ${parts.join(', and of ') || 'earlier evaluations'}.`;
}
