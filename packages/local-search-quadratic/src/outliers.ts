import { T } from './tune.js';

/**
 * The least of the sizes that lie beyond a wide gap above the median, or Infinity if there is no such gap.
 */
export function outlierThreshold(sizes: number[]): number {
  const sorted = Float64Array.from(sizes).sort();
  for (let i = Math.max(1, sorted.length >> 1); i < sorted.length; i++) {
    if (sorted[i - 1] > 0 && sorted[i] > (T.wild ?? 30) * sorted[i - 1]) return sorted[i];
  }
  return Infinity;
}
