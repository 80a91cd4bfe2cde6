import { statSync } from 'node:fs';
import { option, readOptions, refuseExtraArguments, type Evaluator } from '@pso/core';
import { isText, readPath } from '../paths.js';
import { attempt, isObject } from '../support.js';
import { argumentsFor } from './arguments.js';
import { EarlyFailures } from './early-failures.js';
import { startSession } from './session.js';
import { missingFolderError } from './start-error.js';
import { Supervisor } from './supervisor.js';

/** The options of {@link externalProgram}. */
export interface ExternalProgramOptions {
  /** The folder that the program runs in. Default: this process's. */
  cwd?: string | URL;
  /** Environment variables, on top of this process's. `undefined` removes one. Default none. */
  env?: Readonly<Record<string, string | undefined>>;
  /** The run stops if the program fails on this many first points and has succeeded on none. 0 is never. Default 10. */
  giveUpAfter?: number;
}

const commandRule = option.custom('', 'the name or path of a program', (value) => isText(value) && value !== '');
const argsRule = option.custom<string[]>(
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
const rules = {
  cwd: (value: unknown, label: string) => (value === undefined ? value : readPath(value, label)),
  env: option.custom<NodeJS.ProcessEnv>({}, 'an object of strings, with no "=" in a name', isEnvironment),
  giveUpAfter: option.integer(10, { min: 0 }),
};

/**
 * Runs a program for each point, without a shell. In `args`, `{name}` stands for a variable's value (`{0}`, `{1}`, …
 * in an array space), and the point is also on standard input as JSON. The last line of output that is not blank is
 * the score: a number, or JSON with `value`, `constraints` and `equalities`. The run's `onError` defaults to `skip`.
 */
export function externalProgram(
  command: string,
  args?: readonly string[],
  options?: ExternalProgramOptions,
): Evaluator<unknown> {
  refuseExtraArguments('externalProgram', arguments, 3);
  commandRule(command ?? null, 'externalProgram: the command');
  const templates = [...argsRule(args, 'externalProgram: the arguments')];
  const { cwd, env, giveUpAfter } = readOptions('externalProgram', options, rules);
  const ownEnv = { ...env };
  return {
    defaults: { onError: 'skip' },
    open(run) {
      const argumentsOf = argumentsFor(templates, run.space);
      if (cwd && !attempt(() => statSync(cwd).isDirectory())) throw missingFolderError(cwd);
      const supervisor = new Supervisor({ command, cwd, env: { ...process.env, ...ownEnv }, timeoutMs: run.timeoutMs });
      return startSession(supervisor, argumentsOf, new EarlyFailures(giveUpAfter, run));
    },
  };
}
