import { choice, integer, OptionError, ordered, real, when } from '@pso/core';
import type { ChoiceValue, IntegerVariable, RealVariable, Variable } from '@pso/core';
import { complain, parseNumber, squash } from '@pso/table/text';
import { calledAs } from '../errors.js';
import { readCondition } from './conditions.js';
import { fieldsOf, itemsOf, refuse, textEntry, type Entry } from './entry.js';
import { doubtAbout, refuseLabelsAsNumbers } from './labels-or-numbers.js';
import {
  asMapping,
  readBoolean,
  readData,
  readInteger,
  readNumber,
  readText,
  splitCommas,
  unquoted,
} from './values.js';

type Kind = 'real' | 'integer' | 'log' | 'choice' | 'ordered';

const KINDS = new Map<string, Kind>([
  ['real', 'real'],
  ['float', 'real'],
  ['int', 'integer'],
  ['integer', 'integer'],
  ['log', 'log'],
  ['choice', 'choice'],
  ['ordered', 'ordered'],
]);
const FORMS = 'bounds such as -5:5, 1:8:int, 1e-5:1:log or 0:1:step=0.1, or choices such as relu,tanh';
/** As in inf, -Infinity and YAML's .inf. */
const INFINITE = /^([-+−–]?)(?:\.?inf(?:inity)?|∞)$/i;
const STEP = /^\s*step\s*=(.*)$/is;
/** Each condition in a variable's text follows this. */
const WHEN = /:\s*when\s*:/i;

const kindOf = (entry?: Entry) => KINDS.get(squash(entry?.scalar?.text ?? ''));
const isNumeric = (text: string) => !Number.isNaN(parseNumber(text));

export function readBound(entry: Entry, isWhole: boolean): number {
  const sign = INFINITE.exec(entry.scalar?.text.trim() ?? '')?.[1];
  if (sign !== undefined) return sign === '' || sign === '+' ? Infinity : -Infinity;
  return isWhole ? readInteger(entry) : readNumber(entry);
}

/** A log scale goes with either kind of number, and an order with a choice. */
function refuseMixedKinds(entry: Entry, kinds: ReadonlySet<Kind>): void {
  const refinement = kinds.has('choice') ? 'ordered' : kinds.has('real') || kinds.has('integer') ? 'log' : undefined;
  const rivals = [...kinds].filter((kind) => kind !== refinement);
  if (rivals.length > 1) complain(entry, `a variable cannot be both ${rivals.join(' and ')}.`);
}

function range(entry: Entry, kinds: ReadonlySet<Kind>, bounds: Entry[], step?: Entry): Variable {
  if (bounds.length !== 2)
    refuse(entry, entry.scalar ? FORMS : '[lower, upper]', entry.items && 'For a choice, write { choice: [...] }.');
  const isWhole = kinds.has('integer');
  const [lower, upper] = ['lower', 'upper'].map((end, i) =>
    readBound({ ...bounds[i], label: `${entry.label}: the ${end} bound` }, isWhole),
  );
  const options = { log: kinds.has('log'), step: step && (isWhole ? readInteger : readNumber)(step) };
  return calledAs(entry.label, () => (isWhole ? integer : real)(lower, upper, options));
}

/** Two bounds, with kinds and a step before or after them. */
function rangeOfParts(entry: Entry, parts: Entry[]): Variable {
  const stepOf = (part: Entry) => STEP.exec(part.scalar?.text ?? '')?.[1];
  const kinds = new Set(parts.flatMap((part) => kindOf(part) ?? []));
  const steps = parts.flatMap((part) => stepOf(part) ?? []);
  if (kinds.has('choice') || kinds.has('ordered') || steps.length > 1) refuse(entry, FORMS);
  refuseMixedKinds(entry, kinds);
  const bounds = parts.filter((part) => !kindOf(part) && stepOf(part) === undefined);
  const [step] = steps.map((text) => textEntry(text, { ...entry, label: `${entry.label}: step` }));
  return range(entry, kinds, bounds, step);
}

