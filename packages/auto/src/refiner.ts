import { isBetter, type PluginContext, type Rank, type ScoredPoint, type Search, type Task } from '@pso/core';
import { areComparable, gainBetween } from './evidence.js';

/** Repeats and points that miss `subjectTo` cost nothing, and do not count towards a turn unless they are this many. */
const MAX_POINTS_PER_EVALUATION = 100;

/** A local search that works on the run's best point, a turn at a time, and begins again when others have passed it. */
export class Refiner {
  /** The latest search. It may have ended. */
  task: Task | undefined;
  /** That search's best point after each of its latest turns, and first before them. */
  private trail: Rank[] = [];

  /** `patience` is the number of turns over which its pace is judged, unless it cannot reach the best point at all. */
  constructor(
    private readonly run: Pick<PluginContext, 'best' | 'evaluations'>,
    private readonly begin: (start: ScoredPoint) => Task,
    private readonly patience: number,
    private readonly canReach: (from: ScoredPoint, to: ScoredPoint) => boolean = () => true,
  ) {}

  /** Whether it has ended, and no better point has come since. */
  get isSettled(): boolean {
    const { task } = this;
    return !!task && task.isDone && !isBetter(this.run.best, task.best);
  }

  adopt(task: Task): void {
    this.task = task;
    this.trail = [task.best];
  }

  *turn(length: number): Search {
    if (this.isOvertaken()) this.adopt(this.begin(this.run.best));
    const { run } = this;
    const end = run.evaluations + length;
    this.trail.push(yield* this.task!.run(MAX_POINTS_PER_EVALUATION * length, () => run.evaluations < end));
    if (this.trail.length > this.patience + 1) this.trail.shift();
  }

  /** A search keeps what it has learned for as long as its latest gains would close the gap. */
  private isOvertaken(): boolean {
    const { task, trail } = this;
    const { best } = this.run;
    if (!task || task.isDone) return true;
    if (!isBetter(best, task.best)) return false;
    if (!this.canReach(task.best, best)) return true;
    if (trail.length <= this.patience) return false;
    return !areComparable(trail[0], best) || gainBetween(trail[0], task.best) < gainBetween(task.best, best);
  }
}
