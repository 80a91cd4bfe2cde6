import type { Entry } from '../run/ledger.js';
import { compareScores, failed, isBetter, isStopped, type FullScore } from '../score.js';
import type { Codec } from '../space/codec.js';
import type { ScoredRow } from '../space/rows.js';

/** The most samples that are kept of one point. */
export const MAX_SAMPLES = 1e4;

/** One of the best points of a noisy run, with the lucky sample that made it so as its score. */
export interface Leader extends ScoredRow {
  readonly key: number;
  /** The re-evaluations that an earlier run left in the journal. */
  readonly samples: FullScore[];
}

/** The best few distinct points of a noisy run. */
export class Shortlist {
  /** The best first. */
  readonly leaders: Leader[] = [];

  constructor(
    private readonly size: number,
    private readonly codec: Codec<unknown>,
  ) {}

  consider({ row, score, part }: Entry): void {
    const { leaders } = this;
    const isFromEarlierRun = part?.name === 'journal' || part?.name === 'noise';
    const qualifies = isBetter(score, leaders[this.size - 1]?.score ?? failed());
    if (score.failure || isStopped(score) || !(qualifies || isFromEarlierRun)) return;
    const key = this.codec.key(row, 0);
    const same = leaders.find((leader) => leader.key === key);
    if (same) {
      if (isFromEarlierRun && same.samples.length < MAX_SAMPLES) same.samples.push(score);
    } else if (qualifies) {
      leaders.push({ key, row: row.slice(), score, samples: [] });
      leaders.sort((a, b) => compareScores(a.score, b.score));
      leaders.splice(this.size);
    }
  }
}
