import { OptionError } from '@pso/core';
import { importTell, type Results } from '@pso/job';
import { readSettings, type Fields } from '@pso/job/settings';
import { checkReadable, complain, decodeText, readAnyText, type TextKind } from '@pso/table/text';
import { EXIT } from '../failure.js';
import { formatTelling, tellingAsJson } from '../output/telling.js';
import { json, notice } from '../output/text.js';
import type { Terminal } from '../terminal.js';
import { STANDARD_INPUT, TELL } from './definitions.js';
import { withJobFile } from './job-file.js';
import type { Invocation } from './program.js';

const RESULTS: TextKind = { name: 'results', formats: 'CSV or JSON', maxMebibytes: 64, takesLegacy: true };
const NOTHING = 'There is nothing to tell. Give --results with a file, or --id with --value or --give-up.';

function refuseRivals(flags: Fields): void {
  const [first, second] = [flags.results, flags.value, flags.giveUp].filter((flag) => flag !== undefined);
  const rival = second ?? (flags.results && flags.id);
  if (rival) complain(rival, `it cannot go with ${first.label}.`);
}

async function fromStandardInput(terminal: Terminal): Promise<Results> {
  const name = 'standard input';
  const bytes = await terminal.input?.(RESULTS.maxMebibytes * 2 ** 20);
  if (!bytes?.length) throw new OptionError(NOTHING);
  return { name, text: decodeText(bytes, name, RESULTS) };
}

async function resultsOf({ terminal, flags }: Invocation): Promise<Results> {
  refuseRivals(flags);
  const { results, id, value, giveUp } = readSettings(flags, TELL);
  if (value !== undefined) return { id, value };
  if (giveUp)
    return id === undefined ? complain(flags.giveUp!, 'add --id to say which trial.') : { id, isGivenUp: true };
  if (id !== undefined) throw new OptionError(NOTHING);
  if (results === undefined || results === STANDARD_INPUT) return fromStandardInput(terminal);
  checkReadable(results, '--results');
  const name = flags.results!.scalar!.text;
  return { name, text: readAnyText(results, name, RESULTS) };
}

export async function tell(invocation: Invocation): Promise<number> {
  const { terminal, flags } = invocation;
  const results = await resultsOf(invocation);
  const { tellJob } = await importTell();
  const telling = await withJobFile(invocation, (job) => tellJob(job, results, (text) => terminal.err(notice(text))));
  await terminal.out(flags.json ? json(tellingAsJson(telling)) : formatTelling(telling));
  return EXIT.ok;
}
