import type { Hooks, Plugin, PluginContext, Search } from '@pso/core';
import { isSame } from './same.js';

/** Core gives up on a call after 100 empty batches in a row. */
const MAX_EMPTY_BATCHES = 99;
const MAX_READS_BETWEEN_BATCHES = 1e6;

/** Stands between a run and a plugin, and notes what the plugin does without changing the run. */
export class Watcher {
  /** The plugin to give to the run. */
  readonly plugin: Plugin;
  /** The most candidates that one call of the local search offered: −1 if there is no local search. */
  longestCall = -1;
  /** The evaluation counts at which the local search offered its batches, and their sizes. */
  readonly batches: { at: number; size: number }[] = [];
  private readonly views = new Map<object, { name: string; copy: unknown }>();
  private reads = 0;

  /** With `keepsViews`, it copies everything that the plugin is handed, for {@link changedView}. */
  constructor(
    inner: Plugin,
    private readonly keepsViews = false,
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
    if (this.keepsViews && typeof view === 'object' && view && !this.views.has(view)) {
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
    const { inertia, neighbourhood, localSearch } = hooks;
    if (typeof inertia === 'function') watched.inertia = () => ((this.reads = 0), inertia.call(hooks));
    if (typeof neighbourhood === 'function') {
      watched.neighbourhood = (particle) => ((this.reads = 0), neighbourhood.call(hooks, particle));
    }
    if (typeof localSearch === 'function') {
      this.longestCall = 0;
      watched.localSearch = (start) => {
        this.reads = 0;
        const search = localSearch.call(hooks, this.handOut(start, 'start'));
        return Symbol.iterator in Object(search) ? this.watchSearch(search, context) : search;
      };
    }
    return watched;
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
  if (search.return?.().done === false) throw new Error('it yielded from a finally block, after the run had ended.');
}
