import { gap, gapRatio } from '../expensive/gap-ratio.js';
import { PEER_MEDIANS, PEERS } from '../expensive/peers.js';
import type { ExpensiveProblem, Point } from '../expensive/problem.js';
import { EXPENSIVE_PROBLEMS, TUNING_PROBLEMS } from '../expensive/problems.js';
import { UNSEEN_PROBLEMS } from '../expensive/unseen.js';
import { refuse } from '../shared/command-line.js';
import { geometricMean } from '../shared/numbers.js';
import { printRow, printTable } from '../shared/table.js';
import { medianOf, type Contender } from './expensive-runs.js';
import type { Settings } from './settings.js';

const SEED_COUNT = 11;

type Problem = ExpensiveProblem<Point>;

interface Ratios {
  isTuning: boolean;
  /** One for each contender and peer. A peer that was not run has none. */
  ratios: (number | undefined)[];
}

const formatValue = (value: number) => (value === Infinity ? 'infeasible' : String(Number(value.toPrecision(6))));
const formatRatio = (ratio: number | undefined) => ratio?.toFixed(2) ?? '–';

function select(problems: readonly Problem[], names: string[] | undefined): readonly Problem[] {
  const known = problems.map(({ name }) => name);
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown !== undefined) refuse(`This suite has no problem "${unknown}". --problems takes ${known.join(', ')}.`);
  return problems.filter(({ name }) => names?.includes(name) ?? true);
}

const mediansOf = ({ name }: Problem, contenders: readonly Contender[], seedCount: number) =>
  Promise.all(contenders.map((contender) => medianOf(name, contender, seedCount)));

function printSummary(label: string, rows: Ratios[], summarize: (ratios: number[]) => number): void {
  if (rows.length === 0) return;
  const columns = rows[0].ratios.map((_, i) => rows.flatMap(({ ratios }) => ratios[i] ?? []));
  printRow([label, '', '', ...columns.map((column) => formatRatio(column.length ? summarize(column) : undefined))]);
}

/** A suite that prints the gap ratios of `contenders` beside those of the peers. */
function againstPeers(...contenders: Contender[]) {
  return async ({ problems, seedCount = SEED_COUNT }: Settings): Promise<void> => {
    const chosen = select(EXPENSIVE_PROBLEMS, problems);
    const title = `Gap ratios on expensive problems, with medians of ${seedCount} seeds in brackets (* guided the tuning)`;
    printTable(title, ['problem', 'budget', 'best known', ...contenders, ...PEERS]);
    const rows: Ratios[] = [];
    for (const problem of chosen) {
      const { name, budget, bestKnown } = problem;
      const peers = PEER_MEDIANS[name];
      const ours = await mediansOf(problem, contenders, seedCount);
      const medians = [...ours, ...PEERS.map((peer) => peers[peer])];
      const ratios = medians.map((value) =>
        value === undefined ? undefined : gapRatio(value, Object.values(peers), bestKnown),
      );
      const isTuning = TUNING_PROBLEMS.includes(problem);
      const cells = ratios.map(
        (ratio, i) => formatRatio(ratio) + (i < ours.length ? ` (${formatValue(ours[i])})` : ''),
      );
      printRow([isTuning ? `${name} *` : name, budget, bestKnown, ...cells]);
      rows.push({ isTuning, ratios });
    }
    const tuning = rows.filter(({ isTuning }) => isTuning);
    const others = rows.filter(({ isTuning }) => !isTuning);
    printSummary('geometric mean of those with *', tuning, geometricMean);
    printSummary('geometric mean of the others', others, geometricMean);
    printSummary('geometric mean', rows, geometricMean);
    printSummary('worst', rows, (ratios) => Math.max(...ratios));
  };
}

export const expensive = againstPeers('auto');
export const expensiveOpen = againstPeers('auto, time limit');
export const expensiveParallel = againstPeers(
  'auto, batches of 4',
  'auto, 4 steady workers',
  'auto, asked in rounds of 4',
);
export const expensiveParts = againstPeers('surrogate()', 'auto without surrogate', 'auto without quadratic');

export async function unseen({ problems, seedCount = SEED_COUNT }: Settings): Promise<void> {
  const chosen = select(UNSEEN_PROBLEMS, problems);
  const contenders = ['auto', 'surrogate()', 'quadratic()'] as const;
  const title = `Gaps on problems that no tuning has seen, median of ${seedCount} seeds`;
  printTable(title, ['problem', 'budget', 'best known', ...contenders]);
  for (const problem of chosen) {
    const { name, budget, bestKnown } = problem;
    const medians = await mediansOf(problem, contenders, seedCount);
    printRow([name, budget, bestKnown, ...medians.map((value) => formatValue(gap(value, bestKnown)))]);
  }
}
