import {
  createRandom,
  createSpace,
  createTally,
  NameOrder,
  option,
  OptionError,
  readOptions,
  refuseExtraArguments,
  withLimits,
} from '@pso/core';
import type {
  Goal,
  Goals,
  JsonValue,
  Outputs as TrialOutputs,
  Result,
  Space,
  SpaceDescription,
  Stepwise,
  Tallied,
  Tally,
  Values,
} from '@pso/core';
import { dimensionsOf, numbersOf, type Dimension } from '../variables.js';
import { CurveSample } from './curves.js';
import { byRank, signOf, type Answer, type Point, type Recording, type RunData, type Step } from './data.js';
import { FailureKinds } from './failure-kinds.js';
import { FrontLog } from './front-log.js';
import { Outputs } from './outputs.js';
import { Reservoir } from './reservoir.js';
import { emptyPeriod, Timeline } from './timeline.js';

/** The options of {@link createRecorder}. */
export interface RecorderOptions {
  /** The run's space, as its options or its journal's header give it. */
  space: Space | SpaceDescription;
  /** The run's direction. Default `minimize`. */
  goal?: Goal | undefined;
  /** The objectives of a run that has several. They take the place of `goal`. Default none. */
  goals?: Goals | undefined;
  /** How far from 0 an equality may be. Default 1e-4. */
  equalityTolerance?: number | undefined;
  /** What to call the last constraints and equalities, as a journal's summary has it. Default: their own names or places. */
  ruleNames?: { constraints: readonly string[]; equalities: readonly string[] } | undefined;
}

/** An evaluation, as `onEvaluation` or a journal gives it. */
export interface RecordedEvaluation {
  /** The point. */
  x: unknown;
  /** What the objective returned. A recorder with `goals` reads `values` instead. */
  value?: number;
  /** What it returned for each of several objectives. Default none, which is a failure if there are `goals`. */
  values?: Values;
  /** Its constraints. Default none. */
  constraints?: readonly number[];
  /** Its equalities. Default none. */
  equalities?: readonly number[];
  /** Whether it meets every constraint. Default: as `constraints` and `equalities` say. */
  feasible?: boolean;
  /** Whether it is a failure. Default: as its numbers say. */
  failed?: boolean;
  /** Whether it is the new best so far. Default: as its numbers say. */
  improved?: boolean;
  /** The message, if the objective threw or timed out. Default none. */
  error?: string;
  /** The objective's other outputs. Default none. */
  info?: JsonValue;
  /** Its course, if it worked in steps. Default none. */
  stepwise?: Stepwise;
  /** The part of the method that asked for it. Default unknown. */
  part?: string;
  /** The time since the evaluation before, how much of it the workers were busy in sum, and their number. Default unknown. */
  timing?: { wallMs: number; busyMs: number; workers: number };
}

/** Keeps what a report needs of a run, in bounded memory. */
export interface Recorder {
  /** Takes the next evaluation, which must not be changed afterwards. It can be given as `onEvaluation`. */
  add: (evaluation: RecordedEvaluation) => void;
  /** Takes an evaluation that was made before the run. One outside the space is passed over. */
  addKnown: (evaluation: RecordedEvaluation) => void;
  /** What it has kept so far. A `winner` with `samples`, as a noisy run's journal has, takes the place of the luckiest. */
  recording: (
    winner?: Pick<Result<unknown>, keyof TrialOutputs | 'x' | 'feasible' | 'standardError' | 'samples'>,
  ) => Recording;
}

/** Each sample holds up to this many points, and fewer in a large space. */
const MAX_SAMPLE = 4096;
const MIN_SAMPLE = 4;
const MAX_SAMPLE_NUMBERS = 2 ** 19;
const OPENING_SHARE = 1 / 8;
/** The constraints, and the equalities, that are followed through the run. */
export const MAX_LIMITS = 100;
/** A part's improvements are joined while the evaluations have grown by less than this factor. */
const STEP_GROWTH = 1.002;
/** Past this many steps, those of different parts are joined too. */
const MAX_EXACT_STEPS = 20_000;
export const DEFAULT_EQUALITY_TOLERANCE = 1e-4;
const NONE: readonly number[] = [];

