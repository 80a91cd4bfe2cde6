import { OptionError, type Result } from '@pso/core';
import { mean, sum } from '@pso/numerics';
import { limitsAt } from './constraints.js';
import { findFailureRegion } from './failure-region.js';
import { influencesOf } from './model/influence.js';
import { fitModel, idleIn, type Effort } from './model/model.js';
import { withoutPenalties } from './model/penalties.js';
import { findOptima } from './optima.js';
import { endingOf } from './progress.js';
import { signOf, unstoppedCount, type Answer, type Point, type Recording, type RunData } from './record/data.js';
import { emptyPeriod, joinPeriods } from './record/timeline.js';
import { Region } from './region.js';
import { singleMoves } from './single-moves.js';
import { ascending, evenlyPicked, itemAt } from './statistics.js';
import { boundAt, numbersOf } from './variables.js';

const FULL_EFFORT: Effort = { points: 600, candidates: 1200, terms: 100 };
/** A run's summary must not take long, so it looks for idle variables with a small model, and in a small space only. */
const QUICK_EFFORT: Effort = { points: 120, candidates: 200, terms: 25 };
const MAX_QUICK_VARIABLES = 12;
/** Values count as equal within this share of the distance from the best value to the first points' lower quartile, */
const SAME_VALUE = 1e-4;
const FIRST_POINTS = 20;
/** or within this many standard deviations of the noise. */
const NOISE_WIDTH = 3;

export function once<T>(compute: () => T): () => T {
  let memo: { value: T } | undefined;
  return () => (memo ??= { value: compute() }).value;
}

/** The pooled standard deviation of the values at points that were evaluated more than once. */
function deviationOfRepeats(points: readonly Point[]): number {
  const groups = new Map<number, Point[]>();
  for (const point of points) {
    const key = point.numbers.reduce((total, number, j) => total + Math.sin(j + 1) * (number || 0), 0);
    const group = groups.get(key);
    if (!group) groups.set(key, [point]);
    else if (group[0].numbers.every((number, j) => Object.is(number, point.numbers[j]))) group.push(point);
  }
  const repeats = [...groups.values()].filter((group) => group.length > 1);
  const squares = repeats.flatMap((group) => {
    const offsets = group.map(({ value }) => value - group[0].value);
    const centre = mean(offsets);
    return offsets.map((offset) => (offset - centre) ** 2);
  });
  return repeats.length ? Math.sqrt(sum(squares) / (squares.length - repeats.length)) : 0;
}

/** The variables in which a small model that fits well finds next to nothing. */
function weakVariables({ opening, succeeded }: RunData, region: Region): number[] {
  const pool = [...opening, ...evenlyPicked(succeeded, FULL_EFFORT.points)].filter(({ value }) =>
    Number.isFinite(value),
  );
  const model = fitModel(region, region.spreadOut(pool, QUICK_EFFORT.points), QUICK_EFFORT);
  if ('reason' in model) return model.reason === 'constant' ? region.varied : [];
  return idleIn(model, region.varied);
}

/** What can be learned from a recording. Each answer is worked out when it is first asked for. */
export class Analysis {
  readonly data: RunData;
  /** Absent if no evaluation gave a value. */
  readonly answer: Answer | undefined;

  /** The run's `result` knows more than its recording: why it stopped, and with noise, which point is really the best. */
  constructor(
    owner: string,
    recording: Recording,
    readonly result?: Result<unknown>,
  ) {
    if (recording?.kind !== 'recording')
      throw new OptionError(`${owner}: give it what a recorder's recording() returns.`);
    const data = (this.data = recording as RunData);
    this.answer =
      result && data.best
        ? { ...result, numbers: numbersOf(data.dimensions, result.x), cost: signOf(data) * result.value }
        : (data.confirmed ?? data.best);
  }

  /** Every point that was kept and has a finite value, the best first. */
  readonly points = once((): Point[] => {
    const { best, opening, succeeded, periods } = this.data;
    const leaders = periods.flatMap(({ leader }) => leader ?? []);
    const others = [...new Set([...opening, ...leaders, ...succeeded])].filter(
      ({ numbers }) => numbers !== best?.numbers,
    );
    return [...(best ? [best] : []), ...others].filter(({ value }) => Number.isFinite(value));
  });

