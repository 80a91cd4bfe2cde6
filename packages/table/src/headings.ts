// Which column a name in the model stands for.

const UNIT = /\s*(\([^()]*\)|\[[^[\]]*\])\s*$|\s*[/,].*$|\s+in\s+\S+$/;

const tidy = (heading: string) =>
  heading
    .normalize('NFKC')
    .replace(/^\s*(#+|%|\/\/)/, '')
    .trim();
const withoutUnit = (heading: string) => heading.replace(UNIT, '');
const letters = (heading: string) => heading.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '');

/** From strict to loose. So beside "T (K)", t is "t (s)". */
const MATCHES: ((heading: string, name: string) => boolean)[] = [
  (heading, name) => heading === name,
  (heading, name) => withoutUnit(heading) === name,
  (heading, name) => letters(heading) === letters(name),
  (heading, name) => letters(withoutUnit(heading)) === letters(name),
];

/** The columns whose headings match `name` most closely. */
export function columnsHeaded(name: string, headings: readonly string[]): number[] {
  const tidied = headings.map(tidy);
  for (const matches of MATCHES) {
    const columns = tidied.flatMap((heading, column) => (heading && matches(heading, tidy(name)) ? column : []));
    if (columns.length > 0) return columns;
  }
  return [];
}

/** The column that a name such as col2 counts to. */
export function numberedColumn(name: string): number | undefined {
  const number = /^col([1-9]\d*)$/i.exec(name)?.[1];
  return number === undefined ? undefined : Number(number) - 1;
}
