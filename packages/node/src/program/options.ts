import { join, resolve } from 'node:path';
import { option, readOptions } from '@pso/core';
import { isText, readPath } from '../paths.js';
import { isObject } from '../support.js';
import { listContents } from './folders/contents.js';
import type { KeptFolders } from './folders/evaluation-folders.js';
import type { Keep } from './folders/retention.js';
import { optionError } from './option-error.js';
import { parseScoreLimit } from './score/limits.js';

/** The options of {@link externalProgram}. Each of `templates`, `copy`, `workDir` and `keep` turns on fresh folders. */
export interface ExternalProgramOptions {
  /** The folder that the program runs in, and that the other options' paths start from. Default: this process's. */
  cwd?: string | URL | undefined;
  /** Environment variables, on top of this process's. `undefined` removes one. Default none. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** The run stops if the program fails on this many first points and has succeeded on none. 0 is never. Default 10. */
  giveUpAfter?: number | undefined;
  /** Files that each evaluation gets in a fresh folder, with `{name}` and `{name:10.4f}` filled in. Default none. */
  templates?: readonly (string | URL)[] | undefined;
  /** Files and folders that are copied into each evaluation's fresh folder. Default none. */
  copy?: readonly (string | URL)[] | undefined;
  /** Where the fresh folders go. Default `pso-work`. */
  workDir?: string | URL | undefined;
  /** Which folders stay: the `best` (or the front) and the last five failures, only those `failures`, `all` or `none`. Default `best`. */
  keep?: Keep | undefined;
  /** A name that stands for the run's journal alone. A resumed run goes on in the folder of that name. Default none. */
  runName?: string | undefined;
  /** The file that the program writes its score to. Default none: standard output. */
  scoreFile?: string | undefined;
  /** The word before the score, as in `gain = 1.5`, or one for each objective. Default none: the score is the last line. */
  scoreLabel?: string | readonly string[] | undefined;
  /** Constraints on other labelled numbers in the text that holds the score, such as `ripple <= 2`. Default none. */
  scoreLimits?: readonly string[] | undefined;
  /** The word before the value so far, which the program prints after each step. It can then be stopped early. Default none. */
  stepLabel?: string | undefined;
  /** Starts the program once for each worker. It reads points as lines of JSON, and answers each with a line. Default `false`. */
  persistent?: boolean | undefined;
  /** The lowest number of a worker's slot, for processes that share a machine's GPUs or licences. Default 0. */
  firstWorker?: number | undefined;
  /** Gets each warning once. Default: `process.emitWarning`. */
  onWarning?: ((message: string) => void) | undefined;
  /** Called at the end of a run that has kept folders. Default none. */
  onKept?: ((kept: KeptFolders) => void) | undefined;
}

const DEFAULT_WORK_DIR = 'pso-work';
const FOLDER_OPTIONS = ['templates', 'copy', 'workDir', 'keep'] as const;

const isWord = (value: unknown) => isText(value) && value !== '';
const isFilled = (value: unknown) => isText(value) && !!value.trim();
const optionalText = option.custom<string, undefined>(undefined, 'a text that is not blank', isFilled);
const labelList = option.custom<string[]>([], 'a list of different texts that are not blank', (value) => {
  const labels = Array.from(value as unknown[]);
  return labels.length > 0 && labels.every(isFilled) && new Set(labels).size === labels.length;
});
const callback = <T>() => option.custom<T, undefined>(undefined, 'a function', (value) => typeof value === 'function');
const commandRule = option.custom('', 'the name or path of a program', isWord);
const textList = option.custom<string[]>(
  [],
  'an array of strings',
  (value) => Array.isArray(value) && Array.from(value).every(isText),
);
/** A name with "=" in it would set another variable. */
const isVariable = ([name, text]: [string, unknown]) =>
  isText(name) && !name.includes('=', 1) && (text === undefined || isText(text));
/** A Map has no keys of its own, and would pass for an empty object. */
const isEnvironment = (value: unknown) =>
  isObject(value) && !(Symbol.iterator in value) && Object.entries(value).every(isVariable);

/** `dir` is the folder that paths start from. */
function rulesFor(dir: string) {
  const paths = (value: unknown, label: string) => {
    const list = option.custom<unknown[]>([], 'an array of paths', Array.isArray)(value, label);
    return Array.from(list, (path, i) => readPath(path, `${label}[${i}]`, dir));
  };
  return {
    cwd: (value: unknown) => (value === undefined ? undefined : dir),
    env: option.custom<NodeJS.ProcessEnv>({}, 'an object of strings, with no "=" in a name', isEnvironment),
    giveUpAfter: option.integer(10, { min: 0 }),
    templates: paths,
    copy: paths,
    workDir: (value: unknown, label: string) =>
      readPath(value === undefined ? join(dir, DEFAULT_WORK_DIR) : value, label, dir),
    keep: option.oneOf<Keep>('best', ['best', 'failures', 'all', 'none']),
    runName: optionalText,
    scoreFile: optionalText,
    scoreLabel: (value: unknown, label: string) =>
      Array.isArray(value) ? [...labelList(value, label)] : optionalText(value, label),
    scoreLimits: (value: unknown, label: string) => textList(value, label).map((text) => parseScoreLimit(text, label)),
    stepLabel: optionalText,
    persistent: option.boolean(false),
    firstWorker: option.integer(0, { min: 0 }),
    onWarning: callback<ExternalProgramOptions['onWarning']>(),
    onKept: callback<ExternalProgramOptions['onKept']>(),
  };
}

/** The arguments of {@link externalProgram}, checked and with their defaults. */
export function readProgram(command: string, args: unknown, options: ExternalProgramOptions | undefined) {
  commandRule(command ?? null, 'externalProgram: the command');
  const words = [...textList(args, 'externalProgram: the arguments')];
  const dir = options?.cwd === undefined ? resolve() : readPath(options.cwd, 'externalProgram: cwd');
  const settings = readOptions('externalProgram', options, rulesFor(dir));
  const isGiven = (value: unknown) => value !== undefined && !(Array.isArray(value) && !value.length);
  const folderOption = FOLDER_OPTIONS.find((name) => isGiven(options?.[name]));
  const fileOption = folderOption ?? (settings.scoreFile && 'scoreFile');
  if (settings.persistent && fileOption) {
    const reason = 'which stays in one folder and talks through its standard input and output';
    throw optionError(fileOption, ` is not for a persistent program, ${reason}.`, 'conflict');
  }
  if (settings.persistent && settings.scoreLimits.length > 0) {
    const reason = 'which gives its constraints in JSON';
    throw optionError('scoreLimits', ` is not for a persistent program, ${reason}.`, 'conflict');
  }
  if (settings.persistent && settings.stepLabel && [settings.scoreLabel].flat().includes(settings.stepLabel)) {
    const reason = 'whose answer ends an evaluation';
    throw optionError('stepLabel', ` must differ from the score label of a persistent program, ${reason}.`, 'conflict');
  }
  const contents = listContents(settings);
  return { ...settings, command, args: words, dir, env: { ...settings.env }, contents, hasFolders: !!folderOption };
}

export type Program = ReturnType<typeof readProgram>;
