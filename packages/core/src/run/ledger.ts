import type { RunGoal } from '../goal/goal.js';
import type { Improvement, Part } from '../result.js';
import { beats, isStopped, returnedValue, type FullScore } from '../score.js';
import type { Codec } from '../space/codec.js';
import { BestPoint, type ScoredRow } from '../space/rows.js';
import { StepAccount } from '../steps/account.js';
import { Standings } from '../tally/standings.js';
import { AlmostFeasible } from './almost-feasible.js';
import type { Settings } from './settings.js';

/** An evaluation as it enters the ledger. `row` is only valid during the call that it is passed to. */
export interface Entry extends ScoredRow {
  /** Its trial's id, and who asked for it. One that the run was given has neither. */
  readonly id: number | undefined;
  readonly part: Part | undefined;
  /** Whether it is the new best so far, or with several objectives an improvement of the front. */
  readonly improved: boolean;
}

export type Observer = (entry: Entry) => void;

/** A run's standings, with who spent and gained what. Every evaluation enters here. */
export class Ledger extends Standings<Float64Array> {
  /** The trials that have passed the gate and are not entered yet. */
  pending = 0;
  /** The trials that have passed the gate, and were then given up. */
  givenUp = 0;
  /** The ids that an earlier run used up on trials that never ended. */
  skippedIds = 0;
  /** On demand: the search is asked for points while `nextId` is below this. */
  wantedIds = 0;
  iterations = 0;
  readonly best: BestPoint;
  readonly steps: StepAccount;
  readonly almostFeasible: AlmostFeasible;
  readonly history: Improvement[] | undefined;
  /** The evaluations that the run did not make, and so does not count. */
  given: readonly ScoredRow[] = [];
  private observers: Observer[] = [];
  private readonly parts = new Map<string, Part>();
  private readonly codec: Codec<unknown>;
  private readonly goal: RunGoal;

  constructor(settings: Settings) {
    super();
    const { codec, goal, history, equalityTolerance } = settings;
    this.steps = new StepAccount(settings);
    this.goal = goal;
    this.codec = codec;
    this.best = new BestPoint(codec);
    this.almostFeasible = new AlmostFeasible(codec, equalityTolerance);
    this.history = history ? [] : undefined;
  }

  /** How many trials have passed the gate. */
  get nextPlace(): number {
    return this.evaluations + this.pending + this.givenUp;
  }

  get nextId(): number {
    return this.nextPlace + this.skippedIds;
  }

  part(name: string): Part {
    if (!this.parts.has(name)) this.parts.set(name, { name, evaluations: 0, improvements: 0, gain: 0 });
    return this.parts.get(name)!;
  }

  /** Copies of the parts that have spent anything. */
  spenders(): Part[] {
    return [...this.parts.values()].filter((part) => part.evaluations > 0).map((part) => ({ ...part }));
  }

  observe(observer: Observer): void {
    this.observers.push(observer);
  }

  removeObservers(): void {
    this.observers = [];
  }

  /** Returns the score that a search is to get. */
  enter(rows: Float64Array, offset: number, score: FullScore, part: Part, id: number): FullScore {
    if (score.details !== undefined && isStopped(score)) score = this.steps.estimate(score, this.bestScore);
    this.steps.add(score);
    if (score.details?.point) [rows, offset] = [this.codec.rowOf(score.details.point), 0];
    const before = this.bestScore;
    this.count(score);
    part.evaluations++;
    const improved = this.offer(rows, offset, score);
    if (improved && score.failure === undefined) {
      part.improvements++;
      part.gain += this.goal.gain(before, score);
      this.addToHistory(score);
    }
    if (this.observers.length === 0) return score;
    this.notify({ row: rows.subarray(offset, offset + this.codec.stride), score, id, part, improved });
    return score;
  }

  enterGiven(points: readonly ScoredRow[]): void {
    // One that was stopped has no value of its own.
    this.given = points.filter(({ score }) => !isStopped(score));
    for (const { row, score } of this.given) {
      this.notify({ row, score, id: undefined, part: undefined, improved: this.offer(row, 0, score) });
    }
    if (!this.bestScore.failure) this.addToHistory(this.bestScore);
  }

  /** Takes a point that was kept from the objective. The nearest miss stands for the best until there is an entry. */
  noteMiss({ row, score }: ScoredRow): void {
    if (this.isEmpty && !beats(this.bestScore, score)) this.bestScore = this.keepBest(row, 0, score);
  }

  /** Counts calls that were made, but whose outcome the run does not have. */
  addAbandoned(count: number, part: Part): void {
    this.evaluations += count;
    part.evaluations += count;
  }

  protected keepBest(rows: Float64Array, offset: number, score: FullScore): FullScore {
    this.best.set(rows, offset, score);
    return this.best.score;
  }

  private offer(rows: Float64Array, offset: number, score: FullScore): boolean {
    if (score.details !== undefined && isStopped(score)) return false;
    this.almostFeasible.offer(rows, offset, score);
    return this.goal.offer(score, this.rank(rows, offset, score), this.codec, rows, offset);
  }

  private addToHistory(score: FullScore): void {
    const { evaluations, iterations, goal } = this;
    const feasible = score.violation === 0;
    this.history?.push({ evaluations, iterations, value: returnedValue(score, goal.sign), feasible });
  }

  private notify(entry: Entry): void {
    for (const observer of this.observers) observer(entry);
  }
}
