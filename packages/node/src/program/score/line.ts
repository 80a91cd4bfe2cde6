import { stripVTControlCharacters } from 'node:util';
import type { Outcome } from '@pso/core';
import { quote } from '../../support.js';
import { parseNumber, type ScoreSyntax } from './syntax.js';

export const MAX_LINE_LENGTH = 2 ** 20;

const lastBreak = (text: string) => Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));

/** Finds a score in a text that comes piece by piece, in bounded memory. */
export interface ScoreFinder {
  add(chunk: string): void;
  /** The outcome, or what is wrong with the text, worded to follow "The program". `place` says where the text was. */
  score(place?: string): Outcome | string;
}

/** Remembers the last line of a stream that is not blank. A progress bar's CR ends a line too. */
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

/** Takes the last line that is not blank as the score. */
export class LastLineScore extends LastLine implements ScoreFinder {
  constructor(private readonly syntax: ScoreSyntax) {
    super();
  }

  score(place?: string): Outcome | string {
    return parseScore(this.text, this.syntax, place);
  }
}

/** Cuts a stream into lines at `separator`. A line beyond the longest is cut short, to bound the memory. */
export class LineSplitter {
  /** What has come since the last separator. */
  open = '';

  constructor(private readonly separator: RegExp | string) {}

  /** The lines that `chunk` completes. */
  add(chunk: string): string[] {
    const lines = chunk.split(this.separator);
    lines[0] = this.open.length <= MAX_LINE_LENGTH ? this.open + lines[0] : this.open;
    this.open = lines.pop()!;
    return lines;
  }
}

/** A line without colours and surrounding blanks. */
export const plainLine = (line: string) => stripVTControlCharacters(line).trim();

/** What a line has shown, the last first. A progress display redraws its line after each CR. */
export const drawingsOf = (line: string) => line.split('\r').map(plainLine).filter(Boolean).reverse();

/** For a line of several numbers, in a run with one objective. */
function adviceOn(line: string, syntax: ScoreSyntax): string {
  const words = line.split(/[,;]?\s+/);
  const isList = !syntax.isSeveral && words.length > 1 && words.every((word) => parseNumber(word) !== undefined);
  return isList ? '. If those are several objectives, give the run a goal for each' : '';
}

/** The outcome that a program's last line gives, or what is wrong with the line. `place` is the file that held it. */
export function parseScore(rawLine: string, syntax: ScoreSyntax, place?: string): Outcome | string {
  const ended = place ? `ended ${place} with` : 'ended with';
  if (rawLine.length > MAX_LINE_LENGTH) return `${ended} a line of more than ${MAX_LINE_LENGTH} characters`;
  const line = plainLine(rawLine);
  if (!line) return place ? `left ${place} empty` : 'printed nothing on standard output';
  const refusal = (form: string) => `${ended} the line ${quote(line)}, which is not ${form}`;
  if (!line.startsWith('{')) return syntax.bare(line) ?? refusal(syntax.bareForm) + adviceOn(line, syntax);
  return syntax.object(line) ?? refusal(`JSON of the form ${syntax.objectForm}`);
}
