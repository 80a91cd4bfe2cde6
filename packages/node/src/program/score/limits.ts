import { OptionError, refuseExtraArguments, withLimits, type ConstrainedValue, type Outcome } from '@pso/core';
import { isObject, quote } from '../../support.js';
import { Label, LabelledLines } from './label.js';
import { parseNumber } from './syntax.js';

const LIMIT = /^([^<>≤≥]*[^<>≤≥\s])\s*([<>]=?|[≤≥])\s*(\S+)$/;
/** A reading within this share of its bound is on it: a program that adds 0.1 and 0.2 writes 0.30000000000000004. */
const ROUNDING = 4 * Number.EPSILON;
/** How `info` holds the numbers that JSON lacks. */
const NOT_FINITE: unknown[] = ['NaN', 'Infinity', '-Infinity'];

/** A bound on a number that the program writes after a label, such as `ripple <= 2`. */
export interface ScoreLimit {
  label: Label;
  /** The constraint that a reading gives, which is met when it is at most 0. */
  excessOf: (reading: number) => number;
  /** The reading that an outcome's `info` has kept, if any. */
  readingIn: (info: unknown) => number | undefined;
}

/** `owner` is what a message calls the setting. */
export function parseScoreLimit(text: string, owner: string): ScoreLimit {
  refuseExtraArguments('parseScoreLimit', arguments, 2);
  const [, name, relation, boundText = ''] = LIMIT.exec(String(text).trim()) ?? [];
  const bound = parseNumber(boundText) ?? NaN;
  if (!Number.isFinite(bound)) {
    throw new OptionError(
      `${owner}: ${quote(String(text))} must be a label, <= or >=, and a number, as in "ripple <= 2".`,
    );
  }
  const isUpper = /[<≤]/.test(relation);
  const label = new Label(name);
  return {
    label,
    excessOf(reading) {
      const excess = isUpper ? reading - bound : bound - reading;
      return Math.abs(excess) <= ROUNDING * Math.abs(bound) ? 0 : excess;
    },
    readingIn(info) {
      const reading = isObject(info) ? info[label.name] : undefined;
      return typeof reading === 'number' || NOT_FINITE.includes(reading) ? Number(reading) : undefined;
    },
  };
}

/** Follows the text that holds one evaluation's score, for the numbers that have limits. */
export class LimitReader {
  private readonly finders: LabelledLines[];

  constructor(private readonly limits: readonly ScoreLimit[]) {
    this.finders = limits.map(({ label }) => new LabelledLines([label]));
  }

  add(chunk: string): void {
    for (const finder of this.finders) finder.add(chunk);
  }

  /** The outcome with a constraint for each limit, and the readings in its `info`; or what is wrong with the text. */
  constrain(outcome: Outcome, place?: string): Outcome | string {
    const { limits, finders } = this;
    const isFailure = typeof outcome === 'number' && !Number.isFinite(outcome);
    if (limits.length === 0 || isFailure) return outcome;
    const readings = finders.map((finder) => finder.score(place));
    const fault = readings.find((reading) => typeof reading === 'string');
    if (fault) return fault;
    if (!readings.every((reading) => typeof reading === 'number')) return 'wrote JSON where a limit needs a number';

    const given: ConstrainedValue = typeof outcome === 'number' ? { value: outcome } : outcome;
    const { info = {} } = given;
    const byLabel = Object.fromEntries(limits.map(({ label }, k) => [label.name, readings[k]]));
    return {
      ...withLimits(given, { constraints: limits.map(({ excessOf }, k) => excessOf(readings[k])) }),
      // The readings come first, and outrank the program's own keys.
      info: { ...byLabel, ...(isObject(info) ? info : { info }), ...byLabel },
    };
  }
}
