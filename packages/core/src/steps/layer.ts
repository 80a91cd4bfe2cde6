import { Batch, type Source } from '../run/batch.js';
import type { Layer, RunView } from '../run/layer.js';
import type { FullScore } from '../score.js';

/** Passes a batch on in portions, so that each has the latest cutoffs, and a share of the steps that is enough. */
function inPortions(source: Source, { ledger, settings }: RunView): Source {
  const { stride } = settings.codec;
  let batch: Batch | undefined;
  let scores: FullScore[] = [];

  function collect(portion: FullScore[]): void {
    scores.push(...portion);
    if (scores.length < batch!.count) return;
    const whole = batch!;
    batch = undefined;
    whole.answer(scores);
  }

  return {
    ask() {
      if (!batch) {
        const next = source.ask();
        if (!next || !ledger.steps.isActive) return next;
        [batch, scores] = [next, []];
      }
      const count = Math.min(batch.count - scores.length, settings.batchSize, ledger.steps.room);
      const rows = batch.rows.subarray(scores.length * stride, (scores.length + count) * stride);
      return new Batch(rows, count, batch.part, collect, batch.canRetry);
    },
  };
}

/** With `steady`, points pass the gate one by one anyway. */
export const stepsLayer: Layer = {
  wrap: (source, run) => (run.settings.schedule === 'steady' ? source : inPortions(source, run)),
};
