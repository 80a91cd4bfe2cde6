// Whether the numbers of a row are a statistic of other rows, and how easily that could be chance.
import { power, quantileOfSorted, sum } from '@pso/numerics';
import type { Cells } from './cells.js';
import { ROUNDING } from './context.js';
import type { Row } from './row.js';

export interface Match {
  statistic: string;
  /** Roughly the probability that an observation would match as well. */
  chance: number;
}

/** A column's values, less the missing ones. */
class Sample {
  readonly size: number;
  readonly total: number;
  readonly least: number = Infinity;
  readonly most: number = -Infinity;
  /** The sum of squares around the mean. */
  readonly squares: number = 0;

  constructor(private readonly values: number[]) {
    this.size = values.length;
    this.total = sum(values);
    for (const value of values) {
      this.least = Math.min(this.least, value);
      this.most = Math.max(this.most, value);
      this.squares += (value - this.total / this.size) ** 2;
    }
  }

  get variance(): number {
    return this.squares / (this.size - 1);
  }

  get median(): number {
    return quantileOfSorted(new Float64Array(this.values).sort(), 0.5);
  }
}

const STATISTICS: [string, (sample: Sample) => number][] = [
  ['sum', ({ total }) => total],
  ['mean', ({ total, size }) => total / size],
  ['standard deviation', ({ variance }) => Math.sqrt(variance)],
  ['population standard deviation', ({ squares, size }) => Math.sqrt(squares / size)],
  ['standard error', ({ variance, size }) => Math.sqrt(variance / size)],
  ['variance', ({ variance }) => variance],
  ['count', ({ size }) => size],
  ['minimum', ({ least }) => least],
  ['maximum', ({ most }) => most],
  ['median', ({ median }) => median],
];
/** An observation that repeats another one matches these however many digits it has. */
const ORDER_STATISTICS = ['minimum', 'maximum', 'median'];
const CHANCE_OF_REPEAT = 0.3;

export const isSum = ({ statistic }: Match) => statistic === 'sum';

export const isMean = ({ statistic }: Match) => statistic === 'mean';

export const isExtreme = (match?: Match) => match?.statistic === 'minimum' || match?.statistic === 'maximum';

/** What the last digit of a written number is worth. */
function resolutionOf(text: string, value: number): number {
  const digits = text.replace(/[ed].*|\D/gi, '');
  return value === 0 ? power(10, 1 - digits.length) : Math.abs(value) / Number(digits);
}

/** The statistics of some rows, which are worked out only for the columns that are asked about. */
export class Statistics {
  private readonly samples = new Map<number, Sample>();

  constructor(
    private readonly rows: readonly Row[],
    private readonly cells: Cells,
  ) {}

  /** The statistic that the row has in all of `columns`. The numbers in those that are `expected` prove nothing. */
  match(row: Row, columns: number[], expected: number[]): Match | undefined {
    if (columns.length === 0) return undefined;
    const matches = STATISTICS.flatMap(([statistic, of]) => {
      const chance = this.chanceOfAll(columns, expected, (column) => this.chanceOf(row, column, statistic, of));
      const floor = ORDER_STATISTICS.includes(statistic) ? CHANCE_OF_REPEAT : 0;
      return chance === undefined ? [] : { statistic, chance: Math.max(chance, floor) };
    });
    if (matches.length > 0) return matches.sort((a, b) => a.chance - b.chance)[0];
    // A row of totals may give the means of some columns.
    const [total, average] = STATISTICS;
    const either = (column: number) => this.chanceOf(row, column, ...total) ?? this.chanceOf(row, column, ...average);
    const chance = this.chanceOfAll(columns, expected, either);
    return chance === undefined ? undefined : { statistic: 'sum or mean', chance };
  }

  private chanceOfAll(
    columns: number[],
    expected: number[],
    chanceIn: (column: number) => number | undefined,
  ): number | undefined {
    let product = 1;
    for (const column of columns) {
      const chance = chanceIn(column);
      if (chance === undefined) return undefined;
      if (!expected.includes(column)) product *= chance;
    }
    return product;
  }

  private chanceOf(row: Row, column: number, statistic: string, of: (sample: Sample) => number): number | undefined {
    const sample = this.sampleOf(column);
    if (sample.size < 2) return undefined;
    const value = this.cells.guess(row, column);
    const resolution = resolutionOf(row.cells[column], value);
    const error = Math.abs(value - of(sample));
    const isExact = error <= ROUNDING * Math.abs(value);
    // A spreadsheet adds up digits that it does not save.
    const slack = statistic === 'sum' && resolution < 1 ? Math.sqrt(sample.size) : 1;
    if (!isExact && !(error <= (slack * resolution * (1 + ROUNDING)) / 2)) return undefined;
    // Most numbers of one digit are some statistic, if that is rounded so far.
    if (!isExact && Math.abs(value) < 10 * resolution) return 1;
    const range = Math.max(sample.most, value) - Math.min(sample.least, value);
    return Math.min(1, (resolution / range) * (isExact ? 1 / sample.size : slack));
  }

  private sampleOf(column: number): Sample {
    const known = this.samples.get(column);
    if (known) return known;
    const values: number[] = [];
    for (const row of this.rows) {
      const value = this.cells.guess(row, column);
      if (Number.isFinite(value)) values.push(value);
    }
    const sample = new Sample(values);
    this.samples.set(column, sample);
    return sample;
  }
}
