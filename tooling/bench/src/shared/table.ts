export type Row = readonly (string | number)[];

export function printRow(cells: Row): void {
  console.log(`| ${cells.join(' | ')} |`);
}

/** Prints a Markdown table. `printRow` adds to it. */
export function printTable(title: string, header: Row, rows: readonly Row[] = []): void {
  console.log(`\n### ${title}\n`);
  printRow(header);
  printRow(header.map(() => '---'));
  rows.forEach(printRow);
}

export const withCommas = (count: number) => count.toLocaleString('en');

export const percent = (share: number) => `${(100 * share).toFixed(1)} %`;
