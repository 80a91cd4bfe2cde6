import { suggest } from '@pso/core';
import { dataNamesIn } from '@pso/fit';
import { complain, quote } from '../input/entry.js';
import { excerpt } from '../load/formulas.js';
import { placeOf, type Sheet } from '../sheet/sheet.js';
import { columnsHeaded, numberedColumn } from './headings.js';
import type { FitSettings } from './settings.js';

const MAX_LISTED = 20;

/** A name that must be a column. One from a flag has no place in the model. */
export interface Wanted {
  name: string;
  position?: number;
  isResponse?: boolean;
}

export function wantedColumns({ model, parameters, uncertainties, weights }: FitSettings): Wanted[] {
  const inModel = dataNamesIn(model, Object.keys(parameters));
  const weighting = uncertainties ?? weights;
  return weighting === undefined || inModel.some(({ name }) => name === weighting)
    ? inModel
    : [...inModel, { name: weighting }];
}

function refuseUnknown({ name, position }: Wanted, headings: string[], sheet: Sheet, model: string): never {
  const known = headings.map((heading) => heading.trim()).filter(Boolean);
  const nearest = suggest(name, known);
  const listed = known.slice(0, MAX_LISTED).map(quote).join(', ') + (known.length > MAX_LISTED ? ', …' : '');
  const columns =
    known.length > 0
      ? `The columns are ${listed}.${nearest ? ` Did you mean ${quote(nearest)}?` : ''}`
      : `The file has no header: name its ${headings.length} columns with --columns, or write col1, col2 and so on.`;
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
export function findColumns(sheet: Sheet, wanted: Wanted[], settings: FitSettings, note: (message: string) => void) {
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
    const [headed, second] = columnsHeaded(each.name, headings) as (number | undefined)[];
    if (second !== undefined) {
      complain(
        placeOf(sheet, sheet.header, second),
        `${quote(each.name)} could be this column or column ${headed! + 1}. Write col${headed! + 1} or col${second + 1} in its place.`,
      );
    }
    const column = headed ?? numberedColumn(each.name) ?? width;
    if (column >= width) refuseUnknown(each, headings, sheet, settings.model);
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
