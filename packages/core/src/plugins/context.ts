import type { Schedule } from '../modes.js';
import type { PrecisionEstimate } from '../precision/estimate.js';
import { measureError } from '../precision/measure.js';
import type { Precision } from '../precision/types.js';
import type { Random } from '../random.js';
import type { Budget } from '../run/budget.js';
import type { Ledger } from '../run/ledger.js';
import type { Settings } from '../run/settings.js';
import type { Box } from '../space/box.js';
import type { CheapConstraints } from '../subject-to/types.js';
import type {
  Candidate,
  Hooks,
  Plugin,
  PluginContext,
  ScoredPoint,
  Search,
  Subproblem,
  SwarmView,
} from './contract.js';
import { rowOf, scoredPoint } from './points.js';
import type { Scope } from './scope.js';
import { PublicSwarm } from './swarm-view.js';

export interface ContextOwner {
  readonly settings: Settings;
  readonly ledger: Ledger;
  readonly budget: Budget;
  readonly precision: PrecisionEstimate;
  skipsRepeats: boolean;
  pendingRows(): Float64Array[];
  /** A new random stream for a plugin of this name. */
  openStream(plugin: string): Random;
  /** Credits a batch that is about to reach the gate to the part of this name. */
  claim(batch: readonly Candidate[], part: string): void;
}

/** What a plugin can reach of its run. */
export class Context implements PluginContext {
  readonly box: Box;
  readonly swarm: SwarmView;
  readonly objectiveCount: number;
  readonly batchSize: number;
  readonly schedule: Schedule;
  readonly equalityTolerance: number;
  readonly statedLimits: PluginContext['statedLimits'];
  readonly subjectTo: CheapConstraints | undefined;
  readonly #owner: ContextOwner;
  readonly #scope: Scope;
  readonly #name: string;
  #random: Random | undefined;

  constructor(
    owner: ContextOwner,
    scope: Scope,
    name: string,
    readonly use: (plugin: Plugin, subproblem?: Subproblem) => Hooks,
  ) {
    const { codec, batchSize, schedule, equalityTolerance, cheapConstraints } = owner.settings;
    this.box = codec.box();
    this.swarm = new PublicSwarm(scope.swarmOnDemand, codec, (batch) => owner.claim(batch, 'swarm'));
    this.objectiveCount = scope.objectiveCount;
    this.batchSize = batchSize;
    this.schedule = schedule;
    this.equalityTolerance = equalityTolerance;
    this.statedLimits = { ...owner.settings.statedLimits };
    this.subjectTo = cheapConstraints;
    this.#owner = owner;
    this.#scope = scope;
    this.#name = name;
  }

  // Opened on first use, so that a wrapper of the same name leaves the inner plugin its stream.
  get random(): Random {
    return (this.#random ??= this.#owner.openStream(this.#name));
  }

  get best(): ScoredPoint {
    const { row, score } = this.#scope.best;
    return scoredPoint(this.#owner.settings.codec, row, 0, score);
  }

  get pending(): number[][] {
    const { codec } = this.#owner.settings;
    return this.#owner.pendingRows().map((row) => codec.copy(row, 0));
  }

  snap(point: Candidate): number[] {
    const { codec } = this.#owner.settings;
    return codec.snap(rowOf(point, codec));
  }

  valueAt(j: number, coordinate: number): number {
    return this.#owner.settings.codec.axisAt(j).numberAt(coordinate);
  }

  coordinateOf(j: number, value: number): number {
    return this.#owner.settings.codec.axisAt(j).coordinateOf(value, false);
  }

  skipRepeats(): void {
    this.#owner.skipsRepeats = true;
  }

  get precision(): Precision {
    return this.#owner.precision;
  }

  *measurePrecision(at: ScoredPoint): Search {
    const { precision, settings } = this.#owner;
    const isMovable = (x: number, j: number) => settings.codec.kinds[j] === 'real' && !Number.isNaN(x);
    if (!Number.isFinite(at.value) || !this.snap(at.point).some(isMovable)) return;
    const measurement = yield* measureError(at, this, this.#owner.openStream('precision'), precision);
    if (measurement) precision.add(measurement);
  }

  get progress(): number {
    return this.#owner.budget.progress();
  }

  get iteration(): number {
    return this.#owner.ledger.iterations;
  }

  get evaluations(): number {
    return this.#owner.ledger.evaluations;
  }

  get remainingEvaluations(): number {
    return this.#owner.budget.remaining();
  }
}
