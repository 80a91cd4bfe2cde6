// What sets a row apart from its neighbours, besides its numbers.
import type { Context } from './context.js';
import { isFilled, isLabel } from './kinds.js';
import type { Row } from './row.js';

/**
 * - `unreadable`: it begins with a label in a column that is read as numbers.
 * - `misplaced`: it begins with a label in another column of numbers.
 * - `named`: it has a label that is unlike those of its neighbours, or lacks one.
 */
export type Mark = 'unreadable' | 'misplaced' | 'named';

/** "run 7" is like "run 8", and "C" is like "D". */
const patternOf = (label = '') =>
  label
    .trim()
    .replace(/\d+/g, '0')
    .replace(/\b[a-z]\b/gi, 'a');

/** The mark of a label that stands where numbers belong, which shows without the neighbours. */
export function misplacedMark({ cells }: Row, { used, numeric, isChoice }: Context): Mark | undefined {
  const column = cells.findIndex(isFilled);
  if (!numeric.has(column) || !isLabel(cells[column]) || isChoice(cells[column])) return undefined;
  return used.includes(column) ? 'unreadable' : 'misplaced';
}

export function markOf(row: Row, neighbours: Row[], context: Context): Mark | undefined {
  const isNew = (cell: string, column: number) =>
    isLabel(cell) &&
    !context.isChoice(cell) &&
    neighbours.every(({ cells }) => patternOf(cells[column]) !== patternOf(cell));
  const first = row.cells.findIndex(isFilled);
  const lacksName = first > 0 && neighbours.every(({ cells }) => isFilled(cells[0]));
  // A record may lack its id, and may end in any remark.
  const isNamed = context.isStrict ? isNew(row.cells[first], first) : lacksName || row.cells.some(isNew);
  return misplacedMark(row, context) ?? (isNamed ? 'named' : undefined);
}
