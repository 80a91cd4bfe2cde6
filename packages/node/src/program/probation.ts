import { EvaluatorError, type EvaluatorRun } from '@pso/core';

/**
 * Tells a broken program from one that fails at some points. It judges the points that were started first, since
 * crashes tend to finish before successes do.
 */
export class Probation {
  private started = 0;
  private failed = 0;
  private isPassed = false;
  private lastCrash: string | undefined;

  constructor(
    private readonly points: number,
    private readonly run: EvaluatorRun,
  ) {}

  /** Returns whether the point that starts now is one of the first. */
  start(): boolean {
    return ++this.started <= this.points;
  }

  pass(): void {
    this.isPassed = true;
  }

  /** Throws when the last of the first points fails. */
  fail(report: string, isTimeout: boolean): void {
    if (!isTimeout) this.lastCrash = report;
    if (++this.failed === this.points) this.stop(this.lastCrash ?? report);
  }

  /** Throws if a run too short for a verdict saw nothing but failures, and not only time-outs. */
  conclude(): void {
    if (this.lastCrash && this.failed === this.started) this.stop(this.lastCrash);
  }

  private stop(report: string): void {
    if (this.isPassed || this.run.hasSucceeded) return;
    const points = this.failed === 1 ? 'its first point' : `all of its first ${this.failed} points`;
    throw new EvaluatorError(`The program failed on ${points}. ${report}`);
  }
}
