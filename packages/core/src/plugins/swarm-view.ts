import { fullScore, type Score } from '../score.js';
import type { SwarmOptions } from '../swarm/options.js';
import type { Swarm } from '../swarm/swarm.js';
import type { Candidate, ScoredPoint, Search, SwarmView } from './contract.js';
import { checkParticle } from './guard.js';
import { rowOf, scoredPoint } from './points.js';

/** Whoever holds the run's present swarm. */
export interface SwarmOwner {
  readonly swarm: Swarm;
  /** Scatters or moves the swarm, as the run's plugins ask. */
  advanceSwarm(): void;
  /** Claims a batch that is about to reach the gate for the part of this name. */
  claim(batch: readonly Candidate[], part: string): void;
}

const toFullScore = ({ value, violation, constraints, equalities, residuals }: Score) =>
  fullScore(value, violation, constraints, equalities, undefined, undefined, residuals);

/** What a plugin can reach of the swarm. */
export class PublicSwarm implements SwarmView {
  readonly #owner: SwarmOwner;

  constructor(owner: SwarmOwner) {
    this.#owner = owner;
  }

  get size(): number {
    return this.#owner.swarm.size;
  }

  get leader(): ScoredPoint {
    const { codec, leader } = this.#owner.swarm;
    return scoredPoint(codec, leader.row, 0, leader.score);
  }

  position(particle: number): number[] {
    const { codec, particles } = this.#owner.swarm;
    return codec.copy(particles.positions, this.#offset(particle));
  }

  personalBest(particle: number): ScoredPoint {
    const { codec, particles, bestScores } = this.#owner.swarm;
    return scoredPoint(codec, particles.bests, this.#offset(particle), bestScores[particle]);
  }

  offer(particle: number, point: Candidate, score: Score): void {
    const { swarm } = this.#owner;
    const row = rowOf(point, swarm.codec);
    swarm.offer(checkParticle(particle, swarm.size), row, 0, toFullScore(score));
  }

  restart(options?: SwarmOptions): void {
    this.#owner.swarm.requestRestart(options);
  }

  rest(): void {
    this.#owner.swarm.wantsRest = true;
  }

  *move(): Search {
    const { swarm } = this.#owner;
    if (swarm.takeRest()) {
      // Core counts empty batches, and so can end a search that does nothing but rest.
      yield [];
      return;
    }
    this.#owner.advanceSwarm();
    const { scatterings, size } = swarm;
    const { dimension, stride } = swarm.codec;
    // With the `steady` schedule, another call may move the particles on before these scores are in.
    const positions = swarm.particles.positions.slice();
    const batch = Array.from({ length: size }, (_, i) => positions.subarray(i * stride, i * stride + dimension));
    this.#owner.claim(batch, 'swarm');
    const scores = yield batch;
    if (swarm.scatterings === scatterings) swarm.absorb(positions, scores.map(toFullScore));
  }

  #offset(particle: number): number {
    return checkParticle(particle, this.size) * this.#owner.swarm.codec.stride;
  }
}
