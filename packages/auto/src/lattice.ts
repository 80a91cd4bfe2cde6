import { isBetter, type PluginContext, type ScoredPoint, type Search } from '@pso/core';
import { bestOf } from './task.js';

/** A choice's values have no order to follow, so this many on each side are tried. */
const CHOICES_PER_SIDE = 4;

/** The descent for integers and choices: steps along one of them at a time, doubling a step while it pays. */
export function* latticeDescent(start: ScoredPoint, { box, batchSize }: PluginContext): Search {
  const axes = box.kinds.flatMap((kind, j) => (kind === 'real' ? [] : j));
  let best = start;
  const stepped = (j: number, step: number) => {
    const moved = Math.round(best.point[j]) + step;
    return moved > box.lower[j] && moved < box.upper[j] ? [best.point.with(j, moved)] : [];
  };

  for (let next = 0, idle = 0; idle < axes.length;) {
    let batch: number[][] = [];
    for (; batch.length < batchSize && idle < axes.length; idle++) {
      const j = axes[next++ % axes.length];
      const reach = box.kinds[j] === 'choice' ? CHOICES_PER_SIDE : 1;
      for (let step = 1; step <= reach; step++) batch.push(...stepped(j, step), ...stepped(j, -step));
    }
    while (batch.length) {
      const winner = bestOf(batch, yield batch, box);
      if (!isBetter(winner, best)) break;
      const j = winner.point.findIndex((x, k) => x !== best.point[k]);
      const step = winner.point[j] - Math.round(best.point[j]);
      [best, idle] = [winner, 0];
      batch = box.kinds[j] === 'integer' ? stepped(j, 2 * step) : [];
    }
  }
}
