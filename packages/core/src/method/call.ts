import type { Search } from '../plugins/contract.js';
import type { PluginHost } from '../plugins/host.js';
import { Batch } from '../run/batch.js';
import type { FullScore } from '../score.js';

/** Runs a plugin's generator, one batch at a time. It can be used again for another. */
export class Call {
  /** Whether its batch is out. */
  isWaiting = false;
  /** How many of the generator's points have been scored. */
  spent = 0;
  private search: Search | undefined;
  private scores: FullScore[] = [];
  private readonly batch: Batch;

  constructor(
    private readonly host: PluginHost,
    private readonly onScored?: (count: number) => void,
  ) {
    this.batch = new Batch(new Float64Array(0), 0, host.ledger.part('swarm'), (scores) => this.answer(scores));
  }

  begin(search: Search): void {
    this.search = search;
    this.spent = 0;
  }

  /** Gives the generator its scores, and returns its next batch, or `undefined` once it has returned. */
  resume(): Batch | undefined {
    const step = this.search?.next(this.scores);
    if (step === undefined || step.done) return undefined;
    this.host.fill(this.batch, step.value);
    this.isWaiting = true;
    return this.batch;
  }

  close(): void {
    const { search } = this;
    this.search = undefined;
    this.isWaiting = false;
    search?.return();
  }

  private answer(scores: FullScore[]): void {
    const { leader } = this.host.swarmOnDemand;
    const { codec } = this.host.settings;
    // Local searches and the swarm follow the best point, whoever found it.
    for (let i = 0; i < scores.length; i++) leader.offer(this.batch.rows, i * codec.stride, scores[i]);
    this.scores = scores;
    this.spent += scores.length;
    this.isWaiting = false;
    this.onScored?.(scores.length);
  }
}
