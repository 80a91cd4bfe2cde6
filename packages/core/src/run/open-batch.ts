import type { FullScore } from '../score.js';
import type { Batch } from './batch.js';
import type { Ledger } from './ledger.js';

/** A batch that has passed the gate. Its points may be scored in any order, and enter the ledger in their own. */
export class OpenBatch {
  /** The id of its first point. Ids count the points in the order that they were asked for. */
  readonly firstId: number;
  readonly scores: FullScore[];
  /** The calls that were made for its points and will give no score. */
  abandoned = 0;
  private entered = 0;

  constructor(
    readonly batch: Batch,
    /** How many of the batch's points the budget lets through. */
    readonly count: number,
    private readonly stride: number,
    private readonly ledger: Ledger,
  ) {
    this.firstId = ledger.evaluations + ledger.pending;
    this.scores = new Array<FullScore>(count);
    ledger.pending += count;
  }

  get isEntered(): boolean {
    return this.entered === this.count;
  }

  /** Enters the scored points into the ledger, up to the first that has no score yet. */
  enterScored(): void {
    while (this.entered < this.count && this.scores[this.entered] !== undefined) this.enterNext();
  }

  /** Ends the batch early: whatever has a score enters the ledger, and abandoned calls are counted. */
  flush(): void {
    while (this.entered < this.count) this.enterNext();
    this.ledger.addAbandoned(this.abandoned, this.batch.part);
    this.abandoned = 0;
  }

  private enterNext(): void {
    const { batch, ledger } = this;
    const index = this.entered++;
    const score = this.scores[index];
    ledger.pending--;
    if (score !== undefined) ledger.add(batch.rows, index * this.stride, score, batch.part);
  }
}

/** One point of an open batch. */
export interface OpenPoint {
  readonly open: OpenBatch;
  readonly index: number;
}
