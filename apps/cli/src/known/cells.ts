import type { ChoiceValue, JsonValue } from '@pso/core';
import { complain, quote } from '../input/entry.js';
import { COMMA_ADVICE, parseNumber } from '../input/values.js';
import { placeOf, unguarded, type Row, type Sheet } from './sheet.js';

/** 1.234 and 1,234 are near one in some countries, and above a thousand in others. */
const MAY_BE_THOUSANDS = /^[+\-−]?[1-9]\d{0,2}[.,]\d{3}$/;
const NOT_FINITE = /^(?:nan|([+-]?)inf(?:inity)?)$/i;

const folded = (text: string) => text.normalize().toLowerCase();

/** Reads the cells of a sheet as numbers, choices and data. */
export class Cells {
  /** Those that some number of the file can only have as its decimal mark. */
  private readonly decimalMarks = new Set<string>();

  constructor(
    private readonly sheet: Sheet,
    numericColumns: readonly number[],
  ) {
    for (const row of sheet.rows) {
      for (const column of numericColumns) {
        const text = this.text(row, column).trim();
        const mark = /[.,]/.exec(text)?.[0];
        if (!mark || this.decimalMarks.has(mark) || MAY_BE_THOUSANDS.test(text)) continue;
        if (!Number.isNaN(parseNumber(text.replace(mark, '.')))) this.decimalMarks.add(mark);
      }
    }
  }

  isEmpty(row: Row, column: number): boolean {
    return !row.cells[column]?.trim();
  }

  number(row: Row, column: number, advice = ''): number {
    const text = this.text(row, column).trim();
    const notFinite = NOT_FINITE.exec(text);
    if (notFinite) return notFinite[1] === undefined ? NaN : Number(`${notFinite[1]}Infinity`);
    const number = parseNumber(text.replace(',', '.'));
    if (Number.isNaN(number)) {
      const mending = /\d[,.\s'’]\d/.test(text) ? COMMA_ADVICE : advice;
      this.complain(row, column, `it must be a number, but is ${text ? quote(text) : 'empty'}. ${mending}`.trim());
    }
    if (this.isAmbiguous(text)) {
      this.complain(
        row,
        column,
        `the file does not show whether ${quote(text)} has decimals or thousands. ${COMMA_ADVICE}`,
      );
    }
    return number;
  }

  /** The choice that a cell spells, or else its text. A spreadsheet turns true into TRUE, and 0.50 into 0.5. */
  choice(row: Row, column: number, values: readonly ChoiceValue[]): ChoiceValue {
    const text = this.readable(row, column);
    const trimmed = text.trim();
    const spellings: ((value: ChoiceValue) => boolean)[] = [
      (value) => String(value) === text || String(value) === row.cells[column],
      (value) => folded(String(value)) === folded(trimmed),
      (value) => !this.isAmbiguous(trimmed) && value === parseNumber(trimmed.replace(',', '.')),
    ];
    for (const spells of spellings) {
      const matches = values.filter(spells);
      if (matches.length > 1) this.complain(row, column, `${quote(text)} could be any of ${JSON.stringify(matches)}.`);
      if (matches.length > 0) return matches[0];
    }
    return trimmed;
  }

  /** Text stays text unless JSON writes it just so: 3.1 is a number, and 3.10 and 007 are not. */
  data(row: Row, column: number): JsonValue {
    const text = this.readable(row, column).trim();
    if (!/^[-\d[{tfn]/.test(text)) return text;
    try {
      const parsed = JSON.parse(text) as JsonValue;
      return JSON.stringify(parsed) === text ? parsed : text;
    } catch {
      return text;
    }
  }

  complain(row: Row, column: number, message: string): never {
    complain(placeOf(this.sheet, row, column), message);
  }

  private isAmbiguous(text: string): boolean {
    const [hasPoints, hasCommas] = [this.decimalMarks.has('.'), this.decimalMarks.has(',')];
    if (text.includes(',')) return hasPoints || !hasCommas;
    // Spreadsheets separate with semicolons in the countries that have a decimal comma.
    const mayHaveDecimalComma = hasCommas || (this.sheet.delimiter === ';' && !hasPoints);
    return mayHaveDecimalComma && MAY_BE_THOUSANDS.test(text);
  }

  private text(row: Row, column: number): string {
    return unguarded(row.cells[column] ?? '');
  }

  private readable(row: Row, column: number): string {
    const text = this.text(row, column);
    return text.includes('\ufffd') ? this.complain(row, column, 'it is not in UTF-8. Save the file as that.') : text;
  }
}
