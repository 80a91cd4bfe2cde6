import { option, readOptions, refuseExtraArguments } from '../check.js';
import type { Layer, LayerFactory } from '../run/layer.js';
import type { FullScore } from '../score.js';
import type { Codec } from '../space/codec.js';
import { Lookup } from './lookup.js';

/** A value for the `cache` option, made by {@link memoryCache}. */
export interface EvaluationCache {
  /** The option that it is for. */
  readonly kind: 'cache';
}

function cacheLayer(capacity: number, codec: Codec<unknown>): Layer {
  const scores = new Map<string, FullScore>();
  // A map's iterator goes on to keys that are added later. A new one would first have to skip the deleted ones.
  const oldest = scores.keys();
  return {
    wrap: (source, run) => new Lookup(source, run, scores, true),
    observe({ row, score }) {
      scores.set(codec.key(row, 0), score);
      if (scores.size > capacity) scores.delete(oldest.next().value!);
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
