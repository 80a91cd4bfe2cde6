import {
  isBetter,
  option,
  readOptions,
  refuseExtraArguments,
  type Box,
  type Plugin,
  type ScoredPoint,
} from '@pso/core';
import { snap } from './cells.js';
import { Parabola } from './parabola.js';

/** The options of {@link quadraticInterpolation}. */
export interface QuadraticInterpolationOptions {
  /** The most trials in one call, rounded up to whole batches. Default 4. */
  trials?: number | undefined;
}

/** Writes each coordinate's vertex into `trial`, and returns whether that is a point other than the three. */
function interpolate(trial: Float64Array, box: Box, best: ScoredPoint, a: ScoredPoint, b: ScoredPoint): boolean {
  const key = best.violation > 0 ? 'violation' : 'value';
  if (key === 'value' && a.violation + b.violation > 0) return false;
  const parabola = new Parabola();
  for (let j = 0; j < trial.length; j++) {
    const [x, range] = [best.point[j], box.upper[j] - box.lower[j]];
    const { vertex } = parabola.fit(a.point[j], a[key], x, best[key], b.point[j], b[key], range);
    trial[j] = snap(box, j, Number.isNaN(vertex) || box.kinds[j] === 'choice' ? x : vertex);
  }
  return [best, a, b].every(({ point }) => trial.some((x, j) => x !== snap(box, j, point[j])));
}

/** In the style of PSOlis: tries the vertices of parabolas through the best point and two random personal bests. */
export function quadraticInterpolation(options?: QuadraticInterpolationOptions): Plugin {
  refuseExtraArguments('quadraticInterpolation', arguments, 1);
  const { trials } = readOptions('quadraticInterpolation', options, {
    trials: option.integer(4, { min: 1, max: 1e6 }),
  });

  return {
    name: 'quadratic-interpolation',
    apiVersion: 1,
    setup({ box, swarm, random, batchSize }) {
      const buffers = Array.from({ length: batchSize }, () => new Float64Array(box.dimension));
      return {
        *localSearch(start) {
          let best = start;
          for (let made = 0; made < trials && swarm.size > 1; made += batchSize) {
            let count = 0;
            // Three draws for each place, since some pairs give no new point.
            for (let draws = 0; count < batchSize && draws < 3 * batchSize; draws++) {
              const first = random.integer(swarm.size);
              const second = (first + 1 + random.integer(swarm.size - 1)) % swarm.size;
              const [a, b] = [swarm.personalBest(first), swarm.personalBest(second)];
              if (interpolate(buffers[count], box, best, a, b)) count++;
            }
            if (!count) return;
            const scores = yield buffers.slice(0, count);
            scores.forEach((score, i) => {
              if (isBetter(score, best)) best = { ...score, point: Array.from(buffers[i]) };
            });
          }
        },
      };
    },
  };
}