/** An evaluation with its rank. It becomes a point only if it is kept, which most of a long run's are not. */
interface Ranked extends Pick<Point, 'evaluation' | 'value' | 'values' | 'cost' | 'violation' | 'failed'> {
  given: RecordedEvaluation;
  /** Its constraints and equalities as lists, with any names. */
  limits: ReturnType<NameOrder['arrange']>;
  isBest: boolean;
  point: Point | undefined;
}

/** The caller may tell that an evaluation failed, or is not feasible, without the numbers that show it. */
function asTallied(given: RecordedEvaluation): Tallied {
  const { failed, feasible, error, stepwise } = given;
  if (failed) return { error, stepwise };
  return feasible === false ? withLimits(given, { constraints: [Number.MIN_VALUE] }) : given;
}

interface Settings extends Pick<RunData, 'goal' | 'equalityTolerance' | 'ruleNames'> {
  goals?: Goals;
  frontSize?: number;
}

export class RunRecorder {
  private readonly counts = { evaluations: 0, failures: 0, feasibles: 0 };
  private readonly parts = new Map<string, number>();
  private readonly missed: RunData['missed'] = { constraints: [], equalities: [] };
  private readonly steps: Step[] = [];
  private readonly opening: Point[] = [];
  private readonly openingSize: number;
  private readonly known: Reservoir<Point>;
  private readonly succeeded: Reservoir<Point>;
  private readonly failed: Reservoir<Point>;
  private readonly stopped: Reservoir<Point>;
  private readonly curves: Record<keyof RunData['curves'], CurveSample>;
  private readonly timeline: Timeline;
  private readonly failureKinds = new FailureKinds();
  private readonly nameOrder = new NameOrder();
  private readonly outputs = new Outputs();
  private readonly front: FrontLog | undefined;
  private readonly tally: Tally;
  private period = emptyPeriod(0);
  private leader: Ranked | undefined;
  private best: Ranked | undefined;
  /** The evaluation at which the last step began. */
  private stepStart = 0;

  constructor(
    private readonly dimensions: Dimension[],
    private readonly settings: Settings,
  ) {
    const affordable = 2 * Math.floor(MAX_SAMPLE_NUMBERS / dimensions.length / 2);
    const size = Math.max(MIN_SAMPLE, Math.min(MAX_SAMPLE, affordable));
    const random = createRandom(0, 'report');
    this.front = settings.goals && new FrontLog(settings.goals, settings.frontSize);
    const { goal, goals, equalityTolerance } = settings;
    this.tally = createTally({ goal, goals, equalityTolerance });
    this.openingSize = OPENING_SHARE * size;
    this.known = new Reservoir(size, random);
    this.succeeded = new Reservoir(size, random);
    this.failed = new Reservoir(size, random);
    this.stopped = new Reservoir(size, random);
    this.curves = { complete: new CurveSample(random), stopped: new CurveSample(random) };
    this.timeline = new Timeline(size);
  }

  add(given: RecordedEvaluation): void {
    const ranked = this.rank(given, ++this.counts.evaluations);
    if (given.part !== undefined) this.parts.set(given.part, (this.parts.get(given.part) ?? 0) + 1);
    if (ranked.failed) this.addFailure(ranked);
    else if (given.stepwise?.stoppedEarly) this.addStopped(ranked);
    else this.addSuccess(ranked);
    this.advancePeriod(given);
    this.front?.reach(ranked.evaluation);
  }

  addKnown(given: RecordedEvaluation): void {
    const ranked = this.rank(given, 0);
    if (ranked.failed || given.stepwise?.stoppedEarly) return;
    this.offer(this.known, ranked);
    this.challengeBest(ranked);
  }

