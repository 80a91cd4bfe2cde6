import { checkVolume } from '../limits.js';
import type { PrecisionEstimate } from '../precision/estimate.js';
import { Sfc32, type Random } from '../random.js';
import type { Part } from '../result.js';
import type { Batch } from '../run/batch.js';
import type { Budget } from '../run/budget.js';
import type { Ledger } from '../run/ledger.js';
import type { Settings } from '../run/settings.js';
import { compareScores } from '../score.js';
import type { ScoredRow } from '../space/rows.js';
import { DEFAULT_INERTIA, Swarm } from '../swarm/swarm.js';
import { Context, type ContextOwner } from './context.js';
import type { Candidate, Hooks, Plugin } from './contract.js';
import { attempt, blame, checkPlugin, guardHooks } from './guard.js';
import { scoredPoint, writeRow } from './points.js';
import { assignRoles, type NamedHooks, type Roles } from './roles.js';

/** Sets up the plugins of a run with the swarm that they share, and turns what they yield into batches. */
export class PluginHost implements ContextOwner {
  swarm!: Swarm;
  roles: Roles = { localSearches: [] };
  /** How often the search was begun before. Each time has random streams of its own. */
  segment = 0;
  skipsRepeats = false;
  private instances: NamedHooks[] = [];
  /** The places in `plugins` of those that observe, themselves or through a plugin that they use. */
  private readonly observing = new Set<number>();
  private readonly streamCounts = new Map<string, number>();
  private claimed: readonly Candidate[] | undefined;
  private claimant: Part;

  constructor(
    readonly settings: Settings,
    readonly ledger: Ledger,
    readonly budget: Budget,
    readonly precision: PrecisionEstimate,
  ) {
    this.claimant = ledger.part('swarm');
  }

  /** Makes a new swarm and sets up the plugins. One that observes is kept from before, or it would miss evaluations. */
  setUp(segment: number): void {
    const { settings } = this;
    this.segment = segment;
    this.streamCounts.clear();
    this.swarm = new Swarm(settings, segment, () => this.earlierBests());
    const plugins = settings.codec.dimension > 0 ? settings.plugins : [];
    this.instances = plugins.map((plugin, place) =>
      this.observing.has(place) ? this.instances[place] : { name: plugin.name, hooks: this.use(plugin, place) },
    );
    this.roles = assignRoles(this.instances);
  }

  openStream(plugin: string): Random {
    const count = this.streamCounts.get(plugin) ?? 0;
    this.streamCounts.set(plugin, count + 1);
    return new Sfc32(this.settings.seed, `${this.segment}/${count}/${plugin}`);
  }

  inertia(): number {
    return this.roles.inertia?.() ?? DEFAULT_INERTIA;
  }

  advanceSwarm(): void {
    if (this.swarm.wantsRestart) this.swarm.scatter();
    else this.swarm.move(this.inertia(), this.roles.neighbourhood);
  }

  /** A batch that a wrapper passes on unchanged stays with the plugin that made it. */
  claim(candidates: readonly Candidate[], part: string): void {
    if (candidates === this.claimed) return;
    this.claimed = candidates;
    if (part !== this.claimant.name) this.claimant = this.ledger.part(part);
  }

  /** Checks the candidates that a plugin has just yielded, and writes them into `batch`. */
  fill(batch: Batch, candidates: readonly Candidate[]): void {
    const { codec } = this.settings;
    const { length } = candidates;
    try {
      if (length * codec.stride > batch.rows.length) {
        checkVolume('a batch: size', length, codec.stride);
        batch.rows = new Float64Array(length * codec.stride);
      }
      for (let i = 0; i < length; i++) writeRow(candidates[i], codec, batch.rows, i * codec.stride);
    } catch (cause) {
      throw blame(this.claimant.name, cause);
    }
    batch.count = length;
    batch.part = this.claimant;
  }

  /** `place` is that of the plugin in `plugins` which is, or uses, this one. */
  private use(plugin: Plugin, place: number): Hooks {
    checkPlugin(plugin, 'a plugin');
    const { name } = plugin;
    const { ledger, settings } = this;
    // The result lists the parts in the order in which they were set up.
    ledger.part(name);
    const context = new Context(this, name, (inner) => this.use(inner, place));
    const owner = {
      name,
      swarmSize: () => this.swarm.size,
      claim: (candidates: readonly Candidate[]) => this.claim(candidates, name),
    };
    const { observe, ...hooks } = attempt(name, () => guardHooks(plugin.setup(context), owner));
    if (observe) {
      this.observing.add(place);
      ledger.observe(({ row, score }) => observe(scoredPoint(settings.codec, row, 0, score)));
    }
    return hooks;
  }

  private earlierBests(): ScoredRow[] {
    const { best } = this.ledger;
    const known = this.settings.known?.points.filter(({ score }) => compareScores(best.score, score) < 0) ?? [];
    return [best, ...known.sort((a, b) => compareScores(a.score, b.score))];
  }
}
