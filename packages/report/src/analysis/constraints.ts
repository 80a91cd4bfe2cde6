import { namesOf, type Values } from '@pso/core';
import { unstoppedCount, type Answer, type Point, type RunData } from './record/data.js';
import { MAX_LIMITS } from './record/recorder.js';
import { ascending, itemAt } from './statistics.js';
import { clipped } from './words.js';

/** A constraint binds if its slack is below this share of its usual size, */
const TIGHT = 1e-3;
/** or below this share while it alone rules out a point with a better value. */
const CLOSE = 0.05;
/** A value is better if it gains this share, which a point just across the edge does not. */
const NOTABLE_GAIN = 1e-5;

/** How a constraint or an equality stands at the best point. */
export interface Limit {
  name: string;
  isEquality: boolean;
  /** Its place in a point's `misses`. */
  column: number;
  value: number;
  state: 'missed' | 'binds' | 'slack' | 'met';
  /** The share of evaluations with a value that missed it, if the recording knows. */
  missedShare: number | undefined;
  /** The best value among the points that missed nothing else, if that beats the best point. */
  valueWithout: number | undefined;
}

/** The median size of a constraint over some points, if any has it. */
export function usualSize(points: readonly Point[], column: number): number | undefined {
  const sizes = points.map(({ misses }) => Math.abs(misses[column])).filter(Number.isFinite);
  return itemAt(ascending(sizes), 0.5);
}

/** `points` are all that were kept, and `spread` those of them that lie apart. */
export function limitsAt(best: Answer, data: RunData, points: readonly Point[], spread: readonly Point[]): Limit[] {
  const { constraints = [], equalities = [] } = best;
  const valueWithout = new Map<number, Point>();
  for (const point of points) {
    const missed = point.misses.flatMap((miss, column) => (miss > 0 ? [column] : []));
    const isBetter = point.cost < (valueWithout.get(missed[0])?.cost ?? best.cost - NOTABLE_GAIN * Math.abs(best.cost));
    if (best.feasible && missed.length === 1 && isBetter) valueWithout.set(missed[0], point);
  }

  function stateOf(value: number, column: number): Limit['state'] {
    if (value > 0) return 'missed';
    const size = usualSize(spread, column);
    if (size === undefined) return value === 0 ? 'binds' : 'met';
    const share = valueWithout.has(column) ? CLOSE : TIGHT;
    return -value <= share * size ? 'binds' : 'slack';
  }

  const list = (kind: keyof RunData['missed'], values: Values, offset: number) => {
    const names = namesOf(kind, values, data.ruleNames?.[kind]);
    return Object.values(values)
      .slice(0, MAX_LIMITS)
      .map((value, i): Limit => {
        const column = offset + i;
        const missed = data.missed[kind].at(i);
        const equalityState = Math.abs(value) > data.equalityTolerance ? 'missed' : 'met';
        return {
          name: clipped(names[i]),
          isEquality: kind === 'equalities',
          column,
          value,
          state: kind === 'equalities' ? equalityState : stateOf(value, column),
          missedShare: missed === undefined ? undefined : missed / (unstoppedCount(data) - data.failures),
          valueWithout: valueWithout.get(column)?.value,
        };
      });
  };
  const inequalities = list('constraints', constraints, 0);
  return [...inequalities, ...list('equalities', equalities, inequalities.length)];
}
