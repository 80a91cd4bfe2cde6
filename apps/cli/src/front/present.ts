// What `pso run` and `pso show` both do with a front.
import { isDeepStrictEqual } from 'node:util';
import { importPreference, type PickRule } from '@pso/job';
import { STANDARD_OUTPUT, type Job } from '@pso/job/settings';
import { frontCsv } from '@pso/node';
import { pickPoint, type FrontResult } from '@pso/pareto';
import { reviewRun } from '@pso/report/analysis';
import { courseRows, findingsText, partsText, type Row, type RunFacts } from '../output/result.js';
import { json, table } from '../output/text.js';
import { writeOutput } from '../output/write-output.js';
import type { FoundFront } from '../run/messages.js';
import type { Terminal } from '../terminal.js';
import { frontRows, frontText, goalsRow, type Names, type ShownFront } from './text.js';

export interface Presentation {
  settings: Job;
  names: Names;
  terminal: Terminal;
  note: (message: string) => void;
}

const csvOf = (found: ShownFront, names: Names) => [...frontCsv(found, { names })].join('');

/** Writes the file of `--front`, if there is one. */
export async function saveFront(found: ShownFront, { settings, names, terminal, note }: Presentation): Promise<void> {
  const { front: file } = settings;
  if (!file || file === STANDARD_OUTPUT) return;
  // An empty front must not take the place of an earlier one.
  if (!found.front.length) return note(`The front is empty, so ${file} was not written.`);
  const csv = csvOf(found, names);
  try {
    writeOutput(file, csv);
  } catch (error) {
    // The text has only a few of the points, and the run may have no journal.
    if (!settings.json) await terminal.out(`\nThe whole front, which could not be saved:\n${csv}`);
    throw error;
  }
}

/** Picks a point, and prints the front as CSV, as JSON or as `describe` has it. Returns whether there was one to pick. */
export async function presentFront(
  found: ShownFront,
  { preference, description }: PickRule,
  { settings, names, terminal, note }: Presentation,
  describe: (shown: ShownFront) => string,
): Promise<boolean> {
  const shown = { ...found, picked: pickPoint(found, preference) };
  if (settings.front === STANDARD_OUTPUT) await terminal.out(csvOf(found, names));
  else await terminal.out(settings.json ? json(shown) : describe(shown));
  if (found.front.length && !shown.picked)
    note(`No point was picked (${description}): none of the front is within the limits.`);
  return !!shown.picked;
}

function folderOf({ picked }: ShownFront, { folders }: RunFacts): string | undefined {
  return picked ? folders?.front?.find(({ x }) => isDeepStrictEqual(x, picked.x))?.folder : folders?.nearestMiss;
}

/** The same for a run that has just ended. */
export async function presentRun(
  result: FoundFront,
  facts: RunFacts,
  elapsedMs: number,
  presentation: Presentation,
): Promise<boolean> {
  const { pickRuleOf } = await importPreference();
  const rule = pickRuleOf(presentation.settings, result.goals);
  return presentFront(result, rule, presentation, (shown) => {
    const rows: Row[] = [
      ['Objectives', facts.objective],
      goalsRow(result.goals),
      ['Method', facts.method],
      ...frontRows(shown),
      ...courseRows(result, facts, elapsedMs),
    ];
    const points = frontText(
      { ...shown, ruleNames: facts.ruleNames },
      presentation.names,
      rule.description,
      folderOf(shown, facts),
    );
    const findings = facts.recording ? reviewRun(facts.recording, result as FrontResult<unknown>).findings : [];
    return table(rows) + points + partsText(result) + findingsText(findings);
  });
}
