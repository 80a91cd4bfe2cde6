import { Curve, type Outcome, type StepLimits } from '@pso/core';
import { quote } from '../../support.js';
import type { Label } from './label.js';
import { drawingsOf, LineSplitter } from './line.js';
import type { ScoreSyntax } from './syntax.js';

/** What tells a program's steps from its score. */
interface StepSyntax {
  stepLabel: Label;
  labels: readonly Label[];
  syntax: ScoreSyntax;
}

/** Reads one evaluation's steps. The order of the lines decides its outcome, and never when they come. */
export class StepReader {
  private readonly curve: Curve;
  private readonly lines = new LineSplitter('\n');
  private readonly ending = new AbortController();
  private problem: string | undefined;
  /** Aborted once the rest of the program's work is not wanted. */
  readonly signal = this.ending.signal;

  constructor(
    private readonly program: StepSyntax,
    limits: StepLimits | undefined,
  ) {
    this.curve = new Curve(limits);
  }

  get lastValue(): number | undefined {
    return this.curve.values.at(-1);
  }

  add(chunk: string): void {
    for (const line of this.lines.add(chunk)) this.addLine(line);
  }

  addLine(rawLine: string): void {
    const { stepLabel } = this.program;
    if (this.signal.aborted || !stepLabel.read(rawLine)) return;
    // How often a progress display is redrawn depends on the clock.
    const [line = ''] = drawingsOf(rawLine);
    const reading = stepLabel.read(line);
    if (!reading || this.isScore(line)) return;
    const value = stepLabel.scoreOf(reading);
    if (typeof value === 'string') this.problem = value;
    if (typeof value !== 'number' || !this.curve.add(value)) this.ending.abort();
  }

  /** The outcome with its steps, or what is wrong with those. A program that was stopped needs no `score`. */
  outcome(score?: Outcome): Outcome | string {
    if (this.problem) return this.problem;
    if (this.lastValue !== undefined) return this.curve.outcome(score) as Outcome;
    return `wrote no line with the step label ${quote(this.program.stepLabel.name)} to its standard output`;
  }

  /** The outcome of a failure, which counts the steps before it. */
  failure(error: Error): Outcome {
    return this.curve.failure(error) as Outcome;
  }

  /** A score may hold the step label too, as `final loss` does `loss`. */
  private isScore(line: string): boolean {
    const { stepLabel, labels, syntax } = this.program;
    if (line.startsWith('{')) return syntax.object(line) !== undefined;
    return labels.some((label) => label.name !== stepLabel.name && label.read(line)?.beginsLine);
  }
}
