// The library's errors, in the terms of whoever wrote the flags or the file.
import { fileURLToPath } from 'node:url';
import { OptionError, PsoError } from '@pso/core';

const EXCERPT_REACH = 40;

/** By an error's code, what to do about it with flags and keys. */
const ADVICE: Partial<Record<string, string>> = {
  'needs-initial':
    'Add --initial ("initial" in a file), with a typical value within its bounds, or make both bounds finite.',
  'several-values': 'Return one value, or add --goals for several objectives.',
  'objective-threw': 'Add --on-error skip to count such points as failures.',
  'returned-promise': 'Declare the function async.',
};

/** The user's name for the option at a path, if they have one. */
export type Namer = (path: readonly (string | number)[]) => string | undefined;

/** Gives an error the user's label for its path, and the advice for its code. It returns the same error. */
export function reword(error: unknown, nameOf: Namer): unknown {
  if (!(error instanceof PsoError)) return error;
  const advice = error.advice && ADVICE[error.code ?? ''];
  if (advice) Object.assign(error, { message: error.message.slice(0, -error.advice!.length) + advice, advice });
  if (!(error instanceof OptionError) || error.label === undefined) return error;
  const label = nameOf(error.path ?? []);
  // Without a label, it is left alone from here on.
  if (label) Object.assign(error, { message: label + error.message.slice(error.label.length), label: undefined });
  return error;
}

/** Calls the library. Its refusal gets the user's name for the option at fault. */
export function rewording<T>(nameOf: Namer, call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw reword(error, nameOf);
  }
}

/** Calls the library for one setting, which the user knows as `label`. */
export const calledAs = <T>(label: string, call: () => T) => rewording((path) => [label, ...path].join(': '), call);

/** The line of the user's own code that an error came from, if its stack tells. */
export function originOf(error: unknown): string {
  const stack = String((error as Partial<Error> | undefined)?.stack);
  const ours = new URL('.', import.meta.url).href;
  const frames = stack
    .split('\n')
    .map((line) => /(?:^|\(|at (?:async )?)((?:file:\/\/|\/|[A-Z]:\\)[^()]*?:\d+)(?::\d+)?\)?$/.exec(line)?.[1]);
  const frame = frames.find(
    (place) => place && !place.startsWith(ours) && !/[\\/](node_modules|dist)[\\/]/.test(place),
  );
  return frame ? `\n  in ${frame.startsWith('file:') ? fileURLToPath(frame) : frame}` : '';
}

/** The formula around a fault, with a mark under it. */
export function excerpt(formula: string, position: number): string {
  const from = Math.max(0, position - EXCERPT_REACH);
  const shown = formula.slice(from, position + EXCERPT_REACH).replace(/[\s\p{C}]/gu, ' ');
  return `\n  ${shown}\n  ${' '.repeat(position - from)}^`;
}
