import { OptionError, suggest, type ChoiceValue, type SpaceDescription } from '@pso/core';
import { quote } from '../support.js';

const PLACEHOLDER = /\{\{([^{}]+)\}\}|\{([^{}]+)\}/g;
/** An argument such as `{rate}` or `--rate={rate}`, which can hardly be meant as text. */
const LONE_PLACEHOLDER = /^(?:[\w.-]+=)?\{([\p{L}\p{N}_]+)\}$/u;

/** Returns a function that puts a point's values in place of `{name}`, or of `{index}` in an array space. */
export function argumentsFor(args: readonly string[], space: SpaceDescription): (x: unknown) => string[] {
  const names = space.names ?? space.variables.map((_, i) => String(i));
  const known = new Set(names);
  for (const arg of args) {
    const name = LONE_PLACEHOLDER.exec(arg)?.[1];
    if (name === undefined || known.has(name)) continue;
    const nearest = space.names && suggest(name, names);
    const all = space.names ? quote(names.join(', ')) : `{0} to {${names.length - 1}}`;
    const advice = nearest ? `Did you mean {${nearest}}?` : `The variables are ${all}.`;
    throw new OptionError(
      `The program's argument ${quote(arg)} names no variable. ${advice} For the text itself, write {{${name}}}.`,
    );
  }
  // One pass, so that a choice's own braces are never read as a placeholder.
  return (x) =>
    args.map((arg) =>
      arg.replace(PLACEHOLDER, (text, escaped: string | undefined, name: string) => {
        if (escaped === undefined) return known.has(name) ? String((x as Record<string, ChoiceValue>)[name]) : text;
        return known.has(escaped) || LONE_PLACEHOLDER.test(`{${escaped}}`) ? `{${escaped}}` : text;
      }),
    );
}
