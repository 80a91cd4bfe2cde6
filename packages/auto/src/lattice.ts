import { bestOf, isBetter, type PluginContext, type ScoredPoint, type Search } from '@pso/core';
import { Moves, withMoves, type Move } from './moves.js';
import { winnerOf } from './scores.js';

/** The descent for integers and choices: steps along one of them at a time, doubling a step while it pays. */
export function* latticeDescent(start: ScoredPoint, context: PluginContext): Search {
  const { box, batchSize } = context;
  const moves = new Moves(context);
  const { axes } = moves;
  let best = start;

  for (let next = context.random.integer(axes.length || 1), idle = 0; idle < axes.length;) {
    let tried: Move[] = [];
    for (; tried.length < batchSize && idle < axes.length; idle++) {
      tried.push(...moves.around(best.point, axes[next++ % axes.length]));
    }
    for (let stride = 2; tried.length > 0; stride *= 2) {
      const batch = tried.map((move) => withMoves(best.point, [move]));
      const scores = yield batch;
      const { axis, to } = tried[winnerOf(scores)];
      if (!scores.some((score) => isBetter(score, best))) break;
      const side = Math.sign(to - best.point[axis]);
      best = bestOf(batch, scores, box);
      idle = 0;
      tried = box.kinds[axis] === 'integer' ? moves.by(best.point, axis, side * stride) : [];
    }
  }
}
