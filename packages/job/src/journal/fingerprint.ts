import { createHash, scryptSync } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { basename, relative, resolve, sep } from 'node:path';
import { findSources } from '@pso/study/node';
import type { Job } from '../input/job-options.js';
import { filesOfProgram } from '../load/program.js';

const DIGEST_BYTES = 16;
/** A larger file is known by its size alone, since reading it would delay every run. */
const MAX_READ_BYTES = 2 ** 25;
/** A quarter of scrypt's usual cost, since every run pays it. */
const SCRYPT_COST = 2 ** 12;

/** A file that an objective depends on, as it was when the run began. */
export interface WatchedFile {
  path: string;
  name: string;
  /** Of its own name and its contents, but not of its folder, so that a project may be moved. */
  digest: string;
  stamp: string | undefined;
  /** Any other file is only named by the objective, and may be its output. */
  isCode: boolean;
  /** A template is read once, so that an edit does not reach a run that has begun. */
  isTemplate: boolean;
}

function statsOf(path: string) {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

function stampOf(path: string): string | undefined {
  const stats = statsOf(path);
  return stats && `${stats.size} ${stats.mtimeNs}`;
}

export function digestOf(path: string): string | undefined {
  const stats = statsOf(path);
  if (!stats) return undefined;
  try {
    const contents = stats.size > MAX_READ_BYTES ? String(stats.size) : readFileSync(path);
    return createHash('sha256')
      .update(`${basename(path)}\0`)
      .update(contents)
      .digest()
      .toString('base64url', 0, DIGEST_BYTES);
  } catch {
    // The objective may not need a file that it cannot read.
    return undefined;
  }
}

export const wasWritten = ({ path, stamp }: WatchedFile) => stampOf(path) !== stamp;
export const wasEdited = (file: WatchedFile) => wasWritten(file) && digestOf(file.path) !== file.digest;

/** From `folder` if it lies near it, so that a message is short and a stored name gives no path away. */
function nameOf(path: string, folder: string): string {
  const inPackage = path.split(`${sep}node_modules${sep}`).slice(1).at(-1);
  const fromFolder = relative(folder, path);
  return inPackage ?? (fromFolder.startsWith(`..${sep}..`) ? basename(path) : fromFolder);
}

/** The files behind a job's module or program. */
export function watchedFiles(job: Job): WatchedFile[] {
  const { module, program, journal, report, front } = job;
  const given = program ? filesOfProgram(job) : { code: module ? [module] : [], named: [], brought: [] };
  const sources = findSources(given.code);
  const code = new Set([...sources.code, ...given.brought.map(({ path }) => path)]);
  const templates = new Set(given.brought.filter(({ isTemplate }) => isTemplate).map(({ path }) => path));
  const folder = program?.cwd ?? resolve(module ?? '', '..');
  const paths = [...new Set([...code, ...sources.named, ...given.named])].filter(
    (path) => ![journal, report, front].includes(path),
  );
  return paths.flatMap((path) => {
    const [stamp, digest] = [stampOf(path), digestOf(path)];
    if (!digest) return [];
    return { path, name: nameOf(path, folder), digest, stamp, isCode: code.has(path), isTemplate: templates.has(path) };
  });
}

/** What a job says of its objective. */
export function definitionOf(job: Job, salt: string) {
  const { expr, module, export: exportName, program } = job;
  const namesOf = (paths: string[] = []) =>
    paths
      .map((path) => basename(path))
      .sort()
      .join(', ') || undefined;
  const tidy = ({ text }: { text: string }) => text.replace(/\s+/g, '');
  // The arguments may hold a password, which a quick digest would let a reader of the file guess.
  const hidden = (text: string) => scryptSync(text, salt, DIGEST_BYTES, { cost: SCRYPT_COST }).toString('base64url');
  return {
    formula: expr && [expr].flat().map(tidy).join('; '),
    module: module && basename(module),
    export: module && (exportName ?? 'default'),
    commandLine: program && hidden(JSON.stringify(program.argv)),
    templates: namesOf(job.templates),
    'copied files': namesOf(job.copy),
    'score file': job.scoreFile,
    'score label': job.scoreLabel && [job.scoreLabel].flat().join(', '),
    'step label': job.stepLabel,
  };
}

export type Definition = Partial<ReturnType<typeof definitionOf>>;
