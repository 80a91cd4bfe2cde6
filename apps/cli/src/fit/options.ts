import { OptionError } from '@pso/core';
import type { ParameterRange } from '@pso/fit';
import {
  asMapping,
  group,
  itemsOf,
  JOB,
  oneOf,
  readBound,
  readCount,
  readNumber,
  readSettings,
  readText,
  refuse,
  splitCommas,
  textEntry,
} from '@pso/job/settings';
import type { Entry, Fields } from '@pso/job/settings';
import { complain, type DecimalMark } from '@pso/table/text';

const MAX_STARTS = 1e5;
const FORMS = 'a range such as 0:400, 0: or 1e-6:1:log, or one number to fix it';

function readRange(entry: Entry): ParameterRange {
  const parts = entry.scalar!.text.split(':');
  const log = parts.length === 3 && /^\s*log\s*$/i.test(parts[2]);
  if (parts.length > 2 && !log) refuse(entry, FORMS);
  if (parts.length === 1) return { lower: readNumber(entry), upper: readNumber(entry) };
  const [lower, upper] = ['lower', 'upper'].map((end, i) =>
    parts[i].trim()
      ? readBound(textEntry(parts[i], { ...entry, label: `${entry.label}: the ${end} bound` }), false)
      : undefined,
  );
  return { lower, upper, log };
}

/** One `--var` is a name with its range, or a list of names that have none. */
function parametersIn(entry: Entry): [string, ParameterRange][] {
  const text = readText(entry);
  const [, name, range] = /^([^=,]+)=(.*)$/s.exec(text) ?? [];
  if (name) return [[name.trim(), readRange(textEntry(range, { ...entry, label: `${entry.label} ${name.trim()}` }))]];
  const names = splitCommas(text);
  if (names.some((each) => !/^[^=:\s]+$/.test(each)))
    refuse(entry, 'a name with its range, such as a=0:400, or names, such as a,b');
  return names.map((each) => [each, {}]);
}

const readGuesses = (entry: Entry) => itemsOf(entry).flatMap((item) => [...asMapping(item).fields!]);

function parametersOf(ranges: [string, ParameterRange][] = [], guesses: [string, Entry][] = []) {
  const parameters = new Map<string, ParameterRange>();
  for (const [name, range] of ranges) {
    if (parameters.has(name)) throw new OptionError(`--var ${name} is given twice.`);
    parameters.set(name, range);
  }
  for (const [name, guess] of guesses) {
    if (parameters.get(name)?.guess !== undefined) complain(guess, 'it is given twice.');
    parameters.set(name, { ...parameters.get(name), guess: readNumber(guess) });
  }
  return Object.fromEntries(parameters);
}

function readLevel(entry: Entry): number {
  const level = readNumber(entry);
  return level > 0 && level < 1 ? level : refuse(entry, 'between 0 and 1, such as 0.95');
}

/** A column's name may come in the backticks that a formula needs. */
const readColumnName = (entry: Entry) => readText(entry).replace(/^`(.*)`$/, '$1');

/** The options of `pso fit`. */
export const FIT = {
  ...group('Describe the model', {
    model: {
      flag: '--model <formula>',
      help: "the measured column, then `~`, then the formula that predicts it: `'y ~ a * exp(b * x)'`",
      read: readText,
    },
    variables: {
      flag: '--var <name[=range]>',
      help: 'a parameter to fit, with its range if you know one',
      examples: 'a=0:400, a=0: (at least 0), a=1e-6:1:log, a=3 (fixed), or a,b,c (any values)',
      repeats: true,
      read: (entry) => itemsOf(entry).flatMap(parametersIn),
    },
    initial: {
      flag: '--initial <guesses>',
      help: 'values to try first, such as `a=300,b=2`',
      repeats: true,
      read: readGuesses,
    },
  }),
  ...group('Read the data', {
    uncertainties: {
      flag: '--uncertainties <column>',
      help: "the column with each measurement's standard deviation, which then sets the error bars",
      read: readColumnName,
      library: true,
    },
    weights: {
      flag: '--weights <column>',
      help: "the column with each row's relative weight",
      read: readColumnName,
      library: true,
    },
    columns: {
      flag: '--columns <names>',
      help: "names for the file's columns from the left, such as `t,mass`",
      read: (entry) => splitCommas(readText(entry)),
    },
    decimal: {
      flag: '--decimal <point|comma>',
      help: 'the decimal mark, for a file in which `1,234` could mean either',
      read: (entry): DecimalMark => (oneOf('point', 'comma')(entry) === 'point' ? '.' : ','),
    },
    dateOrder: {
      flag: '--date-order <dmy|mdy|ymd>',
      help: 'the order of day, month and year, for a file in which `01/02/2024` could be either',
      read: oneOf('dmy', 'mdy', 'ymd'),
    },
    timeUnit: {
      flag: '--time-unit <unit>',
      help: 'count dates and times in `seconds`, `minutes`, `hours`, `days`, `weeks` or `years`',
      default: '`days`',
      read: oneOf('seconds', 'minutes', 'hours', 'days', 'weeks', 'years'),
    },
  }),
  ...group('Control the fit', {
    loss: {
      flag: '--loss <name>',
      help: '`squares` for least squares, or `huber` or `cauchy` to give outliers less weight',
      default: '`squares`',
      read: oneOf('squares', 'huber', 'cauchy'),
      library: true,
    },
    level: {
      flag: '--level <share>',
      help: 'the confidence level of the intervals',
      default: '0.95',
      read: readLevel,
      library: true,
    },
    seed: { ...JOB.seed, help: 'another seed tries other starting values', default: '1' },
    maxStarts: {
      flag: '--max-starts <n>',
      help: 'try at most this many sets of starting values',
      default: '2000',
      read: readCount(MAX_STARTS),
      library: true,
    },
  }),
  ...group('See the fit', {
    report: { ...JOB.report, help: 'plot the data, the fitted curve and their differences in one HTML file' },
    json: JOB.json,
  }),
};

export function readFitSettings(flags: Fields) {
  const { model, variables, initial, ...settings } = readSettings(flags, FIT);
  if (!model) throw new OptionError("Give the model, as in --model 'y ~ a * x + b' --var a,b.");
  if (settings.uncertainties && settings.weights) throw new OptionError('Give either --uncertainties or --weights.');
  return { model, parameters: parametersOf(variables, initial), ...settings };
}

export type FitSettings = ReturnType<typeof readFitSettings>;
