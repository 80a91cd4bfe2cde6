// Checks what plugins do, so that whatever goes wrong in one carries its name.
import { isRecord, refuse } from '../check.js';
import { messageOf, show } from '../describe.js';
import { ObjectiveError, PluginError } from '../errors.js';
import type { Score } from '../score.js';
import type { Candidate, Hooks, Plugin, Search, Subproblem } from './contract.js';

const HOOK_NAMES = [
  'inertia',
  'neighbourhood',
  'localSearch',
  'search',
  'iterationLength',
  'observe',
  'cutoffs',
  'extrapolate',
];
const MAX_EMPTY_BATCHES = 100;
const MAX_INERTIA = 10;

// Unlike `Array.isArray`, it does not widen a typed array of the contract to `any[]`.
const isList = (value: unknown): boolean => Array.isArray(value);

/** Puts a plugin's name on an error, unless a plugin inside it already has, or it came from `subjectTo`. */
export function blame(plugin: string, cause: unknown): Error {
  if (cause instanceof PluginError || (cause instanceof ObjectiveError && !cause.result)) return cause;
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
    const call = typeof plugin === 'function' && plugin.name ? `${plugin.name}()` : 'clus()';
    refuse(label, plugin, `a plugin, such as ${call} returns`);
  }
  if ((plugin.apiVersion ?? 1) !== 1) {
    throw blame(plugin.name, `its apiVersion is ${show(plugin.apiVersion)}, but this core knows only 1.`);
  }
}

export function checkSubproblem(subproblem: Subproblem): void {
  const isSubproblem = typeof subproblem.objective === 'function' && isRecord(subproblem.best);
  if (!isSubproblem) refuse('use: the subproblem', subproblem, 'an object with objective() and best');
}

export function checkParticle(particle: number, swarmSize: number): number {
  const isParticle = Number.isInteger(particle) && particle >= 0 && particle < swarmSize;
  return isParticle ? particle : refuse('a particle', particle, `an integer from 0 to ${swarmSize - 1}`);
}

type Step = ReturnType<Search['next']>;

/** The plugin that hooks belong to, and what their guards need of the run. */
export interface HookOwner {
  readonly name: string;
  swarmSize(): number;
  /** Claims a batch that is about to reach the gate. */
  claim(batch: readonly Candidate[]): void;
}

/** A plugin's generator, with each batch checked and claimed. It is a class because a second generator is slower. */
class GuardedSearch implements Search {
  private search: Search | undefined;
  private isDone = false;

  constructor(
    private readonly hook: string,
    private readonly begin: () => Search,
    private readonly owner: HookOwner,
  ) {}

  next(scores: readonly Score[] = []): Step {
    if (this.isDone) return { done: true, value: undefined };
    try {
      const search = (this.search ??= this.start());
      let step = search.next(scores);
      for (let emptyBatches = 0; !step.done && emptyBatches < MAX_EMPTY_BATCHES; emptyBatches++) {
        const batch = step.value;
        if (!isList(batch)) refuse('what it yields', batch, 'an array of points');
        this.owner.claim(batch);
        if (batch.length > 0) return step;
        step = search.next([]);
      }
    } catch (cause) {
      this.throw(cause);
    }
    return this.return();
  }

  return(): Step {
    const { search, isDone } = this;
    this.isDone = true;
    if (!isDone) attempt(this.owner.name, () => search?.return?.());
    return { done: true, value: undefined };
  }

  throw(cause: unknown): never {
    this.return();
    throw blame(this.owner.name, cause);
  }

  [Symbol.iterator](): this {
    return this;
  }

  private start(): Search {
    const search = this.begin();
    if (isIterator(search)) return search;
    return refuse(`${this.hook}'s result`, search, 'a generator (function*, not async)');
  }
}

/** An array is iterable too, but has no `next`. */
const isIterator = (search: unknown) => Symbol.iterator in Object(search) && 'next' in Object(search);

