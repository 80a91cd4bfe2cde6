import { Task } from '@pso/core';
import type { Plugin, PluginContext, ScoredPoint, Search } from '@pso/core';
import { quadratic } from '@pso/local-search-quadratic';
import { surrogate } from '@pso/surrogate';
import { allowanceMs, COST_MS, Model } from './models.js';
import { Profile } from './profile.js';

/** The swarm has a particle for each variable and a few more, within these sizes. */
const SMALLEST_SWARM = 4;
const LARGEST_SWARM = 40;

function* nothing(): Search {}

/** What all members share: the run, its profile, and the parts that they may use. */
export class Parts {
  readonly profile: Profile;
  /** These two are set up once, so that they see every evaluation. */
  readonly surrogate: Model;
  readonly quadratic: Model;

  constructor(
    readonly context: PluginContext,
    private readonly without: readonly string[],
  ) {
    this.profile = new Profile(context, this.has('lm'));
    this.surrogate = new Model(surrogate(), this.affordablePoints('surrogate'), context);
    this.quadratic = new Model(quadratic(), this.affordablePoints('quadratic'), context);
  }

  has(part: string): boolean {
    return !this.without.includes(part);
  }

  /** How many points a part may choose with its model. Leaving out the surrogate leaves out all models. */
  affordablePoints(part: keyof typeof COST_MS): number {
    const { context } = this;
    return this.has(part) && this.has('surrogate') ? allowanceMs(context) / COST_MS[part](context.box.dimension) : 0;
  }

  /** A call of a plugin's local search. It does nothing if that part is left out. */
  begin(plugin: Plugin, start: ScoredPoint): Task {
    const search = this.has(plugin.name) ? this.context.use(plugin).localSearch!(start) : nothing();
    return new Task(search, start, this.context.box);
  }

  /** A call of a model's local search, whose points count against its allowance. */
  beginModel(model: Model, start: ScoredPoint): Task {
    const task = new Task(model.isAffordable ? model.hooks.localSearch!(start) : nothing(), start, this.context.box);
    task.onBatch = (batch) => model.spend(batch.length);
    return task;
  }

  /** Only a user's plugins have a use for the swarm. */
  prepareSwarm(): void {
    const size = this.has('swarm') ? Math.min(SMALLEST_SWARM + this.context.box.dimension, LARGEST_SWARM) : 1;
    this.context.swarm.restart({ size: this.inBatches(size) });
  }

  taskOf(search: Search<unknown>, start = this.context.best): Task {
    return new Task(search, start, this.context.box);
  }

  inBatches(count: number): number {
    return this.context.batchSize * Math.ceil(count / this.context.batchSize);
  }

  /** The largest difference in any variable, as a fraction of its range. */
  distance({ point: a }: ScoredPoint, { point: b }: ScoredPoint): number {
    const { lower, upper } = this.context.box;
    return a.reduce((most, x, j) => Math.max(most, Math.abs(x - b[j]) / (upper[j] - lower[j])), 0);
  }
}
