import type { SwarmOptions } from '../options.js';
import { Sfc32, type Random } from '../random.js';
import type { Budget } from '../run/budget.js';
import type { Ledger } from '../run/ledger.js';
import { gateScore, type Score } from '../score.js';
import type { Swarm } from '../swarm/swarm.js';
import type { Box, Candidate, Hooks, Plugin, PluginContext, ScoredPoint, SwarmView } from './contract.js';
import { checkParticle } from './guard.js';
import type { PluginHost } from './host.js';
import { scoredPoint, stage } from './points.js';

export class SwarmWindow implements SwarmView {
  readonly #swarm: Swarm;

  constructor(swarm: Swarm) {
    this.#swarm = swarm;
  }

  get size(): number {
    return this.#swarm.size;
  }

  get leader(): ScoredPoint {
    return this.#swarm.leader.view();
  }

  position(particle: number): number[] {
    return this.#swarm.codec.copy(this.#swarm.flight.positions, this.#offset(particle));
  }

  personalBest(particle: number): ScoredPoint {
    const { codec, flight, bestScores } = this.#swarm;
    return scoredPoint(codec.copy(flight.bests, this.#offset(particle)), bestScores[particle]);
  }

  offer(particle: number, point: Candidate, { value, violation, constraints, equalities }: Score): void {
    const swarm = this.#swarm;
    const row = new Float64Array(swarm.codec.stride);
    stage(point, swarm.codec, row, 0);
    swarm.offer(checkParticle(particle, swarm.size), row, 0, gateScore(value, violation, constraints, equalities));
  }

  restart(options?: SwarmOptions): void {
    this.#swarm.requestRestart(options);
  }

  rest(): void {
    this.#swarm.wantsRest = true;
  }

  #offset(particle: number): number {
    return checkParticle(particle, this.size) * this.#swarm.codec.stride;
  }
}

export class Context implements PluginContext {
  readonly box: Box;
  readonly swarm: SwarmView;
  readonly batchSize: number;
  readonly equalityTolerance: number;
  readonly use: (plugin: Plugin) => Hooks;
  readonly #ledger: Ledger;
  readonly #budget: Budget;
  readonly #openStream: () => Random;
  #random: Random | undefined;

  constructor(host: PluginHost, name: string) {
    const { settings, ledger, budget } = host.run;
    this.box = settings.codec.box();
    this.swarm = new SwarmWindow(host.swarm);
    this.batchSize = settings.batchSize;
    this.equalityTolerance = settings.equalityTolerance;
    this.use = (plugin) => host.use(plugin);
    this.#ledger = ledger;
    this.#budget = budget;
    this.#openStream = () => new Sfc32(settings.seed, host.streamName(name));
  }

  // Opened on first use, so that a wrapper of the same name leaves the inner plugin its stream.
  get random(): Random {
    return (this.#random ??= this.#openStream());
  }

  get best(): ScoredPoint {
    return this.#ledger.best.view();
  }

  get progress(): number {
    return this.#budget.progress();
  }

  get iteration(): number {
    return this.#ledger.iterations;
  }

  get evaluations(): number {
    return this.#ledger.evaluations;
  }

  get remainingEvaluations(): number {
    return this.#budget.remaining();
  }
}
