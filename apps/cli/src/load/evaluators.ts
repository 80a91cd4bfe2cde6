import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Evaluator } from '@pso/core';
import { externalProgram, workerThreads } from '@pso/node';
import { checkReadable } from '../files.js';
import type { Job } from '../input/settings.js';

/** A job's program, or its module on worker threads. */
export function localEvaluator({ program, module, export: exportName, labels }: Job): Evaluator<unknown> {
  if (program) return externalProgram(program.argv[0], program.argv.slice(1), { cwd: program.cwd });
  checkReadable(module!, labels.module!);
  return workerThreads(module!, { exportName });
}

const digest = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 12);

/**
 * The name under which a run and its workers meet: the same on every machine for the same objective.
 * A program's arguments are hashed, since the name is printed and they may hold a secret.
 */
export function queueName({ queue, program, module, export: exportName = 'default', labels }: Job): string {
  if (queue) return queue;
  if (program) return `${basename(program.argv[0])} ${digest(JSON.stringify(program.argv))}`;
  checkReadable(module!, labels.module!);
  const source = readFileSync(module!, 'utf8').replace(/^\ufeff|\r/g, '');
  return `${basename(module!)} ${digest(`${exportName}\n${source}`)}`;
}
