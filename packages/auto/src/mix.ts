import type { Plugin, PluginContext, ScoredPoint } from '@pso/core';
import { Leg } from './episode.js';

function* nothing(): Generator<never, void> {}

/** What all tactics share: the run, and the parts that they may use. */
export class Mix {
  constructor(
    readonly context: PluginContext,
    private readonly without: readonly string[],
  ) {}

  has(part: string): boolean {
    return !this.without.includes(part);
  }

  begin(plugin: Plugin, start: ScoredPoint): Leg {
    const search = this.has(plugin.name) ? this.context.use(plugin).localSearch!(start) : nothing();
    return new Leg(search, start, this.context.box);
  }

  /** The evaluations left, estimated from the pace so far where iterations or time are the limit. */
  remaining(): number {
    const { remainingEvaluations, evaluations, progress } = this.context;
    return remainingEvaluations < Infinity ? remainingEvaluations : (evaluations * (1 - progress)) / progress;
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
