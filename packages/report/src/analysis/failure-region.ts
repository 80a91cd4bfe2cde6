import type { Point, RunData } from './record/data.js';
import { evenlyPicked } from './statistics.js';
import type { Region } from './region.js';

const MAX_CONDITIONS = 2;
/** The chance of naming a region although failures strike at random. */
const FALSE_ALARM = 0.001;
/** A region is worth naming if its points fail this many times as often as the others. */
const MIN_RISK_RATIO = 3;
/** The points times the variables that are searched for a condition. */
const MAX_NUMBERS = 2 ** 16;
const MIN_SAMPLE = 100;

export interface Condition {
  variable: number;
  relation: '<' | '>' | '=';
  number: number;
}

/** A part of the space in which evaluations fail much more often than elsewhere. */
export interface FailureRegion {
  /** All of them hold in it. */
  conditions: Condition[];
  /** The shares of evaluations that failed in it, and outside it. */
  rateInside: number;
  rateOutside: number;
  /** The share of all failures that lie in it. */
  coverage: number;
}

interface Tally {
  failed: number;
  all: number;
}

function holds({ variable, relation, number }: Condition, { numbers }: Point): boolean {
  const value = numbers[variable];
  return relation === '=' ? value === number : relation === '<' ? value < number : value > number;
}

const tallyOf = (points: readonly Point[]): Tally => ({
  failed: points.filter(({ failed }) => failed).length,
  all: points.length,
});

const without = (a: Tally, b: Tally): Tally => ({ failed: a.failed - b.failed, all: a.all - b.all });

function logLikelihood({ failed, all }: Tally): number {
  const term = (count: number) => (count ? count * Math.log(count / all) : 0);
  return term(failed) + term(all - failed);
}

/** The log-likelihood ratio of a higher rate of failure `inside` against one rate for the `whole`. */
function evidenceOf(inside: Tally, whole: Tally): number {
  if (inside.failed * whole.all <= whole.failed * inside.all) return 0;
  return logLikelihood(inside) + logLikelihood(without(whole, inside)) - logLikelihood(whole);
}

/** The number with the fewest digits strictly between two. */
function roundestBetween(low: number, high: number): number {
  if (low < 0 && high > 0) return 0;
  const middle = low / 2 + high / 2;
  const roundings = Array.from({ length: 17 }, (_, digits) => Number(middle.toPrecision(digits + 1)));
  return roundings.find((number) => number > low && number < high) ?? middle;
}

/** The condition that best parts the failures among `points` from the rest of the `whole` sample. */
function bestCondition(region: Region, points: readonly Point[], whole: Tally) {
  let best: { evidence: number; condition?: Condition } = { evidence: 0 };
  for (const variable of region.varied) {
    const present = points.filter(({ numbers }) => !Number.isNaN(numbers[variable]));
    present.sort((a, b) => a.numbers[variable] - b.numbers[variable]);
    const { isOrdered } = region.dimensions[variable];
    const total = tallyOf(present);
    let below: Tally = { failed: 0, all: 0 };
    present.forEach(({ numbers, failed }, i) => {
      below = { failed: below.failed + Number(failed), all: below.all + 1 };
      const [number, next] = [numbers[variable], present[i + 1]?.numbers[variable]];
      if (number === next || (isOrdered && next === undefined)) return;
      const consider = (relation: Condition['relation'], inside: Tally) => {
        const evidence = evidenceOf(inside, whole);
        if (evidence <= best.evidence) return;
        best = {
          evidence,
          condition: { variable, relation, number: isOrdered ? roundestBetween(number, next) : number },
        };
      };
      consider(isOrdered ? '<' : '=', below);
      if (isOrdered) consider('>', without(total, below));
      else below = { failed: 0, all: 0 };
    });
  }
  return best;
}

/** A uniform sample of all that did not fail. Without the stopped trials, a poor region would seem only to fail. */
function survivors(data: RunData, size: number): Point[] {
  const { succeeded, stopped, evaluations, failures, stepCounts } = data;
  const stoppedShare = (stepCounts.stoppedEarly ?? 0) / (evaluations - failures) || 0;
  const count = Math.min(size, evaluations - failures, Math.max(succeeded.length, stopped.length));
  const fromStopped = Math.round(stoppedShare * count);
  return [...evenlyPicked(succeeded, count - fromStopped), ...evenlyPicked(stopped, fromStopped)];
}

export function findFailureRegion(data: RunData, region: Region): FailureRegion | undefined {
  const size = Math.max(MIN_SAMPLE, Math.floor(MAX_NUMBERS / Math.max(1, region.varied.length) / 2));
  const [failed, succeeded] = [evenlyPicked(data.failed, size), survivors(data, size)];
  if (failed.length === 0 || succeeded.length === 0) return undefined;
  let inside = [...failed, ...succeeded];
  const whole = tallyOf(inside);
  // Bonferroni's correction for the number of conditions that are tried.
  const needed = Math.log((region.varied.length * whole.all) / FALSE_ALARM);
  const conditions: Condition[] = [];
  let evidence = 0;
  while (conditions.length < MAX_CONDITIONS) {
    const next = bestCondition(region, inside, whole);
    if (!next.condition || next.evidence - evidence < needed) break;
    conditions.push(next.condition);
    evidence = next.evidence;
    inside = inside.filter((point) => holds(next.condition!, point));
  }
  if (conditions.length === 0) return undefined;

  // Each sample stands for all evaluations of its kind.
  const tally = tallyOf(inside);
  const coverage = tally.failed / failed.length;
  const shareOfSuccesses = (tally.all - tally.failed) / succeeded.length;
  const rateAt = (failures: number, successes: number) =>
    (failures * data.failures) / (failures * data.failures + successes * (data.evaluations - data.failures));
  const rateInside = rateAt(coverage, shareOfSuccesses);
  const rateOutside = rateAt(1 - coverage, 1 - shareOfSuccesses);
  return rateInside >= MIN_RISK_RATIO * rateOutside ? { conditions, rateInside, rateOutside, coverage } : undefined;
}
