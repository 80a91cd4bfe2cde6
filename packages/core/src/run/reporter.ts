import { messageOf } from '../describe.js';
import { PsoError } from '../errors.js';
import type { PrecisionEstimate } from '../precision/estimate.js';
import type { Result, StopReason } from '../result.js';
import { beats, stateOf } from '../score.js';
import type { ScoredRow } from '../space/rows.js';
import type { Budget } from './budget.js';
import type { Layer, Summary } from './layer.js';
import type { Entry, Ledger } from './ledger.js';
import type { Settings } from './settings.js';

/** Within an iteration, progress is reported when the evaluations have grown by this factor. */
const GROWTH_PER_REPORT = 1.01;

function notify<T>(name: string, callback: (event: T) => void, event: T): void {
  try {
    callback(event);
  } catch (cause) {
    throw new PsoError(`${name} threw: ${messageOf(cause)}`, { cause });
  }
}

/** Tells the caller about the run: its result, its progress and each evaluation. All that it hands out are copies. */
export class Reporter {
  private reportedAt = -1;
  private reportedEvaluations = 0;

  constructor(
    private readonly settings: Settings,
    private readonly ledger: Ledger,
    private readonly budget: Budget,
    private readonly layers: readonly Layer[],
    private readonly precision: PrecisionEstimate,
  ) {
    if (settings.onEvaluation) ledger.observe((entry) => this.reportEvaluation(entry));
  }

  /** `ahead` are evaluations that have ended, and wait for their turn to enter the ledger. */
  result(stopReason: StopReason, ahead: readonly ScoredRow[]): Result<unknown> {
    const { history } = this.ledger;
    return { ...this.stateAt(stopReason, ahead), ...(history && { history: [...history] }) };
  }

  /** Calls `onProgress`, unless nothing has happened since the last time. */
  reportProgress(): void {
    const { ledger, budget } = this;
    const { onProgress } = this.settings;
    // Neither count ever falls, so their sum tells whether anything has happened.
    const moment = ledger.evaluations + ledger.iterations;
    if (!onProgress || moment === this.reportedAt) return;
    this.reportedAt = moment;
    this.reportedEvaluations = ledger.evaluations;
    const progress = { ...this.stateAt('running'), progress: budget.progress(), elapsedMs: budget.elapsedMs() };
    notify('onProgress', onProgress, progress);
  }

  /** Keeps a display moving in a short run, at little cost to a long one. */
  reportWithinIteration(): void {
    if (this.ledger.evaluations > GROWTH_PER_REPORT * this.reportedEvaluations) this.reportProgress();
  }

  summary(ahead: readonly ScoredRow[] = []): Summary {
    const best = ahead.reduce<ScoredRow>((a, b) => (beats(b.score, a.score) ? b : a), this.ledger.best);
    return this.layers.reduce<Summary>((summary, layer) => ({ ...summary, ...layer.summarize?.(best) }), { best });
  }

  private stateAt(stopReason: StopReason, ahead: readonly ScoredRow[] = []): Result<unknown> {
    const { ledger } = this;
    const { goal, seed, batchSize, schedule } = this.settings;
    const { best, ...fields } = this.summary(ahead);
    delete fields.baselineSamples;
    const precision = this.precision.finding();
    const almost = goal.objectiveCount === 1 ? ledger.almostFeasible.beside(best.score) : undefined;
    return {
      x: this.pointOf(best),
      ...goal.outputsOf(best.score),
      feasible: best.score.violation === 0,
      evaluations: ledger.evaluations + ahead.length,
      failures: ledger.failures + ahead.filter(({ score }) => score.failure).length,
      ...(ledger.steps.isActive && ledger.steps.summary()),
      iterations: ledger.iterations,
      stopReason,
      seed,
      batchSize,
      ...(schedule === 'steady' && { schedule }),
      parts: ledger.spenders(),
      ...(precision && { precision }),
      ...(almost && { almostFeasible: { x: this.pointOf(almost), ...goal.outputsOf(almost.score) } }),
      ...fields,
    };
  }

  private pointOf({ row, score }: ScoredRow): unknown {
    return this.settings.codec.decodeUsed(row, 0, score.details?.point);
  }

  private reportEvaluation({ id, row, score, part, improved }: Entry): void {
    if (!part) return;
    const { goal, onEvaluation } = this.settings;
    const error = score.failure?.error;
    notify('onEvaluation', onEvaluation!, {
      id,
      state: stateOf(score),
      x: this.pointOf({ row, score }),
      ...goal.outputsOf(score),
      feasible: stateOf(score) === 'complete' && score.violation === 0,
      failed: !!score.failure,
      ...(error !== undefined && { error }),
      improved,
      part: part.name,
      evaluations: this.ledger.evaluations,
      iterations: this.ledger.iterations,
    });
  }
}
