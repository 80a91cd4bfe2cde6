import { createSpace, decodeOutcome, encodeOutcome } from '@pso/core';
import type { Evaluation, PluginContext, Result, SearchSpace, Space, SpaceDescription, StopReason } from '@pso/core';

// The cells. Three for each part come after them, and then the best point.
const [EVALUATIONS, FAILURES, ITERATIONS, VALUE, FEASIBLE, PROGRESS, SEED, BATCH_SIZE] = [0, 1, 2, 3, 4, 5, 6, 7];
const [IS_ASKED, KNOWN_USED, KNOWN_LEFT_OUT, OUTCOME_BYTES, PARTS] = [8, 9, 10, 11, 12];
const MAX_PARTS = 256;
const POINT = PARTS + 3 * MAX_PARTS;
/** Room for the best outcome as text. The longest `info` takes up to three quarters of it. */
const MAX_OUTCOME_BYTES = 2 ** 18;
/** As many as fit in the last quarter. More are dropped, so that they do not crowd out the constraints and `info`. */
const MAX_RESIDUALS = 2000;

type Best = Pick<Evaluation<unknown>, 'x' | 'value' | 'feasible'> & { residuals?: ArrayLike<number> };

/** What another thread needs to open the same board. */
export interface SharedBoard {
  memory: SharedArrayBuffer;
  outcomeMemory: SharedArrayBuffer;
  /** Absent for an array space, whose points are their numbers. */
  space?: SpaceDescription;
}

/**
 * A run's counts and best point, in memory that the main thread can read at any moment, even while an objective
 * holds the run's thread and never gives it back.
 */
export class Scoreboard {
  /** The names of the parts, in the order of their cells. The main thread learns them by message. */
  readonly parts: string[] = [];
  private readonly cells: Float64Array;
  private readonly outcome: Buffer;
  /** Odd while the best point is being replaced. */
  private readonly version: Int32Array;
  private readonly space: SearchSpace | undefined;
  private lastPart = { name: '', cell: 0 };

  constructor(
    readonly shared: SharedBoard,
    private readonly onNewPart?: (name: string) => void,
  ) {
    this.version = new Int32Array(shared.memory, 0, 1);
    this.cells = new Float64Array(shared.memory, 8);
    this.space = shared.space && createSpace(shared.space).betweenSteps();
    this.outcome = Buffer.from(shared.outcomeMemory);
  }

  static create(space: Space, onNewPart: (name: string) => void): Scoreboard {
    const memory = new SharedArrayBuffer(8 * (1 + POINT + Object.keys(space).length));
    const outcomeMemory = new SharedArrayBuffer(MAX_OUTCOME_BYTES);
    const described = Array.isArray(space) ? undefined : createSpace(space).describe();
    return new Scoreboard({ memory, outcomeMemory, space: described }, onNewPart);
  }

  /** Starts from nothing, or from the best of the known evaluations. */
  begin(seed: number, batchSize: number, known?: Result['known'], best?: Best): void {
    const { cells } = this;
    cells.fill(0);
    [cells[VALUE], cells[SEED], cells[BATCH_SIZE]] = [NaN, seed, batchSize];
    cells[KNOWN_USED] = known?.used ?? NaN;
    cells[KNOWN_LEFT_OUT] = known?.leftOut ?? NaN;
    if (best) this.setBest(best);
  }

  /** Keeps all that {@link result} needs. */
  readonly onEvaluation = (evaluation: Evaluation<unknown>): void => {
    const { cells } = this;
    const part = evaluation.part === this.lastPart.name ? this.lastPart.cell : this.enter(evaluation.part);
    if (evaluation.improved) this.credit(part, evaluation.value);
    const isFirstToEnd = !cells[OUTCOME_BYTES] && evaluation.state !== 'stopped';
    if (evaluation.improved || isFirstToEnd) this.setBest(evaluation);
    if (evaluation.failed) cells[FAILURES]++;
    cells[part]++;
    cells[ITERATIONS] = evaluation.iterations;
    cells[EVALUATIONS] = evaluation.evaluations;
  };

  /** Whether {@link status} has been read since this was last true. It is cheap enough for every evaluation. */
  isAsked(): boolean {
    if (!this.cells[IS_ASKED]) return false;
    this.cells[IS_ASKED] = 0;
    return true;
  }

