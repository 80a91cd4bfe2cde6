import { complain, parseNumber, quote, readNotFinite } from '@pso/table/text';
import { isJson } from '../known/json.js';
import { readJsonResults } from './json.js';
import { readId, saysFailed, type Expected, type ToldRow } from './row.js';

/** What `pso tell` was given: a file's text, or one trial's `--value`, or a trial to give up. */
export type Results =
  { text: string; name: string } | { id: string | undefined; value: string } | { id: string; isGivenUp: true };

function outcomeIn(text: string, { goals }: Expected): ToldRow['outcome'] {
  const words = goals ? text.trim().split(/\s*[,;]\s*|\s+/) : [text.trim()];
  const numbers = words.map((word) => (saysFailed(word) ? NaN : (readNotFinite(word) ?? parseNumber(word))));
  if (numbers.some((number, k) => Number.isNaN(number) && !saysFailed(words[k]))) {
    const form = goals ? 'a number for each objective, as in 1.5,20' : 'a number such as 3.2';
    complain({ label: '--value' }, `it must be ${form}, "failed", or an outcome in JSON, but is ${quote(text)}.`);
  }
  return numbers.length === 1 ? numbers[0] : ({ values: numbers } as never);
}

export async function readResults(results: Results, expected: Expected): Promise<ToldRow[]> {
  if ('text' in results) {
    const { text, name } = results;
    if (!text.trim()) complain({ label: name }, 'it is empty.');
    if (isJson(text)) return readJsonResults(text, name, expected);
    return (await import('./csv.js')).readCsvResults(text, name, expected);
  }
  const id = results.id === undefined ? undefined : readId(results.id, '--id');
  if ('isGivenUp' in results) return [{ id, outcome: 'given up', label: '--id' }];
  if (isJson(results.value)) return readJsonResults(results.value, '--value', expected, id);
  if (id === undefined) complain({ label: '--value' }, 'add --id to say which trial it belongs to.');
  return [{ id, outcome: outcomeIn(results.value, expected), label: '--id' }];
}
