import { complain, itemsOf, refuse, textEntry, type Entry, type Values } from './entry.js';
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

function readNumbers(entry: Entry): NumberFor[] {
  return listedItems(entry).map(([name, item]) => ({ name, value: readNumber(item), label: item.label }));
}

function limitOfText(text: string, place: Entry): Limit {
  const [, name, relation, number] = LIMIT.exec(text) ?? refuse(place, LIMIT_FORMS);
  return { name, relation, value: readNumber(textEntry(number, place)), label: place.label };
}

function readLimits(entry: Entry): Limit[] {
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

function readFrontSize(entry: Entry): number {
  const size = readCount(MAX_FRONT_SIZE)(entry);
  return size > 1 ? size : refuse(entry, 'at least 2');
}

/** How a front is kept, measured and exported, and which point is picked: in a job, and for `pso show`. */
export const FRONT = {
  front: (entry: Entry) => (readText(entry) === STANDARD_OUTPUT ? STANDARD_OUTPUT : readPath(entry)),
  frontSize: readFrontSize,
  reference: readNumbers,
  weights: readNumbers,
  best: readText,
  limits: readLimits,
};

export type FrontSettings = Values<typeof FRONT> & { json?: boolean; labels: Partial<Record<string, string>> };

export function refuseFrontSettings(settings: FrontSettings, advice: string): void {
  const key = (Object.keys(FRONT) as (keyof typeof FRONT)[]).find((each) => settings[each] !== undefined);
  if (key) complain({ label: settings.labels[key]! }, `it is only for several objectives. ${advice}`);
}

/** The file that the front is exported to, if it is not standard output. */
export function frontFileOf({ front, json, labels }: FrontSettings): string | undefined {
  if (front !== STANDARD_OUTPUT) return front;
  if (json) complain({ label: labels.front! }, 'the CSV and the JSON cannot both go to standard output.');
  return undefined;
}
