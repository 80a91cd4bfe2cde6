import { createTally, type Evaluation, type Goals, type KnownEvaluation, type Tally } from '@pso/core';
import type { Job } from '@pso/job/settings';
import { collectFront, type FrontPoint, type FrontProgress } from '@pso/pareto';
import type { Message } from '../run/messages.js';
import { pointOf } from './keeper.js';

/** The front is measured for the progress bar at most this often, and in at most this share of the time. */
const MIN_STATUS_GAP_MS = 100;
const MAX_STATUS_SHARE = 0.05;

/** Tells the main thread of a run's front, from the run's thread. */
export class FrontFeed {
  private nextStatusAt = 0;
  /** It finds the nearest miss, while no point is feasible. */
  private readonly tally: Tally;

  constructor(
    private readonly job: Job,
    private readonly goals: Goals,
    private readonly send: (message: Message) => void,
  ) {
    this.tally = createTally({ goals, equalityTolerance: job.equalityTolerance });
  }

  /** Lets the main thread follow the front, for a run that has to be cut off. */
  share(evaluation: Evaluation<unknown>): void {
    const isNearer = !this.tally.feasible && this.tally.add(evaluation).improved;
    if (evaluation.improved || (isNearer && !evaluation.failed)) this.sendPoint(evaluation);
  }

  /** The same for the known evaluations. */
  shareKnown(known: readonly KnownEvaluation[]): void {
    const { tally, goals, job } = this;
    const collector = collectFront<object>({ goals, equalityTolerance: job.equalityTolerance });
    for (const evaluation of known) {
      collector.add(evaluation);
      tally.addKnown(evaluation);
    }
    for (const point of tally.best && !tally.feasible ? [tally.best] : collector.front()) this.sendPoint(point);
  }

  private sendPoint(evaluation: object): void {
    const point = pointOf(evaluation as FrontPoint<unknown>);
    const { goals } = this;
    // A known evaluation has its values in a list.
    const named = (list: number[]) => Object.fromEntries(Object.keys(goals).map((name, k) => [name, list[k]]));
    if (Array.isArray(point.values) && !Array.isArray(goals)) point.values = named(point.values);
    this.send({ candidate: point });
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
