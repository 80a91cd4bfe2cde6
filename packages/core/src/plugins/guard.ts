import { isRecord, refuse } from '../check.js';
import { messageOf, PluginError, show } from '../errors.js';
import type { Candidate, Hooks, Plugin, ScoredPoint, Search } from './contract.js';

const HOOK_NAMES = ['inertia', 'neighbourhood', 'localSearch'];
const MAX_EMPTY_BATCHES = 100;

// Unlike `Array.isArray`, it does not widen a typed array of the contract to `any[]`.
const isList = (value: unknown): boolean => Array.isArray(value);

/** Puts a plugin's name on an error, unless a plugin inside it already has. */
export function blame(plugin: string, cause: unknown): PluginError {
  if (cause instanceof PluginError) return cause;
  return Object.assign(new PluginError(`Plugin "${plugin}": ${messageOf(cause)}`, { cause }), { plugin });
}

export function attempt<T>(plugin: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw blame(plugin, cause);
  }
}

export function checkPlugin(plugin: unknown, label: string): asserts plugin is Plugin {
  if (!isRecord(plugin) || typeof plugin.name !== 'string' || typeof plugin.setup !== 'function') {
    refuse(label, plugin, 'a plugin, such as clus() returns');
  }
  if ((plugin.apiVersion ?? 1) !== 1) {
    throw blame(plugin.name, `its apiVersion is ${show(plugin.apiVersion)}, but this core knows only 1.`);
  }
}

export function checkParticle(particle: number, swarmSize: number): number {
  const isParticle = Number.isInteger(particle) && particle >= 0 && particle < swarmSize;
  return isParticle ? particle : refuse('a particle', particle, `an integer from 0 to ${swarmSize - 1}`);
}

/** Tells the host whose batch is about to reach the gate. */
type Sign = (batch: readonly Candidate[]) => void;

function* guardSearch(name: string, begin: (start: ScoredPoint) => Search, start: ScoredPoint, sign: Sign): Search {
  try {
    const search = begin(start);
    if (!(Symbol.iterator in Object(search)))
      refuse("localSearch's result", search, 'a generator (function*, not async)');
    try {
      let empty = 0;
      for (let step = search.next(); !step.done && empty < MAX_EMPTY_BATCHES;) {
        const batch = step.value;
        if (!isList(batch)) refuse('what it yields', batch, 'an array of points');
        empty = batch.length ? 0 : empty + 1;
        sign(batch);
        step = search.next(empty ? [] : yield batch);
      }
    } finally {
      search.return?.();
    }
  } catch (cause) {
    throw blame(name, cause);
  }
}

/** Wraps a plugin's hooks so that whatever goes wrong in them carries its name. */
export function guardHooks(name: string, given: unknown, swarm: { readonly size: number }, sign: Sign): Hooks {
  const isHook = ([key, hook]: [string, unknown]) =>
    hook === undefined || (HOOK_NAMES.includes(key) && typeof hook === 'function');
  if (!isRecord(given) || given instanceof Promise || !Object.entries(given).every(isHook)) {
    refuse("setup's result", given, `an object with functions named ${HOOK_NAMES.join(', ')}`);
  }
  const hooks: Hooks = given;
  const { inertia, neighbourhood, localSearch } = hooks;
  const guarded: Hooks = {};
  if (inertia) {
    guarded.inertia = () =>
      attempt(name, () => {
        const weight = inertia.call(hooks);
        const isWeight = typeof weight === 'number' && Math.abs(weight) <= 10;
        return isWeight ? weight : refuse('the inertia', weight, 'a number from -10 to 10');
      });
  }
  if (neighbourhood) {
    guarded.neighbourhood = (particle) =>
      attempt(name, () => {
        const informants = neighbourhood.call(hooks, particle);
        if (!isList(informants)) refuse('a neighbourhood', informants, 'an array of particles');
        for (const informant of informants) checkParticle(informant, swarm.size);
        return informants;
      });
  }
  if (localSearch) {
    const begin = localSearch.bind(hooks);
    guarded.localSearch = (start) => guardSearch(name, begin, start, sign);
  }
  return guarded;
}
