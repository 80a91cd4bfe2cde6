import { rowOf } from '../plugins/points.js';
import type { Codec } from '../space/codec.js';
import { Repair } from './repair.js';
import type { SubjectTo } from './subject-to.js';
import type { CheapConstraints } from './types.js';

/** A plugin's view of `subjectTo`. */
export function cheapConstraints(subjectTo: SubjectTo, codec: Codec<unknown>): CheapConstraints {
  const repair = new Repair(subjectTo, codec);
  return {
    check: (point) => subjectTo.check(rowOf(point, codec), 0),
    repair(point, margin = 0) {
      const row = rowOf(point, codec);
      return repair.apply(row, margin) ? codec.copy(row, 0) : undefined;
    },
  };
}
