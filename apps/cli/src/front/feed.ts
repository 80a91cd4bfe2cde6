import { isBetter, scoreValues, type Evaluation, type Goals, type Options, type Rank } from '@pso/core';
import type { Job } from '@pso/job/settings';
import { createFrontOptimizer, type AsyncFrontOptions, type FrontPoint, type FrontProgress } from '@pso/pareto';
import type { Message } from '../run/messages.js';
import { pointOf } from './keeper.js';

/** The front is measured for the progress bar at most this often, and in at most this share of the time. */
const MIN_STATUS_GAP_MS = 100;
const MAX_STATUS_SHARE = 0.05;

/** Tells the main thread of a run's front, from the run's thread. */
export class FrontFeed {
  private nextStatusAt = 0;
  /** Of the evaluations that were shared. */
  private nearest: Rank = { value: Infinity, violation: Infinity };

  constructor(
    private readonly job: Job,
    private readonly goals: Goals,
    private readonly send: (message: Message) => void,
  ) {}

  /** Lets the main thread follow the front, for a run that has to be cut off. */
  share(evaluation: Evaluation<unknown>): void {
    const mayBeNearestMiss = this.nearest.violation > 0 && !evaluation.failed;
    if (!evaluation.improved && !mayBeNearestMiss) return;
    const candidate = pointOf(evaluation as FrontPoint<unknown>);
    const score = scoreValues(candidate, this.goals, this.job.equalityTolerance);
    const isNearer = isBetter(score, this.nearest);
    if (isNearer) this.nearest = score;
    if (isNearer || evaluation.improved) this.send({ candidate });
  }

  /** The same for the known evaluations. */
  shareKnown({ space, initial, known, equalityTolerance }: Options): void {
    if (!known) return;
    const options = { space, initial, known, equalityTolerance, goals: this.goals } as AsyncFrontOptions;
    const { front, nearestMiss } = createFrontOptimizer(options).result();
    for (const candidate of nearestMiss ? [nearestMiss] : front) this.send({ candidate });
  }

  /** For the progress bar. */
  sendStatus(state: FrontProgress<unknown>): void {
    const startedAt = performance.now();
    if (startedAt < this.nextStatusAt) return;
    const { front, hypervolume, evaluations, progress } = state;
    this.send({ front: { size: front.length, hypervolume, evaluations, progress } });
    this.nextStatusAt = startedAt + Math.max(MIN_STATUS_GAP_MS, (performance.now() - startedAt) / MAX_STATUS_SHARE);
  }
}
