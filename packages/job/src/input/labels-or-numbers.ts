// Versions and part codes look like numbers. Read as bounds, "3.10" and "3.11" would give a run 3.1003.
import { complain, parseNumber } from '@pso/table/text';
import type { Entry } from './entry.js';

const LEADING_ZERO = /^0\d/;
const TRAILING_ZERO = /^\d+\.\d*0$/;

const textOf = (item: Entry) => item.scalar?.text.trim() ?? '';
const isQuoted = (item: Entry) => !!item.scalar?.isQuoted;
const hasLeadingZero = (item: Entry) => LEADING_ZERO.test(textOf(item));

/** Whether it is quoted, and has a zero that a number would lose. */
const looksLikeLabel = (item: Entry) => isQuoted(item) && (hasLeadingZero(item) || TRAILING_ZERO.test(textOf(item)));

/** The one number or the two of a variable that does not say what kind it is. None, for any other variable. */
function bareNumbers(variable: Entry): Entry[] {
  const items = variable.items ?? [variable];
  const isBare = items.length === (variable.items ? 2 : 1);
  return isBare && items.every((item) => !Number.isNaN(parseNumber(textOf(item)))) ? items : [];
}

function bothWays(items: Entry[]): string {
  const numbers = items.map((item) => parseNumber(textOf(item))).join(', ');
  const texts = items.map((item) => JSON.stringify(textOf(item))).join(', ');
  const asNumbers = items.length > 1 ? `[${numbers}] for a range` : `${numbers} for a fixed number`;
  const isFromFile = items[0].scalar?.value !== undefined;
  return `Write ${asNumbers}, or ${isFromFile ? `{ choice: [${texts}] }` : `choice:${texts}`} for a choice of texts.`;
}

export function refuseLabelsAsNumbers(variable: Entry): void {
  const items = bareNumbers(variable);
  // No version or code is negative.
  if (items.some((item) => parseNumber(textOf(item)) < 0)) return;
  const label = items.find(looksLikeLabel);
  if (label) complain(variable, `"${textOf(label)}" is ambiguous. ${bothWays(items)}`);
}

/** A warning, if a variable's numbers might be labels. */
export function doubtAbout(variable: Entry): string | undefined {
  const items = bareNumbers(variable);
  const isRange = items.length > 1;
  const isDoubtful = items.some(hasLeadingZero) || (isRange && items.every(isQuoted));
  if (!isDoubtful) return undefined;
  return `${variable.label} is read as ${isRange ? 'a range of real numbers' : 'a number'}. ${bothWays(items)}`;
}
