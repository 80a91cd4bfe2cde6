import { isBetter, option, readOptions, refuseExtraArguments, type Plugin, type ScoredPoint } from '@pso/core';
import { power } from '@pso/numerics';
import { Line } from './line.js';
import { PHI } from './phi.js';
import { segmentAt } from './segment.js';

/** The options of {@link goldenSection}. */
export interface GoldenSectionOptions {
  /** The most evaluations on one line, from 3 to 1,000. Default 10. */
  steps?: number | undefined;
}

/** A line search in progress, and the point that it wants evaluated. */
interface Walk {
  readonly axis: number;
  readonly line: Line;
  readonly point: Float64Array;
}

function advance({ axis, line, point }: Walk): boolean {
  if (!line.advance()) return false;
  point[axis] = line.segment.origin + line.step;
  return true;
}

/** A bracketing line search from the best point, along one axis after another: `batchSize` axes in each call. */
export function goldenSection(options?: GoldenSectionOptions): Plugin {
  refuseExtraArguments('goldenSection', arguments, 1);
  const { steps } = readOptions('goldenSection', options, { steps: option.integer(10, { min: 3, max: 1000 }) });

  return {
    name: 'golden-section',
    apiVersion: 1,
    setup({ box, random, batchSize }) {
      const points = Array.from({ length: batchSize }, () => new Float64Array(box.dimension));
      const merged = new Float64Array(box.dimension);
      const lastMoves = new Float64Array(box.dimension);
      let lines = 0;

      function begin(start: ScoredPoint, point: Float64Array): Walk {
        const axis = lines++ % box.dimension;
        // A stride like the last move follows a descent to any scale, and a long one may reach another valley.
        const long = (box.upper[axis] - box.lower[axis]) / power(PHI, random.between(1, 10));
        const short = Math.abs(lastMoves[axis]) * power(PHI, random.between(-1, 1));
        const stride = (random.next() < 0.5 && short) || long;
        point.set(start.point);
        const segment = segmentAt(box, axis, point[axis]);
        return { axis, point, line: new Line(segment, start, random.next() < 0.5 ? stride : -stride) };
      }

      return {
        *localSearch(start) {
          const walks = points.map((point) => begin(start, point));
          let active = walks.filter(advance);
          for (let taken = 0; taken < steps && active.length; taken++) {
            const scores = yield active.map((walk) => walk.point);
            active.forEach((walk, i) => walk.line.record(scores[i]));
            active = active.filter(advance);
          }

          merged.set(start.point);
          const winners = new Map<number, Line>();
          for (const { axis, line } of walks) {
            if (!isBetter(line.score, winners.get(axis)?.score ?? start)) continue;
            winners.set(axis, line);
            lastMoves[axis] = line.best;
            merged[axis] = line.segment.origin + line.best;
          }
          // Lines that ran side by side each moved one coordinate. Together they usually gain more.
          if (winners.size > 1) yield [merged];
        },
      };
    },
  };
}
