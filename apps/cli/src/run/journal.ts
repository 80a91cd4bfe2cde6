import { createJournal, JournalError, type Journal, type JournalHeader, type Objective, type Outcome } from '@pso/core';
import { fileJournal, readJournal } from '@pso/node';

const RECORDS_TO_CHECK = 20;

const numbersOf = (outcome: Outcome) =>
  typeof outcome === 'number'
    ? [outcome]
    : [outcome.value, ...(outcome.constraints ?? []), ...(outcome.equalities ?? [])];

/** Another release of Node may round the last digit of a sine differently. */
const agree = (a: number, b: number) => Object.is(a, b) || Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));

/** A journal knows its space but not its objective, so an edited formula would be answered with the old one's values. */
function checkObjective(path: string, objective: Objective<unknown>): void {
  let checked = 0;
  for (const entry of readJournal(path).entries) {
    const [stored, fresh] = [numbersOf(entry), numbersOf(objective(entry.x))];
    if (stored.length !== fresh.length || !stored.every((value, i) => agree(value, fresh[i]))) {
      throw new JournalError(
        `${path} holds the values of another objective, or of other constraints. Give this run a journal of its own.`,
      );
    }
    if (++checked === RECORDS_TO_CHECK) return;
  }
}

/**
 * A journal file. `onOpen` gets its header, which decides the seed and the batch size of a resumed run.
 * `cheapObjective` is the run's own, if it is repeatable and costs nothing to call again.
 */
export function runJournal(
  path: string,
  onOpen: (header: JournalHeader) => void,
  cheapObjective?: Objective<unknown>,
): Journal {
  return createJournal({
    open(header) {
      const session = fileJournal(path).open(header);
      try {
        if (cheapObjective) checkObjective(path, cheapObjective);
      } catch (error) {
        session.close();
        throw error;
      }
      onOpen(session.header);
      return session;
    },
  });
}
