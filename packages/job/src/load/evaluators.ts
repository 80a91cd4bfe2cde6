import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, sep } from 'node:path';
import type { Evaluator } from '@pso/core';
import { workerThreads, type ExternalProgramOptions, type KeptFolders } from '@pso/node';
import { checkReadable } from '@pso/table/text';
import type { Job } from '../input/job-options.js';
import { digestOf } from '../journal/fingerprint.js';
import { describeKept, filesOfProgram, programEvaluator } from './program.js';

/** A job's program, or its module on worker threads. */
export function localEvaluator(
  job: Job,
  note: (message: string) => void,
  programOptions?: ExternalProgramOptions,
): Evaluator<unknown> {
  const { program, module, export: exportName, labels } = job;
  if (program) {
    const onKept = (kept: KeptFolders) => {
      note(describeKept(kept));
      programOptions?.onKept?.(kept);
    };
    return programEvaluator(job, { ...programOptions, onWarning: note, onKept });
  }
  checkReadable(module!, labels.module!);
  return workerThreads(module!, { exportName });
}

const digest = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 12);

/** A program's command line, and whatever else decides its score. */
function programIdentity(job: Job): unknown[] {
  const { program, scoreFile, scoreLabel, scoreLimits, stepLabel } = job;
  const files = filesOfProgram(job).brought.map(
    ({ path, name, isTemplate }) => `${name.replaceAll(sep, '/')} ${isTemplate} ${digestOf(path)}`,
  );
  const hasMore = files.length || scoreFile || scoreLabel || scoreLimits || stepLabel;
  const more = hasMore ? [{ files: files.sort(), scoreFile, scoreLabel, scoreLimits, stepLabel }] : [];
  return [...program!.argv, ...more];
}

/**
 * The name under which a run and its workers meet: the same on every machine for the same objective.
 * A program's arguments are hashed, since the name is printed and they may hold a secret.
 */
export function queueName(job: Job): string {
  const { queue, program, module, export: exportName = 'default', labels } = job;
  if (queue) return queue;
  if (program) return `${basename(program.argv[0])} ${digest(JSON.stringify(programIdentity(job)))}`;
  checkReadable(module!, labels.module!);
  const source = readFileSync(module!, 'utf8').replace(/^\ufeff|\r/g, '');
  return `${basename(module!)} ${digest(`${exportName}\n${source}`)}`;
}
