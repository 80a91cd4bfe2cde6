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
import { Swarm, type Steering } from '../swarm/swarm.js';
import { Context, type ContextOwner } from './context.js';
import type { Candidate, Hooks, Plugin, Subproblem } from './contract.js';
import { attempt, blame, checkPlugin, checkSubproblem, guardHooks } from './guard.js';
import { observedPoint, writeRow } from './points.js';
import { assignRoles, type NamedHooks, type Roles } from './roles.js';
import { SwarmOnDemand, type Scope } from './scope.js';
import { SubproblemScope } from './subproblem.js';

/** Sets up the plugins of a run, and turns what they yield into batches. */
export class PluginHost implements ContextOwner {
  readonly swarmOnDemand: SwarmOnDemand;
  roles: Roles = { localSearches: [] };
  /** How often the search was begun before. Each time has random streams of its own. */
  segment = 0;
  skipsRepeats = false;
  private instances: NamedHooks[] = [];
  /** The places in `plugins` of those that observe, themselves or through a plugin that they use. */
  private readonly observing = new Set<number>();
  private readonly streamCounts = new Map<string, number>();
  /** It is filled in later, since a plugin may ask for the swarm in its setup, before the roles are known. */
  private readonly steering: Steering = {};
  private claimed: readonly Candidate[] | undefined;
  private claimant: Part;

  constructor(
    readonly settings: Settings,
    readonly ledger: Ledger,
    readonly budget: Budget,
    readonly precision: PrecisionEstimate,
    readonly pendingRows: () => Float64Array[],
  ) {
    this.swarmOnDemand = new SwarmOnDemand(
      settings.codec,
      (leader) => new Swarm(settings, `${this.segment}/swarm`, leader, this.steering, () => this.earlierBests()),
    );
    // The result lists the parts in the order in which they were first named.
    this.claimant = ledger.part('swarm');
  }

  /** Sets up the plugins. One that observes is kept from before, or it would miss evaluations. */
  setUp(segment: number): void {
    const { settings } = this;
    this.segment = segment;
    this.streamCounts.clear();
    this.swarmOnDemand.reset();
    const plugins = settings.codec.dimension > 0 ? settings.plugins : [];
    this.instances = plugins.map((plugin, place) =>
      this.observing.has(place)
        ? this.instances[place]
        : { name: plugin.name, hooks: this.use(plugin, this.wholeProblem(place)) },
    );
    this.roles = assignRoles(this.instances);
    this.steering.inertia = this.roles.inertia;
    this.steering.neighbourhood = this.roles.neighbourhood;
  }

  openStream(plugin: string): Random {
    return new Sfc32(this.settings.seed, this.nextStream(plugin));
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

  private use(plugin: Plugin, scope: Scope): Hooks {
    checkPlugin(plugin, 'a plugin');
    const { name } = plugin;
    this.ledger.part(name);
    const context = new Context(this, scope, name, (inner, subproblem) =>
      subproblem ? this.useOn(inner, subproblem) : this.use(inner, scope),
    );
    const owner = {
      name,
      swarmSize: () => scope.swarmOnDemand.swarm.size,
      claim: (candidates: readonly Candidate[]) => this.claim(candidates, name),
    };
    const { observe, ...hooks } = attempt(name, () => guardHooks(plugin.setup(context), owner));
    if (observe) scope.observe(observe);
    return hooks;
  }

  private useOn(plugin: Plugin, subproblem: Subproblem): Hooks {
    checkSubproblem(subproblem);
    const scope = new SubproblemScope(subproblem, this.settings, () => this.nextStream('swarm'));
    return scope.adapt(this.use(plugin, scope));
  }

  /** The scope of the plugin at this place in `plugins`, and of those that it uses. */
  private wholeProblem(place: number): Scope {
    const { ledger, settings, observing, swarmOnDemand } = this;
    return {
      objectiveCount: settings.goal.objectiveCount,
      best: ledger.best,
      swarmOnDemand,
      observe(observer) {
        observing.add(place);
        ledger.observe(({ row, score }) => observer(observedPoint(settings, row, score)));
      },
    };
  }

  private nextStream(plugin: string): string {
    const count = this.streamCounts.get(plugin) ?? 0;
    this.streamCounts.set(plugin, count + 1);
    return `${this.segment}/${count}/${plugin}`;
  }

  private earlierBests(): ScoredRow[] {
    const { best, given } = this.ledger;
    const others = given.filter(({ score }) => compareScores(best.score, score) < 0);
    return [best, ...others.sort((a, b) => compareScores(a.score, b.score))];
  }
}
