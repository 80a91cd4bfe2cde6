import type { MainSearch } from '../method/main-search.js';
import { Batch } from '../run/batch.js';
import type { Ledger } from '../run/ledger.js';
import { DEFAULT_INERTIA, type Swarm } from './swarm.js';

/**
 * An asynchronous swarm: one particle moves at a time, towards the best points that are in by then. Its part of an
 * iteration is over when as many moves have been scored as there are particles.
 */
export class SteadySwarmSearch implements MainSearch {
  private inertia = DEFAULT_INERTIA;
  /** How many of the scattered positions have been handed out, and how many of those have been scored. */
  private startsOut = 0;
  private startsScored = 0;
  private movesDue = 0;
  /** For each particle, how many of its positions are being evaluated. */
  private pending = new Int32Array(0);
  private nextParticle = 0;

  constructor(
    private readonly swarm: Swarm,
    private readonly ledger: Ledger,
    private readonly initial: readonly Float64Array[],
  ) {}

  get isIterationOver(): boolean {
    return this.startsScored === this.swarm.size && this.movesDue <= 0;
  }

  beginIteration(mayRest: boolean): void {
    const { swarm } = this;
    if (swarm.takeRest() && mayRest) return;
    if (swarm.wantsRestart) return this.scatter([]);
    this.inertia = swarm.inertia();
    // The moves that kept the workers busy during the last iteration count, up to one whole move of the swarm.
    this.movesDue = Math.max(0, this.movesDue + swarm.size);
  }

  ask(): Batch {
    const { swarm, ledger } = this;
    if (swarm.scatterings === 0) this.scatter(this.initial);
    if (this.startsOut < swarm.size) return this.evaluate(this.startsOut++, () => this.startsScored++);

    const particle = this.pickParticle();
    const isLost = this.startsScored < swarm.size && swarm.bestScores[particle].failure;
    // A particle with no score has nothing of its own to steer by. Plugins are promised no call before iteration 1.
    if (isLost) swarm.scatterOne(particle);
    else swarm.moveOne(particle, this.inertia, ledger.iterations > 0 ? swarm.steering.neighbourhood : undefined);
    return this.evaluate(particle, () => this.movesDue--);
  }

  private scatter(starts: readonly Float64Array[]): void {
    const { swarm } = this;
    swarm.scatter(starts);
    this.startsOut = 0;
    this.startsScored = 0;
    this.movesDue = 0;
    this.pending = new Int32Array(swarm.size);
    this.nextParticle = 0;
  }

  /** The particles take turns. One that is still being evaluated is passed over, unless all are. */
  private pickParticle(): number {
    const { pending } = this;
    let particle = this.nextParticle;
    for (let passed = 0; passed < pending.length && pending[particle] > 0; passed++) {
      particle = (particle + 1) % pending.length;
    }
    this.nextParticle = (particle + 1) % pending.length;
    return particle;
  }

  private evaluate(particle: number, count: () => void): Batch {
    const { swarm, ledger } = this;
    const { scatterings } = swarm;
    const { positions, stride } = swarm.particles;
    const row = positions.slice(particle * stride, (particle + 1) * stride);
    this.pending[particle]++;
    return new Batch(row, 1, ledger.part('swarm'), ([score]) => {
      if (swarm.scatterings !== scatterings) return;
      this.pending[particle]--;
      swarm.offer(particle, row, 0, score);
      count();
    });
  }
}
