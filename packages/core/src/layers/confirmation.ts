import { Batch, packRows, type Source } from '../run/batch.js';
import type { RunView } from '../run/layer.js';
import { compareScores, stateOf, type FullScore } from '../score.js';
import type { ScoredRow } from '../space/rows.js';
import { meanOf, type Mean } from '../tally/mean.js';
import type { Leader } from './shortlist.js';

/** A point with the mean of its fresh samples as its score. */
export interface Estimate {
  best: ScoredRow;
  standardError: number;
  samples: number;
}

interface Contender {
  readonly row: Float64Array;
  /** The `info` of the sample that made it a leader. */
  readonly info: string | undefined;
  samples: FullScore[];
}

/** Halving the field takes about two samples a contender, and may use half of the reserve. */
const EVALUATIONS_PER_CONTENDER = 4;
/** The winner is measured in portions of at least this size, so that a run that is stopped has an estimate. */
const MIN_PORTION = 4;

/**
 * Finds out which of a noisy run's leaders is really the best. Successive halving picks the winner with half of the
 * evaluations. The rest measure it afresh, free of the bias that picking it brings.
 */
export class Confirmation implements Source {
  private field: Contender[];
  private readonly perRound: number;
  private isRoundOut = false;

  constructor(
    leaders: readonly Leader[],
    private evaluationsLeft: number,
    private readonly run: RunView,
    private readonly onEstimate: (estimate: Estimate) => void,
  ) {
    const contenderOf = ({ row, score }: Leader): Contender => ({ row, info: score.info, samples: [] });
    // An earlier run's winner stays, if it has more samples than a new one would get.
    const [earlier] = [...leaders].sort((a, b) => b.samples.length - a.samples.length);
    if (earlier && earlier.samples.length > evaluationsLeft / 2) {
      this.field = [{ ...contenderOf(earlier), samples: [...earlier.samples] }];
      this.publish(this.field[0]);
    } else {
      const count = Math.max(1, Math.floor(evaluationsLeft / EVALUATIONS_PER_CONTENDER));
      this.field = leaders.slice(0, count).map(contenderOf);
    }
    const rounds = Math.ceil(Math.log2(this.field.length));
    this.perRound = evaluationsLeft / 2 / rounds;
  }

  ask(): Batch | undefined {
    if (this.field.length === 0 || this.isRoundOut) return undefined;
    if (this.field.length > 1) {
      this.isRoundOut = true;
      const repeats = Math.max(1, Math.floor(this.perRound / this.field.length));
      return this.sample(repeats, () => this.halveField());
    }
    const portion = Math.max(MIN_PORTION, this.run.settings.batchSize);
    const repeats = Math.min(portion, this.evaluationsLeft, this.run.budget.remaining());
    return repeats > 0 ? this.sample(repeats, () => this.publish(this.field[0])) : undefined;
  }

  private sample(repeats: number, then: () => void): Batch {
    const { field } = this;
    const rows = field.flatMap(({ row }) => new Array<Float64Array>(repeats).fill(row));
    this.evaluationsLeft -= rows.length;
    return new Batch(packRows(rows), rows.length, this.run.ledger.part('noise'), (scores) => {
      field.forEach((contender, i) => {
        const own = scores.slice(i * repeats, (i + 1) * repeats);
        contender.samples.push(...own.filter((score) => stateOf(score) === 'complete'));
      });
      then();
    });
  }

  private halveField(): void {
    const ranked = this.field.map((contender) => ({ contender, score: this.meanOf(contender).score }));
    ranked.sort((a, b) => compareScores(a.score, b.score));
    this.field = ranked.slice(0, ranked.length >> 1).map(({ contender }) => contender);
    this.isRoundOut = false;
    this.publish(this.field[0]);
    if (this.field.length === 1) this.field[0].samples = [];
  }

  private meanOf({ samples, info }: Contender): Mean {
    return meanOf(samples, info, this.run.settings.equalityTolerance);
  }

  private publish(contender: Contender): void {
    if (contender.samples.length < 2) return;
    const { score, ...spread } = this.meanOf(contender);
    this.onEstimate({ best: { row: contender.row, score }, ...spread });
  }
}
