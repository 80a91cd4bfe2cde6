import { messageOf, PsoError } from '../errors.js';
import { Champion } from '../plugins/points.js';
import type { Improvement, Part, Progress, Result, StopReason } from '../result.js';
import { isBetter, type GateScore } from '../score.js';
import type { Shortlist } from '../extensions/noise.js';
import type { Settings } from './settings.js';

export function notify<T>(name: string, callback: (event: T) => void, event: T): void {
  try {
    callback(event);
  } catch (cause) {
    throw new PsoError(`${name} threw: ${messageOf(cause)}`, { cause });
  }
}

/** The one place that counts evaluations and keeps the best. */
export class Ledger {
  evaluations = 0;
  iterations = 0;
  stopReason: StopReason = 'running';
  /** The result's fields that extensions keep. They are replaced, never changed. */
  readonly extras: Partial<Result<unknown>> = {};
  readonly best: Champion;
  shortlist: Shortlist | undefined;
  private readonly isWatched: boolean;
  private failures = 0;
  private readonly history: Improvement[] | undefined;
  private readonly parts = new Map<string, Part>();

  constructor(private readonly settings: Settings) {
    this.best = new Champion(settings.codec);
    this.isWatched = !!settings.onEvaluation;
    this.history = settings.history ? [] : undefined;
  }

  part(name: string): Part {
    if (!this.parts.has(name)) this.parts.set(name, { name, evaluations: 0, improvements: 0, gain: 0 });
    return this.parts.get(name)!;
  }

  add(rows: Float64Array, offset: number, score: GateScore, part: Part): void {
    this.evaluations++;
    part.evaluations++;
    const improved = isBetter(score, this.best.score);
    if (improved) this.improve(rows, offset, score, part);
    else if (this.evaluations === 1) this.best.crown(rows, offset, score);
    if (score.failure) this.failures++;
    this.shortlist?.consider(rows, offset, score);
    if (this.isWatched && this.stopReason === 'running') this.announce(rows, offset, score, part, improved);
  }

  result(): Result<unknown> {
    return { ...this.summary(), ...(this.history && { history: [...this.history] }) };
  }

  summary(): Omit<Progress<unknown>, 'progress' | 'elapsedMs'> {
    const { codec, seed, batchSize } = this.settings;
    const { row, score } = this.shortlist?.winner ?? this.best;
    return {
      x: codec.decode(row, 0),
      value: this.returned(score),
      feasible: score.violation === 0,
      ...(score.constraints.length && { constraints: [...score.constraints] }),
      ...(score.equalities.length && { equalities: [...score.equalities] }),
      evaluations: this.evaluations,
      failures: this.failures,
      iterations: this.iterations,
      stopReason: this.stopReason,
      seed,
      batchSize,
      parts: [...this.parts.values()].filter((part) => part.evaluations).map((part) => ({ ...part })),
      ...this.extras,
    };
  }

  private returned(score: GateScore): number {
    return score.failure ? score.failure.value : this.settings.sign * score.value;
  }

  private improve(rows: Float64Array, offset: number, score: GateScore, part: Part): void {
    const { best, evaluations, iterations } = this;
    part.improvements++;
    if (best.score.violation === 0) part.gain += best.score.value - score.value;
    best.crown(rows, offset, score);
    this.history?.push({ evaluations, iterations, value: this.returned(score), feasible: score.violation === 0 });
  }

  private announce(rows: Float64Array, offset: number, score: GateScore, part: Part, improved: boolean): void {
    const error = score.failure?.error;
    notify('onEvaluation', this.settings.onEvaluation!, {
      x: this.settings.codec.decode(rows, offset),
      value: this.returned(score),
      feasible: score.violation === 0,
      failed: !!score.failure,
      ...(error !== undefined && { error }),
      improved,
      part: part.name,
      evaluations: this.evaluations,
      iterations: this.iterations,
    });
  }
}
