import type { Settings } from '../run/settings.js';
import { fullScore, beats, type FullScore, type Score } from '../score.js';
import type { Codec } from '../space/codec.js';
import { BestPoint } from '../space/rows.js';
import { Swarm } from '../swarm/swarm.js';
import type { Candidate, Hooks, ScoredPoint, Search, Subproblem } from './contract.js';
import { rowOf, scoredPoint } from './points.js';
import { SwarmOnDemand, type Scope } from './scope.js';

/** The scope of a plugin that minimizes another value than the run does. It knows only that plugin's points. */
export class SubproblemScope implements Scope {
  readonly objectiveCount = 1;
  readonly best: BestPoint;
  readonly swarmOnDemand: SwarmOnDemand;
  private readonly observers: ((evaluated: ScoredPoint) => void)[] = [];
  private readonly codec: Codec<unknown>;

  /** `openStream` names a random stream for its swarm. */
  constructor(
    private readonly subproblem: Subproblem,
    settings: Settings,
    openStream: () => string,
  ) {
    this.codec = settings.codec;
    this.best = new BestPoint(this.codec);
    this.best.set(rowOf(subproblem.best.point, this.codec), 0, this.rescore(subproblem.best));
    this.swarmOnDemand = new SwarmOnDemand(this.codec, (leader) => {
      const swarm = new Swarm(settings, openStream(), leader, {}, () => []);
      const points = Array.from({ length: swarm.size }, () => subproblem.drawPoint?.() ?? subproblem.best);
      swarm.settleOn(points.map((scored) => ({ row: rowOf(scored.point, this.codec), score: this.rescore(scored) })));
      return swarm;
    });
  }

  observe(observer: (evaluated: ScoredPoint) => void): void {
    this.observers.push(observer);
  }

  /** The searches among a plugin's hooks, made to take the run's own scores. */
  adapt({ localSearch, search, iterationLength }: Hooks): Hooks {
    const beginAt = (start: ScoredPoint) => {
      const { leader } = this.swarmOnDemand;
      leader.set(rowOf(start.point, this.codec), 0, this.rescore(start));
      return scoredPoint(this.codec, leader.row, 0, leader.score);
    };
    return {
      localSearch: localSearch && ((start) => this.rescoring(localSearch(beginAt(start)))),
      search: search && (() => this.rescoring(search())),
      iterationLength,
    };
  }

  private *rescoring(search: Search): Search {
    try {
      for (let step = search.next([]); !step.done;) {
        const batch = step.value;
        const scores = (yield batch).map((score) => this.rescore(score));
        scores.forEach((score, i) => this.enter(batch[i], score));
        step = search.next(scores);
      }
    } finally {
      search.return();
    }
  }

  private rescore(score: Score): FullScore {
    const value = score.value === Infinity ? Infinity : this.subproblem.objective(score);
    return fullScore(Number.isNaN(value) ? Infinity : value, score.violation, score.constraints, score.equalities);
  }

  private enter(candidate: Candidate, score: FullScore): void {
    const { leader } = this.swarmOnDemand;
    if (this.observers.length === 0 && !beats(score, leader.score)) return;
    const row = rowOf(candidate, this.codec);
    leader.offer(row, 0, score);
    this.best.offer(row, 0, score);
    for (const observe of this.observers) observe(scoredPoint(this.codec, row, 0, score));
  }
}
