import { statSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { OptionError } from '@pso/core';
import { resolve as resolveImport } from 'import-meta-resolve';
import type { ModuleExport } from '../description.js';
import { isModuleExport, type Plan } from '../run/plan.js';

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The file that `import(specifier)` would load in the module or folder `from`, if there is one. */
export function importedFile(specifier: string, from: URL): string | undefined {
  try {
    const path = fileURLToPath(resolveImport(specifier, from.href));
    return isFile(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

/** The file that `require(specifier)` would load in the module `from`, if there is one. */
export function requiredFile(specifier: string, from: string): string | undefined {
  try {
    return isBuiltin(specifier) ? undefined : createRequire(from).resolve(specifier);
  } catch {
    return undefined;
  }
}

function isPlainData(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object') return value === undefined || typeof value === 'string' || typeof value === 'boolean';
  if (value === null) return true;
  const prototype = Object.getPrototypeOf(value) as object | null;
  const isPlain = Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
  return isPlain && Object.values(value).every(isPlainData);
}

function locate<T extends object>(entry: T, baseDirectory: string, label: string): T {
  if (!isPlainData(entry)) {
    throw new OptionError(
      `study: ${label} must be plain JSON data, since processes cannot share code. ` +
        'Export it from a module and give { module, export, options }, or use runStudy from @pso/study.',
    );
  }
  if (!isModuleExport(entry)) return entry;
  const find = (name: string) => {
    const path = resolve(baseDirectory, name);
    const found = isFile(path) ? path : importedFile(name, pathToFileURL(`${baseDirectory}/`));
    if (!found) throw new OptionError(`study: ${label}: cannot find "${name}" from ${baseDirectory}.`);
    return found;
  };
  const located: ModuleExport = { module: pathToFileURL(find(entry.module)).href, files: entry.files?.map(find) };
  return { ...entry, ...located };
}

/** The plan with each module as a file URL and each of `files` as an absolute path. It refuses what is not data. */
export function locateModules(plan: Plan, baseDirectory: string): Plan {
  const problems = plan.problems.map((problem, i) => locate(problem, baseDirectory, `problems[${i}]`));
  const methods = plan.methods.map((method, i) => {
    const plugins = method.plugins.map((plugin, k) => locate(plugin, baseDirectory, `methods[${i}]: plugins[${k}]`));
    return locate({ ...method, plugins }, baseDirectory, `methods[${i}]`);
  });
  return { ...plan, problems, methods };
}
