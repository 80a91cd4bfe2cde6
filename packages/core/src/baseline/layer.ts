import { Batch } from '../run/batch.js';
import type { Layer, RunView } from '../run/layer.js';
import type { Settings } from '../run/settings.js';
import { failed, isStopped, type FullScore } from '../score.js';
import { compare } from './compare.js';

/** Two values differ if they are this many of their standard errors apart: 1.96 √2. */
const MARGIN_PER_ERROR = 2.772;

/** The best of many noisy values is partly luck, so nothing can be told from it. */
function marginOf({ precision }: RunView, value: number): number {
  if (precision.kind === 'noisy') return Infinity;
  return precision.isImprecise ? MARGIN_PER_ERROR * precision.errorAt(value) : 0;
}

/** Compares the result with the baseline's one evaluation. A run with `noise` takes fresh samples instead. */
export function baselineLayer({ codec, goal, baseline }: Settings, hasNoise: boolean): Layer {
  const key = codec.key(baseline!, 0);
  let score: FullScore | undefined;
  let run: RunView | undefined;
  return {
    begin: (view) => void (run = view),
    // A search that follows a departure from a journal has no starting points, and the baseline may be new.
    wrap(source, { ledger }) {
      if (!run || score) return source;
      const first = [new Batch(baseline!, 1, ledger.part('initial'), () => {})];
      return { ask: () => first.pop() ?? source.ask() };
    },
    observe(entry) {
      if (isStopped(entry.score)) return;
      if ((!score || score.failure) && codec.key(entry.row, 0) === key) score = entry.score;
    },
    summarize(best) {
      const margin = hasNoise || !run ? Infinity : marginOf(run, best.score.value);
      return { comparison: compare(best.score, score ?? failed(), margin, goal.sign) };
    },
  };
}
