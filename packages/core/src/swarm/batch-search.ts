import type { MainSearch } from '../method/main-search.js';
import type { Part } from '../result.js';
import { Batch } from '../run/batch.js';
import type { Swarm } from './swarm.js';

/** The paper's swarm: all particles move at once, and once in each iteration. */
export class BatchSwarmSearch implements MainSearch {
  isIterationOver = false;
  private isMoveDue = true;
  private readonly batch: Batch;

  constructor(
    private readonly swarm: Swarm,
    part: Part,
    private readonly initial: readonly Float64Array[],
  ) {
    this.batch = new Batch(new Float64Array(0), 0, part, (scores) => {
      swarm.absorb(this.batch.rows, scores);
      this.isIterationOver = true;
    });
  }

  beginIteration(mayRest: boolean): void {
    const rests = this.swarm.takeRest() && mayRest;
    this.isMoveDue = !rests;
    this.isIterationOver = rests;
  }

  ask(): Batch | undefined {
    if (!this.isMoveDue) return undefined;
    this.isMoveDue = false;
    const { swarm, batch } = this;
    if (swarm.scatterings === 0) swarm.scatter(this.initial);
    else swarm.advance();
    batch.rows = swarm.particles.positions;
    batch.count = swarm.size;
    return batch;
  }
}
