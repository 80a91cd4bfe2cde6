import { Batch, collectScores, type Source } from '../run/batch.js';
import type { RunView } from '../run/layer.js';
import type { FullScore } from '../score.js';
import { FreeAnswers } from './free-answers.js';

/** Up to this many points, it is quickest to compare each pair. */
const SHORT_BATCH = 400;

type Receiver = (score: FullScore) => void;

/** Where a {@link Lookup} finds scores. */
export interface Memory {
  /** Scores by their point's key. */
  readonly scores: Pick<ReadonlyMap<number, FullScore>, 'get' | 'size'>;
  /** Whether a point that is asked for while it is being evaluated gets that evaluation's score. */
  readonly sharesEvaluations: boolean;
  /** Whether it may answer at the moment. Default: always. */
  isInUse?(run: RunView): boolean;
}

/** Answers the points whose scores it can look up. */
export class Lookup extends FreeAnswers {
  /** The points that are being evaluated, by their keys, with whoever else has asked for them since. */
  private readonly waiting = new Map<number, Receiver[] | undefined>();
  private readonly keys = new Float64Array(SHORT_BATCH);
  /** So many of the run's first `allowedKeys` have a score. */
  private scoredCount = 0;

  constructor(
    source: Source,
    run: RunView,
    private readonly memory: Memory,
  ) {
    super(source, run);
  }

  protected override hasNewPoints(): boolean {
    const { scores } = this.memory;
    const { allowedKeys, settings } = this.run;
    if (!allowedKeys) return scores.size < settings.codec.pointCount;
    while (this.scoredCount < allowedKeys.length && scores.get(allowedKeys[this.scoredCount])) this.scoredCount++;
    return this.scoredCount < allowedKeys.length;
  }

  private areAllNew({ rows, count }: Batch): boolean {
    const { codec } = this.run.settings;
    const { keys } = this;
    for (let index = 0; index < count; index++) {
      const key = codec.key(rows, index * codec.stride);
      if (this.memory.scores.get(key)) return false;
      for (let other = 0; other < index; other++) if (keys[other] === key) return false;
      keys[index] = key;
    }
    return true;
  }

  protected answerOrPassOn(batch: Batch): Batch | undefined {
    const { waiting, memory } = this;
    if (memory.isInUse?.(this.run) === false) return batch;
    const { codec, schedule } = this.run.settings;
    // In batches no other point is being evaluated, so a short one needs no list of those.
    if (schedule === 'batches' && batch.count <= SHORT_BATCH && this.areAllNew(batch)) return batch;
    const collect = collectScores(batch);
    const unknown: number[] = [];
    const keys: number[] = [];
    for (let index = 0, { count } = batch; index < count; index++) {
      const key = codec.key(batch.rows, index * codec.stride);
      const score = memory.scores.get(key);
      // What is being evaluated comes first, since the score at hand may be of an attempt that will be retried.
      if (waiting.has(key)) waiting.set(key, [...(waiting.get(key) ?? []), (shared) => collect(index, shared)]);
      else if (score) collect(index, score);
      else {
        unknown.push(index);
        keys.push(key);
        if (memory.sharesEvaluations) waiting.set(key, undefined);
      }
    }
    return batch.only(unknown, codec.stride, (scores) => {
      keys.forEach((key, k) => {
        const others = waiting.get(key);
        waiting.delete(key);
        collect(unknown[k], scores[k]);
        if (others) for (const receive of others) receive(scores[k]);
      });
    });
  }
}
