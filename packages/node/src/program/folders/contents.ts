import { accessSync, constants, readdirSync, readFileSync, realpathSync, statSync, type Stats } from 'node:fs';
import { basename, isAbsolute, join, relative, sep } from 'node:path';
import { optionError } from '../option-error.js';
import { codeOf, quote } from '../../support.js';

const MAX_ENTRIES = 10_000;
const MAX_TEMPLATE_MEBIBYTES = 64;

/** A file or folder that each evaluation's folder gets. */
export interface Entry {
  kind: 'template' | 'copy' | 'folder';
  source: string;
  /** Its path within the evaluation's folder. */
  name: string;
  mode: number;
}

export interface Sources {
  templates: readonly string[];
  copy: readonly string[];
  /** Where the evaluations' folders go. */
  workDir: string;
}

/** Whether `path` is `folder` or lies in it. */
function isWithin(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

function refuse(option: 'templates' | 'copy', message: string): never {
  throw optionError(option, `: ${message}`, 'invalid-value');
}

function readableStats(option: 'templates' | 'copy', path: string): Stats {
  try {
    accessSync(path, constants.R_OK);
    return statSync(path);
  } catch (error) {
    refuse(
      option,
      `cannot read ${path}: ${codeOf(error) === 'ENOENT' ? 'there is no such file.' : (error as Error).message}`,
    );
  }
}

/** Links are followed, so that a program which writes to its copy never reaches the original. */
function* copiesOf(source: string, name: string, ancestors: string[]): Generator<Entry> {
  const stats = readableStats('copy', source);
  if (!stats.isFile() && !stats.isDirectory()) refuse('copy', `${source} is neither a file nor a folder.`);
  yield { kind: stats.isFile() ? 'copy' : 'folder', source, name, mode: stats.mode };
  if (stats.isFile()) return;
  const real = realpathSync(source);
  if (ancestors.includes(real)) refuse('copy', `${source} is a link to a folder that holds it.`);
  for (const child of readdirSync(source).sort())
    yield* copiesOf(join(source, child), join(name, child), [...ancestors, real]);
}

function templateAt(source: string): Entry {
  const stats = readableStats('templates', source);
  if (!stats.isFile()) refuse('templates', `${source} is not a file. Copy the folder, and name the templates in it.`);
  if (stats.size > MAX_TEMPLATE_MEBIBYTES * 2 ** 20) {
    refuse('templates', `${source} is larger than ${MAX_TEMPLATE_MEBIBYTES} MiB, the limit for a template.`);
  }
  return { kind: 'template', source, name: basename(source), mode: stats.mode };
}

/**
 * What an evaluation's folder holds, each folder before its files. Everything goes there under its base name, except
 * that a template within a copied folder keeps its place in that.
 */
export function listContents({ templates, copy, workDir }: Sources): Entry[] {
  const entries = new Map<string, Entry>();
  function add(option: 'templates' | 'copy', entry: Entry): void {
    const { source, name } = entries.get(entry.name) ?? entry;
    if (source !== entry.source) {
      const advice = 'Rename one, or copy the folders that hold them, in which they keep their places.';
      refuse(option, `${source} and ${entry.source} would both be ${quote(name)} in an evaluation's folder. ${advice}`);
    }
    if (entries.set(name, entry).size > MAX_ENTRIES) {
      refuse(
        option,
        `there are more than ${MAX_ENTRIES} files to copy for each evaluation. Let the program read them from {pso.dir}.`,
      );
    }
  }
  for (const path of copy) {
    if (isWithin(path, workDir))
      refuse('copy', `${path} holds the evaluations' own folders. Name the files in it one by one.`);
    for (const entry of copiesOf(path, basename(path), [])) add('copy', entry);
  }
  for (const template of templates.map(templateAt)) {
    const places = [...entries.values()].filter(({ source }) => source === template.source);
    for (const { name } of places.length ? places : [template]) add('templates', { ...template, name });
  }
  return [...entries.values()];
}

/** The bytes of each template, by its path. They are read once, so that an edit never splits a run. */
export function readTemplates(entries: readonly Entry[]): Map<string, Buffer> {
  const templates = entries.filter(({ kind }) => kind === 'template');
  return new Map(templates.map(({ source }) => [source, readFileSync(source)]));
}
