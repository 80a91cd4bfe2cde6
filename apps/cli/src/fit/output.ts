import { digitsToShow, type FitResult } from '@pso/fit';
import type { Measurements } from '@pso/table';
import { count, counted, listLines } from '@pso/table/text';
import { brief, printable, table } from '../output/text.js';
import { describeScale } from './columns.js';

/** Weaker correlations are left to the JSON and the report. */
const STRONG_CORRELATION = 0.9;
const MAX_PAIRS_LISTED = 6;
/** Above this, two parameters undo each other so nearly that rounding one to its own error would spoil the curve. */
const CANCELLING_CORRELATION = 0.9999;
const ALL_DIGITS = 15;
const TEXT_WIDTH = 100;

/** The lines of the file that hold these rows. */
export const linesOf = (indices: number[], { sheet }: Measurements) => indices.map((row) => sheet.rows[row].line);

/** The result without its rows, and with the file's lines in place of indices. */
export function resultObject(result: FitResult, file: Measurements) {
  const { rows, leftOut, outliers } = result;
  return {
    ...result,
    rows: rows.indices.length,
    leftOut: linesOf(leftOut, file),
    outliers: outliers && linesOf(outliers, file),
  };
}

const toItsError = (value: number, error: number | null) => brief(value, digitsToShow(value, error));

function needsAllDigits(name: string, { correlations }: FitResult): boolean {
  const others = Object.entries(correlations[name] ?? {}).filter(([other]) => other !== name);
  return others.some(([, correlation]) => Math.abs(correlation!) > CANCELLING_CORRELATION);
}

function parameterTable(result: FitResult): string {
  const { x, standardErrors, intervals, withheld, level } = result;
  const rows = Object.entries(x).map(([name, value]) => {
    const error = standardErrors[name];
    const interval = intervals[name]?.map((end) => toItsError(end, error)).join(' to ');
    const shown = needsAllDigits(name, result) ? brief(value, ALL_DIGITS) : toItsError(value, error);
    return [name, shown, brief(error), interval ?? `none: ${withheld[name]}`];
  });
  return table([['Parameter', 'Value', 'Standard error', `${brief(100 * level)} % interval`], ...rows], 'lrr');
}

function strongCorrelations({ correlations }: FitResult): string {
  const names = Object.keys(correlations);
  const pairs = names
    .flatMap((a, i) => names.slice(i + 1).map((b) => ({ a, b, correlation: correlations[a]![b]! })))
    .filter(({ correlation }) => Math.abs(correlation) >= STRONG_CORRELATION)
    .sort((first, second) => Math.abs(second.correlation) - Math.abs(first.correlation));
  const listed = pairs
    .slice(0, MAX_PAIRS_LISTED)
    .map(({ a, b, correlation }) => `${a} and ${b} ${correlation.toFixed(3)}`);
  return [...listed, ...(pairs.length > listed.length ? ['…'] : [])].join(', ');
}

function describeColumns({ sheet, columns }: Measurements): string {
  const describe = ([name, column]: [string, number]) => {
    const heading = sheet.header.cells[column].trim();
    return heading === name ? name : `${name} = ${heading ? JSON.stringify(heading) : `column ${column + 1}`}`;
  };
  return [...columns].map(describe).join(', ');
}

function factRows(result: FitResult, file: Measurements): string[][] {
  const { rSquared, reducedChiSquared, aic, scatter, outliers, search, loss } = result;
  const rowCount = result.rows.indices.length;
  const isAbsolute = result.weighting === 'uncertainties';
  const sample = search.rows < rowCount ? `, on samples of ${count(search.rows)} rows; refined on all` : '';
  const outlying = outliers && linesOf(outliers, file);
  const facts: [string, string | false | undefined][] = [
    ['Columns', describeColumns(file)],
    ['Times', [...file.times].map(([name, scale]) => `${name} in ${describeScale(scale)}`).join(', ')],
    ['Rows', `${count(rowCount)}, with ${counted(result.degreesOfFreedom, 'degree')} of freedom`],
    [
      'Outliers',
      outlying &&
        `${count(outlying.length)}${loss === 'squares' ? '' : ` under the ${loss} loss`}${outlying.length ? `: ${listLines(outlying)}` : ''}`,
    ],
    ['Scatter', scatter !== null && brief(scatter) + (isAbsolute ? ' times the uncertainties' : '')],
    ['R²', rSquared !== null && brief(rSquared, 6)],
    [
      'Reduced χ²',
      reducedChiSquared !== null &&
        brief(reducedChiSquared) + (isAbsolute ? '' : ' (without uncertainties, it need not be near 1)'),
    ],
    ['AIC', aic !== null && `${aic.toFixed(2)} (compare only with models of ${result.response})`],
    ['Correlated', strongCorrelations(result)],
    ['Search', search.starts > 0 && `${counted(search.starts, 'start')} with seed ${result.seed}${sample}`],
  ];
  return facts.filter((fact): fact is [string, string] => !!fact[1]);
}

const wrapped = (text: string) => text.replace(new RegExp(`(.{1,${TEXT_WIDTH}})(?: |$)`, 'g'), '$1\n');

export function formatFit(result: FitResult, file: Measurements): string {
  const caveats = result.caveats.map(({ message }) => wrapped(printable(`Caution: ${message}`)));
  return [parameterTable(result), table(factRows(result, file)), ...caveats].join('\n');
}
