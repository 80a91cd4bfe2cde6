import type { AnyOutcome } from '../outcome.js';
import type { PrecisionEstimate } from '../precision/estimate.js';
import type { Result } from '../result.js';
import type { FullScore } from '../score.js';
import type { ScoredRow } from '../space/rows.js';
import type { Source } from './batch.js';
import type { Budget, Reserve } from './budget.js';
import type { Entry, Ledger } from './ledger.js';
import type { OpenPoint } from './open-batch.js';
import type { Repeatable, Settings } from './settings.js';

/** What a layer may read of its run, and ask of it. */
export interface RunView {
  readonly settings: Settings;
  readonly ledger: Readonly<Pick<Ledger, 'evaluations' | 'pending' | 'iterations' | 'part' | 'noteMiss' | 'observe'>>;
  readonly budget: Pick<Budget, 'elapsedMs' | 'remaining' | 'interruption'>;
  readonly precision: Pick<PrecisionEstimate, 'kind' | 'isResampling'>;
  /** Whether a plugin has asked not to pay twice for a point. */
  readonly skipsRepeats: boolean;
  /** The point of this id, if it is open and has no score yet. */
  findUnscored(id: number): OpenPoint | undefined;
  /** Scores an open point without the objective. */
  settle(point: OpenPoint, score: FullScore): void;
  /** Counts an evaluation that no search asked for as spent, by the part of this name. */
  adopt(evaluation: ScoredRow, part: string, iteration: number): void;
  /** Gives up the open points, and keeps the scores that are in. */
  dropOpenPoints(): void;
  /** Begins the search again from the best point so far, with the random streams of this segment. */
  beginSearch(segment: number): void;
  /** Asks a search that keeps repeating itself to scatter its swarm. */
  restartSwarm(): void;
}

/** Something that stands between the search and the objective, for one run. Every member is optional. */
export interface Layer {
  /** Settings for the run to use where the caller gave none. */
  readonly defaults?: Repeatable;
  /** Stands in front of a source: it may answer points itself, hold them back or ask for them again. */
  wrap?(source: Source, run: RunView): Source;
  /**
   * Scores open points from what it has stored, and returns whether it changed anything. It is called before a driver
   * gets any, and once more when the run is about to end with none open.
   */
  replay?(run: RunView): boolean;
  /** Gets each outcome of the objective, as soon as it is in. */
  record?(point: OpenPoint, outcome: AnyOutcome, score: FullScore, run: RunView): void;
  /** Gets each entry of the ledger. */
  observe?(entry: Entry): void;
  /** Work that follows the search, and passes only the layers after this one. One layer of a run may have it. */
  readonly closing?: Reserve & { begin(run: RunView): Source };
  /** Its fields of the result, and the point to report if that is not the best one evaluated. */
  summarize?(best: ScoredRow): Partial<Result<unknown>> & { best?: ScoredRow };
  /** Called once, however the run ends. */
  close?(): void;
}

/** What the `cache`, `noise` and `journal` options hold. Each brings its own code, so a bundle without it is smaller. */
export interface LayerFactory {
  createLayer(settings: Settings): Layer;
}
