import { decodeOutcome, type ChoiceValue, type Goals, type KnownEvaluation } from '@pso/core';
import { messageOf } from '../failure.js';
import { complain, quote } from '../input/entry.js';
import { forGoals } from './objectives.js';
import { checkCount } from './size.js';
import type { Point, Variables } from './space.js';

const formFor = (goals: Goals | undefined) => `{"x": {"a": 1}, ${goals ? '"values": [2.5, 4]' : '"value": 2.5'}}`;
/** Python writes NaN and the infinities bare, which JSON does not allow. */
const STRING_OR_BARE_WORD = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|(NaN|-?Infinity)/g;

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

function isPoint(x: unknown): x is Point {
  return Array.isArray(x) ? x.every((item) => typeof item === 'number') : x instanceof Object;
}

/** A number as text, or a choice whose accents are composed otherwise, would pass for a point outside the space. */
function inRunsTerms(x: Point, variables: Variables, label: string): Point {
  if (Array.isArray(x)) return x as number[];
  // A table that was saved as JSON has null for a variable that is absent.
  const isAbsent = ([name, value]: [string, ChoiceValue]) => {
    const variable = variables.byName.get(name);
    return value === null && !!variable?.when && variable.type !== 'choice';
  };
  const present = Object.entries(x).filter((entry) => !isAbsent(entry));
  const entries = present.map(([name, value]: [string, ChoiceValue]) => {
    const variable = variables.byName.get(name);
    if (!variable || typeof value === 'number') return [name, value] as const;
    if (variable.type !== 'choice') complain({ label }, `x.${name} must be a number, without quotes.`);
    if (typeof value !== 'string' || variable.values.includes(value)) return [name, value] as const;
    const same = variable.values.find((other) => typeof other === 'string' && other.normalize() === value.normalize());
    return [name, same ?? value] as const;
  });
  return Object.fromEntries(entries);
}

function readEvaluation(
  given: unknown,
  label: string,
  variables: Variables,
  goals: Goals | undefined,
): KnownEvaluation {
  const { x } = Object(given) as Record<string, unknown>;
  if (!isPoint(x))
    complain({ label }, `it needs a point "x": named values or a list of numbers, as in ${formFor(goals)}.`);
  const outcome = decodeOutcome(given);
  if (outcome) return forGoals(goals, { x: inRunsTerms(x, variables, label), ...outcome }, { label });
  const wanted = goals ? '"values" must be numbers' : '"value" must be a number';
  complain({ label }, `its ${wanted}, or "NaN" for a failure, and any constraints a list of numbers.`);
}

/** The evaluations in JSON or JSON Lines. The result of a run with several objectives stands for its front. */
export function* readJson(
  text: string,
  name: string,
  variables: Variables,
  goals: Goals | undefined,
): Generator<KnownEvaluation> {
  const objects = [];
  for (const object of objectsIn(text, name, formFor(goals))) checkCount(objects.push(object), name);
  for (const { source, label } of objects) {
    if (source.includes('\ufffd')) complain({ label }, 'it is not in UTF-8. Save the file as that.');
    const fields = parse(source, label);
    const { x, front } = fields;
    if (x !== undefined || !Array.isArray(front)) yield readEvaluation(fields, label, variables, goals);
    else
      for (const [i, point] of front.entries()) yield readEvaluation(point, `${label}: front[${i}]`, variables, goals);
  }
}
