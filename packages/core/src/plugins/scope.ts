import type { Codec } from '../space/codec.js';
import { BestPoint, type ScoredRow } from '../space/rows.js';
import type { Swarm } from '../swarm/swarm.js';
import type { ScoredPoint } from './contract.js';

/** The problem as a plugin sees it: the run's own, or a subproblem. */
export interface Scope {
  readonly objectiveCount: number;
  readonly best: ScoredRow;
  readonly swarmOnDemand: SwarmOnDemand;
  observe(observer: (evaluated: ScoredPoint) => void): void;
}

/** A swarm that is only built when someone asks for its particles. Local searches need no more than its leader. */
export class SwarmOnDemand {
  /** The best point since the search last started afresh, whoever found it. */
  leader: BestPoint;
  private built: Swarm | undefined;

  constructor(
    private readonly codec: Codec<unknown>,
    private readonly build: (leader: BestPoint) => Swarm,
  ) {
    this.leader = new BestPoint(codec);
  }

  get swarm(): Swarm {
    return (this.built ??= this.build(this.leader));
  }

  /** Forgets the swarm and its leader. */
  reset(): void {
    this.leader = new BestPoint(this.codec);
    this.built = undefined;
  }

  restartIfBuilt(): void {
    this.built?.requestRestart();
  }
}
