import type { Outcome } from '@pso/core';
import { quote } from '../../support.js';
import { LineSplitter, parseNumber, parseObject, plainLine, type ScoreFinder } from './line.js';

/** A comma before a digit stays in the word, so that `1,5` is refused and not read as 1. */
const FIRST_WORD = /^(?:[^\s,;}\]]|,(?=\d))*/;
/** `1 500` is no more 1 than `1,500` is. */
const SPACED_THOUSANDS = /^[+-]?\d{1,3}[ \u00a0\u202f]\d{3}(?!\d)/;
const NAME_CHARACTER = String.raw`[\p{L}\p{N}_]`;

/** What a line says after a label. */
interface Reading {
  line: string;
  /** `undefined` if what follows the label is no score. */
  outcome: Outcome | undefined;
  beginsLine: boolean;
}

function scoreAtStart(text: string): Outcome | undefined {
  if (text.startsWith('{')) return parseObject(text);
  if (SPACED_THOUSANDS.test(text)) return undefined;
  const word = FIRST_WORD.exec(text)![0];
  return parseNumber(word) ?? parseNumber(word.replace(/\.$/, ''));
}

/** The word before a score, as in `gain = 1.5`, `gain: 1.5` and `gain 1.5`. */
export class Label {
  readonly name: string;
  /** Rules out most lines of a long log quickly. */
  private readonly firstWord: string;
  private readonly pattern: RegExp;

  constructor(given: string) {
    this.name = given.trim().replace(/(?<=[^\s=:])\s*[=:]$/, '');
    [this.firstWord] = this.name.split(/\s/);
    const literal = this.name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/\s+/g, '\\s+');
    this.pattern = new RegExp(`(?<!${NAME_CHARACTER}|[.-])"?${literal}"?(?:\\s*([=:])\\s*|\\s+)`, 'gu');
  }

  /** `undefined` if the line lacks the label. Without `=` or `:`, the word is only a label before a score. */
  read(rawLine: string): Reading | undefined {
    if (!rawLine.includes(this.firstWord)) return undefined;
    const line = plainLine(rawLine);
    for (const match of line.matchAll(this.pattern)) {
      const outcome = scoreAtStart(line.slice(match.index + match[0].length));
      const hasSeparator = match[1] !== undefined;
      if (hasSeparator || outcome !== undefined) return { line, outcome, beginsLine: match.index === 0 };
    }
    return undefined;
  }

  /** The outcome, or what is wrong with the line. */
  scoreOf({ line, outcome }: Reading): Outcome | string {
    return outcome ?? `wrote the line ${quote(line)}, which has no number after ${quote(this.name)}`;
  }
}

/** Takes the last line that begins with a label, or else the last that holds it. So `max gain` gives way to `gain`. */
export class LabelledLine implements ScoreFinder {
  private readonly lines = new LineSplitter(/[\r\n]/);
  private found: Reading | undefined;

  constructor(private readonly label: Label) {}

  add(chunk: string): void {
    for (const line of this.lines.add(chunk)) {
      const reading = this.label.read(line);
      if (reading && (reading.beginsLine || !this.found?.beginsLine)) this.found = reading;
    }
  }

  score(place = 'its standard output'): Outcome | string {
    this.add('\n');
    const { label, found } = this;
    return found ? label.scoreOf(found) : `wrote no line with the label ${quote(label.name)} to ${place}`;
  }
}
