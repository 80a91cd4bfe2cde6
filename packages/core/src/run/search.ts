import { defaultBudget } from '../limits.js';
import type { PluginHost } from '../plugins/host.js';
import type { Batch, Steps } from './batch.js';

const DEFAULT_INERTIA = 0.729;

/**
 * Algorithm 2, as a generator of batches. `beginIteration` says whether there is another.
 * After a departure from a journal, the search starts from the best point so far.
 */
export function* search(host: PluginHost, beginIteration: () => boolean): Steps {
  const { swarm, inertia, neighbourhood } = host;
  const { settings, ledger } = host.run;
  const { dimension, stride } = settings.codec;
  const part = ledger.part('swarm');
  const particles = (): Batch => ({ rows: swarm.flight.positions, count: swarm.size, part, canRetry: false });
  // Under a budget of iterations alone, nothing else would end a local search that never returns.
  const callLimit = settings.maxEvaluations < Infinity ? Infinity : defaultBudget(dimension);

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

    for (const { localSearch } of host.hooks) {
      if (!localSearch) continue;
      const local = localSearch(swarm.leader.view());
      try {
        for (let step = local.next(), spent = 0; !step.done && spent < callLimit;) {
          const batch = host.stage(step.value);
          const scores = yield batch;
          for (let i = 0; i < scores.length; i++) swarm.leader.challenge(batch.rows, i * stride, scores[i]);
          spent += scores.length;
          wasIdle = false;
          step = local.next(scores);
        }
      } finally {
        local.return();
      }
    }
  }
}
