import { Sfc32 } from '../random.js';
import type { Settings } from '../run/settings.js';
import { failed, beats, type FullScore } from '../score.js';
import type { Codec } from '../space/codec.js';
import { copyRow, type BestPoint, type ScoredRow } from '../space/rows.js';
import { bringBack } from './boundary.js';
import { readSwarmOptions, type SwarmOptions } from './options.js';
import { oneOf, type Particles } from './particles.js';
import { scalarKernel } from './scalar-kernel.js';
import { vectorKernel } from './vector-kernel.js';

/** Clerc's constriction factor, which goes with the default pulls of 1.494. */
export const DEFAULT_INERTIA = 0.729;
// A dying velocity is set to 0 before it turns subnormal, which would slow the arithmetic down.
const NEGLIGIBLE_SPEED = 1e-280;
const MOVES_PER_FLUSH = 64;

type Neighbourhood = (particle: number) => readonly number[];

/** The hooks by which plugins shape the swarm's moves. */
export interface Steering {
  inertia?: () => number;
  neighbourhood?: Neighbourhood;
}

/** The particles of Algorithm 2, in flat arrays. */
export class Swarm {
  readonly codec: Codec<unknown>;
  particles: Particles;
  bestScores: FullScore[];
  /** How often it has been scattered. A score for a particle of an earlier swarm is of no use. */
  scatterings = 0;
  wantsRestart = true;
  wantsRest = false;
  private options: Required<SwarmOptions>;
  private nextOptions: Required<SwarmOptions>;
  private moves = 0;
  private bestParticle = 0;
  private guides: Float64Array | undefined;
  private readonly random: Sfc32;

  constructor(
    private readonly settings: Settings,
    /** The name of its random stream. */
    stream: string,
    readonly leader: BestPoint,
    readonly steering: Steering,
    /** The best points that were evaluated before the first swarm, best first. */
    private readonly earlierBests: () => readonly ScoredRow[],
  ) {
    this.codec = settings.codec;
    this.random = new Sfc32(settings.seed, stream);
    this.options = readSwarmOptions(settings.swarm, this.codec.stride);
    this.nextOptions = this.options;
    this.particles = this.allocate(this.options.size);
    this.bestScores = new Array<FullScore>(this.options.size).fill(failed());
  }

  get size(): number {
    return this.bestScores.length;
  }

  requestRestart(options?: SwarmOptions): void {
    if (options) this.nextOptions = readSwarmOptions({ ...options, ...this.settings.swarm }, this.codec.stride);
    this.wantsRestart = true;
  }

  /** Whether a plugin has asked to skip the coming move. Each request counts once. */
  takeRest(): boolean {
    const rests = this.wantsRest && !this.wantsRestart;
    this.wantsRest = false;
    return rests;
  }

  /** Starts afresh, with the first particles at `starts` and the others anywhere. */
  scatter(starts: readonly Float64Array[] = []): void {
    const { dimension, stride } = this.codec;
    const size = dimension ? Math.max(this.nextOptions.size, starts.length) : 1;
    if (this.options !== this.nextOptions || size !== this.size) {
      this.options = this.nextOptions;
      this.particles = this.allocate(size);
    }
    const { positions, bests } = this.particles;
    for (let particle = 0; particle < size; particle++) this.scatterOne(particle);
    starts.forEach((start, particle) => positions.set(start, particle * stride));
    bests.set(positions);
    this.bestScores = new Array<FullScore>(size).fill(failed());
    this.bestParticle = 0;
    this.leader.set(positions, 0, failed());
    this.wantsRestart = false;
    if (this.scatterings++ > 0) return;
    // Half of the particles stay free to explore.
    const earlier = this.earlierBests().slice(0, Math.ceil(size / 2));
    earlier.forEach(({ row, score }, particle) => this.offer(particle, row, 0, score));
  }

  /** Starts at evaluated points, one for each particle, and keeps the leader. */
  settleOn(points: readonly ScoredRow[]): void {
    const leader = { row: this.leader.row.slice(), score: this.leader.score };
    this.scatter(points.map(({ row }) => row));
    points.forEach(({ row, score }, particle) => this.offer(particle, row, 0, score));
    this.leader.set(leader.row, 0, leader.score);
  }