/** They are numbers or booleans only if all are, so that `1,2,all` and `007,008` stay text. */
function choiceOfText(entry: Entry, text: string, make = choice): Variable {
  const texts = splitCommas(text);
  if (texts.includes('')) refuse(entry, 'a list with no empty choice');
  const values: ChoiceValue[] = texts.every((item) => isNumeric(item) && !/^0\d/.test(item))
    ? texts.map(parseNumber)
    : texts.every((item) => item === 'true' || item === 'false')
      ? texts.map((item) => item === 'true')
      : texts.map((item) => unquoted(item) ?? item);
  return calledAs(entry.label, () => make(values));
}

function choiceOfList(entry: Entry, make = choice): Variable {
  if (entry.scalar) return choiceOfText(entry, entry.scalar.text, make);
  const valueOf = (item: Entry) => {
    const { text, value } = item.scalar ?? refuse(item, 'a text, a number or a boolean');
    return /^0\d/.test(text) ? text : (value as ChoiceValue);
  };
  const values = (entry.items ?? refuse(entry, 'a list')).map(valueOf);
  return calledAs(entry.label, () => make(values));
}

function conditional(variable: Variable, condition: Entry): Variable {
  const requirements = readCondition(condition);
  return calledAs(condition.label, () => when(requirements, variable));
}

function variableOfText(entry: Entry, text: string): Variable {
  const [own, ...conditions] = text.split(WHEN);
  if (conditions.length > 0) {
    const place = { label: `${entry.label}: when`, folder: entry.folder };
    const items = conditions.map((condition) => textEntry(condition, place));
    return conditional(variableOfText(entry, own.trim()), { ...place, items });
  }
  const [, kind, listed] = /^(choice|ordered):(.*)$/is.exec(text) ?? [];
  if (kind) return choiceOfText(entry, listed, squash(kind) === 'ordered' ? ordered : choice);
  if (isNumeric(text)) return range(entry, new Set(), [textEntry(text, entry), textEntry(text, entry)]);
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
  const keys = [
    'type',
    'lower',
    'upper',
    'bounds',
    'real',
    'integer',
    'log',
    'choice',
    'ordered',
    'step',
    'when',
  ] as const;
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
  if (fields.type) kinds.add(kindOf(fields.type) ?? refuse(fields.type, 'real, integer, log, choice or ordered'));
  if (fields.choice) kinds.add('choice');
  for (const kind of ['real', 'integer', 'log', 'ordered'] as const) {
    const field = fields[kind];
    if (field?.items) sources.push(field);
    if (field && (field.items || readBoolean(field))) kinds.add(kind);
  }
  if (fields.lower && fields.upper) sources.push({ ...entry, items: [fields.lower, fields.upper] });
  refuseMixedKinds(entry, kinds);
  if (sources.length !== 1 || !fields.lower !== !fields.upper)
    complain(entry, 'give either both bounds or the choices, once.');
  const isChoice = kinds.has('choice') || kinds.has('ordered');
  if (isChoice && fields.step) complain(fields.step, 'only a range has a step.');
  const variable = isChoice
    ? choiceOfList(sources[0], kinds.has('ordered') ? ordered : choice)
    : range(sources[0], kinds, itemsOf(sources[0]), fields.step);
  return fields.when ? conditional(variable, fields.when) : variable;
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

/** Where each variable was given, by the name that core's messages have for it. */
export function variableLabels(entry: Entry): Record<string, string> {
  return Object.fromEntries(namedEntries(entry).map(([name, field]) => [`space.${name}`, field.label]));
}

export function variableWarnings(entry: Entry): string[] {
  return namedEntries(entry).flatMap(([, field]) => doubtAbout(field) ?? []);
}

type Range = RealVariable | IntegerVariable;

/** One range for every coordinate, or a list of ranges. */
export function readBounds(entry: Entry): Range | Range[] {
  const read = (item: Entry) => {
    const variable = readVariable(item);
    if (variable.when) complain(item, 'only a named variable can have a condition.');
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

/** The same, where only one point will do. */
export function readStart(entry: Entry): Start {
  const starts = readStarts(entry);
  return starts.length === 1 ? starts[0] : refuse(entry, 'one point');
}
