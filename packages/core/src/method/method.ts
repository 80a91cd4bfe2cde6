import { defaultBudget } from '../limits.js';
import type { PluginHost } from '../plugins/host.js';
import { scoredPoint } from '../plugins/points.js';
import type { Batch, Source } from '../run/batch.js';
import { swarmSearch } from '../swarm/search.js';
import { Call } from './call.js';
import type { MainSearch } from './main-search.js';
import { PluginSearch } from './plugin-search.js';

function createMainSearch(host: PluginHost): MainSearch {
  const { settings, roles, segment } = host;
  // After a departure from a journal, the search starts from the best point so far instead.
  const initial = segment === 0 ? settings.initial : [];
  return roles.search ? new PluginSearch(host, roles.search, initial) : swarmSearch(host, initial);
}

/** The iterations of Algorithm 2. Each is a turn of the main search, and then one call of each local search. */
export class Method implements Source {
  private stage: 'exploring' | 'searching locally' | 'ended' = 'exploring';
  private isFirstIteration = true;
  private hasAskedInIteration = false;
  private nextLocalSearch = 0;
  private readonly mainSearch: MainSearch;
  private readonly localCall: Call;
  /** Under a budget of iterations alone, nothing else would end a local search that never returns. */
  private readonly maxPerLocalCall: number;

  constructor(
    private readonly host: PluginHost,
    /** Ends an iteration, and says whether there is another. */
    private readonly mayIterate: () => boolean,
    /** Called between the batches of a method that has long iterations. */
    private readonly onStep: () => void,
  ) {
    const { maxEvaluations, codec } = host.settings;
    this.mainSearch = createMainSearch(host);
    this.localCall = new Call(host);
    this.maxPerLocalCall = maxEvaluations < Infinity ? Infinity : defaultBudget(codec.dimension);
  }

  get hasEnded(): boolean {
    return this.stage === 'ended';
  }

  ask(): Batch | undefined {
    while (this.stage !== 'ended') {
      if (this.stage === 'exploring') {
        if (!this.mainSearch.isIterationOver) return this.explore();
        this.stage = 'searching locally';
      }
      if (this.localCall.isWaiting) return this.explore();
      const batch = this.isFirstIteration ? undefined : this.searchLocally();
      if (batch !== undefined) return batch;
      this.endIteration();
    }
    return undefined;
  }

  /** Only a swarm, whoever moves it, can be made to start afresh. */
  restart(): void {
    this.host.swarmOnDemand.restartIfBuilt();
  }

  close(): void {
    this.stage = 'ended';
    this.localCall.close();
    this.mainSearch.close?.();
  }

  private explore(): Batch | undefined {
    if (this.host.roles.iterationLength) this.onStep();
    this.hasAskedInIteration = true;
    return this.mainSearch.ask();
  }

  /** The next batch of the local searches, or `undefined` when the last one has returned. */
  private searchLocally(): Batch | undefined {
    const { localCall, host } = this;
    for (;;) {
      const batch = localCall.resume();
      if (batch !== undefined && localCall.spent < this.maxPerLocalCall) {
        this.hasAskedInIteration = true;
        return batch;
      }
      localCall.close();
      if (this.nextLocalSearch === host.roles.localSearches.length) return undefined;
      const localSearch = host.roles.localSearches[this.nextLocalSearch++];
      const { row, score } = host.swarmOnDemand.leader;
      localCall.begin(localSearch(scoredPoint(host.settings.codec, row, 0, score)));
    }
  }

  private endIteration(): void {
    if (this.host.settings.codec.dimension === 0 || !this.mayIterate()) {
      this.stage = 'ended';
      return;
    }
    this.mainSearch.beginIteration(this.hasAskedInIteration);
    this.stage = 'exploring';
    this.isFirstIteration = false;
    this.hasAskedInIteration = false;
    this.nextLocalSearch = 0;
  }
}
