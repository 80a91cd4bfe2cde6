import { resolve } from 'node:path';
import { OptionError } from '@pso/core';
import { DataError, fit, type FitResult } from '@pso/fit';
import { FormulaError } from '@pso/formula';
import { EXIT } from '../failure.js';
import { checkReadable, isSameFile, prepareOutput, writeOutput } from '../files.js';
import { readDataFile, type DataFile } from '../fit/data-file.js';
import { linesOf, listLines } from '../fit/lines.js';
import { formatFit, resultObject } from '../fit/output.js';
import { readFitSettings, type FitSettings } from '../fit/settings.js';
import { complain } from '../input/entry.js';
import { excerpt } from '../load/formulas.js';
import { commandLine, counted, json, notice } from '../output/text.js';
import { placeOf } from '../sheet/sheet.js';
import type { Invocation } from './program.js';

/** Gives a fault in the data its place in the file. */
function fitFile({ sheet, columns, data }: DataFile, settings: FitSettings): FitResult {
  const { model, parameters, uncertainties, weights, loss, level, seed, maxStarts } = settings;
  try {
    return fit({ model, data, parameters, uncertainties, weights, loss, level, seed, maxStarts });
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const { row, column, reason } = error;
    const lines = row === undefined ? sheet.rows : [sheet.rows[row]];
    if (column !== undefined) complain(placeOf(sheet, lines[0], columns.get(column)!), reason);
    const [first, last] = [lines.at(0) ?? sheet.header, lines.at(-1) ?? sheet.header].map(({ line }) => line);
    complain({ label: `${sheet.name}, ${first === last ? `line ${first}` : `lines ${first} to ${last}`}` }, reason);
  }
}

function readAndFit(path: string, settings: FitSettings, note: (message: string) => void) {
  try {
    const file = readDataFile(path, settings, note);
    return { file, result: fitFile(file, settings) };
  } catch (error) {
    throw error instanceof FormulaError
      ? new OptionError(`--model: ${error.message}${excerpt(error.formula, error.position)}`)
      : error;
  }
}

export async function fitCommand({ terminal, argv, argument, flags }: Invocation): Promise<number> {
  const note = (message: string) => terminal.err(notice(message));
  const settings = readFitSettings(flags);
  const path = resolve(terminal.cwd, argument!);
  checkReadable(path, 'The data');
  if (settings.report) {
    prepareOutput(settings.report, '--report');
    if (isSameFile(settings.report, path)) complain(flags.report!, 'it would overwrite the data.');
  }

  const { file, result } = readAndFit(path, settings, note);
  if (result.leftOut.length > 0) {
    const cause = settings.weights ? 'an empty or NA cell, or a weight of 0' : 'an empty or NA cell';
    const lines = listLines(linesOf(result.leftOut, file));
    note(`${file.sheet.name}: left out ${counted(result.leftOut.length, 'row')} with ${cause} (${lines}).`);
  }
  await terminal.out(flags.json ? json(resultObject(result, file)) : formatFit(result, file));
  if (settings.report) {
    const { fitReport } = await import('@pso/report/fit');
    const headings = [...file.columns].map(
      ([name, column]) => [name, file.sheet.header.cells[column].trim() || name] as const,
    );
    const options = { title: settings.model, labels: Object.fromEntries(headings), command: commandLine(argv) };
    writeOutput(settings.report, fitReport(result, options));
  }
  return EXIT.ok;
}
