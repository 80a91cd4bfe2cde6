import type { OpenBatch } from './open-batch.js';

/** Decides when a source is asked for points, and in which order their scores enter the ledger. */
export interface Scheduler {
  /** Whether no point is open. After `advance`, that means that the source has ended or the budget allows no more. */
  readonly isIdle: boolean;
  /** Answers the batches that are scored, and opens as many new ones as the schedule allows. */
  advance(): void;
  /** Hands out each open batch once. */
  take(): OpenBatch | undefined;
  /** The open batches. */
  open(): Iterable<OpenBatch>;
  /** The open batch that holds the point at this place in the order of asking. */
  find(place: number): OpenBatch | undefined;
  /** Is told each time that a point of an open batch has got its score. */
  noteScore(open: OpenBatch): void;
  /** Ends every open batch early, and keeps the scores that are in. */
  flush(): void;
}
