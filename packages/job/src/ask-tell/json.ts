import { decodeOutcome, type Stepwise } from '@pso/core';
import { complain, quote } from '@pso/table/text';
import { inRunsTerms, isPoint, objectsOf } from '../known/json.js';
import { FAILURE_ADVICE, readId, saysFailed, type Expected, type ToldRow } from './row.js';

type Json = Record<string, unknown>;

/** Those of a trial, an outcome and a journal's entry. */
const USUAL_KEYS =
  'id x state askedAt stepLimits value values constraints equalities residuals info stepwise error segment iteration'.split(
    ' ',
  );

const isBlank = (value: unknown) => value === undefined || value === null || value === '';

/** A table that was saved as JSON has its variables and objectives beside the id. */
function gather(json: Json, names: readonly string[] = []): Json | undefined {
  const given = names.filter((name) => !USUAL_KEYS.includes(name) && Object.hasOwn(json, name) && !isBlank(json[name]));
  return given.length > 0 ? Object.fromEntries(given.map((name) => [name, json[name]])) : undefined;
}

/** Steps that were passed over for a slip would let a stopped trial count as complete. */
function stepwiseIn(json: Json, label: string): Stepwise | undefined {
  if (isBlank(json.stepwise)) return undefined;
  const { stepwise } = decodeOutcome({ value: 0, stepwise: json.stepwise })!;
  const { values = [], stoppedEarly = false, error = '', ...others } = { ...stepwise };
  const hasTypes = typeof stoppedEarly === 'boolean' && typeof error === 'string';
  if (hasTypes && (values.length > 0 || error) && Object.keys(others).length === 0) return stepwise;
  complain({ label }, 'its "stepwise" must have the form {"values": [3.1, 2.4], "stoppedEarly": true}.');
}

function outcomeIn(json: Json, objectives: string[] | undefined, label: string): ToldRow['outcome'] {
  const values = json.values ?? gather(json, objectives);
  const value = isBlank(json.value)
    ? undefined
    : typeof json.value === 'string' && saysFailed(json.value)
      ? NaN
      : json.value;
  const hasResult = [value, values, json.residuals].some((field) => !isBlank(field));
  if (!isBlank(json.error) && (!hasResult || Number.isNaN(Number(value ?? 0)))) {
    return new Error(typeof json.error === 'string' ? json.error : JSON.stringify(json.error));
  }
  const stepwise = stepwiseIn(json, label);
  if (!hasResult && !stepwise) return undefined;
  if (stepwise?.error) return { value: NaN, stepwise };
  const final = hasResult ? value : stepwise!.values.at(-1);
  const outcome = decodeOutcome({ ...json, value: final, values, info: json.info ?? undefined });
  if (outcome) return outcome as ToldRow['outcome'];
  complain({ label }, `its value and any constraints must be numbers, without quotes. ${FAILURE_ADVICE}`);
}

/** The results in JSON or JSON Lines. `givenId` is for one that has no id. */
export function readJsonResults(text: string, name: string, expected: Expected, givenId?: number): ToldRow[] {
  const { space, goals, note } = expected;
  const objectives = goals && !Array.isArray(goals) ? Object.keys(goals) : undefined;
  const usedKeys = new Set([...USUAL_KEYS, ...(space.names ?? []), ...(objectives ?? [])]);
  const ignored = new Set<string>();
  const rows = Array.from(objectsOf(text, name, '{"id": 7, "value": 3.2}'), ({ fields, label }): ToldRow => {
    for (const key of Object.keys(fields)) if (!usedKeys.has(key)) ignored.add(key);
    const x = fields.x ?? gather(fields, space.names);
    if (x !== undefined && !isPoint(x)) complain({ label }, 'its "x" must be named values or a list of numbers.');
    const id = isBlank(fields.id)
      ? givenId
      : readId(typeof fields.id === 'string' ? fields.id : JSON.stringify(fields.id), label);
    if (givenId !== undefined && id !== givenId) complain({ label }, `it has the id ${id}, but --id is ${givenId}.`);
    if (id === undefined && x === undefined) complain({ label }, 'it needs an "id", or else the settings as "x".');
    return { id, x: x && inRunsTerms(x, space, label), outcome: outcomeIn(fields, objectives, label), label };
  });
  if (ignored.size > 0)
    note(
      `${name}: ${[...ignored].map(quote).join(', ')} is no key of a result, and is ignored. Put other outputs in "info".`,
    );
  return rows;
}
