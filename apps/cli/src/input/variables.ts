import { choice, integer, OptionError, real, type ChoiceValue, type Variable } from '@pso/core';
import { complain, fieldsOf, itemsOf, refuse, squash, textEntry, type Entry } from './entry.js';
import { doubtAbout, refuseLabelsAsNumbers } from './labels-or-numbers.js';
import {
  asMapping,
  parseNumber,
  readBoolean,
  readData,
  readInteger,
  readNumber,
  readText,
  splitCommas,
  unquoted,
} from './values.js';

type Kind = 'real' | 'integer' | 'log' | 'choice';

const KINDS = new Map<string, Kind>([
  ['real', 'real'],
  ['float', 'real'],
  ['int', 'integer'],
  ['integer', 'integer'],
  ['log', 'log'],
  ['choice', 'choice'],
]);
const FORMS = 'bounds such as -5:5, 1:8:int or 1e-5:1:log, or choices such as relu,tanh';

const kindOf = (entry?: Entry) => KINDS.get(squash(entry?.scalar?.text ?? ''));
const isNumeric = (text: string) => !Number.isNaN(parseNumber(text));

/** Core checks the variable, and its message gets the user's name for it. */
function checked(entry: Entry, make: () => Variable): Variable {
  try {
    return make();
  } catch (error) {
    throw new OptionError((error as Error).message.replace(/^(real|integer|choice)(?=:)/, () => entry.label));
  }
}

function range(entry: Entry, kind: Kind, bounds: Entry[]): Variable {
  if (bounds.length !== 2)
    refuse(entry, entry.scalar ? FORMS : '[lower, upper]', entry.items && 'For a choice, write { choice: [...] }.');
  const read = kind === 'integer' ? readInteger : readNumber;
  const [lower, upper] = ['lower', 'upper'].map((end, i) =>
    read({ ...bounds[i], label: `${entry.label}: the ${end} bound` }),
  );
  return checked(entry, () =>
    kind === 'integer' ? integer(lower, upper) : real(lower, upper, { log: kind === 'log' }),
  );
}

/** Two bounds, with a kind before or after them. */
function rangeOfParts(entry: Entry, parts: Entry[]): Variable {
  const [first, last] = [kindOf(parts[0]), kindOf(parts.at(-1))];
  if (first === 'choice' || last === 'choice') refuse(entry, FORMS);
  return range(entry, first ?? last ?? 'real', first ? parts.slice(1) : last ? parts.slice(0, -1) : parts);
}

/** They are numbers or booleans only if all are, so that `1,2,all` and `007,008` stay text. */
function choiceOfText(entry: Entry, text: string): Variable {
  const texts = splitCommas(text);
  if (texts.includes('')) refuse(entry, 'a list with no empty choice');
  const values: ChoiceValue[] = texts.every((item) => isNumeric(item) && !/^0\d/.test(item))
    ? texts.map(parseNumber)
    : texts.every((item) => item === 'true' || item === 'false')
      ? texts.map((item) => item === 'true')
      : texts.map((item) => unquoted(item) ?? item);
  return checked(entry, () => choice(values));
}

function choiceOfList(entry: Entry): Variable {
  if (entry.scalar) return choiceOfText(entry, entry.scalar.text);
  const valueOf = (item: Entry) => {
    const { text, value } = item.scalar ?? refuse(item, 'a text, a number or a boolean');
    return /^0\d/.test(text) ? text : (value as ChoiceValue);
  };
  const values = (entry.items ?? refuse(entry, 'a list')).map(valueOf);
  return checked(entry, () => choice(values));
}

