import {
  Task,
  type Hooks,
  type Plugin,
  type PluginContext,
  type ScoredPoint,
  type Search,
  type SwarmOptions,
} from '@pso/core';
import { cma } from '@pso/local-search-cma';
import { surrogate } from '@pso/surrogate';

/** Choosing a point with the surrogate takes milliseconds, which only pays where evaluations are this few. */
const MAX_BUDGET_FOR_SURROGATE = 500;
const MAX_DIMENSION_FOR_SURROGATE = 30;
/** Beyond these, `levenbergMarquardt` does nothing. */
const MAX_DIMENSION_FOR_LM = 200;
const MAX_SLOPES_FOR_LM = 5e7;

/** The first swarm has a particle for each variable and a few more, within these sizes. */
const SMALLEST_SWARM = 4;
const LARGEST_SWARM = 40;

function* nothing(): Search {}

/** What all tactics share: the run, and the parts that they may use. */
export class Parts {
  /** The share of the variables that are real. */
  readonly realShare: number;
  /** The evaluations that the search has in all: `Infinity` if only iterations or time limit it. */
  readonly budget: number;
  /** It is set up at the start, so that it sees every evaluation. */
  private readonly surrogate: Hooks | undefined;
  private sharedCma: Hooks | undefined;
  private hasSwarm = false;

  constructor(
    readonly context: PluginContext,
    private readonly without: readonly string[],
  ) {
    const { dimension, kinds } = context.box;
    this.realShare = kinds.filter((kind) => kind === 'real').length / dimension;
    this.budget = context.evaluations + context.remainingEvaluations;
    const suitsSurrogate = this.budget <= MAX_BUDGET_FOR_SURROGATE && dimension <= MAX_DIMENSION_FOR_SURROGATE;
    this.surrogate = suitsSurrogate && this.has('surrogate') ? context.use(surrogate()) : undefined;
  }

  get hasSurrogate(): boolean {
    return this.surrogate !== undefined;
  }

  /** Whether a model of the objective may rank the samples of CMA-ES. */
  get hasModelCma(): boolean {
    return this.has('surrogate') && this.has('cma');
  }

  /** Whether Levenberg–Marquardt can descend from a point. */
  isLeastSquares({ residuals }: ScoredPoint): boolean {
    const realCount = this.realShare * this.context.box.dimension;
    const slopes = realCount * (residuals?.length ?? 0);
    return slopes > 0 && slopes <= MAX_SLOPES_FOR_LM && realCount <= MAX_DIMENSION_FOR_LM && this.has('lm');
  }

  has(part: string): boolean {
    return !this.without.includes(part);
  }

  /** A call of a plugin's local search. It does nothing if that part is left out. */
  begin(plugin: Plugin, start: ScoredPoint): Task {
    const search = this.has(plugin.name) ? this.context.use(plugin).localSearch!(start) : nothing();
    return new Task(search, start, this.context.box);
  }

  /** A call of the surrogate's search. All calls share its model. */
  joinSurrogate(): Task {
    return this.taskOf(this.surrogate?.search!() ?? nothing());
  }

  /** With the `steady` schedule: one worker's part in a run of CMA-ES that all such calls share. */
  joinCma(): Task {
    if (!this.hasModelCma) return this.taskOf(nothing());
    this.sharedCma ??= this.context.use(cma({ model: true }));
    return this.taskOf(this.sharedCma.search!());
  }

  /** Scatters a new swarm at its next move. */
  restartSwarm(options: SwarmOptions): void {
    this.context.swarm.restart(options);
    this.hasSwarm = true;
  }

  /** The first swarm is small. */
  prepareSwarm(): void {
    if (this.hasSwarm) return;
    const size = this.has('swarm') ? Math.min(SMALLEST_SWARM + this.context.box.dimension, LARGEST_SWARM) : 1;
    this.restartSwarm({ size: this.inBatches(size) });
  }

  moveSwarm(): Search {
    this.prepareSwarm();
    return this.context.swarm.move();
  }

  taskOf(search: Search<unknown>): Task {
    return new Task(search, this.context.best, this.context.box);
  }

  /** The evaluations left, estimated from the pace so far where iterations or time are the limit. */
  remaining(): number {
    const { remainingEvaluations, evaluations, progress } = this.context;
    if (remainingEvaluations < Infinity || progress === 0) return remainingEvaluations;
    return (evaluations * (1 - progress)) / progress;
  }

  inBatches(count: number): number {
    return this.context.batchSize * Math.ceil(count / this.context.batchSize);
  }

  /** The largest difference in any variable, as a fraction of its range. */
  distance({ point: a }: ScoredPoint, { point: b }: ScoredPoint): number {
    const { lower, upper } = this.context.box;
    return a.reduce((most, x, j) => Math.max(most, Math.abs(x - b[j]) / (upper[j] - lower[j])), 0);
  }

  /** The mean over the variables of the squared difference, in fractions of each range. */
  meanSquareDistance({ point: a }: ScoredPoint, { point: b }: ScoredPoint): number {
    const { lower, upper } = this.context.box;
    return a.reduce((sum, x, j) => sum + ((x - b[j]) / (upper[j] - lower[j])) ** 2, 0) / a.length;
  }
}
