import type { Goals } from '@pso/core';
import { importPreference } from '@pso/job';
import type { Job } from '@pso/job/settings';
import { readJournal, type JournalEntry } from '@pso/node';
import { collectFront, hypervolume, type FrontPoint } from '@pso/pareto';
import { journalFindings, journalRows } from '../output/journal-summary.js';
import { recordJournal } from '../output/recorded-journal.js';
import { notice, table } from '../output/text.js';
import type { Terminal } from '../terminal.js';
import { pointOf } from './keeper.js';
import { presentFront, saveFront } from './present.js';
import { frontRows, frontText, goalsRow, type ShownFront } from './text.js';

/** Checks the settings against a journal with several objectives, and returns the function that shows its front. */
export async function frontViewer(
  journal: string,
  goals: Goals,
  settings: Job,
): Promise<(terminal: Terminal) => Promise<void>> {
  const { pickRuleOf, referenceOf } = await importPreference();
  const { space, equalityTolerance } = readJournal(journal).header;
  const collector = collectFront<JournalEntry>({ goals, equalityTolerance, frontSize: settings.frontSize });
  const reference = referenceOf(settings, goals);
  const rule = pickRuleOf(settings, goals);

  return async (terminal) => {
    const recorded = recordJournal(journal, (entry) => void collector.add(entry));
    const { summary } = recorded;
    const front = collector.front().map((entry) => pointOf(entry as FrontPoint<unknown>));
    // A journal does not hold its run's reference point, so its front is only measured from one that is given.
    const points = front.map(({ values }) => values);
    const measures = reference && { hypervolume: hypervolume(points, { reference, goals }), reference };
    const found = { ...summary, front, goals, ...measures } as ShownFront;
    const { names } = space;
    const note = (message: string) => terminal.err(notice(message));
    const presentation = { settings, names, terminal, note };
    await presentFront(found, rule, presentation, (shown) => {
      const rows = journalRows(summary, [goalsRow(goals), ...frontRows(shown)]);
      return table(rows) + frontText(shown, names, rule.description) + journalFindings(recorded);
    });
    await saveFront(found, presentation);
  };
}
