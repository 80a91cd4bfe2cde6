import { OptionError, refuseExtraArguments } from '@pso/core';
import { compileFormula, FormulaError, namesInFormula, type Formula } from '@pso/formula';
import type { Settings } from '../options.js';
import type { Model, Table } from './model.js';
import type { Parameters } from './parameters.js';

/** One side of a model's `~`, which begins at `offset` in `model`. */
interface Side {
  model: string;
  text: string;
  offset: number;
}

function sidesOf(model: string): [response: Side, prediction: Side] {
  const masked = model.replace(/`[^`]*`/g, (name) => '_'.repeat(name.length));
  // People also write y = a * x.
  const split = masked.includes('~') ? masked.indexOf('~') : masked.search(/(?<=^[^=<>?]*)=(?!=)/);
  if (split < 0 || !model.slice(0, split).trim()) {
    throw new FormulaError('A model needs its response and a ~ first, as in y ~ a * x + b.', model, 0);
  }
  return [
    { model, text: model.slice(0, split), offset: 0 },
    { model, text: model.slice(split + 1), offset: split + 1 },
  ];
}

/** Gives a fault in one side its place in the whole model. */
function within<T>({ model, text, offset }: Side, read: (text: string) => T): T {
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new FormulaError(error.reason, model, offset + error.position, { code: error.code });
  }
}

/** `tau` and `e` are common names for a parameter, and one that was never declared must not pass as a constant. */
function isConstant(name: string, following: string): boolean {
  return name === 'pi' || name === 'π' || (name === 'e' && /^e\s*(\^|\*\*)/.test(following));
}

function usesIn(side: Side) {
  return within(side, namesInFormula).map(({ name, position }) => ({
    name,
    position: side.offset + position,
    isConstant: isConstant(name, side.text.slice(position)),
  }));
}

/**
 * The names in a model's formula that must be columns of the data, since they are neither among `parameters` nor a
 * constant. Each comes once, with the index of its first use. Throws a `FormulaError` for a model that cannot be read.
 */
export function dataNamesIn(
  model: string,
  parameters: readonly string[],
): { name: string; position: number; isResponse: boolean }[] {
  refuseExtraArguments('dataNamesIn', arguments, 2);
  if (typeof model !== 'string' || !Array.isArray(parameters)) {
    throw new OptionError('dataNamesIn takes a formula and an array of names.');
  }
  const declared = new Set(parameters.map((name: string) => name.normalize()));
  return sidesOf(model)
    .flatMap((side) => usesIn(side).map((use) => ({ ...use, isResponse: side.offset === 0 })))
    .filter(({ name, isConstant }) => !isConstant && !declared.has(name))
    .filter(({ name }, i, uses) => uses.findIndex((use) => use.name === name) === i)
    .map(({ name, position, isResponse }) => ({ name, position, isResponse }));
}

/** The formula's variables are the columns in `names`, and then `parameters`. */
function evaluate(formula: Formula, names: string[], parameters: number[], { length, columns }: Table): number[] {
  const lists = names.map((name) => columns[name]);
  const values = [...names.map(() => NaN), ...parameters];
  const results: number[] = [];
  for (let i = 0; i < length; i++) {
    for (let j = 0; j < lists.length; j++) values[j] = lists[j][i];
    results.push(formula(values));
  }
  return results;
}

export function formulaModel(model: string, { data, response }: Settings, parameters: Parameters): Model {
  if (response !== undefined) throw new OptionError('fit: a formula has its response before the ~. Remove response.');
  const [left, right] = sidesOf(model);
  const [leftNames, rightNames] = [left, right].map((side) => new Set(usesIn(side).map(({ name }) => name)));
  for (const name of parameters.names) {
    if (leftNames.has(name.normalize())) throw new OptionError(`The parameter ${name} cannot be in the response.`);
    if (!rightNames.has(name.normalize())) throw new OptionError(`The model does not use the parameter ${name}.`);
  }
  const columns = Object.keys(data).filter((name) => !parameters.names.includes(name));
  const [responseColumns, predictors] = [leftNames, rightNames].map((names) =>
    columns.filter((name) => names.has(name.normalize())),
  );
  const known = new Set(columns.map((name) => name.normalize()));
  const unknown = dataNamesIn(model, parameters.names).find(({ name }) => !known.has(name));
  if (unknown) {
    const reason = `"${unknown.name}" is neither a parameter nor a column. The columns are ${columns.join(', ')}.`;
    throw new FormulaError(reason, model, unknown.position);
  }
  if (responseColumns.length === 0) throw new FormulaError('The response must use a column of the data.', model, 0);

  const observed = within(left, (text) => compileFormula(text, responseColumns));
  const predicted = within(right, (text) => compileFormula(text, [...predictors, ...parameters.names]));
  return {
    response: left.text.trim().replaceAll('`', ''),
    responseColumns,
    predictors,
    isRowWise: true,
    observe: (table) => evaluate(observed, responseColumns, [], table),
    predict: (point, table) => evaluate(predicted, predictors, parameters.valuesAt(point), table),
  };
}
