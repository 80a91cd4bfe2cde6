// Which method is the best, if the study can tell.
import { judge, seedsNeededFor, tallyOf, type Comparison, type Tally, type Test } from './comparisons.js';

/** The method with the lowest mean rank, held against each of the others. */
export interface Leader {
  /** Its name. */
  method: string;
  /** Whether it wins more problems than it loses against every other method. */
  isBest: boolean;
  /** Its verdicts against each other method. */
  tallies: Tally[];
  /** Its tests that the analysis's `comparisons` lack. They are corrected as if every pair of methods had been tested. */
  comparisons: Comparison[];
  /** With fewer seeds than this, it cannot be shown to be the best. */
  seedsNeeded: number;
  /** Which method is the best, or why the study cannot tell, in a sentence or two. */
  conclusion: string;
}

/** What an analysis has before it looks at the leader. */
interface Evidence {
  meanRanks: readonly { method: string; rank: number | null }[];
  comparisons: readonly Comparison[];
  alpha: number;
  /** The most seeds that every method has finished on one problem. */
  seeds: number;
  /** A pair's tests, one for each problem. */
  testsOf: (method: string, against: string) => Test[];
}

const CANNOT_TELL = 'The study cannot tell which method is the best';

const reversed = ({ method, against, wins, ties, losses }: Tally): Tally => ({
  method: against,
  against: method,
  wins: losses,
  ties,
  losses: wins,
});

const isAhead = ({ wins, losses }: Tally) => wins > losses;
const opponents = (tallies: readonly Tally[], type: Intl.ListFormatType) =>
  new Intl.ListFormat('en-GB', { type }).format(tallies.map(({ against }) => against));

function conclusionOf({ method, isBest, tallies, seedsNeeded }: Omit<Leader, 'conclusion'>, seeds: number): string {
  if (isBest) {
    const upsets = tallies.filter(({ losses }) => losses > 0);
    const exception = upsets.length ? ` On some problems it loses to ${opponents(upsets, 'conjunction')}.` : '';
    return `${method} is the best: it has the lowest mean rank, and more wins than losses against each other method.${exception}`;
  }
  if (seeds < seedsNeeded) return `${CANNOT_TELL}: that takes at least ${seedsNeeded} seeds, and it has ${seeds}.`;
  const rivals = opponents(
    tallies.filter((tally) => !isAhead(tally)),
    'disjunction',
  );
  return `${CANNOT_TELL}. None has a lower mean rank than ${method}, but it has no more wins than losses against ${rivals}.`;
}

export function leaderOf({ meanRanks, comparisons, alpha, seeds, testsOf }: Evidence): Leader {
  const { method } = meanRanks.reduce((a, b) => (b.rank! < a.rank! ? b : a));
  const others = meanRanks.map((other) => other.method).filter((other) => other !== method);
  const isTested = (a: string, b: string) => comparisons.some((test) => test.method === a && test.against === b);
  const untested = others.filter((other) => !isTested(method, other) && !isTested(other, method));
  const tests = untested.flatMap((other) => testsOf(method, other));
  // The data chose the leader, so any pair of methods might have been among these.
  const allPairs = (meanRanks.length * others.length) / 2;
  const familySize = untested.length && (allPairs * tests.length) / untested.length;
  const added = judge(tests, alpha, familySize);

  const tallies = others.map((other) =>
    isTested(other, method)
      ? reversed(tallyOf(comparisons, other, method))
      : tallyOf([...comparisons, ...added], method, other),
  );
  const seedsNeeded = seedsNeededFor(Math.max(familySize, comparisons.length), alpha);
  const leader = { method, isBest: tallies.every(isAhead), tallies, comparisons: added, seedsNeeded };
  return { ...leader, conclusion: conclusionOf(leader, seeds) };
}
