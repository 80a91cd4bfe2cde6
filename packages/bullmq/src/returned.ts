import { decodeOutcome, encodeOutcome, type DecodedOutcome, type Outcome } from '@pso/core';
import type { Returned } from './protocol.js';

/** How core marks what is no outcome. */
type Marked = DecodedOutcome & { $mistake?: { shown: string } };

/** What an objective returned, as it travels. A wrong one travels too, so that the run can name the fix. */
export function packReturned(returned: unknown): Returned {
  if (typeof returned === 'number') return { kind: 'returned', outcome: returned };
  const encoded = encodeOutcome(returned);
  const numbers: Marked = decodeOutcome(JSON.parse(encoded))!;
  delete numbers.info;
  delete numbers.stepwise;
  // A run that does not know the mark would count a failure and go on, but it stops at a text.
  return { kind: 'returned', outcome: numbers.$mistake?.shown ?? numbers, encoded };
}

export function unpackReturned({ outcome, encoded }: Returned): Outcome {
  return (encoded === undefined ? outcome : decodeOutcome(JSON.parse(encoded))) as Outcome;
}

/** The message, if it is the outcome of an objective that threw between two steps. */
export const errorIn = (outcome: Outcome) => (Object(outcome) as DecodedOutcome).stepwise?.error;

/** Such a message may hold the password, as any other may. */
export function scrubbed(outcome: Outcome, scrub: (text: string) => string): Outcome {
  const error = errorIn(outcome);
  if (typeof outcome === 'number' || typeof error !== 'string') return outcome;
  return { ...outcome, stepwise: { ...outcome.stepwise!, error: scrub(error) } };
}

function isAllFinite(data: unknown): boolean {
  return data instanceof Object ? Object.values(data).every(isAllFinite) : Number.isFinite(data);
}

export const hasOnlyFiniteNumbers = ({ outcome }: Returned) => isAllFinite(outcome);
