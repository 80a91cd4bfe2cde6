import type { Source } from './batch.js';
import type { Budget } from './budget.js';
import type { Ledger } from './ledger.js';
import { OpenBatch } from './open-batch.js';
import type { Scheduler } from './scheduler.js';

/** One batch at a time, entered in the order that it was asked in. So the order of finishing cannot shape the run. */
export class BatchScheduler implements Scheduler {
  private current: OpenBatch | undefined;
  private isTaken = false;

  constructor(
    private readonly source: Source,
    private readonly stride: number,
    private readonly ledger: Ledger,
    private readonly budget: Budget,
  ) {}

  get isIdle(): boolean {
    return this.current === undefined;
  }

  advance(): void {
    const { current: open, budget } = this;
    if (open !== undefined) {
      if (!open.isEntered) return;
      this.current = undefined;
      if (open.count === open.batch.count) open.batch.answer(open.scores);
    }
    if (budget.beforeBatch() !== undefined) return;
    const batch = this.source.ask();
    if (batch === undefined) return;
    const remaining = budget.remaining();
    // `| 0` keeps the count an integer to the JavaScript engine, although `remaining` may be infinite.
    const count = batch.count <= remaining ? batch.count : remaining | 0;
    this.current = new OpenBatch(batch, count, this.stride, this.ledger);
    this.isTaken = false;
  }

  take(): OpenBatch | undefined {
    if (this.isTaken) return undefined;
    this.isTaken = true;
    return this.current;
  }

  open(): OpenBatch[] {
    return this.current ? [this.current] : [];
  }

  find(place: number): OpenBatch | undefined {
    const open = this.current;
    return open && place >= open.firstPlace && place < open.firstPlace + open.count ? open : undefined;
  }

  noteScore(open: OpenBatch): void {
    open.enterScored();
  }

  flush(): void {
    this.current?.flush();
    this.current = undefined;
  }
}
