import { stripVTControlCharacters } from 'node:util';
import { decodeOutcome, type Outcome } from '@pso/core';
import { parseJson, quote } from '../support.js';

const MAX_LINE_LENGTH = 2 ** 20;

const lastBreak = (text: string) => Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));

/** Remembers the last line of a stream that is not blank, in bounded memory. A progress bar's CR ends a line too. */
export class LastLine {
  private finished = '';
  private open = '';

  get text(): string {
    return this.open.trim() ? this.open : this.finished;
  }

  add(chunk: string): void {
    const end = lastBreak(chunk);
    if (end >= 0) {
      const lines = (this.open + chunk.slice(0, end)).trimEnd();
      if (lines) this.finished = lines.slice(lastBreak(lines) + 1);
      this.open = '';
    }
    if (this.open.length <= MAX_LINE_LENGTH) this.open += chunk.slice(end + 1);
  }
}

// Fortran writes D or Q for the exponent, and drops the letter when the exponent has three digits.
const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[edq]([+-]?\d+)|(?<=\.\d+)([+-]\d{3}))?$/i;
const INFINITY = /^[+-]?(?:inf|infinity|1\.#inf0*)$/i;
const NOT_A_NUMBER = /^[+-]?(?:nan(?:\(\w*\))?|1\.#(?:ind|[qs]nan)0*)$/i;

function parseNumber(text: string): number | undefined {
  const [, mantissa, exponent, bareExponent] = DECIMAL.exec(text) ?? [];
  if (mantissa) return Number(`${mantissa}e${exponent ?? bareExponent ?? 0}`);
  if (INFINITY.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  return NOT_A_NUMBER.test(text) ? NaN : undefined;
}

/** Python and C print NaN and infinities bare, which JSON does not allow. */
const STRING_OR_NOT_FINITE = /"(?:[^"\\]|\\.)*"?|([+-]?\b(?:nan|inf(?:inity)?)\b)/gi;

function parseObject(line: string): Outcome | undefined {
  const json = parseJson(line.replace(STRING_OR_NOT_FINITE, (text, bare?: string) => (bare ? `"${bare}"` : text)));
  return decodeOutcome(json, parseNumber);
}

/** The outcome that a program's last line gives, or what is wrong with the line. */
export function parseScore(rawLine: string): Outcome | string {
  if (rawLine.length > MAX_LINE_LENGTH) return `ended with a line of more than ${MAX_LINE_LENGTH} characters`;
  const line = stripVTControlCharacters(rawLine).trim();
  if (!line) return 'printed nothing on standard output';
  if (!line.startsWith('{')) return parseNumber(line) ?? `ended with the line ${quote(line)}, which is not a number`;
  const shape = '{"value": 1.5, "constraints": [-1], "equalities": [0]}';
  return parseObject(line) ?? `ended with the line ${quote(line)}, which is not JSON of the form ${shape}`;
}
