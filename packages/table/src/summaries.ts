// Finds the rows that sum up the others, such as a total or a mean, in any language: by their numbers and their marks.
import { continuesSteps, ROUNDING, type Context } from './context.js';
import { isTime } from './dates.js';
import { isLabel, isMissing } from './kinds.js';
import { markOf, misplacedMark, type Mark } from './marks.js';
import type { Row } from './row.js';
import { isExtreme, isMean, isSum, Statistics, type Match } from './statistics.js';

/** The weaker its mark, the less likely by chance a row's numbers must be for it to be left out. */
const MAX_CHANCE: Record<Mark, number> = { unreadable: 1, misplaced: 0.25, named: 0.001 };
/** Above other named rows, there are more rows that could match by luck. */
const MAX_CHANCE_AMID_NAMES = 2e-5;
/** A row that is kept gets a warning if its numbers are less likely than this. */
const DOUBTFUL_CHANCE = 0.005;
/** The most summaries that may follow each other. */
const MAX_BLOCK = 10;
/** The rows that show whether the next one carries on a pattern. */
const NEIGHBOURS = 3;

interface Suspect {
  row: Row;
  mark?: Mark;
  match?: Match;
}

const chanceOf = (block: Suspect[]) => block.reduce((product, { match }) => product * (match?.chance ?? 1), 1);

const isTelling = ({ match }: Suspect) => match !== undefined && match.chance < 1;

/** Nobody gives the same statistic twice. */
function withoutRepeatedMatches(suspects: Suspect[]): Suspect[] {
  const statistics = suspects.map(({ match }) => match?.statistic);
  return suspects.map((each, i) => (statistics.indexOf(statistics[i]) < i ? { ...each, match: undefined } : each));
}

/** Judges rows against the observations that they may sum up. */
class Judge {
  private readonly statistics: Statistics;
  private readonly neighbours: Row[];

  constructor(
    private readonly observations: Row[],
    private readonly context: Context,
  ) {
    this.statistics = new Statistics(observations, context.cells);
    this.neighbours = observations.slice(-NEIGHBOURS);
  }

  private markOf(row: Row): Mark | undefined {
    return markOf(row, this.neighbours, this.context);
  }

  private suspect(row: Row): Suspect {
    const { cells, numeric, isStrict } = this.context;
    const mark = this.markOf(row);
    if (row.cells.some(isTime) && !misplacedMark(row, this.context)) return { row };
    const columns = [...numeric].filter((column) => Number.isFinite(cells.guess(row, column)));
    // After 1 and 2, a 3 is no surprise. But only a record's id may well be a word among numbers.
    const mayGoOn = isStrict || mark !== 'misplaced';
    const expected = columns.filter((column) => mayGoOn && continuesSteps([...this.neighbours, row], column, cells));
    return { row, mark, match: this.statistics.match(row, columns, expected) };
  }

  /** The summaries with which `rows` begin. `endsTable` says whether they are the last rows. */
  blockAt(rows: Row[], endsTable: boolean): Suspect[] {
    if (!this.markOf(rows[0])) return [];
    const first = this.suspect(rows[0]);
    if (!first.mark || !first.match) return [];
    const suspects = withoutRepeatedMatches([first, ...rows.slice(1).map((row) => this.suspect(row))]);
    const end = suspects.findIndex(({ mark, match }) => !mark || !match);
    const block = end < 0 || (endsTable && this.areAllSummaries(suspects)) ? suspects : suspects.slice(0, end);
    const isLast = endsTable && end < 0 && suspects.every(isTelling);
    const isAmidNames = first.mark === 'named' && !isLast && !isSum(first.match);
    if (chanceOf(block) > (isAmidNames ? MAX_CHANCE_AMID_NAMES : MAX_CHANCE[first.mark])) return [];
    return this.beginsByLuck(block, endsTable) ? [] : block;
  }

  /** Among statistics that we know there may be others. But a group may follow a subtotal, and a record anything. */
  private areAllSummaries(suspects: Suspect[]): boolean {
    const known = suspects.filter(isTelling).length;
    const unknown = suspects.length - known;
    const needsMajority = isSum(suspects[0].match!) || this.context.isStrict;
    return suspects.every(({ mark }) => mark) && (needsMajority ? known > unknown : known >= unknown);
  }

