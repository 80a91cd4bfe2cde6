import type { Source } from '../run/batch.js';

/** What does an iteration's main work, before the local searches: a plugin's `search`, or by default the swarm. */
export interface MainSearch extends Source {
  /**
   * Whether its part of the present iteration is done. With the `steady` schedule it is still asked for points after
   * that, while a local search waits for its own.
   */
  readonly isIterationOver: boolean;
  /** It begins in iteration 0, without this call. `mayRest` is false if the last iteration asked for no point. */
  beginIteration(mayRest: boolean): void;
  close?(): void;
}
