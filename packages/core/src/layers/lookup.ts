import { Batch, collectScores, type Source } from '../run/batch.js';
import type { RunView } from '../run/layer.js';
import type { FullScore } from '../score.js';
import { FreeAnswers } from './free-answers.js';

type Receiver = (score: FullScore) => void;

/** Where a {@link Lookup} finds scores. */
export interface Memory {
  /** Scores by their point's key. */
  readonly scores: ReadonlyMap<number, FullScore>;
  /** Whether a point that is asked for while it is being evaluated gets that evaluation's score. */
  readonly sharesEvaluations: boolean;
  /** Whether it may answer at the moment. Default: always. */
  isInUse?(run: RunView): boolean;
}

/** Answers the points whose scores it can look up. */
export class Lookup extends FreeAnswers {
  /** The points that are being evaluated, by their keys, with whoever else has asked for them since. */
  private readonly waiting = new Map<number, Receiver[] | undefined>();

  constructor(
    source: Source,
    run: RunView,
    private readonly memory: Memory,
  ) {
    super(source, run);
  }

  protected override hasNewPoints(): boolean {
    return this.memory.scores.size < this.run.settings.codec.pointCount;
  }

  protected answerOrPassOn(batch: Batch): Batch | undefined {
    const { waiting, memory } = this;
    if (memory.isInUse?.(this.run) === false) return batch;
    const { codec } = this.run.settings;
    const collect = collectScores(batch);
    const unknown: number[] = [];
    const keys: number[] = [];
    for (let index = 0, { count } = batch; index < count; index++) {
      const key = codec.key(batch.rows, index * codec.stride);
      // What is being evaluated comes first, since the score at hand may be of an attempt that will be retried.
      if (waiting.has(key)) waiting.set(key, [...(waiting.get(key) ?? []), (score) => collect(index, score)]);
      else if (memory.scores.has(key)) collect(index, memory.scores.get(key)!);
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
