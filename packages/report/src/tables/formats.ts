import { continuedRows, numericColumns, styled, textOf, type Cell, type Table } from './table.js';

const oneLine = (text: string) => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

/** A file may be printed, and an error that a program wrote must not steer the terminal. */
const TERMINAL_CONTROL = /[^\P{Cc}\t\r\n]/gu;
const hex = (control: string) => control.charCodeAt(0).toString(16).padStart(2, '0');

function csvField(cell: Cell): string {
  const { value } = styled(cell);
  if (typeof value !== 'string') return String(value ?? '');
  const printable = value.replace(TERMINAL_CONTROL, (control) => `\\x${hex(control)}`);
  const text = /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(printable) ? `'${printable}` : printable;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180 CSV, with numbers in full. A text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function toCsv({ columns, rows }: Table): string {
  return [columns, ...rows].map((row) => `${row.map(csvField).join(',')}\r\n`).join('');
}

/** A JSON array with an object for each row, keyed by the headings. An infinity is the text `"Infinity"`. */
export function toJson({ columns, rows }: Table): string {
  const valueOf = (cell: Cell) => {
    const { value } = styled(cell);
    return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
  };
  const records = rows.map((row) => Object.fromEntries(columns.map((column, i) => [column, valueOf(row[i])])));
  return `${JSON.stringify(records, null, 2).replace(TERMINAL_CONTROL, (control) => `\\u00${hex(control)}`)}\n`;
}

/** The last two patterns keep a bare address from becoming a link. */
const markdownText = (text: string) => oneLine(text).replace(/[\\`*_[\]<>|&~$@]|:(?=\S)|(?<=www)\./gi, '\\$&');

function markdownCell(cell: Cell): string {
  const { mark } = styled(cell);
  const text = markdownText(textOf(cell)).trim();
  return mark === 'best' ? `**${text}**` : mark === 'warning' ? `${text} †` : text;
}

/** A GitHub-flavoured Markdown table, between its title and its note. */
export function toMarkdown(table: Table): string {
  const line = (cells: readonly string[]) => `| ${cells.join(' | ')} |`;
  const lines = [
    line(table.columns.map(markdownText)),
    line(numericColumns(table).map((isNumeric) => (isNumeric ? '--:' : '---'))),
    ...table.rows.map((row) => line(row.map(markdownCell))),
  ];
  const note = table.note ? `\n_${markdownText(table.note).trim()}_\n` : '';
  return `**${markdownText(table.title).trim()}**\n\n${lines.join('\n')}\n${note}`;
}

const LATEX_SYMBOLS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '`': '\\textasciigrave{}',
  '–': '--',
  '−': '$-$',
  '†': '\\dag{}',
  // After a line break, these two would be read as its arguments.
  '[': '{[}',
  '*': '{*}',
  '-': '-{}',
};

const latexText = (text: string) =>
  oneLine(text).replace(/[\\~^<>|`–−†[*&%$#_{}]|-(?=-)/g, (symbol) => LATEX_SYMBOLS[symbol] ?? `\\${symbol}`);

function latexCell(cell: Cell): string {
  const { value, mark } = styled(cell);
  const dagger = mark === 'warning' ? '\\,\\dag{}' : '';
  if (typeof value !== 'number') {
    const text = latexText(textOf(cell));
    return mark === 'best' ? `\\textbf{${text}}` : text + dagger;
  }
  const number = textOf(cell)
    .replace(/e(-?\d+)$/, '{\\times}10^{$1}')
    .replace('Infinity', '\\infty');
  return mark === 'best' ? `$\\mathbf{${number}}$` : `$${number}$${dagger}`;
}

/** A LaTeX table that may span pages. It needs the packages `booktabs` and `longtable`. */
export function toLatex(table: Table): string {
  const continued = continuedRows(table);
  const line = (cells: readonly string[]) => `${cells.join(' & ')} \\\\`;
  const heading = ['\\toprule', line(table.columns.map(latexText)), '\\midrule'];
  const body = table.rows.map((row, i) => {
    const space = i > 0 && !continued[i] && continued.includes(true) ? '\\addlinespace\n' : '';
    return space + line(row.map((cell, k) => (k === 0 && continued[i] ? '' : latexCell(cell))));
  });
  const alignment = numericColumns(table).map((isNumeric) => (isNumeric ? 'r' : 'l'));
  return [
    `\\begin{longtable}{${alignment.join('')}}`,
    `\\caption{${latexText(table.title)}${table.note ? `. ${latexText(table.note)}` : ''}} \\\\`,
    ...[...heading, '\\endfirsthead', ...heading, '\\endhead'],
    ...body,
    '\\bottomrule',
    '\\end{longtable}\n',
  ].join('\n');
}
