import { messageOf } from '../describe.js';
import { PsoError } from '../errors.js';
import type { PrecisionEstimate } from '../precision/estimate.js';
import type { Result, StopReason } from '../result.js';
import { stateOf } from '../score.js';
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

  result(stopReason: StopReason): Result<unknown> {
    const { history } = this.ledger;
    return { ...this.stateAt(stopReason), ...(history && { history: [...history] }) };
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

  summary(): Summary {
    const { best } = this.ledger;
    return this.layers.reduce<Summary>((summary, layer) => ({ ...summary, ...layer.summarize?.(best) }), { best });
  }

  private stateAt(stopReason: StopReason): Result<unknown> {
    const { ledger } = this;
    const { codec, goal, seed, batchSize, schedule } = this.settings;
    const { best, ...fields } = this.summary();
    const precision = this.precision.finding();
    const almost = goal.objectiveCount === 1 ? ledger.almostFeasible.beside(best.score) : undefined;
    return {
      x: codec.decode(best.row, 0),
      ...goal.outputsOf(best.score),
      feasible: best.score.violation === 0,
      evaluations: ledger.evaluations,
      failures: ledger.failures,
      iterations: ledger.iterations,
      stopReason,
      seed,
      batchSize,
      ...(schedule === 'steady' && { schedule }),
      parts: ledger.spenders(),
      ...(precision && { precision }),
      ...(almost && { almostFeasible: { x: codec.decode(almost.row, 0), ...goal.outputsOf(almost.score) } }),
      ...fields,
    };
  }

  private reportEvaluation({ id, row, score, part, improved }: Entry): void {
    if (!part) return;
    const { codec, goal, onEvaluation } = this.settings;
    const error = score.failure?.error;
    notify('onEvaluation', onEvaluation!, {
      id,
      state: stateOf(score),
      x: codec.decode(row, 0),
      ...goal.outputsOf(score),
      feasible: score.violation === 0,
      failed: !!score.failure,
      ...(error !== undefined && { error }),
      improved,
      part: part.name,
      evaluations: this.ledger.evaluations,
      iterations: this.ledger.iterations,
    });
  }
}
