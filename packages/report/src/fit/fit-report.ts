import { option, OptionError, readOptions, refuseExtraArguments } from '@pso/core';
import { digitsToShow, type FitResult } from '@pso/fit';
import { brief, count, counted } from '../analysis/words.js';
import { withMinus } from '../figures/axis.js';
import { renderRichPage, type Card, type RichBlock } from '../html/page.js';
import { longTable } from '../run/result.js';
import { textRule } from '../study-report.js';
import { formatNumber, type Cell, type Table } from '../tables/table.js';
import { FitFigures } from './figures.js';

/** The options of {@link fitReport}. */
export interface FitReportOptions {
  /** The heading, such as the model's formula. Default `Fit`. */
  title?: string | undefined;
  /** What the axes call a column, by its name in the model. Default its name. */
  labels?: Readonly<Record<string, string>> | undefined;
  /** For each row of the data, its line in their file, by which an outlier is named. Default: it is named by its index. */
  lines?: readonly number[] | undefined;
  /** The command that repeats the fit. Default none. */
  command?: string | undefined;
}

const levelOf = ({ level }: FitResult) => `${brief(100 * level)}%`;

const toItsError = (value: number | undefined, error: number | null = null): Cell =>
  value === undefined ? null : { value, digits: digitsToShow(value, error) };

function cardsOf(result: FitResult): Card[] {
  const { rows, leftOut, outliers, scatter, weighting } = result;
  const isAbsolute = weighting === 'uncertainties';
  const figure = (label: string, value: number | null, digits: number, detail?: string) =>
    value === null ? [] : [{ label, value: withMinus(formatNumber(value, digits)), detail }];
  return [
    {
      label: 'Rows',
      value: count(rows.indices.length),
      detail: leftOut.length ? `${count(leftOut.length)} left out` : undefined,
    },
    ...(outliers
      ? [
          {
            label: 'Outliers',
            value: count(outliers.length),
            detail: result.loss === 'squares' ? 'far from the curve' : `under the ${result.loss} loss`,
          },
        ]
      : []),
    ...figure('Scatter', scatter, 4, isAbsolute ? 'times the uncertainties' : 'around the curve'),
    ...figure('R²', result.rSquared, 6),
    ...figure('Reduced χ²', result.reducedChiSquared, 4, isAbsolute ? 'should be near 1' : 'need not be near 1'),
    ...figure('AIC', result.aic, 6),
  ];
}

function parameterTable(result: FitResult): Table {
  const { x, standardErrors, intervals, withheld } = result;
  const hasNotes = Object.keys(withheld).length > 0;
  return {
    title: `Values, with ${levelOf(result)} confidence intervals`,
    columns: ['Parameter', 'Value', 'Standard error', 'From', 'To', ...(hasNotes ? ['Note'] : [])],
    rows: Object.entries(x).map(([name, value]) => {
      const error = standardErrors[name];
      const ends = [0, 1].map((end) => toItsError(intervals[name]?.[end], error));
      return [name, toItsError(value, error), error, ...ends, ...(hasNotes ? [withheld[name] ?? ''] : [])];
    }),
  };
}

function correlationTable({ correlations }: FitResult): Table[] {
  const names = Object.keys(correlations);
  const rows = names.map((a) => [a, ...names.map((b) => Number(correlations[a]![b]!.toFixed(3)))]);
  return names.length > 1 ? [{ title: 'Correlations', columns: ['Parameter', ...names], rows }] : [];
}

function otherFitsTable({ x, value, otherFits }: FitResult): Table[] {
  if (otherFits.length === 0) return [];
  const fits = [{ x, value }, ...otherFits];
  return [
    {
      title: 'Fits that are as good',
      columns: ['Parameter', 'This fit', ...otherFits.map(({ isTwin }) => (isTwin ? 'A twin' : 'Another curve'))],
      rows: [
        ...Object.keys(x).map((name) => [name, ...fits.map((each) => toItsError(each.x[name]))]),
        ['(loss)', ...fits.map((each) => toItsError(each.value))],
      ],
    },
  ];
}

function outlierTable(
  { rows }: FitResult,
  outliers: readonly number[],
  nameOf: (index: number) => string,
): RichBlock[] {
  const cells = outliers.map((row): Cell[] => [
    nameOf(rows.indices[row]),
    ...[rows.observed[row], rows.fitted[row]].map((value) => ({ value, digits: 6 })),
  ]);
  return cells.length ? [longTable('Outliers, the farthest first', ['Row', 'Observed', 'Fitted'], cells)] : [];
}

function figureNote(result: FitResult, figures: FitFigures): RichBlock {
  const { length } = result.rows.indices;
  const band = figures.hasBand
    ? `The band holds the true curve at each place with ${levelOf(result)} confidence. Single rows scatter more widely.`
    : 'There is no band, since it would mislead here.';
  const sentences = [
    figures.hasCurve ? band : 'A row on the line is predicted exactly.',
    result.outliers?.length ? 'Crosses are outliers.' : '',
    figures.shown.length < length
      ? `The figures show ${count(figures.shown.length)} of the ${count(length)} rows, with the farthest from the fit.`
      : '',
  ];
  return { note: sentences.filter(Boolean).join(' ') };
}

/** A fit as an HTML file that works offline: the data, the curve with its band, the residuals and the errors. */
export function fitReport(result: FitResult, options?: FitReportOptions): string {
  refuseExtraArguments('fitReport', arguments, 2);
  if (typeof result?.predict !== 'function')
    throw new OptionError('fitReport needs the result of fit(), as it was returned.');
  const { title, labels, lines, command } = readOptions('fitReport', options, {
    title: textRule,
    labels: option.custom<Record<string, string>>({}, 'a record of texts', (given) =>
      Object.values(Object(given) as object).every((label) => typeof label === 'string'),
    ),
    lines: option.custom<readonly number[], undefined>(
      undefined,
      'a line number for each row of the data',
      (given) => Array.isArray(given) && result.rows.indices.every((index) => Number.isInteger(given[index])),
    ),
    command: textRule,
  });
  const labelOf = (name: string) => (Object.hasOwn(labels, name) ? labels[name] : name);
  const nameOf = (index: number) => (lines ? `line ${lines[index]}` : `index ${index}`);
  const figures = new FitFigures(result, labelOf, nameOf);
  const { search, seed } = result;
  return renderRichPage({
    title: title ?? 'Fit',
    blocks: [
      { cards: cardsOf(result) },
      ...result.caveats.map(({ message }) => ({ warning: message })),
      figures.main(),
      figureNote(result, figures),
      ...outlierTable(result, figures.outliers, nameOf),
    ],
    sections: [
      { title: 'Parameters', blocks: [parameterTable(result), ...correlationTable(result), ...otherFitsTable(result)] },
      {
        title: 'Residuals',
        blocks: [
          { figures: figures.residuals() },
          {
            note: 'They should scatter evenly around 0. A wave or an arch means that the model lacks something, and a funnel that the rows need weights. Either makes the errors unreliable.',
          },
        ],
      },
      {
        title: 'Repeat it',
        blocks: [
          `The search made ${counted(search.starts, 'start')}, with seed ${seed}.`,
          ...(command ? [{ code: command }] : []),
        ],
      },
    ],
  });
}
