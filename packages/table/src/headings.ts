// Which column a name stands for.
import { squash } from './messages.js';
import { unguarded } from './row.js';

/** As in "w (mm)", "w [mm]", "w / mm" and "w in mm". */
const PLAIN_UNIT = /\s*(\([^()]*\)|\[[^[\]]*\])\s*$|\s+(\/|in)\s+\S+$/;
const UNIT = new RegExp(String.raw`${PLAIN_UNIT.source}|\s*[/,].*$`);

const tidy = (heading: string) =>
  heading
    .normalize('NFKC')
    .replace(/^\s*(#+|%|\/\/)/, '')
    .trim();
export const withoutPlainUnit = (heading: string) => heading.replace(PLAIN_UNIT, '');
const withoutUnit = (heading: string) => heading.replace(UNIT, '');
const letters = (heading: string) => heading.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '');

type Match = (heading: string, name: string) => boolean;

/** From close to loose. So beside "T (K)", t is "t (s)". */
const MATCHES: Match[] = [
  (heading, name) => heading === name,
  (heading, name) => withoutUnit(heading) === name,
  (heading, name) => letters(heading) === letters(name),
  (heading, name) => letters(withoutUnit(heading)) === letters(name),
];

const isSpeltAlike: Match = (heading, name) => squash(heading.normalize()) === squash(name.normalize());

/** Beside "Value", "value (sd)" is another column. But the case of a symbol counts: beside "T", t is "t (s)". */
const STRICT_MATCHES: Match[] = [
  MATCHES[0],
  (heading, name) => name.length === 1 && withoutPlainUnit(heading) === name,
  isSpeltAlike,
  (heading, name) => isSpeltAlike(withoutPlainUnit(heading), name),
];

/** The columns whose headings match `name` most closely. In a strict table, all of a heading counts but a plain unit. */
export function columnsHeaded(name: string, headings: readonly string[], isStrict = false): number[] {
  const tidied = headings.map(isStrict ? (heading) => unguarded(heading).trim() : tidy);
  const wanted = isStrict ? name : tidy(name);
  for (const matches of isStrict ? STRICT_MATCHES : MATCHES) {
    const columns = tidied.flatMap((heading, column) => (heading && matches(heading, wanted) ? column : []));
    if (columns.length > 0) return columns;
  }
  return [];
}

/** The column that a name such as col2 counts to. */
export function numberedColumn(name: string): number | undefined {
  const number = /^col([1-9]\d*)$/i.exec(name)?.[1];
  return number === undefined ? undefined : Number(number) - 1;
}