  recording(): RunData {
    const { dimensions, best, period, leader } = this;
    const { goal, equalityTolerance, ruleNames } = this.settings;
    const unfinished = period.evaluations ? [{ ...period, leader: leader && this.pointOf(leader) }] : [];
    return {
      kind: 'recording',
      ...{ dimensions, goal, equalityTolerance, ruleNames },
      ...this.counts,
      front: this.front?.data(this.counts.evaluations),
      parts: new Map(this.parts),
      best: best && this.answerOf(best),
      steps: [...this.steps],
      periods: [...this.timeline.periods, ...unfinished],
      opening: [...this.known.items, ...this.opening],
      succeeded: [...this.succeeded.items],
      failed: [...this.failed.items],
      stopped: [...this.stopped.items],
      stepCounts: this.tally.steps,
      curves: { complete: [...this.curves.complete.items], stopped: [...this.curves.stopped.items] },
      failureKinds: this.failureKinds.list(),
      missed: { constraints: [...this.missed.constraints], equalities: [...this.missed.equalities] },
      outputNames: [...this.outputs.names],
    };
  }

  private answerOf(ranked: Ranked): Point & Answer {
    const { limits, given } = ranked;
    const listed = (list: 'constraints' | 'equalities') => {
      const names = limits.names?.[list];
      return names ? Object.fromEntries(names.map((name, k) => [name, limits[list][k]])) : [...limits[list]];
    };
    return {
      ...this.pointOf(ranked),
      constraints: listed('constraints'),
      equalities: listed('equalities'),
      info: given.info,
      stepwise: given.stepwise,
    };
  }

  private rank(given: RecordedEvaluation, evaluation: number): Ranked {
    const tallied = asTallied(given);
    const { score, state } = evaluation ? this.tally.add(tallied) : this.tally.addKnown(tallied);
    const values = this.front ? this.front.listOf(given.values) : NONE;
    const value = this.front ? values[0] : (given.value ?? NaN);
    const failed = given.failed ?? state === 'failed';
    const isBest = this.tally.best === tallied;
    const { value: cost, violation } = score;
    return {
      given,
      limits: this.nameOrder.arrange(given),
      evaluation,
      value,
      values,
      cost,
      violation,
      failed,
      isBest,
      point: undefined,
    };
  }

  private missOf(equality: number): number {
    return Math.abs(equality) - this.settings.equalityTolerance;
  }

  private missesOf(constraints: readonly number[], equalities: readonly number[]): number[] {
    return [...constraints.slice(0, MAX_LIMITS), ...equalities.slice(0, MAX_LIMITS).map((value) => this.missOf(value))];
  }

  private pointOf(ranked: Ranked): Point {
    const { given, evaluation, value, values, cost, violation, failed } = ranked;
    const { x, info } = given;
    const { constraints, equalities } = ranked.limits;
    return (ranked.point ??= {
      evaluation,
      numbers: numbersOf(this.dimensions, x),
      value,
      values,
      cost,
      failed,
      feasible: !failed && violation === 0,
      violation,
      misses: constraints.length || equalities.length ? this.missesOf(constraints, equalities) : NONE,
      outputs: info === undefined ? NONE : this.outputs.read(info),
    });
  }

  private offer(sample: Reservoir<Point>, ranked: Ranked): void {
    const place = sample.nextPlace();
    if (place >= 0) sample.items[place] = this.pointOf(ranked);
  }

  private addFailure(ranked: Ranked): void {
    this.counts.failures++;
    this.period.failures++;
    this.failureKinds.add(ranked.given.error ?? this.causeOf(ranked), ranked.evaluation);
    this.offer(this.failed, ranked);
  }

  private causeOf({ value, values }: Ranked): string {
    const hasValue = this.front ? values.every(Number.isFinite) : signOf(this.settings) * value < Infinity;
    if (hasValue) return 'A constraint was NaN or infinite';
    return this.front ? `A value was ${values.find((item) => !Number.isFinite(item))}` : `The value was ${value}`;
  }

  private addStopped(ranked: Ranked): void {
    this.offer(this.stopped, ranked);
    this.curves.stopped.offer(ranked.given.stepwise!.values);
  }

