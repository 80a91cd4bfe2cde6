import type { Comparison } from '../baseline/comparison.js';
import { comparePairs } from '../baseline/paired.js';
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
  comparison?: Comparison;
  baselineSamples?: number;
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

const repeated = (contender: Contender, count: number) => new Array<Contender>(count).fill(contender);

/**
 * Finds out which of a noisy run's leaders is really the best. Successive halving picks the winner with half of the
 * evaluations. The rest measure it afresh, free of the bias that picking it brings, in turn with any baseline.
 */
export class Confirmation implements Source {
  private field: Contender[];
  private readonly perRound: number;
  private isRoundOut = false;
  private readonly baseline: Contender | undefined;
  private pairsAsked = 0;

  constructor(
    leaders: readonly Leader[],
    private evaluationsLeft: number,
    private readonly run: RunView,
    private readonly onEstimate: (estimate: Estimate) => void,
  ) {
    const contenderOf = ({ row, score }: Leader): Contender => ({ row, info: score.info, samples: [] });
    const { baseline } = run.settings;
    this.baseline = baseline && { row: baseline, info: undefined, samples: [] };
    // An earlier run's winner stays, if it has more samples than a new one would get. A comparison needs new ones.
    const [earlier] = [...leaders].sort((a, b) => b.samples.length - a.samples.length);
    if (earlier && !baseline && earlier.samples.length > evaluationsLeft / 2) {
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
      return this.sample(
        this.field.flatMap((contender) => repeated(contender, repeats)),
        () => this.halveField(),
      );
    }
    const portion = Math.max(MIN_PORTION, this.run.settings.batchSize);
    const count = Math.min(portion, this.evaluationsLeft, this.run.budget.remaining());
    const [winner] = this.field;
    const turns = this.rival ? this.inTurns(winner, this.rival, count >> 1) : repeated(winner, count);
    return turns.length > 0 ? this.sample(turns, () => this.publish(winner)) : undefined;
  }

  /** The baseline, unless that has won. */
  private get rival(): Contender | undefined {
    const { codec } = this.run.settings;
    const { baseline, field } = this;
    return baseline && codec.key(baseline.row, 0) !== codec.key(field[0].row, 0) ? baseline : undefined;
  }

  /** In the order A B B A, so that a steady drift favours neither. */
  private inTurns(first: Contender, second: Contender, pairs: number): Contender[] {
    return Array.from({ length: pairs }, () =>
      this.pairsAsked++ % 2 === 0 ? [first, second] : [second, first],
    ).flat();
  }

  private sample(turns: readonly Contender[], then: () => void): Batch {
    this.evaluationsLeft -= turns.length;
    const rows = packRows(turns.map(({ row }) => row));
    return new Batch(rows, turns.length, this.run.ledger.part('noise'), (scores) => {
      scores.forEach((score, k) => stateOf(score) === 'complete' && turns[k].samples.push(score));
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
    this.onEstimate({ best: { row: contender.row, score }, ...spread, ...this.compared(contender) });
  }

  /** Before the baseline has fresh samples, nothing can be told. */
  private compared(winner: Contender): Pick<Estimate, 'comparison' | 'baselineSamples'> {
    const { goal, equalityTolerance } = this.run.settings;
    if (!this.baseline) return {};
    const { samples } = this.rival ?? winner;
    const comparison = comparePairs(winner.samples, samples, goal.sign, equalityTolerance);
    return { comparison, baselineSamples: samples.length };
  }
}
