import { dataNamesIn } from '@pso/fit';
import { excerpt } from '@pso/job/settings';
import { describeHeadings, findColumn, numberedColumn, placeOf, readMeasurements } from '@pso/table';
import type { Measurements, Sheet, TimeScale } from '@pso/table';
import { complain, quote } from '@pso/table/text';
import type { FitSettings } from './options.js';

/** The headings that people give to a column of error bars. */
const UNCERTAINTY = /^(sd|se|sem|std|stdev|stddev|sigma|σ|err|error|uncertainty)(?![\p{L}^²])/iu;
const AMBIGUITY_ADVICE = 'Add --decimal comma or --decimal point, to say which is the decimal mark.';
const ORDER_ADVICE = 'Add --date-order dmy if the day comes first, mdy if the month does, or ymd if the year does.';

/** A name that must be a column. One from a flag has no place in the model. */
interface Wanted {
  name: string;
  position?: number;
  isResponse?: boolean;
}

function wantedColumns({ model, parameters, uncertainties, weights }: FitSettings): Wanted[] {
  const inModel = dataNamesIn(model, Object.keys(parameters));
  const weighting = uncertainties ?? weights;
  return weighting === undefined || inModel.some(({ name }) => name === weighting)
    ? inModel
    : [...inModel, { name: weighting }];
}

function refuseUnknown({ name, position }: Wanted, headings: string[], sheet: Sheet, model: string): never {
  const columns =
    describeHeadings(headings, name) ??
    `The file has no header: name its ${headings.length} columns with --columns, or write col1, col2 and so on.`;
  const place = { label: `${sheet.name}, line ${sheet.header.line + (sheet.header.cells.some(Boolean) ? 0 : 1)}` };
  if (position === undefined) complain(place, `no column is called ${quote(name)}. ${columns}`);
  complain(
    place,
    `${quote(name)}, at character ${position + 1} of the model, is not a column. ${columns} ` +
      `If it is a parameter, add --var ${name}.${excerpt(model, position)}`,
  );
}

/** Two bare columns are x and y by every convention. With more, the order is anyone's guess. */
function assumedHeadings({ header }: Sheet, wanted: Wanted[]): string[] | undefined {
  const isBare = !header.cells.some(Boolean) && wanted.every(({ name }) => numberedColumn(name) === undefined);
  const [response, ...others] = wanted;
  const isPlain = wanted.length <= 2 && others.every(({ isResponse }) => isResponse === false);
  const fits = isBare && isPlain && wanted.length === header.cells.length;
  return fits ? [...others, response].map(({ name }) => name) : undefined;
}

/** The index of each wanted column, by its name. */
function findColumns(sheet: Sheet, wanted: Wanted[], settings: FitSettings, note: (message: string) => void) {
  const width = sheet.header.cells.length;
  if (settings.columns && settings.columns.length > width) {
    complain(
      { label: '--columns' },
      `it has ${settings.columns.length} names, but ${sheet.name} has ${width} columns.`,
    );
  }
  const assumed = settings.columns ? undefined : assumedHeadings(sheet, wanted);
  if (assumed)
    note(
      `${sheet.name} has no header, so its columns are taken as ${assumed.join(', ')}. --columns sets another order.`,
    );
  const headings = settings.columns ?? assumed ?? sheet.header.cells;

  const columns = new Map<string, number>();
  for (const each of wanted) {
    const column = findColumn(sheet, each.name, headings) ?? refuseUnknown(each, headings, sheet, settings.model);
    const other = [...columns].find(([, taken]) => taken === column)?.[0];
    if (other !== undefined && each.position !== undefined) {
      complain(
        placeOf(sheet, sheet.header, column),
        `both ${quote(other)} and ${quote(each.name)} would be this column. Use one name, or add --var for a parameter.`,
      );
    }
    columns.set(each.name, column);
  }
  return columns;
}

export const describeScale = ({ unit, origin }: TimeScale) => `${unit} from ${origin}`;

/** The columns of a file that a fit uses, under the model's names for them. */
export function readDataFile(path: string, settings: FitSettings, note: (message: string) => void): Measurements {
  const wanted = wantedColumns(settings);
  const file = readMeasurements(path, {
    headings: settings.columns ? [] : wanted.map(({ name }) => name),
    findColumns: (sheet) => findColumns(sheet, wanted, settings, note),
    notation: { mark: settings.decimal, advice: AMBIGUITY_ADVICE },
    timeNotation: { order: settings.dateOrder, unit: settings.timeUnit, advice: ORDER_ADVICE },
    note,
  });
  for (const [name, scale] of file.times) note(`${file.sheet.name}: ${name} is counted in ${describeScale(scale)}.`);
  if (settings.timeUnit && file.times.size === 0) {
    complain({ label: '--time-unit' }, `no column that the model uses holds dates or times in ${file.sheet.name}.`);
  }
  const weightHeading = settings.weights && file.sheet.header.cells[file.columns.get(settings.weights)!].trim();
  if (weightHeading && UNCERTAINTY.test(weightHeading)) {
    note(
      `--weights gives a row more say the larger its ${quote(weightHeading)} is. If that is an error bar, use --uncertainties.`,
    );
  }
  return file;
}
