// What kind of thing a cell or a row holds, before anything is known of its column.
import { isTime } from './dates.js';
import { isNumeric, readNotFinite } from './numbers.js';
import { unguarded, type Row } from './row.js';

const MISSING = /^\s*(|#?n\/?a|n\.a\.|<na>|nat|[+-]?nan(\(\w*\))?|null|none|--|[-–—?.])\s*$/i;
const COMMENT = /^\s*(#(?![A-Z/0]+[!?]|N\/A|NAME)|%|\/\/|```)/;
const RULE = /^[\s:+]*([-=_]{3}[-=_\s:+|]*)?$/;
/** A word, perhaps after the mark of a footnote. "12 g" and "#DIV/0!" are spoilt numbers instead. */
const WORDS = /^[\s*†([>_=-]*[\p{L}∑⌀]/u;

export const isFilled = (cell = '') => cell.trim() !== '';

export const isMissing = (cell = '') => MISSING.test(cell);

/** A failed evaluation has NaN or an infinity for its number. */
export const holdsNumber = (cell = '') => isNumeric(cell) || readNotFinite(unguarded(cell).trim()) !== undefined;

/** A finite number, a date or a time. */
export const isQuantity = (cell = '') => isNumeric(cell) || isTime(cell);

export const holdsData = (cell = '') => holdsNumber(cell) || isTime(cell);

export const isLabel = (cell = '') => WORDS.test(cell) && !isMissing(cell) && !holdsData(cell);

export const isComment = (text: string) => COMMENT.test(text);

/** A comment, or a line that is drawn under the header. */
export const isNote = ({ cells }: Row) =>
  isComment(cells[0]) ? !/^#\d+$/.test(cells[0]) : cells.every((cell) => RULE.test(cell));

/** Enough rows to tell what a column holds. */
const SAMPLED_ROWS = 200;

/** The columns in which most cells that are not missing are quantities. */
export function quantityColumns(rows: readonly Row[]): Set<number> {
  const stride = Math.ceil(rows.length / SAMPLED_ROWS);
  const leads = new Map<number, number>();
  for (let i = 0; i < rows.length; i += stride) {
    for (const [column, cell] of rows[i].cells.entries()) {
      if (!isMissing(cell)) leads.set(column, (leads.get(column) ?? 0) + (isQuantity(cell) ? 1 : -1));
    }
  }
  return new Set([...leads].flatMap(([column, lead]) => (lead > 0 ? column : [])));
}
