import type { Outcome } from '@pso/core';
import type { Label } from '../score/label.js';
import { LineSplitter, MAX_LINE_LENGTH, parseNumber, parseObject, plainLine } from '../score/line.js';

/** A line that answers a point. */
export interface Answer {
  line: string;
  /** The outcome, or what is wrong with a labelled line. */
  score: Outcome | string;
  /** Whether it is a number by itself, which stray output may be too. */
  isBare: boolean;
}

/** Picks the answers out of a persistent program's output. */
export class AnswerReader {
  /** Set once the program has printed a number and then an object for one point. */
  ignoresNumbers = false;
  private lastPassedOver = '';
  private readonly lines = new LineSplitter('\n');

  constructor(private readonly label: Label | undefined) {}

  /** The end of what the program has printed since its last answer. */
  get stray(): string {
    return plainLine(this.lines.open) || this.lastPassedOver;
  }

  /** The answers that `chunk` completes. */
  add(chunk: string): Answer[] {
    const answers: Answer[] = [];
    for (const line of this.lines.add(chunk)) {
      const answer = line.length <= MAX_LINE_LENGTH ? this.read(line) : undefined;
      if (answer) answers.push(answer);
      this.lastPassedOver = answer ? '' : plainLine(line) || this.lastPassedOver;
    }
    return answers;
  }

  private read(rawLine: string): Answer | undefined {
    // A progress display redraws its line after each CR, and an answer may follow the last.
    const [line = '', redrawn = ''] = rawLine.split('\r').map(plainLine).filter(Boolean).reverse();
    if (this.label) {
      const reading = this.label.read(line);
      return reading?.beginsLine ? { line, score: this.label.scoreOf(reading), isBare: false } : undefined;
    }
    if (line.startsWith('{')) {
      const score = parseObject(line);
      return score === undefined ? undefined : { line, score, isBare: false };
    }
    const score = parseNumber(line);
    if (score === undefined) return undefined;
    const isProgress = Number.isFinite(score) && (this.ignoresNumbers || parseNumber(redrawn) !== undefined);
    return isProgress ? undefined : { line, score, isBare: true };
  }
}
