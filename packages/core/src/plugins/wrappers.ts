import { option, readOptions, refuse, refuseExtraArguments, required } from '../check.js';
import { Task } from '../portfolio/task.js';
import { isBetter, type Rank } from '../score.js';
import type { Plugin, PluginContext, ScoredPoint, Search } from './contract.js';
import { checkPlugin } from './guard.js';

type LocalSearch = (start: ScoredPoint) => Search;

const checkIterations = (given: number, label: string) => required(option.integer(undefined, { min: 1 }))(given, label);

function wrap(
  owner: string,
  plugin: Plugin,
  decide: (search: LocalSearch, context: PluginContext) => LocalSearch,
): Plugin {
  checkPlugin(plugin, `${owner}: the second argument`);
  return {
    name: plugin.name,
    apiVersion: 1,
    setup(context) {
      const hooks = context.use(plugin);
      if (!hooks.localSearch) refuse(`${owner}: the plugin`, plugin.name, 'a local search');
      return { ...hooks, localSearch: decide(hooks.localSearch, context) };
    },
  };
}

/** Runs a local search on every `iterations`-th call only. */
export function every(iterations: number, plugin: Plugin): Plugin {
  refuseExtraArguments('every', arguments, 2);
  checkIterations(iterations, 'every: iterations');
  return wrap('every', plugin, (search) => {
    let calls = 0;
    return function* (start) {
      if (++calls % iterations === 0) yield* search(start);
    };
  });
}

/** Runs a local search each time that the swarm's leader has not improved for `iterations` iterations. */
export function onStagnation(iterations: number, plugin: Plugin): Plugin {
  refuseExtraArguments('onStagnation', arguments, 2);
  checkIterations(iterations, 'onStagnation: iterations');
  return wrap('onStagnation', plugin, (search, { swarm }) => {
    let previous: Rank | undefined;
    let idle = 0;
    return function* (start) {
      idle = !previous || isBetter(swarm.leader, previous) ? 0 : idle + 1;
      if (idle >= iterations) {
        idle = 0;
        yield* search(start);
      }
      previous = swarm.leader;
    };
  });
}

/** Limits on what a local search may spend. Each is unlimited by default. */
export interface Allowance {
  /** Evaluations in one iteration. */
  perIteration?: number | undefined;
  /** Evaluations in the whole run. */
  total?: number | undefined;
  /** A fraction of the evaluations that the run has spent, above 0 and at most 1. */
  share?: number | undefined;
}

/**
 * Keeps a local search within an allowance; a number means `perIteration`. A search that runs out is paused, and
 * goes on from the same place when it may spend again.
 */
export function withAllowance(allowance: number | Allowance, plugin: Plugin): Plugin {
  refuseExtraArguments('withAllowance', arguments, 2);
  const { perIteration, total, share } = readOptions(
    'withAllowance',
    typeof allowance === 'number' ? { perIteration: allowance } : (allowance ?? null),
    {
      perIteration: option.integer(Infinity, { min: 1 }),
      total: option.integer(Infinity, { min: 1 }),
      share: option.number(1, { above: 0, max: 1 }),
    },
  );
  return wrap('withAllowance', plugin, (begin, context) => {
    let task: Task | undefined;
    let spent = 0;
    return function* (start) {
      // The n that solves spent + n = share · (evaluations + n)
      const byShare = share < 1 ? Math.floor((share * context.evaluations - spent) / (1 - share)) : Infinity;
      const allowed = Math.min(total - spent, perIteration, byShare);
      if (allowed <= 0) return;
      if (!task || task.isDone) task = new Task(begin(start), start, context.box);
      const before = task.spent;
      try {
        yield* task.runAtMost(allowed);
      } finally {
        spent += task.spent - before;
      }
    };
  });
}
