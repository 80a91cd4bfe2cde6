import { holm } from './holm.js';
import type { WilcoxonResult } from './wilcoxon.js';

/** One method tested against another on one problem. */
export interface Comparison extends WilcoxonResult {
  /** The problem's label. */
  problem: string;
  /** The method that the verdict is about. */
  method: string;
  /** The method that it is tested against. */
  against: string;
  /** The rank-biserial correlation, from −1 (`method` is worse with every seed) to 1 (better with every seed). */
  effectSize: number;
  /** `p` after Holm's correction over all the tests of the analysis. */
  adjustedP: number;
  /** A `tie` is a difference that is not significant, which is no proof of equality. */
  verdict: 'win' | 'tie' | 'loss';
}

/** One method's verdicts against another, over all problems. */
export interface Tally {
  /** The method that the verdicts are about. */
  method: string;
  /** The method that it is tested against. */
  against: string;
  /** The problems on which it is significantly better. */
  wins: number;
  /** The problems with no significant difference. */
  ties: number;
  /** The problems on which it is significantly worse. */
  losses: number;
}

/** A comparison before it is corrected for the others. */
export type Test = Omit<Comparison, 'adjustedP' | 'verdict'>;

/** The verdicts, as if `tests` were the most striking of `familySize`. */
export function judge(tests: readonly Test[], alpha: number, familySize = tests.length): Comparison[] {
  const adjusted = holm(Array.from({ length: familySize }, (_, i) => tests[i]?.p ?? 1));
  return tests.map((test, i) => {
    const isTie = adjusted[i] > alpha || !test.effectSize;
    return { ...test, adjustedP: adjusted[i], verdict: isTie ? 'tie' : test.effectSize > 0 ? 'win' : 'loss' };
  });
}

export function tallyOf(comparisons: readonly Comparison[], method: string, against: string): Tally {
  const own = comparisons.filter((test) => test.method === method && test.against === against);
  const count = (verdict: Comparison['verdict']) => own.filter((test) => test.verdict === verdict).length;
  return { method, against, wins: count('win'), ties: count('tie'), losses: count('loss') };
}

/** n pairs give a p of at least 2 / 2ⁿ, and Holm multiplies the smallest by the number of tests. */
export const seedsNeededFor = (tests: number, alpha: number) => tests && Math.ceil(Math.log2((2 * tests) / alpha));
