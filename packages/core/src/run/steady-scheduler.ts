import { Batch, collectScores, type Source } from './batch.js';
import type { Budget } from './budget.js';
import type { Ledger } from './ledger.js';
import { OpenBatch } from './open-batch.js';
import { Queue } from './queue.js';
import type { Scheduler } from './scheduler.js';
import type { Settings } from './settings.js';

/** Splits a source's batches into single points, so that the layers and the scheduler can treat each on its own. */
export function pointByPoint(source: Source, stride: number): Source {
  function* split(batch: Batch): Generator<Batch, undefined> {
    const { count, part } = batch;
    const collect = collectScores(batch);
    for (let index = 0; index < count; index++) {
      yield new Batch(batch.row(index, stride), 1, part, ([score]) => collect(index, score));
    }
  }

  let points: Generator<Batch, undefined> | undefined;
  return {
    ask() {
      const point = points?.next().value;
      if (point) return point;
      const batch = source.ask();
      points = batch && split(batch);
      return points?.next().value;
    },
  };
}

/**
 * Keeps `batchSize` single points open, and enters them in the order of finishing. Each one that finishes is replaced
 * before the next is looked at, however late a driver comes for it. So that order alone fixes the run.
 */
export class SteadyScheduler implements Scheduler {
  protected readonly points = new Map<number, OpenBatch>();
  private readonly finished = new Queue<OpenBatch>();
  private nextToTake = 0;
  private lastPlace = -1;

  constructor(
    private readonly source: Source,
    protected readonly settings: Settings,
    protected readonly ledger: Ledger,
    protected readonly budget: Budget,
  ) {}

  get isIdle(): boolean {
    return this.points.size === 0;
  }

  advance(): void {
    // Only a score can give a source more to offer, so it is not asked again before one.
    if (this.points.size === 0) this.fill();
    while (this.finished.size > 0) {
      const point = this.finished.shift()!;
      this.points.delete(point.firstPlace);
      point.enterScored();
      point.batch.answer(point.scores);
      this.fill();
    }
  }

  take(): OpenBatch | undefined {
    while (this.nextToTake <= this.lastPlace) {
      const point = this.points.get(this.nextToTake++);
      if (point) return point;
    }
    return undefined;
  }

  open(): Iterable<OpenBatch> {
    return this.points.values();
  }

  find(place: number): OpenBatch | undefined {
    return this.points.get(place);
  }

  noteScore(point: OpenBatch): void {
    this.finished.push(point);
  }

  flush(): void {
    while (this.finished.size > 0) this.finished.shift()!.flush();
    for (const point of this.points.values()) point.flush();
    this.points.clear();
  }

  protected hasRoom(): boolean {
    return this.points.size < this.settings.batchSize;
  }

  protected fill(): void {
    const { codec } = this.settings;
    while (this.hasRoom() && !this.budget.beforeBatch()) {
      const batch = this.source.ask();
      if (!batch) return;
      const point = new OpenBatch(batch, 1, codec.stride, this.ledger);
      this.points.set(point.firstPlace, point);
      this.lastPlace = point.firstPlace;
    }
  }
}
