import type { PluginHost } from '../plugins/host.js';
import { Batch } from '../run/batch.js';
import type { Explorer } from './explorer.js';

/** The paper's swarm: all particles move at once, and once in each iteration. */
export class BatchSwarm implements Explorer {
  isIterationOver = false;
  private isMoveDue = true;
  private readonly batch: Batch;

  constructor(
    private readonly host: PluginHost,
    private readonly initial: readonly Float64Array[],
  ) {
    this.batch = new Batch(new Float64Array(0), 0, host.ledger.part('swarm'), (scores) => {
      host.swarm.absorb(this.batch.rows, scores);
      this.isIterationOver = true;
    });
  }

  beginIteration(mayRest: boolean): void {
    const rests = this.host.swarm.takeRest() && mayRest;
    this.isMoveDue = !rests;
    this.isIterationOver = rests;
  }

  ask(): Batch | undefined {
    if (!this.isMoveDue) return undefined;
    this.isMoveDue = false;
    const { host, batch } = this;
    const { swarm } = host;
    if (swarm.scatterings === 0) swarm.scatter(this.initial);
    else host.advanceSwarm();
    batch.rows = swarm.particles.positions;
    batch.count = swarm.size;
    return batch;
  }
}
