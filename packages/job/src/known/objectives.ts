import type { DecodedOutcome, Goals, KnownEvaluation } from '@pso/core';
import { objectiveNames } from '@pso/node';
import { complain, quote } from '@pso/table/text';

type Place = { label: string };
type Stored = Pick<KnownEvaluation, 'x'> & DecodedOutcome;

/** The values of a stored outcome, in the order of the goals. Those of other objectives are left out by their names. */
function valuesFor(goals: Goals, { value, values }: DecodedOutcome, place: Place): number[] {
  const names = objectiveNames(goals);
  if (!values) {
    if (Number.isFinite(value)) complain(place, `it has one value, and this run has ${names.length} objectives.`);
    return names.map(() => NaN);
  }
  if (Array.isArray(values)) {
    if (values.length === names.length) return values;
    complain(place, `it has ${values.length} values, and this run has ${names.length} objectives.`);
  }
  const missing = names.find((name) => !Object.hasOwn(values, name));
  if (missing === undefined) return names.map((name) => values[name]);
  const stored = Object.keys(values).slice(0, 20).map(quote).join(', ');
  complain(place, `it has no objective ${quote(missing)}, only ${stored}. Give the run those names with --goals.`);
}

/** A stored evaluation as the run takes it. With several objectives its `value` is the first, as in a journal. */
export function forGoals(goals: Goals | undefined, stored: Stored, place: Place): KnownEvaluation {
  if (goals) {
    const values = valuesFor(goals, stored, place);
    return { ...stored, value: values[0], values } as KnownEvaluation;
  }
  if (stored.value === undefined) refuseSeveral(place);
  return (stored.values ? { ...stored, values: undefined } : stored) as KnownEvaluation;
}

export function refuseSeveral(place: Place): never {
  complain(place, 'it has several objectives, and this run has one.');
}
