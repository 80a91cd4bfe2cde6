import type { SwarmOptions } from '../options.js';
import type { Hooks } from '../plugins/contract.js';
import { Champion, copyRow } from '../plugins/points.js';
import { Sfc32 } from '../random.js';
import { readSwarmOptions, type Settings } from '../run/settings.js';
import { failed, isBetter, type GateScore } from '../score.js';
import { clamp, type Codec } from '../space/codec.js';
import type { Flight } from './flight.js';
import { scalarKernel } from './scalar-kernel.js';
import { vectorKernel } from './vector-kernel.js';

// A dying velocity is set to 0 before it turns subnormal, which would slow the arithmetic down.
const NEGLIGIBLE_SPEED = 1e-280;
const MOVES_PER_FLUSH = 64;

/** The particles of Algorithm 2, in flat arrays. */
export class Swarm {
  readonly codec: Codec<unknown>;
  readonly leader: Champion;
  flight: Flight;
  bestScores: GateScore[];
  wantsRestart = true;
  wantsRest = false;
  private options: Required<SwarmOptions>;
  private nextOptions: Required<SwarmOptions>;
  private moves = 0;
  private guides: Float64Array | undefined;
  private readonly random: Sfc32;

  constructor(
    private readonly settings: Settings,
    /** How often the search was begun before: each time has random streams of its own. */
    readonly segment: number,
  ) {
    this.codec = settings.codec;
    this.leader = new Champion(this.codec);
    this.random = new Sfc32(settings.seed, `${segment}/swarm`);
    this.options = this.nextOptions = readSwarmOptions(settings.swarm, this.codec);
    this.flight = this.allocate(this.options.size);
    this.bestScores = new Array<GateScore>(this.options.size).fill(failed());
  }

  get size(): number {
    return this.bestScores.length;
  }

  requestRestart(options?: SwarmOptions): void {
    if (options) this.nextOptions = readSwarmOptions({ ...options, ...this.settings.swarm }, this.codec);
    this.wantsRestart = true;
  }

  /** Starts afresh, with the first particles at `starts` and the others anywhere. */
  scatter(starts: readonly Float64Array[]): void {
    const { dimension, stride, lower, upper } = this.codec;
    const size = dimension ? Math.max(this.nextOptions.size, starts.length) : 1;
    if (this.options !== this.nextOptions || size !== this.size) {
      this.options = this.nextOptions;
      this.flight = this.allocate(size);
    }
    const { positions, velocities, bests, limits } = this.flight;
    for (let row = 0; row < positions.length; row += stride) {
      for (let j = 0; j < dimension; j++) {
        positions[row + j] = Math.min(this.random.between(lower[j], upper[j]), upper[j]);
        velocities[row + j] = this.random.word() * 2 ** -31 * limits[2 * stride + j];
      }
    }
    starts.forEach((start, particle) => positions.set(start, particle * stride));
    bests.set(positions);
    this.bestScores = new Array<GateScore>(size).fill(failed());
    this.leader.crown(positions, 0, failed());
    this.wantsRestart = false;
  }

  move(inertia: number, neighbourhood: Hooks['neighbourhood']): void {
    const guides = neighbourhood ? this.gatherGuides(neighbourhood) : this.leader.row;
    if (!vectorKernel(this.flight, guides, inertia)) scalarKernel(this.flight, guides, inertia);
    if (this.options.boundary !== 'clamp') this.bringBack();
    if (++this.moves % MOVES_PER_FLUSH) return;
    const { velocities } = this.flight;
    for (let i = 0; i < velocities.length; i++) if (Math.abs(velocities[i]) < NEGLIGIBLE_SPEED) velocities[i] = 0;
  }

  absorb(scores: readonly GateScore[]): void {
    const { positions, stride } = this.flight;
    for (let particle = 0; particle < scores.length; particle++) {
      this.offer(particle, positions, particle * stride, scores[particle]);
    }
  }

  offer(particle: number, rows: Float64Array, offset: number, score: GateScore): void {
    if (!isBetter(score, this.bestScores[particle])) return;
    const { bests, stride } = this.flight;
    this.bestScores[particle] = score;
    copyRow(rows, offset, bests, particle * stride, stride);
    this.leader.challenge(rows, offset, score);
  }

  private allocate(size: number): Flight {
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

  // The best particle stands for the leader, so that what a local search finds spreads through the topology too.
  private gatherGuides(neighbourhood: (particle: number) => readonly number[]): Float64Array {
    const { bestScores } = this;
    const { bests, stride } = this.flight;
    const guides = (this.guides ??= new Float64Array(bests.length));
    const better = (best: number, other: number) => (isBetter(bestScores[other], bestScores[best]) ? other : best);
    const champion = bestScores.reduce((best, _, particle) => better(best, particle), 0);
    for (let particle = 0; particle < bestScores.length; particle++) {
      const guide = neighbourhood(particle).reduce(better, particle);
      if (guide === champion) guides.set(this.leader.row, particle * stride);
      else copyRow(bests, guide * stride, guides, particle * stride, stride);
    }
    return guides;
  }

  private bringBack(): void {
    const { dimension, lower, upper } = this.codec;
    const { positions, velocities, stride } = this.flight;
    const reflects = this.options.boundary === 'reflect';
    for (let row = 0; row < positions.length; row += stride) {
      for (let j = 0; j < dimension; j++) {
        const x = positions[row + j];
        const wall = clamp(x, lower[j], upper[j]);
        if (wall === x) continue;
        if (reflects) velocities[row + j] *= -1;
        positions[row + j] = clamp(
          reflects ? 2 * wall - x : this.random.between(lower[j], upper[j]),
          lower[j],
          upper[j],
        );
      }
    }
  }
}
