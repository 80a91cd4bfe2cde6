import { refuse } from '../check.js';
import { OptionError } from '../errors.js';
import { MAX_COORDINATES } from '../limits.js';
import type { Batch, RunState } from '../run/batch.js';
import type { Part } from '../result.js';
import type { Swarm } from '../swarm/swarm.js';
import { Context } from './context.js';
import type { Candidate, Hooks, Plugin } from './contract.js';
import { attempt, blame, checkPlugin, guardHooks } from './guard.js';
import { stage } from './points.js';

/** Sets up the plugins of one search, and turns what they yield into batches for the gate. */
export class PluginHost {
  readonly hooks: Hooks[];
  readonly inertia: Hooks['inertia'];
  readonly neighbourhood: Hooks['neighbourhood'];
  private readonly streamCounts = new Map<string, number>();
  private readonly batch: Batch;
  private signed: readonly Candidate[] | undefined;

  constructor(
    readonly run: RunState,
    readonly swarm: Swarm,
  ) {
    this.batch = { rows: new Float64Array(0), count: 0, part: run.ledger.part('swarm'), canRetry: false };
    this.hooks = run.settings.codec.dimension ? run.settings.plugins.map((plugin) => this.use(plugin)) : [];
    this.inertia = this.single('inertia');
    this.neighbourhood = this.single('neighbourhood');
  }

  use(plugin: Plugin): Hooks {
    checkPlugin(plugin, 'a plugin');
    const { name } = plugin;
    const part = this.run.ledger.part(name);
    const sign = (batch: readonly Candidate[]) => this.sign(batch, part);
    return attempt(name, () => guardHooks(name, plugin.setup(new Context(this, name)), this.swarm, sign));
  }

  /** The hook that at most one plugin may have. */
  private single<Name extends 'inertia' | 'neighbourhood'>(hook: Name): Hooks[Name] {
    const owners = this.run.settings.plugins.filter((_, i) => this.hooks[i]?.[hook]);
    if (owners.length > 1) {
      throw new OptionError(`plugins: "${owners[0].name}" and "${owners[1].name}" both set the ${hook}. Keep one.`);
    }
    return this.hooks.find((hooks) => hooks[hook])?.[hook];
  }

  streamName(plugin: string): string {
    const count = this.streamCounts.get(plugin) ?? 0;
    this.streamCounts.set(plugin, count + 1);
    return `${this.swarm.segment}/${count}/${plugin}`;
  }

  stage(candidates: readonly Candidate[]): Batch {
    const { batch } = this;
    const { codec } = this.swarm;
    const length = candidates.length * codec.stride;
    try {
      if (length > batch.rows.length) {
        if (length > MAX_COORDINATES) refuse('a batch: size × variables', length, `at most ${MAX_COORDINATES}`);
        batch.rows = new Float64Array(length);
      }
      for (let i = 0; i < candidates.length; i++) stage(candidates[i], codec, batch.rows, i * codec.stride);
    } catch (cause) {
      throw blame(batch.part.name, cause);
    }
    batch.count = candidates.length;
    return batch;
  }

  // A batch that a wrapper passes on unchanged stays with the plugin that made it.
  private sign(candidates: readonly Candidate[], part: Part): void {
    if (candidates === this.signed) return;
    this.signed = candidates;
    this.batch.part = part;
  }
}
