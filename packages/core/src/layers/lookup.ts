import { Batch, collectScores, packRows, type Source } from '../run/batch.js';
import type { RunView } from '../run/layer.js';
import type { FullScore } from '../score.js';

// Repeats cost no budget, so a search that only repeats itself is restarted, and in the end stopped.
const REPEATS_BEFORE_RESTART = 1000;
const RESTARTS_BEFORE_GIVING_UP = 200;

type Receiver = (score: FullScore) => void;

/** Answers the points whose scores it can look up, and passes the others on. */
export class Lookup implements Source {
  /** Who waits for each point that is being evaluated, by its key. */
  private readonly waiting = new Map<string, Receiver[]>();
  private repeats = 0;
  private restarts = 0;

  constructor(
    private readonly source: Source,
    private readonly run: RunView,
    /** Scores by their point's key. */
    private readonly scores: ReadonlyMap<string, FullScore>,
    /** Whether a point that is asked for while it is being evaluated gets that evaluation's score. */
    private readonly sharesEvaluations: boolean,
  ) {}

  ask(): Batch | undefined {
    while (this.scores.size < this.run.settings.codec.pointCount && this.restarts <= RESTARTS_BEFORE_GIVING_UP) {
      const batch = this.source.ask();
      if (!batch) return undefined;
      const { count } = batch;
      const unknown = this.answerOrPassOn(batch);
      if (unknown) {
        this.repeats = 0;
        this.restarts = 0;
        return unknown;
      }
      this.repeats += count;
      if (this.repeats <= REPEATS_BEFORE_RESTART) continue;
      this.repeats = 0;
      this.run.restartSwarm();
      // A score that is still to come may yet lead the search elsewhere.
      if (this.run.ledger.pending > 0) return undefined;
      this.restarts++;
    }
    return undefined;
  }

  /** Returns the points of the batch that need an evaluation, if any do. */
  private answerOrPassOn(batch: Batch): Batch | undefined {
    const { codec } = this.run.settings;
    const collect = collectScores(batch);
    const unknown: { key: string; row: Float64Array; receivers: Receiver[] }[] = [];
    for (let index = 0; index < batch.count; index++) {
      const row = batch.row(index, codec.stride);
      const key = codec.key(row, 0);
      const receive: Receiver = (score) => collect(index, score);
      // What is being evaluated comes first, since the score at hand may be of an attempt that will be retried.
      if (this.waiting.has(key)) this.waiting.get(key)!.push(receive);
      else if (this.scores.has(key)) receive(this.scores.get(key)!);
      else {
        const receivers = [receive];
        unknown.push({ key, row, receivers });
        if (this.sharesEvaluations) this.waiting.set(key, receivers);
      }
    }
    if (unknown.length === 0) return undefined;
    return new Batch(packRows(unknown.map(({ row }) => row)), unknown.length, batch.part, (scores) => {
      unknown.forEach(({ key, receivers }, k) => {
        this.waiting.delete(key);
        for (const receive of receivers) receive(scores[k]);
      });
    });
  }
}
