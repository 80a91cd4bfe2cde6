import type { Hooks, Plugin, PluginContext, Search } from '@pso/core';
import { isSame } from './same.js';

/** Core gives up on a call after 100 empty batches in a row. */
const MAX_EMPTY_BATCHES = 99;
const OLDER_HOOKS: (keyof Hooks)[] = ['inertia', 'neighbourhood', 'localSearch'];
const MAX_READS_BETWEEN_BATCHES = 1e6;

/** How to watch a plugin. */
export interface WatchOptions {
  /** Copies everything that the plugin is handed, for {@link Watcher.changedView}. */
  readonly keepsViews?: boolean | undefined;
  /** Runs a plugin that has both kinds of search as a local search, as a wrapper would. */
  readonly isLocal?: boolean | undefined;
}

/** Stands between a run and a plugin, and notes what the plugin does without changing the run. */
export class Watcher {
  /** The plugin to give to the run. */
  readonly plugin: Plugin;
  /** The hooks that core takes from the plugin. */
  readonly hookNames = new Set<keyof Hooks>();
  /** Whether the plugin has asked for the run's schedule. */
  readsSchedule = false;
  /** The most candidates that one call of either search offered. */
  longestCall = 0;
  /** The evaluation counts at which either search offered its batches, and their sizes. */
  readonly batches: { at: number; size: number }[] = [];
  private readonly views = new Map<object, { name: string; copy: unknown }>();
  private reads = 0;

  constructor(
    inner: Plugin,
    private readonly options: WatchOptions,
  ) {
    this.plugin = {
      name: inner.name,
      apiVersion: inner.apiVersion,
      setup: (context) => this.watchHooks(inner.setup(this.watchContext(context)), context),
    };
  }

  /** The name of the first read-only view that no longer holds what it was handed out with. */
  changedView(): string | undefined {
    for (const [view, { name, copy }] of this.views) if (!isSame(view, copy)) return name;
    return undefined;
  }

  private handOut<T>(view: T, name: string): T {
    if (this.options.keepsViews && typeof view === 'object' && view && !this.views.has(view)) {
      this.views.set(view, { name, copy: structuredClone(view) });
    }
    return view;
  }

  // A loop that never yields cannot be interrupted from outside, but most such loops use the context.
  private countRead(): void {
    if (++this.reads < MAX_READS_BETWEEN_BATCHES) return;
    throw new Error('it used its context a million times without yielding or returning. Give that loop a limit.');
  }

  private watchContext(context: PluginContext): PluginContext {
    const watch = <T extends object>(target: T, path: string, views: string[]): T =>
      new Proxy(target, {
        get: (_, key) => {
          this.countRead();
          if (key === 'schedule') this.readsSchedule = true;
          const member: unknown = Reflect.get(target, key);
          const pass = (value: unknown) =>
            views.includes(key as string) ? this.handOut(value, `${path}.${key as string}`) : value;
          if (member === context.swarm) return swarm;
          if (key === 'random') return (random ??= watch(context.random, 'context.random', []));
          if (typeof member !== 'function') return pass(member);
          return (...parameters: unknown[]) => pass(member.apply(target, parameters));
        },
        set: (_, key) => {
          throw new Error(`it assigned to ${path}.${String(key)}. Keep state in variables of setup.`);
        },
      });
    let random: PluginContext['random'] | undefined;
    const swarm = watch(context.swarm, 'context.swarm', ['leader', 'personalBest']);
    return watch(context, 'context', ['box', 'best']);
  }

  // Whatever is malformed goes to core as it is, which has the message for it.
  private watchHooks(hooks: Hooks, context: PluginContext): Hooks {
    if (typeof hooks !== 'object' || !hooks || hooks instanceof Promise) return hooks;
    const watched = { ...hooks };
    const hasOlderHook = OLDER_HOOKS.some((name) => hooks[name]);
    const watch = <Name extends keyof Hooks>(name: Name, wrap: (hook: NonNullable<Hooks[Name]>) => Hooks[Name]) => {
      const hook = hooks[name];
      // Beside an older hook, core takes a class's method with a newer hook's name for a helper.
      const isHelper = hasOlderHook && !OLDER_HOOKS.includes(name) && !Object.hasOwn(hooks, name);
      if (typeof hook !== 'function' || isHelper) return;
      this.hookNames.add(name);
      watched[name] = wrap(hook);
    };
    watch('inertia', (hook) => () => this.enter(() => hook.call(hooks)));
    watch('neighbourhood', (hook) => (particle) => this.enter(() => hook.call(hooks, particle)));
    watch('iterationLength', (hook) => () => this.enter(() => hook.call(hooks)));
    watch('observe', (hook) => (evaluated) => {
      this.enter(() => hook.call(hooks, this.handOut(evaluated, "observe's argument")));
    });
    watch(
      'localSearch',
      (hook) => (start) => this.begin(() => hook.call(hooks, this.handOut(start, 'start')), context),
    );
    if (this.isOnlyLocal(hooks, context)) delete watched.search;
    else watch('search', (hook) => () => this.begin(() => hook.call(hooks), context));
    return watched;
  }

  /** Whether hooks with both kinds of search are to run as a local search. */
  private isOnlyLocal(hooks: Hooks, context: PluginContext): boolean {
    const { search, localSearch } = hooks;
    if (typeof search !== 'function' || typeof localSearch !== 'function') return false;
    if (this.options.isLocal) return true;
    // Core drops a search that a wrapper only passes on. It could no longer tell once both are watched, so ask it now.
    return !context.use({ name: this.plugin.name, setup: () => ({ search, localSearch }) }).search;
  }

  private enter<T>(hook: () => T): T {
    this.reads = 0;
    return hook();
  }

  private begin(hook: () => Search, context: PluginContext): Search {
    const search = this.enter(hook);
    return Symbol.iterator in Object(search) ? this.watchSearch(search, context) : search;
  }

  private *watchSearch(search: Search, context: PluginContext): Search {
    try {
      for (let step = search.next(), offered = 0, empty = 0; !step.done;) {
        const size = step.value?.length;
        empty = size === 0 ? empty + 1 : 0;
        if (empty > MAX_EMPTY_BATCHES)
          throw new Error('it keeps yielding empty batches. Return when there is nothing to try.');
        if (size) this.batches.push({ at: context.evaluations, size });
        this.longestCall = Math.max(this.longestCall, (offered += size));
        this.reads = 0;
        step = search.next(this.handOut(yield step.value, 'the scores'));
      }
    } finally {
      refuseLateBatch(search);
    }
  }
}

function refuseLateBatch(search: Search): void {
  if (search.return?.().done === false)
    throw new Error('it yielded from a finally block, after core had closed the call.');
}