function checkInertia(weight: number): number {
  const isWeight = typeof weight === 'number' && Math.abs(weight) <= MAX_INERTIA;
  return isWeight ? weight : refuse('the inertia', weight, `a number from -${MAX_INERTIA} to ${MAX_INERTIA}`);
}

function checkNeighbourhood(informants: readonly number[], swarmSize: number): readonly number[] {
  if (!isList(informants)) refuse('a neighbourhood', informants, 'an array of particles');
  for (const informant of informants) checkParticle(informant, swarmSize);
  return informants;
}

function checkIterationLength(length: number): number {
  return Number.isFinite(length) && length >= 1 ? length : refuse('iterationLength', length, 'a number, at least 1');
}

const isNumber = (value: unknown) => typeof value === 'number' && !Number.isNaN(value);

function checkCutoffs(cutoffs: readonly number[]): readonly number[] {
  return isList(cutoffs) && cutoffs.every(isNumber) ? cutoffs : refuse('the cutoffs', cutoffs, 'an array of numbers');
}

const checkEstimate = (value: number) => (isNumber(value) ? value : refuse("extrapolate's result", value, 'a number'));

function checkHooks(given: unknown): asserts given is Hooks {
  const isHook = ([key, hook]: [string, unknown]) =>
    hook === undefined || (HOOK_NAMES.includes(key) && typeof hook === 'function');
  if (!isRecord(given) || given instanceof Promise || !Object.entries(given).every(isHook)) {
    refuse("setup's result", given, `an object with functions named ${HOOK_NAMES.join(', ')}`);
  }
}

/** For each guarded `search`, the `localSearch` that came with it. */
const alternatives = new WeakMap<object, Hooks['localSearch']>();

/** Whether these are the hooks of a wrapper that replaces `localSearch`, and only passes `search` on with the rest. */
function replacesLocalSearch({ search, localSearch }: Hooks): boolean {
  const original = search && alternatives.get(search);
  return original !== undefined && localSearch !== undefined && original !== localSearch;
}

/** A class that was written before these hooks existed may have helper methods of the same names. */
function newerHooksOf(hooks: Hooks): Pick<Hooks, 'search' | 'iterationLength' | 'observe'> {
  const hasOlderHook = hooks.inertia ?? hooks.neighbourhood ?? hooks.localSearch;
  return hasOlderHook ? { ...hooks } : hooks;
}

export function guardHooks(hooks: unknown, owner: HookOwner): Hooks {
  checkHooks(hooks);
  const { name } = owner;
  const { inertia, neighbourhood, localSearch } = hooks;
  const { search, iterationLength, observe } = newerHooksOf(hooks);
  const guarded: Hooks = {};
  if (inertia) guarded.inertia = () => attempt(name, () => checkInertia(inertia.call(hooks)));
  if (neighbourhood) {
    guarded.neighbourhood = (particle) =>
      attempt(name, () => checkNeighbourhood(neighbourhood.call(hooks, particle), owner.swarmSize()));
  }
  if (localSearch) {
    guarded.localSearch = (start) => new GuardedSearch('localSearch', () => localSearch.call(hooks, start), owner);
  }
  if (search && !replacesLocalSearch(hooks)) {
    guarded.search = () => new GuardedSearch('search', () => search.call(hooks), owner);
    alternatives.set(guarded.search, guarded.localSearch);
  }
  if (iterationLength) {
    guarded.iterationLength = () => attempt(name, () => checkIterationLength(iterationLength.call(hooks)));
  }
  if (observe) guarded.observe = (evaluated) => attempt(name, () => observe.call(hooks, evaluated));
  // A class may have helper methods of these names too.
  const { cutoffs, extrapolate } = { ...hooks };
  if (cutoffs) guarded.cutoffs = () => attempt(name, () => checkCutoffs(cutoffs.call(hooks)));
  if (extrapolate) guarded.extrapolate = (curve) => attempt(name, () => checkEstimate(extrapolate.call(hooks, curve)));
  return guarded;
}
