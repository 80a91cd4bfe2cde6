import { createHash, scryptSync } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { basename, delimiter, relative, resolve, sep } from 'node:path';
import { findSources } from '@pso/study/node';
import type { Job } from '../input/settings.js';

const DIGEST_BYTES = 16;
/** A larger file is known by its size alone, since reading it would delay every run. */
const MAX_READ_BYTES = 2 ** 25;
/** A quarter of scrypt's usual cost, since every run pays it. */
const SCRYPT_COST = 2 ** 12;
const SCRIPT = /\.([cm]?[jt]s|py|sh|bash|r|jl|m|rb|pl|lua|php|ps1|bat|cmd|jar|exe)$/i;

/** A file that an objective depends on, as it was when the run began. */
export interface WatchedFile {
  path: string;
  name: string;
  /** Of its own name and its contents, but not of its folder, so that a project may be moved. */
  digest: string;
  stamp: string | undefined;
  /** Any other file is only named by the objective, and may be its output. */
  isCode: boolean;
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

function digestOf(path: string): string | undefined {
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

/** A program's own file, and the files that its arguments name, as in `sim.py` and `--config=sim.ini`. */
function programFiles({ argv: [command, ...args], cwd }: NonNullable<Job['program']>) {
  const folders = basename(command) === command ? (process.env.PATH ?? '').split(delimiter) : [''];
  const executable = folders.map((folder) => resolve(cwd, folder, command)).find(statsOf);
  const words = args.flatMap((arg) => [arg, arg.slice(arg.indexOf('=') + 1)]);
  const files = words.map((word) => resolve(cwd, word)).filter(statsOf);
  return {
    code: [...(executable ? [executable] : []), ...files.filter((path) => SCRIPT.test(path))],
    named: files.filter((path) => !SCRIPT.test(path)),
  };
}

/** From `folder` if it lies near it, so that a message is short and a stored name gives no path away. */
function nameOf(path: string, folder: string): string {
  const inPackage = path.split(`${sep}node_modules${sep}`).slice(1).at(-1);
  const fromFolder = relative(folder, path);
  return inPackage ?? (fromFolder.startsWith(`..${sep}..`) ? basename(path) : fromFolder);
}

/** The files behind a job's module or program. */
export function watchedFiles({ module, program, journal, report }: Job): WatchedFile[] {
  const given = program ? programFiles(program) : { code: module ? [module] : [], named: [] };
  const { code, named } = findSources(given.code);
  const folder = program?.cwd ?? resolve(module ?? '', '..');
  const paths = [...new Set([...code, ...named, ...given.named])].filter((path) => path !== journal && path !== report);
  return paths.flatMap((path) => {
    const [stamp, digest] = [stampOf(path), digestOf(path)];
    return digest ? [{ path, name: nameOf(path, folder), digest, stamp, isCode: code.includes(path) }] : [];
  });
}

/** What a job says of its objective. */
export function definitionOf({ expr, subjectTo, module, export: exportName, program }: Job, salt: string) {
  const tidy = ({ text }: { text: string }) => text.replace(/\s+/g, '');
  // The arguments may hold a password, which a quick digest would let a reader of the file guess.
  const hidden = (text: string) => scryptSync(text, salt, DIGEST_BYTES, { cost: SCRYPT_COST }).toString('base64url');
  return {
    formula: expr && tidy(expr),
    constraints: subjectTo?.map(tidy).join('; ') || undefined,
    module: module && basename(module),
    export: module && (exportName ?? 'default'),
    commandLine: program && hidden(JSON.stringify(program.argv)),
  };
}

export type Definition = Partial<ReturnType<typeof definitionOf>>;
