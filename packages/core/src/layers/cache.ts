import { option, readOptions, refuseExtraArguments } from '../check.js';
import type { Source } from '../run/batch.js';
import type { Layer, LayerFactory, RunView } from '../run/layer.js';
import type { Observer } from '../run/ledger.js';
import type { Codec } from '../space/codec.js';
import { Lookup, type Memory } from './lookup.js';
import { RecentScores } from './recent-scores.js';

/** A value for the `cache` option, made by {@link memoryCache}. */
export interface EvaluationCache {
  /** The option that it is for. */
  readonly kind: 'cache';
}

/** The points that are remembered for a plugin that skips repeats. */
const RECENT_POINTS = 5e4;

interface Cache {
  readonly wrap: (source: Source, run: RunView) => Source;
  readonly observe: Observer;
}

function cacheLayer(capacity: number, codec: Codec<unknown>, isInUse?: Memory['isInUse']): Cache {
  const scores = new RecentScores(capacity);
  return {
    wrap: (source, run) => new Lookup(source, run, { scores, sharesEvaluations: true, isInUse }),
    observe: ({ row, score }) => scores.set(codec.key(row, 0), score),
  };
}

/** The cache that a plugin gets with `skipRepeats`, which leaves a noisy objective its fresh samples. On demand, no point is repeated. */
export function repeatsLayer(codec: Codec<unknown>): Layer {
  const isInUse = ({ precision, settings }: RunView) =>
    settings.onDemand || (precision.kind !== 'noisy' && !precision.isResampling);
  let cache: Cache | undefined;
  return {
    wrap(source, run) {
      if (!run.skipsRepeats && !run.settings.onDemand) return source;
      // It observes only from here on, so that other runs pay nothing for it.
      if (!cache) {
        cache = cacheLayer(RECENT_POINTS, codec, isInUse);
        run.ledger.observe(cache.observe);
      }
      return cache.wrap(source, run);
    },
  };
}

/**
 * Answers a repeated point from memory, at no cost to the budget. Each run remembers its own last `size` points
 * (default 100,000), and stops as `exhausted` when it finds no new one.
 */
export function memoryCache(options?: { size?: number }): EvaluationCache {
  refuseExtraArguments('memoryCache', arguments, 1);
  const { size } = readOptions('memoryCache', options, { size: option.integer(1e5, { min: 1, max: 1e7 }) });
  const cache: EvaluationCache & LayerFactory = { kind: 'cache', createLayer: ({ codec }) => cacheLayer(size, codec) };
  return cache;
}