  /** An observation that happens to match must not pass on the strength of the summaries below it. */
  private beginsByLuck(block: Suspect[], endsTable: boolean): boolean {
    const [{ mark, match }] = block;
    const extremes = block.filter((each) => isExtreme(each.match));
    if (mark !== 'named' || match!.chance <= DOUBTFUL_CHANCE || (isExtreme(match) && extremes.length > 1)) return false;
    const rows = block.map(({ row }) => row);
    const beginsAt = (start: number) =>
      new Judge(this.observations.concat(rows.slice(0, start)), this.context).blockAt(rows.slice(start), endsTable);
    return rows.some((_, start) => start > 0 && beginsAt(start).length > 0);
  }

  /** Why a last row that is kept may yet be a summary. */
  doubtAbout(row: Row): string | undefined {
    const { used, isStrict } = this.context;
    if (used.some((column) => isMissing(row.cells[column]) || isLabel(row.cells[column]))) return undefined;
    const { mark, match } = this.suspect(row);
    // Planned experiments often end at their centre.
    const isOdd = match && (mark || (!isMean(match) && this.neighbours.length === NEIGHBOURS));
    if (isOdd && match.chance <= DOUBTFUL_CHANCE) return `it holds the ${match.statistic} of the rows above`;
    return mark === 'misplaced' && !isStrict ? 'it has a label where the others have a number' : undefined;
  }
}

/** The rows since the last one that was suspected. Judging against these alone keeps the time linear. */
class Stretch {
  readonly rows: Row[] = [];
  private readonly totals: number[];

  constructor(private readonly context: Context) {
    this.totals = context.used.map(() => 0);
  }

  add(row: Row): void {
    this.rows.push(row);
    if (this.context.numeric.has(0)) return;
    for (const [i, column] of this.context.used.entries()) this.totals[i] += this.context.cells.guess(row, column) || 0;
  }

  /** Whether the row is worth judging: it has a label among numbers, or a name and the total so far. */
  mayEndAt(row: Row): boolean {
    const { used, cells } = this.context;
    if (this.rows.length < 2) return false;
    if (misplacedMark(row, this.context)) return true;
    const isTotal = (total: number, i: number) =>
      Math.abs(cells.guess(row, used[i]) - total) < ROUNDING * Math.abs(total);
    return this.totals.every(isTotal) && isLabel(row.cells[0]);
  }
}

function report({ row, match }: Suspect, side: string, { name, note }: Context): void {
  const reason = match
    ? `holds the ${match.statistic} of the rows ${side}`
    : `stands among the statistics of the rows ${side}`;
  note(`${name}, line ${row.line}: it is left out, since it ${reason}.`);
}

/** A total may also stand above the rows. */
function withoutLeading(rows: Row[], context: Context): Row[] {
  if (rows.length === 0) return rows;
  const others = rows.slice(1);
  const block = new Judge(others.toReversed(), context).blockAt([rows[0]], false);
  for (const summary of block) report(summary, 'below', context);
  return block.length > 0 ? others : rows;
}

/** The summaries that begin at `start`, of the first of `references` that they sum up. */
function summariesAt(rows: Row[], start: number, references: Row[][], context: Context): Suspect[] {
  const end = start + MAX_BLOCK;
  for (const observations of references) {
    const block = new Judge(observations, context).blockAt(rows.slice(start, end), end >= rows.length);
    if (block.length > 0) return block;
  }
  return [];
}

/** The rows less the summaries, each of which is reported. */
export function withoutSummaries(rows: Row[], context: Context): Row[] {
  const kept: Row[] = [];
  let groupStart = 0;
  let stretch = new Stretch(context);
  for (let i = 0; i < rows.length;) {
    const row = rows[i];
    const references = stretch.mayEndAt(row) ? [stretch.rows] : [];
    if (references.length > 0) stretch = new Stretch(context);
    if (i + MAX_BLOCK >= rows.length) references.push(kept.slice(groupStart), ...(groupStart > 0 ? [kept] : []));
    const block = summariesAt(rows, i, references, context);
    if (block.length === 0) {
      kept.push(row);
      stretch.add(row);
      i++;
      continue;
    }
    for (const summary of block) report(summary, 'above', context);
    groupStart = kept.length;
    stretch = new Stretch(context);
    i += block.length;
  }
  return withoutLeading(kept, context);
}

/** Warns of a last row that is read as an observation, though it may be none. */
export function noteDoubt(rows: Row[], context: Context): void {
  const last = rows.at(-1);
  const doubt = last && new Judge(rows.slice(0, -1), context).doubtAbout(last);
  if (!doubt) return;
  context.note(
    `${context.name}, line ${last.line}: it is read as data, though ${doubt}. Delete it if it is a summary.`,
  );
}
