import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { option } from '@pso/core';
import { importedFile, isFile, requiredFile } from './locate.js';

const SCRIPT = /\.[cm]?[jt]s$/i;
const IMPORT = /\b(?:from|import|require(?:\.resolve)?|createRequire\([^()]*\))\s*\(?\s*['"`]([^'"`\s]+)['"`]/g;
const PATH_LITERAL = /['"`]([^'"`\n]{1,300}\.\w{1,8})(?=['"`])/g;
const INSTALLED_PACKAGE = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const OUR_PACKAGE = /node_modules[\\/](@pso[\\/][^\\/]+|pso)$/;

/** The files that some code leads to, as absolute paths. */
export interface SourceFiles {
  /** The code itself, and all that it imports. Of an installed package, the entry file and manifests stand for the rest. */
  code: string[];
  /** Files that it only names, which it may read or write. */
  named: string[];
}

export const isInstalled = (path: string) => INSTALLED_PACKAGE.test(path);

function existing({ code, named }: SourceFiles): SourceFiles {
  const real = (paths: string[]) => paths.filter(isFile).map((path) => realpathSync(path));
  const files = real(named);
  return {
    code: [...real(code), ...files.filter((path) => SCRIPT.test(path))],
    named: files.filter((path) => !SCRIPT.test(path)),
  };
}

/** The manifests of the packages that an installed one depends on, which can be upgraded without it. */
function dependenciesOf(manifest: string): string[] {
  let names: string[];
  try {
    const { dependencies, peerDependencies } = JSON.parse(readFileSync(manifest, 'utf8')) as Record<string, object>;
    names = Object.keys({ ...dependencies, ...peerDependencies });
  } catch {
    return [];
  }
  const { resolve: resolver } = createRequire(manifest);
  // A package's exports may hide its manifest from require itself.
  const candidatesFor = (name: string) =>
    (resolver.paths(name) ?? []).map((folder) => join(folder, name, 'package.json'));
  return names.flatMap((name) => candidatesFor(name).find(isFile) ?? []);
}

/** Whoever needs a script that cannot be read will say so. */
function textOf(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/**
 * Reading a script as text finds more than a parser of imports would: `require`, lazy imports and data files.
 * A false match costs at most a rerun.
 */
function referencesOf(path: string): SourceFiles {
  const text = SCRIPT.test(path) ? textOf(path) : '';
  const matches = (pattern: RegExp) => [...new Set(Array.from(text.matchAll(pattern), (match) => match[1]))];
  const imports = matches(IMPORT).flatMap((specifier) => {
    const files = [importedFile(specifier, pathToFileURL(path)), requiredFile(specifier, path)];
    return files.filter((file) => file !== undefined);
  });
  const installed = INSTALLED_PACKAGE.exec(path)?.[0];
  if (!installed) {
    return {
      code: imports,
      named: matches(PATH_LITERAL).flatMap((name) => [resolve(dirname(path), name), resolve(name)]),
    };
  }
  // Another's package may have thousands of files, so its entry and its version stand for them all.
  const manifest = join(installed, 'package.json');
  const ours = imports.filter((file) => OUR_PACKAGE.test(INSTALLED_PACKAGE.exec(file)?.[0] ?? ''));
  const dependencies = path === manifest && !OUR_PACKAGE.test(installed) ? dependenciesOf(manifest) : [];
  return { code: [manifest, ...ours, ...dependencies], named: [] };
}

/** All that `roots` lead to. `known` keeps what each file of code refers to, so that it is read once. */
export function followReferences(roots: SourceFiles, known: Map<string, SourceFiles>): SourceFiles {
  const start = existing(roots);
  const [code, named] = [new Set(start.code), new Set(start.named)];
  for (const path of code) {
    const references = known.get(path) ?? existing(referencesOf(path));
    known.set(path, references);
    for (const next of references.code) code.add(next);
    for (const next of references.named) named.add(next);
  }
  return { code: [...code], named: [...named] };
}

const isPathList = (value: unknown) => Array.isArray(value) && value.every((path) => typeof path === 'string');

/**
 * The files that decide what the JavaScript modules at `paths` do, as far as their text tells: those that a study
 * watches to know when its saved runs are stale. A path that is no file is left out.
 */
export function findSources(paths: readonly string[]): SourceFiles {
  const code = option.custom<string[]>([], 'a list of paths', isPathList)(paths ?? null, 'findSources: the paths');
  return followReferences({ code, named: [] }, new Map());
}
