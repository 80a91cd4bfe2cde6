import { statSync } from 'node:fs';
import { basename, delimiter, extname, isAbsolute, resolve } from 'node:path';
import { refuseExtraArguments } from '@pso/core';
import { attempt } from '../support.js';
import type { Entry } from './folders/contents.js';
import { readProgram, type ExternalProgramOptions } from './options.js';

/** The files behind a program, as absolute paths. */
export interface ProgramFiles {
  /** The program's own file, and the scripts that its arguments name. */
  code: string[];
  /** The other files that its arguments name, which it may read or write. */
  named: string[];
  /** Its templates and the files that are copied, each with its `name` in an evaluation's folder. */
  brought: { path: string; name: string; isTemplate: boolean }[];
}

const SCRIPT = /\.([cm]?[jt]s|py|sh|bash|r|jl|m|rb|pl|lua|php|ps1|bat|cmd|jar|exe)$/i;
const EXECUTABLE = 0o111;

const statsOf = (path: string) => attempt(() => statSync(path));
const isFile = (path: string) => !!statsOf(path)?.isFile();
const isPath = (word: string) => basename(word) !== word;

/** The files that decide what `externalProgram` with the same arguments computes, as far as those tell. */
export function programFiles(
  command: string,
  args?: readonly string[],
  options?: ExternalProgramOptions,
): ProgramFiles {
  refuseExtraArguments('programFiles', arguments, 3);
  const program = readProgram(command, args, options);
  const { dir } = program;
  const folders = isPath(command) ? [''] : (process.env.PATH ?? '').split(delimiter);
  const executable = folders.map((folder) => resolve(dir, folder, command)).find(isFile);
  // As in `sim.py` and `--config=sim.ini`.
  const words = program.args.flatMap((arg) => [arg, arg.slice(arg.indexOf('=') + 1)]);
  const files = [...new Set(words.map((word) => resolve(dir, word)))].filter(isFile);
  const entries = program.contents.filter(({ kind }) => kind !== 'folder');
  return {
    code: [...(executable ? [executable] : []), ...files.filter((path) => SCRIPT.test(path))],
    named: files.filter((path) => !SCRIPT.test(path)),
    brought: entries.map(({ source, name, kind }) => ({ path: source, name, isTemplate: kind === 'template' })),
  };
}

function isProgram(word: string, path: string): boolean {
  if (!isFile(path)) return false;
  return SCRIPT.test(word) || (isPath(word) && !extname(word) && !!(statsOf(path)!.mode & EXECUTABLE));
}

/**
 * A command line that was written for `dir`, as it must be in a fresh folder with these contents. A brought file is
 * used from there, and the program and its scripts from where they are. No other word changes: it may name an output.
 */
export function relocate([command, ...args]: string[], dir: string, contents: readonly Entry[]): string[] {
  const broughtName = (word: string) => contents.find(({ source }) => source === resolve(dir, word))?.name;
  const isInFolder = (word: string) => contents.some(({ name }) => resolve(dir, name) === resolve(dir, word));
  function move(word: string, isCommand = false): string {
    if (isInFolder(word) && !isAbsolute(word)) return word;
    const name = broughtName(word);
    if (name) return `./${name}`;
    const path = resolve(dir, word);
    return isCommand || isProgram(word, path) ? path : word;
  }
  const moveArgument = (arg: string) =>
    arg.replace(/^(-[\w.-]+=)?(.+)$/s, (_, flag: string = '', word: string) => flag + move(word));
  return [isPath(command) ? move(command, true) : command, ...args.map(moveArgument)];
}
