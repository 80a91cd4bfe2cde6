import { OptionError, type Goal, type Goals, type Result } from '@pso/core';
import { hypervolume, pickPoint, type FrontResult, type Preference } from '@pso/pareto';
import { Analysis, once } from '../analysis.js';
import { limitsAt, usualSize, type Limit } from '../constraints.js';
import { signOf, type Point, type Recording, type RunData, type Snapshot } from '../record/data.js';
import { DEFAULT_EQUALITY_TOLERANCE, RunRecorder } from '../record/recorder.js';
import { ascending, extent, itemAt } from '../statistics.js';
import { dimensionsSeenIn } from '../variables.js';

/** Hypervolume is measured from this share of each span beyond the front's worst value, so that its ends count. */
const REFERENCE_MARGIN = 0.1;
/** A constraint binds at a point if its slack is below this share of its usual size. A front's points are not polished. */
const TIGHT = 0.01;

/** An objective, and how it ranges over the front. */
export interface Objective {
  name: string;
  goal: Goal;
  sign: number;
  best: number;
  worst: number;
  /** The distance between those two. Where there is none, it is the usual distance of the first points from them. */
  span: number;
}

/** The point of a front that a page is to feature. */
export interface FrontPick {
  /** As `pickPoint` takes it. */
  preference: Preference;
  /** The same in words, such as "the best in cost, with mass <= 3". */
  description: string;
}

export const isFrontResult = (result: unknown): result is FrontResult<unknown> =>
  Array.isArray((result as FrontResult | undefined)?.front);

export const hasGoals = (recording: Recording | undefined) => !!(recording as RunData | undefined)?.front;

export const hasValues = ({ values }: Point) => values.every(Number.isFinite);

/** A result's front, or its nearest miss, in the form that a recorder keeps points in. */
function recordingOf({ front, goals, nearestMiss }: FrontResult<unknown>, run: RunData | undefined): RunData {
  const points = nearestMiss ? [nearestMiss] : front;
  const dimensions = run?.dimensions ?? dimensionsSeenIn(points.map(({ x }) => x));
  const { equalityTolerance = DEFAULT_EQUALITY_TOLERANCE } = run ?? {};
  // The result has settled which points are feasible.
  const recorder = new RunRecorder(dimensions, {
    goal: 'minimize',
    goals,
    frontSize: Math.max(2, front.length),
    equalityTolerance: nearestMiss ? equalityTolerance : Number.MAX_VALUE,
  });
  for (const point of front) recorder.addKnown(point);
  // One that missed a cheap constraint was never evaluated, and so has no values.
  if (nearestMiss?.constraints || nearestMiss?.equalities)
    recorder.addKnown({ ...nearestMiss, feasible: false, failed: false });
  return recorder.recording();
}

/** What can be learned of a run with several objectives, from its recording, its result or both. */
export class Front {
  /** Of the evaluations. What it says of values is about the first objective alone. */
  readonly analysis: Analysis;
  readonly result: FrontResult<unknown> | undefined;
  readonly goals: Goals;
  /** From the best in the first objective to the worst. */
  readonly points: Point[];
  /** The user's pick or the knee, or with nothing feasible the nearest miss. Absent if no point is within the pick's limits. */
  readonly chosen: Point | undefined;
  readonly objectives: Objective[];
  /** The recording that `points` and `chosen` come from, which has the names of their outputs. */
  readonly answer: RunData;

  constructor(
    owner: string,
    recording: Recording | undefined,
    result?: Result<unknown> | FrontResult<unknown> | null,
    readonly pick?: FrontPick,
  ) {
    if (result !== undefined && !isFrontResult(result))
      throw new OptionError(`${owner}: the recording has several objectives, so the result must have a front.`);
    const recorded = recording && new Analysis(owner, recording);
    if (recorded && result && JSON.stringify(recorded.data.front?.goals) !== JSON.stringify(result.goals))
      throw new OptionError(
        `${owner}: the recording's goals are not the result's. Give createRecorder the run's goals.`,
      );
    this.result = result;
    this.answer = result ? recordingOf(result, recorded?.data) : recorded!.data;
    this.analysis = recorded ?? new Analysis(owner, this.answer);
    ({ goals: this.goals, points: this.points } = this.answer.front!);
    const picked = pickPoint({ front: this.points, goals: this.goals }, pick?.preference);
    this.chosen = this.points.length > 0 ? picked : this.answer.best;
    this.objectives = Object.entries(this.goals).map(([key, goal], k) =>
      this.objective(Array.isArray(this.goals) ? `f${k + 1}` : key, goal, k),
    );
  }

  /** The constraints. Their values and states are of use only for a nearest miss. */
  readonly limits = once((): Limit[] => {
    const { best, equalityTolerance } = this.answer;
    return best ? limitsAt(best, { ...this.analysis.data, equalityTolerance }, [], []) : [];
  });

  /** The share of the front at which an inequality binds. Without evaluations, its usual size is not known. */
  bindingShare({ isEquality, column }: Limit): number | undefined {
    if (isEquality || this.analysis.data.evaluations === 0) return undefined;
    const size = usualSize(this.analysis.spread(), column) ?? 0;
    return this.points.filter(({ misses }) => -misses[column] <= TIGHT * size).length / this.points.length;
  }

  /** The hypervolume of an earlier front, with each objective in units of its span. */
  volumeOf({ values }: Snapshot): number {
    const scaled = values.map((point) =>
      this.objectives.map(({ sign, worst, span }, k) => (sign * (point[k] - worst)) / span),
    );
    const reference = this.objectives.map(() => REFERENCE_MARGIN);
    return hypervolume(
      scaled.filter((point) => point.every(Number.isFinite)),
      { reference },
    );
  }

  private objective(name: string, goal: Goal, k: number): Objective {
    const sign = signOf({ goal });
    const points = this.points.length > 0 || !this.chosen ? this.points : [this.chosen];
    const [best, worst] = extent(points.map(({ values }) => sign * values[k])).map((end) => sign * end);
    const distances = this.analysis.data.opening.map(({ values }) => Math.abs(values[k] - best));
    const usualDistance = itemAt(ascending(distances.filter((distance) => distance > 0)), 0.5);
    const span = Math.abs(worst - best) || usualDistance || Math.abs(best) || 1;
    return { name, goal, sign, best, worst, span: Math.min(span, Number.MAX_VALUE) };
  }
}