  readonly region = once(() => new Region(this.data.dimensions, this.points()));

  /** The region with the failures and the stopped trials in it too. */
  readonly wholeRegion = once(
    () => new Region(this.data.dimensions, [...this.points(), ...this.data.failed, ...this.data.stopped]),
  );

  readonly spread = once(() => this.region().spreadOut(this.points(), FULL_EFFORT.points));

  /** The points that the model is fitted to. */
  readonly modelled = once(() => withoutPenalties(this.spread()));

  readonly model = once(() => {
    const points = this.modelled();
    const region = points === this.spread() ? this.region() : new Region(this.data.dimensions, points);
    return fitModel(region, points, FULL_EFFORT);
  });

  /** None without a model. */
  readonly influences = once(() => {
    const model = this.model();
    return 'reason' in model ? [] : influencesOf(model);
  });

  /** The variables that the value hardly depends on. None with constraints, which may depend on them. */
  readonly idleVariables = once((): number[] => {
    const { data } = this;
    const region = this.region();
    const isConstrained = data.feasibles < unstoppedCount(data) - data.failures;
    if (isConstrained || region.varied.length > MAX_QUICK_VARIABLES) return [];
    const { active, idle } = singleMoves(region, data.opening);
    const undecided = region.varied.filter((j) => !idle.includes(j) && (this.noise() > 0 || !active.includes(j)));
    const weak = undecided.length > 0 ? weakVariables(data, region) : [];
    return [...idle, ...undecided.filter((j) => weak.includes(j))];
  });

  /** The standard deviation of the objective's noise, or 0 if none was seen. */
  readonly noise = once((): number => {
    const { standardError = 0, samples = 0, precision } = this.result ?? {};
    const measured = standardError * Math.sqrt(samples) || (precision?.kind === 'noisy' ? precision.error : 0);
    if (measured || this.result) return measured;
    return deviationOfRepeats(this.points());
  });

  readonly bounds = once(() =>
    this.data.dimensions.flatMap((dimension, variable) => {
      const side = this.answer && boundAt(dimension, this.answer.numbers[variable]);
      return side ? [{ variable, side }] : [];
    }),
  );

  readonly ending = once(() => endingOf(this.data, NOISE_WIDTH * this.noise()));

  readonly optima = once(() => {
    const { data } = this;
    if (!data.best?.feasible || !Number.isFinite(data.best.cost)) return [];
    const region = this.region();
    const gaps = data.opening.slice(0, FIRST_POINTS).map(({ cost }) => Math.abs(cost - data.best!.cost));
    const tolerance = Math.max(SAME_VALUE * itemAt(ascending(gaps), 0.25), NOISE_WIDTH * this.noise());
    const optima = findOptima(data, region, region.varied, tolerance);
    if (optima.length === 1 && optima[0].isAsGood) return optima;
    // An idle variable splits one optimum into many, or keeps the search from seeming to settle.
    const active = region.varied.filter((variable) => !this.idleVariables().includes(variable));
    return active.length < region.varied.length ? findOptima(data, region, active, tolerance) : optima;
  });

  readonly failureRegion = once(() =>
    this.data.failures ? findFailureRegion(this.data, this.wholeRegion()) : undefined,
  );

  readonly limits = once(() => {
    const { answer } = this;
    const isConstrained = answer && Object.keys({ ...answer.constraints, ...answer.equalities }).length > 0;
    return isConstrained ? limitsAt(answer, this.data, this.points(), this.spread()) : [];
  });

  /** How the workers spent the time that was measured. */
  readonly workload = once(() => {
    const { timed: evaluations, wallMs, busyMs, availableMs } = this.data.periods.reduce(joinPeriods, emptyPeriod(0));
    if (!availableMs) return undefined;
    return { evaluations, wallMs, busyMs, workers: availableMs / wallMs, busyShare: Math.min(1, busyMs / availableMs) };
  });
}
