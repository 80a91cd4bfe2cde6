import { importAsk } from '@pso/job';
import { readSettings } from '@pso/job/settings';
import { counted } from '@pso/table/text';
import { EXIT } from '../failure.js';
import { STOPS } from '../output/result.js';
import { json, notice } from '../output/text.js';
import { ASK } from './definitions.js';
import { withJobFile } from './job-file.js';
import type { Invocation } from './program.js';

export async function ask(invocation: Invocation): Promise<number> {
  const { terminal, flags } = invocation;
  const { count = 1, json: isJson } = readSettings(flags, ASK);
  const note = (message: string) => terminal.err(notice(message));
  const { askJob } = await importAsk();
  const asked = await withJobFile(invocation, (job) => askJob(job, count, note));
  const { trials, pendingCount, stopReason, isBudgetOut } = asked;
  await terminal.out(isJson ? json(trials.map(({ id, x, stepLimits }) => ({ id, x, stepLimits }))) : asked.sheet());
  if (trials.length < count) {
    const waiting = `${isBudgetOut ? 'the budget has no room' : 'the search has no more for now'}, with ${counted(pendingCount, 'trial')} pending`;
    const reason = stopReason === 'running' ? waiting : `the run has ended: ${STOPS[stopReason]}`;
    note(
      `There is ${trials.length ? 'room for only ' + counted(trials.length, 'new trial') : 'no new trial'}, since ${reason}.`,
    );
  }
  return EXIT.ok;
}
