import { createOptimizer, type Plugin, type SwarmView } from '@pso/core';
import type { Method } from '../catalogue.js';
import type { Setup } from '../setup.js';
import type { Move, Probe, Stretch } from '../trace.js';
import type { Objective } from './objective.js';
import { createPlugin } from './plugins.js';

const STRETCH_LENGTH = 500;

/** Runs one method by ask and tell, and yields its evaluations a stretch at a time. */
export function* record({ evaluate, bounds }: Objective, method: Method, { seed, budget }: Setup): Generator<Stretch> {
  const probes: Probe[] = [];
  const moves: Move[] = [];
  let swarm: SwarmView | undefined;
  // It has no hooks, so the run is the same as without it.
  const observer: Plugin = {
    name: 'observer',
    setup(context) {
      swarm = context.swarm;
      return {};
    },
  };
  const optimizer = createOptimizer({
    space: bounds,
    plugins: [...method.map(createPlugin), observer],
    seed,
    maxEvaluations: budget,
    onEvaluation: ({ x: [x, y], value, part, improved }) => probes.push({ x, y, value, part, improved }),
  });

  for (let start = 0; !optimizer.done;) {
    const trials = optimizer.ask();
    // A swarm that was just scattered has no leader yet.
    const isScatter = swarm?.leader.value === Infinity;
    for (const trial of trials) optimizer.tell(trial, evaluate(trial.x));
    if (probes.at(-1)?.part === 'swarm') moves.push({ start, size: trials.length, isScatter });
    start += trials.length;
    if (probes.length >= STRETCH_LENGTH) yield { probes: probes.splice(0), moves: moves.splice(0), isLast: false };
  }
  yield { probes, moves, isLast: true };
}
