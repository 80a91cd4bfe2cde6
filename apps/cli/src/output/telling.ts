import type { JournalRecord, Receipt } from '@pso/core';
import type { Telling } from '@pso/job';
import { valuesOf } from '@pso/job/settings';
import { summarizeJournal } from '@pso/node';
import { count, counted } from '@pso/table/text';
import { labelled, type Row } from './result.js';
import { table } from './text.js';

const MAX_IDS = 20;

function idsOf(receipts: readonly Receipt[]): string {
  const ids = receipts.slice(0, MAX_IDS).map(({ record }) => record.id);
  return `${receipts.length === 1 ? 'trial' : 'trials'} ${ids.join(', ')}${receipts.length > MAX_IDS ? ', …' : ''}`;
}

function outcomeText({ outcome, isGivenUp }: JournalRecord): string {
  const values = valuesOf(outcome);
  if (typeof outcome !== 'number' && outcome.stepwise?.stoppedEarly) return `stopped early at ${values[0]}`;
  return isGivenUp ? 'given up' : values.some(Number.isNaN) ? 'failed' : values.join(', ');
}

function correctionText({ record, before }: Receipt): string {
  const [was, is] = [before!, record].map(outcomeText);
  const change = was === is ? `has other settings or outputs, and is still ${is}` : `was ${was}, and is now ${is}`;
  return `trial ${record.id} ${change}. The journal keeps both`;
}

/** What `pso tell` has done, and where the run now stands. */
export function formatTelling({ journal, receipts, emptyCount }: Telling) {
  const those = (effect: Receipt['effect']) => receipts.filter((receipt) => receipt.effect === effect);
  const rowOf = (label: string, some: Receipt[]) => labelled(label, some.length > 0 ? [idsOf(some)] : []);
  const { best, pending = [], evaluations } = summarizeJournal(journal);
  const rows: Row[] = [
    ...rowOf('Told', those('told')),
    ...rowOf(
      'With other settings',
      those('told').filter(({ record }) => record.askedPoint),
    ),
    ...rowOf('Not asked for, now', those('unasked')),
    ...rowOf('Given up', those('given up')),
    ...labelled('Corrected', those('corrected').map(correctionText)),
    ...rowOf('Unchanged', those('unchanged')),
    ...labelled('Still empty', emptyCount > 0 ? [counted(emptyCount, 'row')] : []),
    ['Results', `${count(evaluations)} in all, with ${counted(pending.length, 'trial')} pending`],
    ...labelled(
      'Best value',
      best ? [`${best.value}${best.feasible ? '' : ' (not feasible)'}, of trial ${best.id}`] : [],
    ),
  ];
  return table(rows);
}

export function tellingAsJson({ journal, receipts }: Telling) {
  const { evaluations, best, pending = [] } = summarizeJournal(journal);
  return { told: receipts.map(({ record, effect }) => ({ id: record.id, effect })), evaluations, best, pending };
}
