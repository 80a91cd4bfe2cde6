import { resolve } from 'node:path';
import { OptionError } from '@pso/core';
import { DataError, fit, type FitResult } from '@pso/fit';
import { FormulaError } from '@pso/formula';
import { excerpt, isSameFile, passedOn, prepareOutput } from '@pso/job/settings';
import { placeOf, type Measurements } from '@pso/table';
import { checkReadable, complain, counted, listLines } from '@pso/table/text';
import { EXIT } from '../failure.js';
import { describeScale, readDataFile } from '../fit/columns.js';
import { FIT, readFitSettings, type FitSettings } from '../fit/options.js';
import { formatFit, linesOf, resultObject } from '../fit/output.js';
import { commandLine, json, notice } from '../output/text.js';
import type { Invocation } from './program.js';

/** Gives a fault in the data its place in the file. */
function fitFile({ sheet, columns, data }: Measurements, settings: FitSettings): FitResult {
  const { model, parameters } = settings;
  const options = { ...passedOn(FIT, settings, 'library'), model, parameters, data };
  try {
    return fit(options);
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

function axisLabels({ sheet, columns, times }: Measurements): Record<string, string> {
  const labels = [...columns].map(([name, column]) => {
    const heading = sheet.header.cells[column].trim() || name;
    const scale = times.get(name);
    return [name, scale ? `${heading} (${describeScale(scale)})` : heading] as const;
  });
  return Object.fromEntries(labels);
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
  const times = file.times.size > 0 ? Object.fromEntries(file.times) : undefined;
  await terminal.out(settings.json ? json({ ...resultObject(result, file), times }) : formatFit(result, file));
  if (settings.report) {
    const { fitReport } = await import('@pso/report/fit');
    const { writeOutput } = await import('../output/write-output.js');
    const lines = file.sheet.rows.map(({ line }) => line);
    const options = { title: settings.model, labels: axisLabels(file), lines, command: commandLine(argv) };
    writeOutput(settings.report, fitReport(result, options));
  }
  return EXIT.ok;
}
