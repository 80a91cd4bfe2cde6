import { GIVEN_UP, stateOf, type FullScore } from '../score.js';
import type { ScoredRow } from '../space/rows.js';
import type { StepLimits } from '../steps/data.js';
import type { TrialState } from '../trial.js';
import type { Batch } from './batch.js';
import type { Ledger } from './ledger.js';

/** A batch that has passed the gate. Its trials may be scored in any order, and enter the ledger in their own. */
export class OpenBatch {
  /** How many points had passed the gate before its first. */
  readonly firstPlace: number;
  readonly scores: FullScore[];
  /** The calls that were made for its trials and will give no score. */
  abandoned = 0;
  /** Whether it only holds a result that a caller has brought. */
  isUnasked = false;
  readonly stepLimits: StepLimits | undefined;
  private entered = 0;

  constructor(
    public batch: Batch,
    /** How many of the batch's points the budget lets through. */
    readonly count: number,
    readonly stride: number,
    private readonly ledger: Ledger,
    /** The id of its one trial, if no search of this run has asked for it. */
    private readonly ownId?: number,
  ) {
    this.firstPlace = ledger.nextPlace;
    this.scores = new Array<FullScore>(count);
    ledger.pending += count;
    this.stepLimits = ledger.steps.isActive ? ledger.steps.promise(count, batch.rows) : undefined;
  }

  get isEntered(): boolean {
    return this.entered === this.count;
  }

  idAt(index: number): number {
    return this.ownId ?? this.firstPlace + index + this.ledger.skippedIds;
  }

  /** The trials that have a score, but must wait for an earlier one before they enter the ledger. */
  scoredAhead(): ScoredRow[] {
    return this.scores.flatMap((score, index) =>
      index < this.entered || score === GIVEN_UP ? [] : { row: this.batch.row(index, this.stride), score },
    );
  }

  /** Enters the scored trials into the ledger, up to the first that has no score yet. */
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
    if (this.stepLimits !== undefined) ledger.steps.release(this.stepLimits);
    if (score === GIVEN_UP) ledger.givenUp++;
    else if (score !== undefined)
      this.scores[index] = ledger.enter(batch.rows, index * this.stride, score, batch.part, this.idAt(index));
  }
}

/** A trial as the engine holds it: a view of its batch, so that no point is copied. */
export class OpenTrial {
  constructor(
    readonly open: OpenBatch,
    readonly index: number,
  ) {}

  get id(): number {
    return this.open.idAt(this.index);
  }

  get state(): TrialState {
    return stateOf(this.open.scores[this.index]);
  }

  /** Its point lies in these rows, at `offset`. */
  get rows(): Float64Array {
    return this.open.batch.rows;
  }

  get offset(): number {
    return this.index * this.open.stride;
  }

  /** Its call was made, and will give no score. It stays pending, so a resumed run makes it again. */
  abandon(): void {
    this.open.abandoned++;
  }
}