function variableOfText(entry: Entry, text: string): Variable {
  const listed = /^choice:(.*)$/is.exec(text)?.[1];
  if (listed !== undefined) return choiceOfText(entry, listed);
  if (isNumeric(text)) return range(entry, 'real', [entry, entry]);
  if (text.includes(':'))
    return rangeOfParts(
      entry,
      text.split(':').map((part) => textEntry(part, entry)),
    );
  const texts = splitCommas(text);
  if (texts.length < 2 || /^\w*[[(]/.test(text) || /\d\s*(;|\.\.|\sto\s)/.test(text)) refuse(entry, FORMS);
  if (texts.length === 2 && texts.every(isNumeric)) {
    complain(
      entry,
      `"${text}" is ambiguous. Write ${texts.join(':')} for bounds, choice:${texts.join(',')} for two choices, or a decimal point for one number.`,
    );
  }
  return choiceOfText(entry, text);
}

function variableOfFields(entry: Entry): Variable {
  const keys = ['type', 'lower', 'upper', 'bounds', 'real', 'integer', 'log', 'choice'] as const;
  const aliases = {
    min: 'lower',
    max: 'upper',
    range: 'bounds',
    int: 'integer',
    values: 'choice',
    choices: 'choice',
  } as const;
  const fields = fieldsOf(entry, keys, aliases);
  const kinds = new Set<Kind>();
  const sources = [fields.bounds, fields.choice].filter((source) => !!source);
  if (fields.type) kinds.add(kindOf(fields.type) ?? refuse(fields.type, 'real, integer, log or choice'));
  if (fields.choice) kinds.add('choice');
  for (const kind of ['real', 'integer', 'log'] as const) {
    const field = fields[kind];
    if (field?.items) sources.push(field);
    if (field && (field.items || readBoolean(field))) kinds.add(kind);
  }
  if (fields.lower && fields.upper) sources.push({ ...entry, items: [fields.lower, fields.upper] });
  if (kinds.has('log')) kinds.delete('real');
  if (kinds.size > 1) complain(entry, `a variable cannot be both ${[...kinds].join(' and ')}.`);
  if (sources.length !== 1 || !fields.lower !== !fields.upper)
    complain(entry, 'give either both bounds or the choices, once.');
  const [kind = 'real'] = kinds;
  return kind === 'choice' ? choiceOfList(sources[0]) : range(sources[0], kind, itemsOf(sources[0]));
}

export function readVariable(entry: Entry): Variable {
  if (entry.fields) return variableOfFields(entry);
  if (entry.scalar) return variableOfText(entry, entry.scalar.text.trim());
  // A bound that is mistyped must not turn its pair into a choice.
  const isWord = ({ scalar }: Entry) => !!scalar && !/^\s*[-+−–]?(\.?\d|\.?inf(inity)?$|\.?nan$|∞)/i.test(scalar.text);
  const items = entry.items!;
  const isQuotedChoice = items.length !== 2 && items.every((item) => item.scalar?.isQuoted && !kindOf(item));
  const isChoice = items.length > 0 && (items.every(isWord) || isQuotedChoice);
  return isChoice ? choiceOfList(entry) : rangeOfParts(entry, items);
}

function namedEntries(entry: Entry): [string, Entry][] {
  if (entry.fields) return [...entry.fields];
  return itemsOf(entry).flatMap((item): [string, Entry][] => {
    const { name, ...rest } = Object.fromEntries(item.fields ?? []) as Partial<Record<string, Entry>>;
    if (name?.scalar && Object.keys(rest).length)
      return [[readText(name), { ...item, fields: new Map(Object.entries(rest as Record<string, Entry>)) }]];
    if (item.fields) return [...item.fields];
    const [, key, text] =
      /^([^=]+)=(.*)$/s.exec(item.scalar?.text ?? '') ?? refuse(item, 'a name with its values, such as x=-5:5');
    return [[key.trim(), textEntry(text, { ...item, label: `${item.label} ${key.trim()}` })]];
  });
}

/** A mapping from names to variables, or a list of texts such as `x=-5:5`. */
export function readVariables(entry: Entry): Record<string, Variable> {
  const variables = new Map<string, Variable>();
  for (const [name, field] of namedEntries(entry)) {
    if (variables.has(name)) throw new OptionError(`${field.label} is given twice.`);
    refuseLabelsAsNumbers(field);
    variables.set(name, readVariable(field));
  }
  return variables.size ? Object.fromEntries(variables) : refuse(entry, 'one or more variables');
}

export function variableWarnings(entry: Entry): string[] {
  return namedEntries(entry).flatMap(([, field]) => doubtAbout(field) ?? []);
}

/** One range for every coordinate, or a list of ranges. */
export function readBounds(entry: Entry): Variable | Variable[] {
  const read = (item: Entry) => {
    const variable = readVariable(item);
    return variable.type === 'choice' ? refuse(item, 'a range such as -5:5') : variable;
  };
  const isList = entry.items?.some(({ scalar }) => !scalar || scalar.text.includes(':'));
  return isList ? entry.items!.map(read) : read(entry);
}

export type Start = unknown[] | Record<string, unknown>;

/** One starting point or a list of them. Each is a list, a mapping, `1,2` or `x=1,y=2`. */
export function readStarts(entry: Entry): Start[] {
  const isCoordinate = ({ scalar }: Entry) => scalar?.value !== undefined && !/[=,]/.test(scalar.text);
  const points = entry.items?.some(isCoordinate) ? [entry] : itemsOf(entry);
  return points.map((point) => {
    const text = point.scalar?.text;
    if (text === undefined || text.includes('=')) return readData(asMapping(point)) as Start;
    return splitCommas(text).map((item) => readData(textEntry(item, point)));
  });
}
