import { option, readOptions, refuse } from '../check.js';
import { OptionError } from '../errors.js';
import { batchOf, type RunState, type Steps } from '../run/batch.js';
import type { Extension } from '../run/run.js';
import { compareScores, failed, isBetter, scoreOf, type GateScore } from '../score.js';

/** A value for the `noise` option, made by {@link reevaluate}. */
export interface Reevaluation {
  /** The option that it is for. */
  readonly kind: 'noise';
}

/** The options of {@link reevaluate}. */
export interface ReevaluateOptions {
  /** How many of the best points compete. Default 8. */
  leaders?: number;
  /** The evaluations kept back for it. Default: a fifth of `maxEvaluations`, and at most 400. */
  evaluations?: number;
}

const SEARCH_SHARE_OF_TIME = 0.8;
const MAX_EVALUATIONS = 1e4;

interface Leader {
  key: string;
  row: Float64Array;
  /** At first the lucky sample that made it a leader; then the mean of its fresh ones. */
  score: GateScore;
  samples: GateScore[];
}

const mean = (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

/** Keeps the best few distinct points of a noisy run, and finds out which is really the best. */
export class Shortlist {
  winner: Leader | undefined;
  private readonly leaders: Leader[] = [];

  constructor(
    private readonly run: RunState,
    private readonly size: number,
  ) {}

  consider(rows: Float64Array, offset: number, score: GateScore): void {
    const { leaders } = this;
    const { settings } = this.run;
    if (!isBetter(score, leaders[this.size - 1]?.score ?? failed())) return;
    const key = settings.codec.numbers(rows, offset).join();
    if (leaders.some((leader) => leader.key === key)) return;
    leaders.push({ key, row: rows.slice(offset, offset + settings.codec.stride), score, samples: [] });
    leaders.sort((a, b) => compareScores(a.score, b.score)).splice(this.size);
  }

  /** Keeps the re-evaluations that an earlier run left in the journal. */
  recall(key: string, score: GateScore): void {
    const samples = this.leaders.find((leader) => leader.key === key)?.samples;
    if (samples && samples.length < MAX_EVALUATIONS && !score.failure) samples.push(score);
  }

  /** Successive halving picks the winner with half of the reserve. The rest measures it, free of selection bias. */
  *confirm(): Steps {
    let left = this.affordable();
    // An earlier run's winner stays, if it has more samples than a new one would get.
    const [veteran] = this.leaders
      .filter(({ samples }) => samples.length > left / 2)
      .sort((a, b) => b.samples.length - a.samples.length);
    const contenders = this.leaders.slice(0, Math.max(1, Math.floor(left / 4)));
    let field = veteran ? [{ ...veteran }] : contenders.map((leader): Leader => ({ ...leader, samples: [] }));
    const perRound = left / 2 / Math.ceil(Math.log2(field.length));
    while (field.length > 1) {
      const repeats = Math.max(1, Math.floor(perRound / field.length));
      left -= repeats * field.length;
      yield* this.sample(field, repeats);
      field = field.sort((a, b) => compareScores(a.score, b.score)).slice(0, field.length >> 1);
      this.publish(field[0]);
    }
    const [winner] = field;
    if (veteran) this.publish(this.averaged(winner));
    else if (winner) winner.samples = [];
    // In portions, so that a run that is stopped midway still has an estimate.
    for (
      let repeats;
      winner && (repeats = Math.min(left, Math.max(4, this.run.settings.batchSize))) > 0;
      left -= repeats
    ) {
      yield* this.sample(field, repeats);
      this.publish(winner);
    }
  }

  /** The reserve, or as much of it as the time left will hold at the pace so far. */
  private affordable(): number {
    const { budget, ledger, settings } = this.run;
    const byTime = ledger.evaluations * (settings.maxTimeMs / budget.elapsedMs() - 1);
    return Math.min(budget.reserve, budget.remaining(), Math.max(2, Math.floor(0.9 * byTime)));
  }

  private *sample(field: Leader[], repeats: number): Steps {
    const rows = field.flatMap(({ row }) => new Array<Float64Array>(repeats).fill(row));
    const scores = yield batchOf(rows, this.run.ledger.part('noise'));
    field.forEach((leader, i) => {
      const fresh = scores.slice(i * repeats, (i + 1) * repeats).filter(({ failure }) => !failure);
      leader.samples = leader.samples.concat(fresh);
      this.averaged(leader);
    });
  }

  private averaged(leader: Leader): Leader {
    const { samples } = leader;
    const meansOf = (list: 'constraints' | 'equalities') =>
      samples[0]?.[list].map((_, k) => mean(samples.map((sample) => sample[list][k] ?? 0)));
    const value = mean(samples.map((sample) => sample.value));
    const outcome = { value, constraints: meansOf('constraints'), equalities: meansOf('equalities') };
    leader.score = scoreOf(outcome, 1, this.run.settings.equalityTolerance);
    return leader;
  }

  private publish(leader: Leader): void {
    const { score, samples } = leader;
    if (samples.length < 2) return;
    const variance = mean(samples.map(({ value }) => (value - score.value) ** 2));
    this.winner = { ...leader };
    const standardError = Math.sqrt(variance / (samples.length - 1));
    Object.assign(this.run.ledger.extras, { standardError, samples: samples.length });
  }
}

/**
 * For a noisy objective: ends the run by re-evaluating its best few points within the budget, and reports the
 * winner's mean with its standard error, in place of the luckiest sample.
 */
export function reevaluate(options?: ReevaluateOptions): Reevaluation {
  const { leaders, evaluations } = readOptions('reevaluate', options, {
    leaders: option.integer(8, { min: 1, max: 1000 }),
    evaluations: option.integer(undefined, { min: 2, max: MAX_EVALUATIONS }),
  });
  const noise: Reevaluation & Extension = {
    kind: 'noise',
    extend(run) {
      const { maxEvaluations, maxTimeMs, cache } = run.settings;
      const reserve = evaluations ?? Math.min(400, Math.floor(maxEvaluations / 5));
      if (cache) throw new OptionError('cache cannot be used with noise, which needs fresh samples.');
      if (reserve < 2 || reserve >= maxEvaluations)
        refuse('With noise, maxEvaluations', maxEvaluations, `above ${evaluations ?? 9}`);
      run.budget.reserve = reserve;
      run.budget.handOverMs = SEARCH_SHARE_OF_TIME * maxTimeMs;
      const shortlist = (run.ledger.shortlist = new Shortlist(run, leaders));
      run.recall = (key, score) => shortlist.recall(key, score);
    },
  };
  return noise;
}
