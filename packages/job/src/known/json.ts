import { decodeOutcome, type ChoiceValue, type Goals, type KnownEvaluation, type SearchSpace } from '@pso/core';
import { complain, messageOf, quote } from '@pso/table/text';
import { forGoals } from './objectives.js';
import { checkCount } from './size.js';
import type { Point } from './space.js';

const formFor = (goals: Goals | undefined) => `{"x": {"a": 1}, ${goals ? '"values": [2.5, 4]' : '"value": 2.5'}}`;
/** Python writes NaN and the infinities bare, which JSON does not allow. */
const STRING_OR_BARE_WORD = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|(NaN|-?Infinity)/g;

const JSON_START = /^\s*(\{|\[\s*[{[\]])/;
/** In a CSV cell, the quote would be doubled. */
const JSON_LINE = /^\{"\w/m;

export const isJson = (text: string) => JSON_START.test(text) || JSON_LINE.test(text);

/** The outermost objects of a text, whether they stand in a list, on a line each, or one after another. */
function* objectsIn(text: string, name: string, form: string): Generator<{ source: string; label: string }> {
  let line = 1;
  let depth = 0;
  let start = { index: 0, label: name };
  for (const { 0: token, index } of text.matchAll(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[{}\n]|[^\s"{}[\],]+|"/g)) {
    if (token === '\n') line++;
    else if (token === '{') {
      if (depth++ === 0) start = { index, label: `${name}, line ${line}` };
    } else if (depth === 0) {
      complain({ label: `${name}, line ${line}` }, `${quote(token)} is not an evaluation of the form ${form}.`);
    } else if (token === '}' && --depth === 0) yield { source: text.slice(start.index, index + 1), label: start.label };
  }
  if (depth > 0) complain(start, 'the object that begins here is never closed.');
}

function parse(source: string, label: string): Record<string, unknown> {
  const strict = source.replace(STRING_OR_BARE_WORD, (text, bare?: string) => (bare ? `"${bare}"` : text));
  try {
    return JSON.parse(strict) as Record<string, unknown>;
  } catch (error) {
    complain({ label }, `the object that begins here is not valid JSON: ${messageOf(error)}`);
  }
}

/** The objects of a text in JSON or JSON Lines, each with its place. `form` shows what one should look like. */
export function* objectsOf(text: string, name: string, form: string) {
  const objects = [];
  for (const object of objectsIn(text, name, form)) checkCount(objects.push(object), name);
  for (const { source, label } of objects) {
    if (source.includes('\ufffd')) complain({ label }, 'it is not in UTF-8. Save the file as that.');
    yield { fields: parse(source, label), label };
  }
}

export function isPoint(x: unknown): x is Point {
  return Array.isArray(x) ? x.every((item) => typeof item === 'number') : x instanceof Object;
}

/** A number as text, or a choice whose accents are composed otherwise, would pass for a point outside the space. */
export function inRunsTerms(x: Point, space: SearchSpace, label: string): Point {
  if (Array.isArray(x)) return x as number[];
  const entries = Object.entries(x).flatMap(([name, value]: [string, ChoiceValue]): [string, ChoiceValue][] => {
    const domain = space.domain(name);
    if (!domain || typeof value === 'number' || !Number.isNaN(domain.numberOf(value))) return [[name, value]];
    // A table that was saved as JSON has null for a variable that is absent.
    if (value === null && domain.variable.when) return [];
    const values = domain.values ?? complain({ label }, `x.${name} must be a number, without quotes.`);
    const isSame = (other: ChoiceValue) =>
      typeof other === 'string' && typeof value === 'string' && other.normalize() === value.normalize();
    return [[name, values.find(isSame) ?? value]];
  });
  return Object.fromEntries(entries);
}

function readEvaluation(given: unknown, label: string, space: SearchSpace, goals: Goals | undefined): KnownEvaluation {
  const { x } = Object(given) as Record<string, unknown>;
  if (!isPoint(x))
    complain({ label }, `it needs a point "x": named values or a list of numbers, as in ${formFor(goals)}.`);
  const outcome = decodeOutcome(given);
  if (outcome) return forGoals(goals, { x: inRunsTerms(x, space, label), ...outcome }, { label });
  const wanted = goals ? '"values" must be numbers' : '"value" must be a number';
  complain({ label }, `its ${wanted}, or "NaN" for a failure, and any constraints a list or an object of numbers.`);
}

/** The evaluations in JSON or JSON Lines. The result of a run with several objectives stands for its front. */
export function* readJson(
  text: string,
  name: string,
  space: SearchSpace,
  goals: Goals | undefined,
): Generator<KnownEvaluation> {
  for (const { fields, label } of objectsOf(text, name, formFor(goals))) {
    const { x, front } = fields;
    if (x !== undefined || !Array.isArray(front)) yield readEvaluation(fields, label, space, goals);
    else for (const [i, point] of front.entries()) yield readEvaluation(point, `${label}: front[${i}]`, space, goals);
  }
}
