import type { Part } from '../result.js';
import { compareScores, failed, isBetter, scoreOf, type GateScore } from '../score.js';
import { batchOf, type Steps } from './batch.js';
import type { Settings } from './settings.js';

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
  estimate: { row: Float64Array; score: GateScore; standardError: number; samples: number } | undefined;
  private readonly leaders: Leader[] = [];

  constructor(
    private readonly settings: Settings,
    private readonly size: number,
  ) {}

  consider(rows: Float64Array, offset: number, score: GateScore): void {
    const { leaders, settings } = this;
    if (!isBetter(score, leaders[this.size - 1]?.score ?? failed())) return;
    const key = settings.codec.numbers(rows, offset).join();
    if (leaders.some((leader) => leader.key === key)) return;
    leaders.push({ key, row: rows.slice(offset, offset + settings.codec.stride), score, samples: [] });
    leaders.sort((a, b) => compareScores(a.score, b.score)).splice(this.size);
  }

  /** Successive halving picks the winner with half of `budget`. The rest measures it, free of selection bias. */
  *confirm(budget: number, part: Part): Steps {
    let field = this.leaders.slice(0, Math.max(1, Math.floor(budget / 4))).map((leader) => ({ ...leader }));
    let left = budget;
    const perRound = budget / 2 / Math.ceil(Math.log2(field.length));
    while (field.length > 1) {
      const repeats = Math.max(1, Math.floor(perRound / field.length));
      left -= repeats * field.length;
      yield* this.sample(field, repeats, part);
      field = field.sort((a, b) => compareScores(a.score, b.score)).slice(0, field.length >> 1);
    }
    const [winner] = field;
    if (!winner) return;
    winner.samples = [];
    // In portions, so that a run that is stopped midway still has an estimate.
    for (let repeats; (repeats = Math.min(left, Math.max(8, this.settings.batchSize))) > 0; left -= repeats) {
      yield* this.sample(field, repeats, part);
      const { row, score, samples } = winner;
      if (samples.length < 2) continue;
      const variance = mean(samples.map(({ value }) => (value - score.value) ** 2));
      this.estimate = {
        row,
        score,
        standardError: Math.sqrt(variance / (samples.length - 1)),
        samples: samples.length,
      };
    }
  }

  private *sample(field: Leader[], repeats: number, part: Part): Steps {
    const rows = field.flatMap(({ row }) => new Array<Float64Array>(repeats).fill(row));
    const scores = yield batchOf(rows, part);
    field.forEach((leader, i) => {
      const fresh = scores.slice(i * repeats, (i + 1) * repeats).filter(({ failure }) => !failure);
      const samples = (leader.samples = leader.samples.concat(fresh));
      const meansOf = (list: 'constraints' | 'equalities') =>
        samples[0]?.[list].map((_, k) => mean(samples.map((sample) => sample[list][k] ?? 0)));
      const value = mean(samples.map((sample) => sample.value));
      const outcome = { value, constraints: meansOf('constraints'), equalities: meansOf('equalities') };
      leader.score = scoreOf(outcome, 1, this.settings.equalityTolerance);
    });
  }
}
