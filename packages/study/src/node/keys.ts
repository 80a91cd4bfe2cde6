import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Task } from '../run/execute.js';
import { budgetOf, isModuleExport, type Plan } from '../run/plan.js';
import type { Sources } from './sources.js';
import { workerUrl } from './thread.js';

const textsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(textsIn);

function sortKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

const digest = (data: unknown) =>
  createHash('sha256').update(JSON.stringify(data, sortKeys)).digest('base64url').slice(0, 22);

/**
 * Returns a function that names a run by all that shapes it: the settings, the seed, the user's files and the code of
 * the optimizer itself. Labels and the other runs are left out, so that a study can be renamed, moved and extended.
 */
export function runKeys(plan: Plan, sources: Sources, baseDirectory: string): (task: Task) => string {
  const toPath = (text: string) => (text.startsWith('file:///') ? fileURLToPath(text) : resolve(baseDirectory, text));

  function identify(entry: object): object {
    if (!isModuleExport(entry)) return { ...entry, name: undefined };
    const roots = [entry.module, ...(entry.files ?? []), ...textsIn(entry.options)].map(toPath);
    // The order of the options stays as given: that of a space's variables shapes a run.
    const options = JSON.stringify(entry.options);
    return { ...entry, options, name: undefined, module: undefined, files: sources.digests(roots) };
  }

  const { budget, stopAtThreshold, onError } = plan;
  const shared = digest([sources.digests([fileURLToPath(workerUrl())]), stopAtThreshold, onError]);
  const problems = plan.problems.map((problem) => digest([identify(problem), budgetOf(problem, 'study') ?? budget]));
  const methods = plan.methods.map((method) => digest(identify({ ...method, plugins: method.plugins.map(identify) })));
  return ({ problem, method, seed }) => digest([shared, problems[problem], methods[method], seed]);
}
