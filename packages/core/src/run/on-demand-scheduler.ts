import { Sfc32 } from '../random.js';
import { Batch, type Source } from './batch.js';
import type { Budget } from './budget.js';
import type { LateTrials } from './late-trials.js';
import type { RunView } from './layer.js';
import type { Ledger } from './ledger.js';
import type { OpenBatch } from './open-batch.js';
import type { Settings } from './settings.js';
import { SteadyScheduler } from './steady-scheduler.js';

/** A search goes on without a trial once later ones have ended: this many times as many as were out beside it. */
const PATIENCE = 3;
/** It counts as having had at least this many beside it. */
const MIN_COMPANY = 4;

/** A source that has a random point to offer while its search must wait. */
export function withRandomPoints(source: Source & { hasEnded: boolean }, run: RunView, segment: number): Source {
  const { codec, seed } = run.settings;
  const random = new Sfc32(seed, `${segment}/random`);
  function randomPoint(): Batch {
    const row = new Float64Array(codec.stride);
    codec.lower.forEach((lower, j) => (row[j] = random.between(lower, codec.upper[j])));
    return new Batch(row, 1, run.ledger.part('random'), () => {});
  }
  return { ask: () => source.ask() ?? (source.hasEnded || run.ledger.pending === 0 ? undefined : randomPoint()) };
}

/** The steady schedule, but a point is opened only when it is wanted, so that its search knows all results so far. */
export class OnDemandScheduler extends SteadyScheduler {
  /** For each open point: how many later ones have ended, and the most that were open with it. */
  private readonly waits = new WeakMap<OpenBatch, { passedBy: number; company: number }>();
  private hasRunDry = false;

  constructor(
    source: Source,
    settings: Settings,
    ledger: Ledger,
    budget: Budget,
    private readonly late: LateTrials,
  ) {
    super(source, settings, ledger, budget);
  }

  override get isIdle(): boolean {
    return super.isIdle && (this.hasRunDry || this.budget.beforeBatch() !== undefined);
  }

  override advance(): void {
    super.advance();
    this.fill();
    this.hasRunDry = this.hasRoom();
  }

  override noteScore(point: OpenBatch): void {
    super.noteScore(point);
    for (const earlier of this.points.values()) {
      if (earlier.firstPlace < point.firstPlace && !earlier.scores[0]) this.notePassed(earlier);
    }
  }

  protected override hasRoom(): boolean {
    return this.ledger.nextId < this.ledger.wantedIds;
  }

  /** A result that never comes must not hold up the search that asked for it. */
  private notePassed(point: OpenBatch): void {
    const wait = this.waits.get(point) ?? { passedBy: 0, company: MIN_COMPANY };
    this.waits.set(point, wait);
    wait.company = Math.max(wait.company, this.points.size);
    if (++wait.passedBy < PATIENCE * wait.company) return;
    this.points.delete(point.firstPlace);
    this.late.detach(point);
  }
}
