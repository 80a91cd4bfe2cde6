import { OptionError } from '@pso/core';
import { quote } from '../support.js';
import type { Facts } from './evaluation.js';
import { parseFormat } from './format.js';
import { BRACES, type Field, type Placeholders } from './placeholders.js';

/** An argument such as `{rate}` or `--rate={rate:.3e}`, which can hardly be meant as text. */
const LONE_PLACEHOLDER = /^(?:[\w.-]+=)?\{((?:pso\.)?[\p{L}\p{N}_]+)(?::([^{}]+))?\}$/u;

/** The name in an argument that is one placeholder. */
function loneName(arg: string): string | undefined {
  const [, name, format] = LONE_PLACEHOLDER.exec(arg) ?? [];
  return format === undefined || parseFormat(format) ? name : undefined;
}

/** An argument, with the placeholders that are filled in for each start of the program. */
export class Argument {
  private readonly pieces: (string | Field)[] = [];

  /** `what` begins its name in a message. */
  constructor(arg: string, placeholders: Placeholders, what = "program's argument") {
    const place = `${what} ${quote(arg)}`;
    const name = loneName(arg);
    if (name !== undefined && !placeholders.has(name)) {
      const text = arg.slice(arg.indexOf('{'));
      throw new OptionError(
        `The ${place} names no variable. ${placeholders.adviceOn(name)} For the text itself, write {${text}}.`,
      );
    }
    let end = 0;
    for (const { 0: whole, 1: escaped, 2: text, index } of arg.matchAll(BRACES)) {
      let piece: string | Field | undefined;
      if (escaped === undefined) {
        // Inside a longer argument, `{a:.3f}` is more likely part of a script.
        if (name !== undefined || placeholders.has(text)) piece = placeholders.field(text, `the ${place}`);
      } else if (placeholders.has(escaped) || isEscapedLone(arg, escaped)) piece = `{${escaped}}`;
      this.pieces.push(arg.slice(end, index), piece ?? whole);
      end = index + whole.length;
    }
    this.pieces.push(arg.slice(end));
  }

  get fields(): Field[] {
    return this.pieces.filter((piece) => typeof piece !== 'string');
  }

  textFor(evaluation: Facts): string {
    return this.pieces.map((piece) => (typeof piece === 'string' ? piece : piece.textFor(evaluation))).join('');
  }
}

/** Whether double braces keep `text` from being taken for a placeholder, or refused as a misspelt one. */
function isEscapedLone(arg: string, text: string): boolean {
  const unescaped = text.includes(':') ? arg.replace(`{{${text}}}`, () => `{${text}}`) : `{${text}}`;
  return loneName(unescaped) !== undefined;
}