  /** Brings {@link status} up to date. `sign` is −1 when the run maximizes. */
  answer({ evaluations, best, progress }: PluginContext, sign: number): void {
    const { cells } = this;
    cells[PROGRESS] = progress;
    const isKeptByEvaluations = cells[PARTS] > 0;
    if (isKeptByEvaluations || !evaluations) return;
    cells[EVALUATIONS] = evaluations;
    cells[VALUE] = best.value < Infinity ? sign * best.value : NaN;
    cells[FEASIBLE] = Number(best.violation === 0);
  }

  get evaluations(): number {
    return this.cells[EVALUATIONS];
  }

  status() {
    this.cells[IS_ASKED] = 1;
    const [evaluations, failures, , value, feasible, progress] = this.cells.slice(0, SEED);
    return { evaluations, failures, value, feasible: !!feasible, progress };
  }

  /** The best so far, if there is a point yet.  */
  result(stopReason: StopReason): Result<unknown> | undefined {
    const settled = this.settledCopy();
    if (!settled?.outcome) return undefined;
    const { cells } = settled;
    const point = Array.from(cells.subarray(POINT));
    const parts = this.parts.map((name, i) => {
      const [evaluations, improvements, gain] = cells.subarray(PARTS + 3 * i);
      return { name, evaluations, improvements, gain };
    });
    const [evaluations, failures, iterations, , feasible, , seed, batchSize] = cells;
    const x: unknown = this.space?.fromNumbers(point) ?? point;
    const outcome = { value: NaN, ...decodeOutcome(JSON.parse(settled.outcome)) };
    const known = { used: cells[KNOWN_USED], leftOut: cells[KNOWN_LEFT_OUT] };
    const course = { evaluations, failures, iterations, stopReason, seed, batchSize, parts };
    return { x, ...outcome, feasible: !!feasible, ...course, ...(!Number.isNaN(known.used) && { known }) };
  }

  /** A stopped run's counts without the calls that it cut short, which no journal has either. */
  finishedOf({ parts }: Pick<Result, 'parts'>): Pick<Result, 'evaluations' | 'parts'> {
    const countOf = (name: string) =>
      this.parts.includes(name) ? this.cells[PARTS + 3 * this.parts.indexOf(name)] : 0;
    const finished = parts.map((part) => ({ ...part, evaluations: countOf(part.name) }));
    const evaluations = finished.reduce((sum, part) => sum + part.evaluations, 0);
    return { evaluations, parts: finished.filter((part) => part.evaluations > 0) };
  }

  /** A copy that holds one whole point. There is none if the run's thread died while writing. */
  private settledCopy(): { cells: Float64Array; outcome: string } | undefined {
    for (let attempt = 0; attempt < 100; attempt++) {
      const version = Atomics.load(this.version, 0);
      const cells = this.cells.slice();
      const outcome = this.outcome.toString('utf8', 0, cells[OUTCOME_BYTES]);
      if (version % 2 === 0 && Atomics.load(this.version, 0) === version) return { cells, outcome };
      Atomics.wait(this.version, 0, version, 5);
    }
    return undefined;
  }

  private enter(name: string): number {
    if (!this.parts.includes(name) && this.parts.length < MAX_PARTS) {
      this.parts.push(name);
      this.onNewPart?.(name);
    }
    const index = this.parts.indexOf(name);
    this.lastPart = { name, cell: PARTS + 3 * (index < 0 ? MAX_PARTS - 1 : index) };
    return this.lastPart.cell;
  }

  private credit(part: number, value: number): void {
    const { cells } = this;
    cells[part + 1]++;
    if (cells[FEASIBLE]) cells[part + 2] += Math.abs(cells[VALUE] - value);
  }

  private setBest(best: Best): void {
    const { cells } = this;
    const { x, value, feasible } = best;
    const whole = encodeOutcome(
      best.residuals && best.residuals.length > MAX_RESIDUALS ? { ...best, residuals: undefined } : best,
    );
    const outcome = Buffer.byteLength(whole) <= MAX_OUTCOME_BYTES ? whole : encodeOutcome(value);
    Atomics.add(this.version, 0, 1);
    cells[OUTCOME_BYTES] = this.outcome.write(outcome);
    cells[VALUE] = value;
    cells[FEASIBLE] = Number(feasible);
    cells.set(this.space?.toNumbers(x as number[]) ?? (x as number[]), POINT);
    Atomics.add(this.version, 0, 1);
  }
}
