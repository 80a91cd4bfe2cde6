import { createJournal, type Journal, type JournalRecord } from '@pso/core';

/** A journal that replays `records`, and adds to them. */
export function memoryJournal(records: JournalRecord[]): Journal {
  return createJournal({
    open: (header) => ({
      header,
      records: [...records],
      append: (record) => records.push(structuredClone(record)),
      close() {},
    }),
  });
}

/** The first half of a run's records, with the last one at another point, so that replay departs there. */
export function leadingAstray(records: readonly JournalRecord[]): JournalRecord[] {
  const middle = Math.floor(records.length / 2);
  const record = records[middle];
  const point = record.point.map((x) => (x > 0 ? -1 : 1));
  return [...records.slice(0, middle), { ...record, point }];
}
