import { toFullScore, type Score } from '../score.js';
import type { Codec } from '../space/codec.js';
import type { SwarmOptions } from '../swarm/options.js';
import type { Swarm } from '../swarm/swarm.js';
import type { Candidate, ScoredPoint, Search, SwarmView } from './contract.js';
import { checkParticle } from './guard.js';
import { rowOf, scoredPoint } from './points.js';
import type { SwarmOnDemand } from './scope.js';

/** What a plugin can reach of the swarm. */
export class PublicSwarm implements SwarmView {
  readonly #onDemand: SwarmOnDemand;
  readonly #codec: Codec<unknown>;
  readonly #claim: (batch: readonly Candidate[]) => void;

  /** `claim` credits a batch that is about to reach the gate to the swarm. */
  constructor(onDemand: SwarmOnDemand, codec: Codec<unknown>, claim: (batch: readonly Candidate[]) => void) {
    this.#onDemand = onDemand;
    this.#codec = codec;
    this.#claim = claim;
  }

  get size(): number {
    return this.#swarm.size;
  }

  get leader(): ScoredPoint {
    const { row, score } = this.#onDemand.leader;
    return scoredPoint(this.#codec, row, 0, score);
  }

  position(particle: number): number[] {
    return this.#codec.copy(this.#swarm.particles.positions, this.#offset(particle));
  }

  personalBest(particle: number): ScoredPoint {
    const { particles, bestScores } = this.#swarm;
    return scoredPoint(this.#codec, particles.bests, this.#offset(particle), bestScores[particle]);
  }

  offer(particle: number, point: Candidate, score: Score): void {
    const swarm = this.#swarm;
    const row = rowOf(point, this.#codec);
    swarm.offer(checkParticle(particle, swarm.size), row, 0, toFullScore(score));
  }

  restart(options?: SwarmOptions): void {
    this.#swarm.requestRestart(options);
  }

  rest(): void {
    this.#swarm.wantsRest = true;
  }

  *move(): Search {
    const swarm = this.#swarm;
    if (swarm.takeRest()) {
      // Core counts empty batches, and so can end a search that does nothing but rest.
      yield [];
      return;
    }
    swarm.advance();
    const { scatterings, size } = swarm;
    const { dimension, stride } = this.#codec;
    // With the `steady` schedule, another call may move the particles on before these scores are in.
    const positions = swarm.particles.positions.slice();
    const batch = Array.from({ length: size }, (_, i) => positions.subarray(i * stride, i * stride + dimension));
    this.#claim(batch);
    const scores = yield batch;
    if (swarm.scatterings === scatterings) swarm.absorb(positions, scores.map(toFullScore));
  }

  get #swarm(): Swarm {
    return this.#onDemand.swarm;
  }

  #offset(particle: number): number {
    return checkParticle(particle, this.size) * this.#codec.stride;
  }
}
