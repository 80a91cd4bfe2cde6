import type { ChoiceValue, Domain, JsonValue } from '@pso/core';
import { isMissing } from './kinds.js';
import { complain, messageOf, quote } from './messages.js';
import { COMMA_ADVICE, readNotFinite, readWithMark, type DecimalMark } from './numbers.js';
import { unguarded, type Row } from './row.js';
import { placeOf, type Sheet } from './sheet.js';

/** 1.234 and 1,234 are near one in some countries, and above a thousand in others. */
const MAY_BE_THOUSANDS = /^[+\-−]?[1-9]\d{0,2}[.,]\d{3}$/;
const MARKS = ['.', ','] as const;

export interface Notation {
  /** The decimal mark, if the user has named it. */
  mark?: DecimalMark;
  /** What to do about a number that can be read in two ways. */
  advice?: string;
}

/** Reads the cells of a sheet as numbers, choices and data. */
export class Cells {
  /** Those that some number of the file can only have as its decimal mark. */
  private readonly decimalMarks = new Set<DecimalMark>();
  /** Whether some number can only be read with a point or a comma between its thousands. */
  private hasThousands = false;
  /** By column and line. The search for summaries reads a column many times. */
  private readonly guesses: (number | undefined)[][] = [];

  constructor(
    private readonly sheet: Sheet,
    numericColumns: readonly number[],
    private readonly notation: Notation = {},
  ) {
    for (const row of sheet.rows) {
      for (const column of numericColumns) this.learnFrom(this.text(row, column).trim());
    }
  }

  isEmpty(row: Row, column: number): boolean {
    return !row.cells[column]?.trim();
  }

  /** Whether the cell is empty or says NA, unless that is one of the variable's values. */
  isAbsent(row: Row, column: number, domain?: Domain): boolean {
    const text = this.text(row, column).trim();
    if (!isMissing(text)) return false;
    return !text || !domain?.values?.some((value) => String(value).toLowerCase() === text.toLowerCase());
  }

  /** The number that the cell most likely holds, or NaN. */
  guess(row: Row, column: number): number {
    const known = (this.guesses[column] ??= []);
    return (known[row.line] ??= this.read(this.text(row, column).trim()));
  }

  number(row: Row, column: number, advice = ''): number {
    const text = this.text(row, column).trim();
    const notFinite = readNotFinite(text);
    if (notFinite !== undefined) return notFinite;
    const number = this.read(text);
    if (Number.isNaN(number)) {
      const mending = /^[+\-−]?\d+([,.\s'’]\d+)+$/.test(text) ? COMMA_ADVICE : advice;
      this.complain(row, column, `it must be a number, but is ${text ? quote(text) : 'empty'}. ${mending}`.trim());
    }
    if (this.isAmbiguous(text)) {
      this.complain(
        row,
        column,
        `the file does not show whether ${quote(text)} has decimals or thousands. ${this.notation.advice ?? COMMA_ADVICE}`,
      );
    }
    return number;
  }

  /** A variable's value. A text that is not among its listed values stays as it is, for the space to refuse. */
  value(row: Row, column: number, domain: Domain): ChoiceValue {
    if (!domain.values) return this.number(row, column);
    const text = this.readable(row, column);
    // A listed text may begin with what looks like a guard.
    if (domain.values.includes(row.cells[column])) return row.cells[column];
    try {
      return domain.read(text, (number) => (this.isAmbiguous(number) ? NaN : this.read(number))) ?? text.trim();
    } catch (error) {
      this.complain(row, column, messageOf(error));
    }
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

  private learnFrom(text: string): void {
    const mayTell =
      MARKS.some((mark) => text.includes(mark) && !this.decimalMarks.has(mark)) || /[.,].*[.,]/.test(text);
    if (!mayTell || MAY_BE_THOUSANDS.test(text)) return;
    const mark = MARKS.find((each) => !Number.isNaN(readWithMark(text, each)));
    if (!mark) return;
    this.decimalMarks.add(mark);
    this.hasThousands ||= text.includes(mark === '.' ? ',' : '.');
  }

  /** The decimal mark, where the user or the file leaves no doubt that the other one is between thousands. */
  private get settledMark(): DecimalMark | undefined {
    return (
      this.notation.mark ?? (this.hasThousands && this.decimalMarks.size === 1 ? [...this.decimalMarks][0] : undefined)
    );
  }

  private read(text: string): number {
    const { settledMark } = this;
    if (settledMark) return readWithMark(text, settledMark);
    return readWithMark(text, text.includes(',') ? ',' : '.');
  }

  private isAmbiguous(text: string): boolean {
    if (this.settledMark) return false;
    const [hasPoints, hasCommas] = MARKS.map((mark) => this.decimalMarks.has(mark));
    if (text.includes(',')) return MAY_BE_THOUSANDS.test(text) && (hasPoints || !hasCommas);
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
