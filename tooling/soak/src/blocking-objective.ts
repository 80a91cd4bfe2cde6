import { execFileSync } from 'node:child_process';
import { SHELL_ARGUMENTS, type Point } from './problem.js';

/** The objective as a module that waits for its program. */
export default function objective({ a, b, c }: Point): number {
  return Number(execFileSync('sh', [...SHELL_ARGUMENTS, ...[a, b, c].map(String)], { stdio: 'pipe' }));
}
