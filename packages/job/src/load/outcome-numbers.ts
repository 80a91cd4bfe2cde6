import { decodeOutcome, type DecodedOutcome, type Outcome } from '@pso/core';

/** The value of an outcome, or its values if it has several. */
export function valuesOf(outcome: Outcome | object): number[] {
  if (typeof outcome === 'number') return [outcome];
  const { value = NaN, values } = outcome as DecodedOutcome;
  return values ? Object.values(values) : [value];
}

/** Whether an evaluation neither failed nor was stopped early, and so has its constraints and readings. */
export function hasFinalValue(outcome: Outcome | object): boolean {
  return valuesOf(outcome).every(Number.isFinite) && !(outcome as DecodedOutcome).stepwise?.stoppedEarly;
}

/** Its values, and then the numbers of whichever lists it has. */
export function numbersOf(outcome: Outcome): number[] {
  if (typeof outcome === 'number') return [outcome];
  const fields = {
    ...decodeOutcome(outcome),
    value: undefined,
    values: undefined,
    info: undefined,
    stepwise: undefined,
  };
  return [...valuesOf(outcome), ...Object.values(fields).flatMap((list) => Object.values(list ?? []))];
}
