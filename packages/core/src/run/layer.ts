import type { GivenOutcome } from '../outcome.js';
import type { PrecisionEstimate } from '../precision/estimate.js';
import type { Result } from '../result.js';
import type { FullScore } from '../score.js';
import type { ScoredRow } from '../space/rows.js';
import type { Rules } from '../subject-to/rules.js';
import type { Source } from './batch.js';
import type { Budget, Reserve } from './budget.js';
import type { LateTrials } from './late-trials.js';
import type { Entry, Ledger } from './ledger.js';
import type { OpenTrial } from './open-batch.js';
import type { Repeatable, Settings } from './settings.js';

/** What a layer may read of its run, and ask of it. */
export interface RunView {
  readonly settings: Settings;
  readonly ledger: Readonly<Pick<Ledger, 'evaluations' | 'pending' | 'iterations' | 'nextPlace' | 'nextId' | 'steps'>> &
    Pick<Ledger, 'skippedIds' | 'wantedIds' | 'part' | 'enterGiven' | 'noteMiss' | 'observe'>;
  readonly budget: Pick<Budget, 'elapsedMs' | 'remaining' | 'interruption'>;
  readonly precision: Pick<PrecisionEstimate, 'kind' | 'isResampling' | 'isImprecise' | 'errorAt'>;
  readonly late: Pick<LateTrials, 'scores' | 'carryOver' | 'createUnasked'>;
  /** Whether the search will ask for no more points, and waits for none. */
  readonly isIdle: boolean;
  /** Whether a plugin has asked not to pay twice for a point. */
  readonly skipsRepeats: boolean;
  /** The keys of the only points that may be evaluated, once a layer has listed them. */
  allowedKeys: readonly number[] | undefined;
  /** The trial of this id, if it has passed the gate and has no score yet. */
  findPending(id: number): OpenTrial | undefined;
  /** Scores a pending trial without the objective. */
  settle(trial: OpenTrial, score: FullScore): void;
  /** Counts a trial that no search asked for as spent, by the part of this name. */
  adopt(evaluation: ScoredRow, part: string, trial: { id: number; iteration: number }): void;
  /** Drops the pending trials, and keeps the scores that are in. */
  dropPending(): void;
  /** Begins the search again from the best point so far, with the random streams of this segment. */
  beginSearch(segment: number): void;
  /** Asks a search that keeps repeating itself to start afresh, if it can. */
  restartSearch(): void;
}

/** The point that a run reports, with the fields that its layers add to the result. */
export interface Summary extends Partial<Result<unknown>> {
  best: ScoredRow;
  /** With `noise`: how many fresh samples the baseline has had. */
  baselineSamples?: number;
}

/** Something that stands between the search and the objective, for one run. Every member is optional. */
export interface Layer {
  /** Settings for the run to use where the caller gave none. */
  readonly defaults?: Repeatable;
  /** Called once the plugins are set up, and before the search is asked for a point. */
  begin?(run: RunView): void;
  /** Stands in front of a source: it may answer points itself, hold them back or ask for them again. */
  wrap?(source: Source, run: RunView): Source;
  /**
   * Scores pending trials from what it has stored, and returns whether it changed anything. It is called before a driver
   * gets any, and once more when the run is about to end with none pending.
   */
  replay?(run: RunView): boolean;
  /** Gets each trial that is handed to a caller, who may outlive the run. */
  handOut?(trial: OpenTrial): void;
  /** Whether a caller has a trial already, from an earlier run. */
  wasHandedOut?(trial: OpenTrial): boolean;
  /** Gets each outcome of the objective, as soon as it is in. */
  record?(trial: OpenTrial, outcome: GivenOutcome, score: FullScore, run: RunView): void;
  /** Gets each entry of the ledger. */
  observe?(entry: Entry): void;
  /** Work that follows the search, and passes only the layers after this one. One layer of a run may have it. */
  readonly closing?: Reserve & { begin(run: RunView): Source };
  /** Its fields of the result, and the point to report if that is not the best one evaluated. */
  summarize?(best: ScoredRow): Partial<Summary>;
  /** Called once, however the run ends. There is no summary if it could not begin. */
  close?(summary?: Summary): void;
}

/** What the `cache`, `noise` and `journal` options hold. Each brings its own code, so a bundle without it is smaller. */
export interface LayerFactory {
  createLayer(settings: Settings, rules: Rules | undefined): Layer;
}