  /** Gives a particle a random position and velocity. */
  scatterOne(particle: number): void {
    const { dimension, stride, lower, upper } = this.codec;
    const { positions, velocities, limits } = this.particles;
    const row = particle * stride;
    for (let j = 0; j < dimension; j++) {
      positions[row + j] = Math.min(this.random.between(lower[j], upper[j]), upper[j]);
      velocities[row + j] = this.random.word() * 2 ** -31 * limits[2 * stride + j];
    }
  }

  inertia(): number {
    return this.steering.inertia?.() ?? DEFAULT_INERTIA;
  }

  /** Moves every particle, or scatters them if a restart is due. */
  advance(): void {
    if (this.wantsRestart) return this.scatter();
    const inertia = this.inertia();
    const { neighbourhood } = this.steering;
    this.applyKernel(this.particles, neighbourhood ? this.gatherGuides(neighbourhood) : this.leader.row, inertia);
    if (++this.moves % MOVES_PER_FLUSH !== 0) return;
    const { velocities } = this.particles;
    for (let i = 0; i < velocities.length; i++) if (Math.abs(velocities[i]) < NEGLIGIBLE_SPEED) velocities[i] = 0;
  }

  moveOne(particle: number, inertia: number, neighbourhood: Neighbourhood | undefined): void {
    const guide = this.leader.row.slice();
    if (neighbourhood) this.copyGuide(particle, neighbourhood, guide, 0);
    this.applyKernel(oneOf(this.particles, particle), guide, inertia);
  }

  /** Takes a score for each particle, which it got at its row of `positions`. */
  absorb(positions: Float64Array, scores: readonly FullScore[]): void {
    const { stride } = this.codec;
    for (let particle = 0; particle < scores.length; particle++) {
      this.offer(particle, positions, particle * stride, scores[particle]);
    }
  }

  offer(particle: number, rows: Float64Array, offset: number, score: FullScore): void {
    const { bestScores, bestParticle } = this;
    if (!beats(score, bestScores[particle])) return;
    const { bests, stride } = this.particles;
    // Of equals, the first counts as the best.
    const record = bestScores[bestParticle];
    if (particle < bestParticle ? !beats(record, score) : beats(score, record)) this.bestParticle = particle;
    bestScores[particle] = score;
    copyRow(rows, offset, bests, particle * stride, stride);
    this.leader.offer(rows, offset, score);
  }

  private applyKernel(particles: Particles, guides: Float64Array, inertia: number): void {
    if (!vectorKernel(particles, guides, inertia)) scalarKernel(particles, guides, inertia);
    const { boundary } = this.options;
    if (boundary !== 'clamp') bringBack(particles, this.codec, boundary, this.random);
  }

  private allocate(size: number): Particles {
    const { stride, lower, upper, kinds } = this.codec;
    const { cognitive, social, maxVelocity, boundary } = this.options;
    const limits = new Float64Array(3 * stride);
    for (let j = 0; j < lower.length; j++) {
      limits[j] = boundary === 'clamp' ? lower[j] : -Infinity;
      limits[stride + j] = boundary === 'clamp' ? upper[j] : Infinity;
      // A particle that could not reach the next integer or choice in one move would seldom get there.
      limits[2 * stride + j] = Math.max((maxVelocity * (upper[j] - lower[j])) / 2, kinds[j] === 'real' ? 0 : 1);
    }
    const [positions, velocities, bests] = [0, 1, 2].map(() => new Float64Array(size * stride));
    const lanes = new Int32Array(16).map(() => this.random.word());
    this.guides = undefined;
    return { stride, positions, velocities, bests, limits, lanes, cognitive, social };
  }

  private gatherGuides(neighbourhood: Neighbourhood): Float64Array {
    const { bests, stride } = this.particles;
    this.guides ??= new Float64Array(bests.length);
    for (let particle = 0; particle < this.size; particle++) {
      this.copyGuide(particle, neighbourhood, this.guides, particle * stride);
    }
    return this.guides;
  }

  /** Copies the best point of a particle's neighbourhood. */
  private copyGuide(particle: number, neighbourhood: Neighbourhood, to: Float64Array, offset: number): void {
    const { bestScores } = this;
    const { bests, stride } = this.particles;
    let guide = particle;
    for (const other of neighbourhood(particle)) if (beats(bestScores[other], bestScores[guide])) guide = other;
    // The best particle stands for the leader, so that what a local search finds spreads through the topology too.
    if (guide === this.bestParticle) to.set(this.leader.row, offset);
    else copyRow(bests, guide * stride, to, offset, stride);
  }
}
