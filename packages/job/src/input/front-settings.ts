import { itemsOf, refuse, textEntry, type Entry } from './entry.js';
import { listedItems } from './goals.js';
import { readCount, readNumber, readPath, readText, splitCommas } from './values.js';

/** What `--front` takes for standard output. */
export const STANDARD_OUTPUT = '-';

/** The limit of `@pso/pareto`. */
const MAX_FRONT_SIZE = 100_000;
const LIMIT = /^(.+?)\s*(<=|>=|=)\s*([^<>=]+)$/s;
const LIMIT_FORMS = "an objective and the worst that it may be, as in 'mass<=3' or 'gain>=10'";

/** A number for an objective, which is known by its name or else by its place. */
export interface NumberFor {
  name: string | undefined;
  value: number;
  label: string;
}

/** With `=`, the objective's goal tells which way the limit goes. */
export interface Limit extends NumberFor {
  name: string;
  relation: string;
}

export function readNumbers(entry: Entry): NumberFor[] {
  return listedItems(entry).map(([name, item]) => ({ name, value: readNumber(item), label: item.label }));
}

function limitOfText(text: string, place: Entry): Limit {
  const [, name, relation, number] = LIMIT.exec(text) ?? refuse(place, LIMIT_FORMS);
  return { name, relation, value: readNumber(textEntry(number, place)), label: place.label };
}

export function readLimits(entry: Entry): Limit[] {
  return itemsOf(entry).flatMap((item) => {
    if (!item.fields) {
      const text = readText(item);
      // The comma of mass<=1,5 stays, so that the number is refused.
      return (/,\s*\d+$/.test(text) ? [text] : splitCommas(text)).map((piece) => limitOfText(piece, item));
    }
    return Array.from(item.fields, ([name, field]) => ({
      name,
      relation: '=',
      value: readNumber(field),
      label: field.label,
    }));
  });
}

export function readFrontSize(entry: Entry): number {
  const size = readCount(MAX_FRONT_SIZE)(entry);
  return size > 1 ? size : refuse(entry, 'at least 2');
}

export const readFrontFile = (entry: Entry) =>
  readText(entry) === STANDARD_OUTPUT ? STANDARD_OUTPUT : readPath(entry);
