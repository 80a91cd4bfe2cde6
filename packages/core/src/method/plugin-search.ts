import type { Search } from '../plugins/contract.js';
import type { PluginHost } from '../plugins/host.js';
import { Batch, packRows } from '../run/batch.js';
import { Call } from './call.js';
import type { MainSearch } from './main-search.js';

/** One call for each point that may be out is enough, unless some wait for a point that another has asked for. */
const MAX_CALLS_PER_OPEN_POINT = 2;

/** A plugin's own method. While every call of it waits, as only happens with the `steady` schedule, it begins another. */
export class PluginSearch implements MainSearch {
  /** The oldest first. */
  private readonly calls: Call[] = [];
  private hasReturned = false;
  /** The points to be scored before the iteration is over. Iteration 0 is the first batch. */
  private pointsDue = 1;

  constructor(
    private readonly host: PluginHost,
    private readonly search: () => Search,
    private initial: readonly Float64Array[],
  ) {}

  get isIterationOver(): boolean {
    return this.pointsDue <= 0;
  }

  beginIteration(): void {
    const { roles, settings } = this.host;
    this.pointsDue = roles.iterationLength?.() ?? settings.batchSize;
  }

  ask(): Batch | undefined {
    if (this.initial.length > 0) return this.takeInitial();
    for (;;) {
      const call = this.calls.find(({ isWaiting }) => !isWaiting) ?? this.beginCall();
      if (!call) return undefined;
      const batch = call.resume();
      if (batch) return batch;
      this.calls.splice(this.calls.indexOf(call), 1);
      this.hasReturned = true;
    }
  }

  close(): void {
    for (const call of this.calls) call.close();
  }

  private takeInitial(): Batch {
    const { initial } = this;
    const { swarmOnDemand, ledger } = this.host;
    this.initial = [];
    return new Batch(packRows(initial), initial.length, ledger.part('initial'), (scores) => {
      initial.forEach((row, i) => swarmOnDemand.leader.offer(row, 0, scores[i]));
    });
  }

  private beginCall(): Call | undefined {
    const { settings, swarmOnDemand, ledger } = this.host;
    const openPoints = settings.onDemand ? ledger.pending + 1 : settings.batchSize;
    if (this.hasReturned || this.calls.length >= MAX_CALLS_PER_OPEN_POINT * openPoints) return undefined;
    // The best point may be known, or from a journal.
    if (this.calls.length === 0) swarmOnDemand.leader.offer(ledger.best.row, 0, ledger.best.score);
    const call = new Call(this.host, (count) => (this.pointsDue -= count));
    call.begin(this.search());
    this.calls.push(call);
    return call;
  }
}
