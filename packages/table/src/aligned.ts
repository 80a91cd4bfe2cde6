// Columns that are set apart by spaces. A cell may hold spaces too, and an empty one leaves no mark but a gap.
import { isLabel, isQuantity } from './kinds.js';
import { complain } from './messages.js';
import { isNumeric } from './numbers.js';
import { mayHaveRowNames, SHORT_HEADER_ADVICE } from './row-names.js';
import type { Row } from './row.js';

/** In place of a delimiter. */
export const ALIGNED = ' ';

/** A quoted text, or a word with any unit in brackets after it. */
const WORD = /"[^"]*"|\S+(?: [([][^)\]]{0,40}[)\]])?/g;
/** A date with its time, or else a word. */
const STAMP = new RegExp(String.raw`\d+[-/.]\d+[-/.]\d+ \d+:\d\S*|${WORD.source}`, 'g');
/** Words with single spaces between them. */
const PHRASE = /\S+(?: \S+)*/g;

const unquoted = (cell: string) => /^"(.*)"$/.exec(cell)?.[1] ?? cell;

export function splitAligned(text: string): Row[] {
  return text
    .split('\n')
    .map((line, i) => ({ line: i + 1, cells: (line.match(WORD) ?? []).map(unquoted) }))
    .filter(({ cells }) => cells.length > 0);
}

/** A header's line may begin with the mark of a comment. Blanking it keeps the headings in their places. */
const withoutMark = (line: string) => line.replace(/^\s*(#+|%|\/\/)/, (mark) => ' '.repeat(mark.length));

/** The ways to split a line: at each word, between wider gaps, or at each word but within a date and its time. */
export function headingsIn(line: string): string[][] {
  return [WORD, PHRASE, STAMP].map((pattern) => (withoutMark(line).match(pattern) ?? []).map(unquoted));
}

const spansOf = (line: string, pattern: RegExp) =>
  Array.from(line.matchAll(pattern), ({ 0: text, index }) => ({ text, from: index, to: index + text.length }));

/** Puts each phrase of a line under the one heading that it overlaps, if all have one of their own. */
function cellsByPlace(line: string, headings: ReturnType<typeof spansOf>): string[] | undefined {
  const cells = headings.map(() => '');
  for (const { text, from, to } of spansOf(line, PHRASE)) {
    const above = headings.flatMap((heading, column) => (heading.from < to && from < heading.to ? column : []));
    if (above.length !== 1 || cells[above[0]]) return undefined;
    cells[above[0]] = unquoted(text);
  }
  return cells;
}

const isSentence = ({ cells }: Row) => !isQuantity(cells[0]) && cells.filter(isLabel).length > cells.length / 2;

/** Gives each row as many cells as the header has. A sentence below the table stays one cell. */
export function alignRows(rows: Row[], header: Row, text: string, name: string): Row[] {
  const width = header.cells.length;
  const lines = text.split('\n');
  const headerLine = header.cells.some(Boolean) ? withoutMark(lines[header.line - 1]) : '';
  const headings = spansOf(headerLine, PHRASE);
  const end = rows.findLastIndex((row) => !isSentence(row));
  return rows.map((row, i) => {
    const line = lines[row.line - 1];
    const phrases = line.match(PHRASE)!;
    if (phrases.length === width) return { ...row, cells: phrases.map(unquoted) };
    const byPlace = headings.length === width ? cellsByPlace(line, headings) : undefined;
    // A label of two words beside an empty cell also makes the count of words come out right.
    const hasLabel = phrases.some((phrase) => phrase.includes(' ') && !phrase.split(' ').every(isNumeric));
    if (row.cells.length === width && !(byPlace && hasLabel && byPlace.some(isNumeric))) return row;
    if (byPlace) return { ...row, cells: byPlace };
    const stamped = line.match(STAMP)!;
    if (stamped.length === width) return { ...row, cells: stamped.map(unquoted) };
    if (end >= 0 && i > end) return { ...row, cells: [line.trim()] };
    const advice = mayHaveRowNames(header, rows)
      ? SHORT_HEADER_ADVICE
      : 'Write NA for an empty cell, and # before a note.';
    return complain(
      { label: `${name}, line ${row.line}` },
      `the table has ${width} columns, but this line has ${row.cells.length}. ${advice}`,
    );
  });
}
