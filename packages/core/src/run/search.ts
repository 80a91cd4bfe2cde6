import { defaultBudget } from '../limits.js';
import { PluginHost } from '../plugins/host.js';
import type { Swarm } from '../swarm/swarm.js';
import type { Batch, RunState, Steps } from './batch.js';

const DEFAULT_INERTIA = 0.729;

/**
 * Sets up the plugins, and returns Algorithm 2 as a generator of batches. `beginIteration` says whether
 * there is another. After a departure from a journal, the search starts from the best point so far.
 */
export function startSearch(run: RunState, swarm: Swarm, beginIteration: () => boolean): Steps {
  const { settings, ledger } = run;
  const { dimension, stride } = settings.codec;
  const host = new PluginHost(run, swarm);
  const inertia = host.single('inertia');
  const neighbourhood = host.single('neighbourhood');
  const localSearches = host.hooks.flatMap((hooks) => hooks.localSearch ?? []);
  const part = ledger.part('swarm');
  const particles = (): Batch => ({ rows: swarm.flight.positions, count: swarm.size, part, canRetry: false });
  // Under a budget of iterations alone, nothing else would end a local search that never returns.
  const callLimit = settings.maxEvaluations < Infinity ? Infinity : defaultBudget(dimension);

  function* iterate(): Steps {
    swarm.scatter(swarm.segment ? [] : settings.initial);
    swarm.offer(0, ledger.best.row, 0, ledger.best.score);
    swarm.absorb(yield particles());

    for (let wasIdle = false; dimension && beginIteration();) {
      const rests: boolean = swarm.wantsRest && !swarm.wantsRestart && !wasIdle;
      swarm.wantsRest = false;
      wasIdle = rests;
      if (!rests) {
        if (swarm.wantsRestart) swarm.scatter([]);
        else swarm.move(inertia?.() ?? DEFAULT_INERTIA, neighbourhood);
        swarm.absorb(yield particles());
      }

      for (const localSearch of localSearches) {
        const search = localSearch(swarm.leader.view());
        try {
          for (let step = search.next(), spent = 0; !step.done && spent < callLimit;) {
            const batch = host.stage(step.value);
            const scores = yield batch;
            for (let i = 0; i < scores.length; i++) swarm.leader.challenge(batch.rows, i * stride, scores[i]);
            spent += scores.length;
            wasIdle = false;
            step = search.next(scores);
          }
        } finally {
          search.return();
        }
      }
    }
  }

  return iterate();
}
