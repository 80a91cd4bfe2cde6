import type { Outcome } from '@pso/core';
import { scoreOfReadings, type Label, type Reading } from '../score/label.js';
import { drawingsOf, LineSplitter, MAX_LINE_LENGTH, plainLine } from '../score/line.js';
import type { StepReader } from '../score/steps.js';
import type { ScoreSyntax } from '../score/syntax.js';

/** A line that answers a point. */
export interface Answer {
  line: string;
  /** The outcome, or what is wrong with a labelled line. */
  score: Outcome | string;
  /** Whether it is nothing but numbers, which stray output may be too. */
  isBare: boolean;
}

/** Picks the answers out of a persistent program's output. */
export class AnswerReader {
  /** Set once the program has printed a number and then an object for one point. */
  ignoresNumbers = false;
  private lastPassedOver = '';
  private readonly lines = new LineSplitter('\n');
  /** For each label, of the answer that is under way. */
  private readings: Reading[] = [];

  constructor(
    private readonly syntax: ScoreSyntax,
    private readonly labels: readonly Label[],
  ) {}

  /** A line of an answer that has some of its labels, and still lacks others. */
  get unfinished(): string | undefined {
    return this.readings.find(Boolean)?.line;
  }

  /** The end of what the program has printed since its last answer. */
  get stray(): string {
    return plainLine(this.lines.open) || this.lastPassedOver;
  }

  /** The answers that `chunk` completes. Its other lines go to `steps`, and once those end the trial, none counts. */
  add(chunk: string, steps?: StepReader): Answer[] {
    const answers: Answer[] = [];
    for (const line of this.lines.add(chunk)) {
      const answer = line.length <= MAX_LINE_LENGTH ? this.read(line) : undefined;
      if (answer) answers.push(answer);
      else steps?.addLine(line);
      if (steps?.signal.aborted) return [];
      this.lastPassedOver = answer ? '' : plainLine(line) || this.lastPassedOver;
    }
    return answers;
  }

  private read(rawLine: string): Answer | undefined {
    // An answer may follow a progress display's last drawing.
    const [line = '', redrawn = ''] = drawingsOf(rawLine);
    if (this.labels.length) return this.readLabelled(line);
    const { syntax } = this;
    if (line.startsWith('{')) {
      const score = syntax.object(line);
      return score === undefined ? undefined : { line, score, isBare: false };
    }
    const score = syntax.bare(line);
    if (score === undefined) return undefined;
    const isFailure = typeof score === 'number' && !Number.isFinite(score);
    const isProgress = !isFailure && (this.ignoresNumbers || syntax.bare(redrawn) !== undefined);
    return isProgress ? undefined : { line, score, isBare: true };
  }

  /** Only a line that begins with a label counts. The answer is whole once every label has come. */
  private readLabelled(line: string): Answer | undefined {
    const { labels, readings } = this;
    const inLine = labels.map((label) => label.read(line));
    if (!inLine.some((reading) => reading?.beginsLine)) return undefined;
    inLine.forEach((reading, k) => (readings[k] = reading ?? readings[k]));
    if (!readings.every(Boolean)) return undefined;
    this.readings = [];
    return { line, score: scoreOfReadings(labels, readings), isBare: false };
  }
}
