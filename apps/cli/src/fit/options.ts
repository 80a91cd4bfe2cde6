import { OptionError } from '@pso/core';
import type { ParameterRange } from '@pso/fit';
import { complain, itemsOf, readEach, refuse, textEntry, type Entry } from '../input/entry.js';
import type { Fields } from '../input/settings.js';
import {
  asMapping,
  oneOf,
  readCount,
  readInteger,
  readNumber,
  readPath,
  readText,
  splitCommas,
} from '../input/values.js';
import { readBound } from '../input/variables.js';
import type { DecimalMark } from '../sheet/numbers.js';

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

function readParameters({ variables, initial }: Fields): Record<string, ParameterRange> {
  const parameters = new Map<string, ParameterRange>();
  for (const [name, range] of (variables ? itemsOf(variables) : []).flatMap(parametersIn)) {
    if (parameters.has(name)) throw new OptionError(`--var ${name} is given twice.`);
    parameters.set(name, range);
  }
  for (const [name, guess] of (initial ? itemsOf(initial) : []).flatMap((entry) => [...asMapping(entry).fields!])) {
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

const READERS = {
  model: readText,
  uncertainties: readColumnName,
  weights: readColumnName,
  columns: (entry: Entry) => splitCommas(readText(entry)),
  decimal: (entry: Entry): DecimalMark => (oneOf('point', 'comma')(entry) === 'point' ? '.' : ','),
  loss: oneOf('squares', 'huber', 'cauchy'),
  level: readLevel,
  seed: readInteger,
  maxStarts: readCount(MAX_STARTS),
  report: readPath,
};

export function readFitSettings(flags: Fields) {
  const { model, ...settings } = readEach(flags, READERS);
  if (!model) throw new OptionError("Give the model, as in --model 'y ~ a * x + b' --var a,b.");
  if (settings.uncertainties && settings.weights) throw new OptionError('Give either --uncertainties or --weights.');
  return { model, parameters: readParameters(flags), ...settings };
}

export type FitSettings = ReturnType<typeof readFitSettings>;
