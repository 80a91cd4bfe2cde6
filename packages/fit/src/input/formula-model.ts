import { OptionError, refuseExtraArguments } from '@pso/core';
import { FormulaError, namesInFormula, operationsOf, type Operation } from '@pso/formula';
import { ColumnFormula } from '../formula/column-formula.js';
import { ScaledDraw } from '../formula/scaled-draw.js';
import { isLinearIn, jumpsWith } from '../formula/structure.js';
import type { Settings } from '../options.js';
import { pick } from '../vectors.js';
import type { Model, Structure } from './model.js';
import { reflected, type Parameters } from './parameters.js';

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

/** `operations` have the `predictors` as their first variables, and then all parameters. */
function structureOf(operations: Operation[], formula: ColumnFormula, predictors: string[], parameters: Parameters) {
  const places = parameters.free.map(({ name }) => parameters.names.indexOf(name));
  const slotOf = (index: number) => predictors.length + places[index];
  return {
    isLinearIn: (indices) => isLinearIn(operations, indices.map(slotOf)),
    jumpsWith: (index) => jumpsWith(operations, slotOf(index)),
    differentiate: (point, table, indices) => formula.evaluate(parameters.valuesAt(point), table, indices.map(slotOf)),
    complete(point, rows, random) {
      const values = parameters.valuesAt(point);
      const allowed = (place: number, value: number) => reflected(value, parameters.free[places.indexOf(place)]);
      new ScaledDraw(operations, rows, values, allowed, random).run();
      return pick(values, places);
    },
  } satisfies Structure;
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

  const ofResponse = within(left, (text) => operationsOf(text, responseColumns));
  const observed = new ColumnFormula(ofResponse, responseColumns);
  const operations = within(right, (text) => operationsOf(text, [...predictors, ...parameters.names]));
  const predicted = new ColumnFormula(operations, predictors);
  return {
    response: left.text.trim().replaceAll('`', ''),
    responseColumns,
    predictors,
    isRowWise: true,
    observe: (table) => Array.from(observed.evaluate([], table).curve),
    predict: (point, table) => predicted.evaluate(parameters.valuesAt(point), table).curve,
    structure: structureOf(operations, predicted, predictors, parameters),
  };
}
