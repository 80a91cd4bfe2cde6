import { Batch, type Source } from '../run/batch.js';
import type { Layer } from '../run/layer.js';
import { Queue } from '../run/queue.js';
import type { FullScore } from '../score.js';

/** Retries in rounds, after the whole batch, so that the order of finishing cannot decide who gets the budget. */
function withRetries(source: Source, retries: number, stride: number): Source {
  const due = new Queue<Batch>();

  function attempt(batch: Batch, retriesLeft: number): Batch {
    const answer = (scores: FullScore[]) => {
      const crashed = [...scores.keys()].filter((index) => scores[index].failure?.error !== undefined);
      if (crashed.length === 0 || retriesLeft === 0) return batch.answer(scores);
      const again = batch.only(crashed, stride, (retried) => {
        crashed.forEach((index, k) => (scores[index] = retried[k]));
        batch.answer(scores);
      });
      due.push(attempt(again!, retriesLeft - 1));
    };
    return new Batch(batch.rows, batch.count, batch.part, answer, retriesLeft > 0);
  }

  return {
    ask() {
      if (due.size > 0) return due.shift();
      const batch = source.ask();
      return batch && attempt(batch, retries);
    },
  };
}

/** Gives a point that threw or timed out further attempts. */
export function retryLayer(retries: number): Layer {
  return { wrap: (source, run) => withRetries(source, retries, run.settings.codec.stride) };
}