  private addSuccess(ranked: Ranked): void {
    const { stepwise } = ranked.given;
    if (stepwise) this.curves.complete.offer(stepwise.values);
    const { constraints, equalities } = ranked.limits;
    if (ranked.violation === 0) this.counts.feasibles++;
    countMisses(this.missed.constraints, constraints, (constraint) => constraint > 0);
    countMisses(this.missed.equalities, equalities, (equality) => this.missOf(equality) > 0);
    if (this.opening.length < this.openingSize) this.opening.push(this.pointOf(ranked));
    this.offer(this.succeeded, ranked);
    if (!this.leader || byRank(ranked, this.leader) < 0) this.leader = ranked;
    this.challengeBest(ranked);
  }

  private challengeBest(ranked: Ranked): void {
    const { given, evaluation, value, violation, isBest } = ranked;
    if (this.front) {
      // Until a point is feasible, the best is the nearest miss.
      if (isBest) this.best = ranked;
      if (violation === 0) this.front.offer(ranked.values, () => this.pointOf(ranked));
      return;
    }
    if (!(given.improved ?? isBest)) return;
    this.best = ranked;
    const step = { evaluations: evaluation, value, feasible: violation === 0, part: given.part };
    const last = this.steps.at(-1);
    const isAlike =
      last?.feasible === step.feasible && (last.part === step.part || this.steps.length > MAX_EXACT_STEPS);
    if (isAlike && evaluation <= STEP_GROWTH * this.stepStart) this.steps.pop();
    else this.stepStart = evaluation;
    this.steps.push(step);
  }

  private advancePeriod({ timing }: RecordedEvaluation): void {
    const { period, leader } = this;
    if (timing) {
      period.timed++;
      period.wallMs += timing.wallMs;
      period.busyMs += timing.busyMs;
      period.availableMs += timing.workers * timing.wallMs;
    }
    if (++period.evaluations < this.timeline.length) return;
    period.leader = leader && this.pointOf(leader);
    this.timeline.close(period);
    this.period = emptyPeriod(this.counts.evaluations);
    this.leader = undefined;
  }
}

function countMisses(counts: number[], values: readonly number[], isMissed: (value: number) => boolean): void {
  const length = Math.min(values.length, MAX_LIMITS);
  for (let i = 0; i < length; i++) counts[i] = (counts[i] ?? 0) + Number(isMissed(values[i]));
}

/** Makes a recorder for one run. Its recording adds what the run learned to a report. */
export function createRecorder(options: RecorderOptions): Recorder {
  refuseExtraArguments('createRecorder', arguments, 1);
  const isSpace = (space: unknown) => typeof space === 'object' && !!space && Object.keys(space).length > 0;
  const hasLists = (names: unknown) =>
    ['constraints', 'equalities'].every((list) => Array.isArray(Reflect.get(Object(names), list)));
  const { space, goal, goals, equalityTolerance, ruleNames } = readOptions('createRecorder', options, {
    space: option.custom<RecorderOptions['space'], undefined>(undefined, "the run's space", isSpace),
    goal: option.oneOf('minimize', ['minimize', 'maximize']),
    // collectFront checks them.
    goals: (value: unknown) => value as Goals | undefined,
    equalityTolerance: option.number(DEFAULT_EQUALITY_TOLERANCE, { min: 0 }),
    ruleNames: option.custom<RecorderOptions['ruleNames']>(undefined, 'lists of constraints and equalities', hasLists),
  });
  if (!space) throw new OptionError("createRecorder: space is missing. Give the run's space.");
  const searchSpace = createSpace(space);
  const recorder = new RunRecorder(dimensionsOf(searchSpace), { goal, goals, equalityTolerance, ruleNames });
  return {
    add: (evaluation) => recorder.add(evaluation),
    addKnown(evaluation) {
      if (searchSpace.check(evaluation.x) === undefined) recorder.addKnown(evaluation);
    },
    recording(winner) {
      const data = recorder.recording();
      if (!winner?.samples) return data;
      const numbers = numbersOf(data.dimensions, winner.x);
      return { ...data, confirmed: { ...winner, numbers, cost: signOf(data) * winner.value } };
    },
  };
}
