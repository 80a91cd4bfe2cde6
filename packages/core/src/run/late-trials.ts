import { GIVEN_UP, type FullScore } from '../score.js';
import type { Codec } from '../space/codec.js';
import { Batch } from './batch.js';
import type { Ledger } from './ledger.js';
import { OpenBatch } from './open-batch.js';
import { Queue } from './queue.js';

/** The most points that it keeps from being asked for again. */
const MAX_SCORES = 5e4;

/** The pending trials that no search waits for. Each enters the ledger as soon as it has a score. */
export class LateTrials {
  private readonly byId = new Map<number, OpenBatch>();
  private untaken = new Queue<OpenBatch>();

  /** What a search gets that asks again for one of their points, or for one that is remembered, by the point's key. */
  readonly scores = new Map<number, FullScore>();

  constructor(
    private readonly codec: Codec<unknown>,
    private readonly ledger: Ledger,
  ) {}

  get size(): number {
    return this.byId.size;
  }

  open(): Iterable<OpenBatch> {
    return this.byId.values();
  }

  find(id: number): OpenBatch | undefined {
    return this.byId.get(id);
  }

  /** Opens a trial that an earlier search asked for. */
  carryOver(id: number, numbers: readonly number[]): void {
    this.untaken.push(this.add(this.create(numbers, 'journal', id)));
  }

  /** Opens a trial for a result that nobody asked for. */
  createUnasked(numbers: readonly number[]): OpenBatch {
    return this.add(Object.assign(this.create(numbers, 'told', this.ledger.nextId), { isUnasked: true }));
  }

  /** Takes over a single point from its search, which goes on without its score. */
  detach(open: OpenBatch): void {
    const { batch } = open;
    open.batch = new Batch(batch.rows.slice(), 1, batch.part, () => {});
    this.add(open);
    batch.answer([GIVEN_UP]);
  }

  /** Hands out each trial that was carried over once. */
  take(): OpenBatch | undefined {
    return this.untaken.shift();
  }

  /** Enters a batch that has got its score, and returns whether it is one of these. */
  enter(open: OpenBatch): boolean {
    if (this.size === 0 || !this.byId.delete(open.idAt(0))) return false;
    if (!open.isUnasked) this.scores.delete(this.codec.key(open.batch.rows, 0));
    open.enterScored();
    return true;
  }

  /** Takes the score that a point was answered with. The ledger has no entry there if it was given up or used elsewhere. */
  remember(row: Float64Array, score: FullScore): void {
    const { scores } = this;
    if (score !== GIVEN_UP && !score.details?.point) return;
    if (scores.size >= MAX_SCORES) scores.delete(scores.keys().next().value!);
    scores.set(this.codec.key(row, 0), score);
  }

  flush(): void {
    for (const open of this.open()) {
      this.scores.delete(this.codec.key(open.batch.rows, 0));
      open.flush();
    }
    this.byId.clear();
    this.untaken = new Queue();
  }

  private create(numbers: readonly number[], part: string, id: number): OpenBatch {
    const { codec, ledger } = this;
    const batch = new Batch(codec.rowOf(numbers), 1, ledger.part(part), () => {});
    return new OpenBatch(batch, 1, codec.stride, ledger, id);
  }

  private add(open: OpenBatch): OpenBatch {
    this.byId.set(open.idAt(0), open);
    if (!open.isUnasked) this.scores.set(this.codec.key(open.batch.rows, 0), GIVEN_UP);
    return open;
  }
}
