// What `pso run` and `pso show` both do with a front.
import { isDeepStrictEqual } from 'node:util';
import { importPreference, type PickRule } from '@pso/job';
import { STANDARD_OUTPUT, type Job } from '@pso/job/settings';
import { frontCsv } from '@pso/node';
import { pickPoint, type FrontResult } from '@pso/pareto';
import { reviewRun } from '@pso/report/analysis';
import { replaceFile } from '../output/replace-file.js';
import { courseRows, findingsText, partsText, type Row, type RunFacts } from '../output/result.js';
import { json, table } from '../output/text.js';
import type { FoundFront } from '../run/messages.js';
import type { Terminal } from '../terminal.js';
import { frontRows, frontText, goalsRow, type Names, type ShownFront } from './text.js';

export interface Presentation {
  settings: Job;
  names: Names;
  terminal: Terminal;
  note: (message: string) => void;
}

/**
 * Picks a point, prints the front as JSON or as `describe` has it, and exports it. Returns whether there was a point
 * to pick.
 */
export async function presentFront(
  found: ShownFront,
  { preference, description }: PickRule,
  { settings, names, terminal, note }: Presentation,
  describe: (shown: ShownFront) => string,
): Promise<boolean> {
  const shown = { ...found, picked: pickPoint(found, preference) };
  const csv = () => [...frontCsv(found, { names })].join('');
  if (settings.front === STANDARD_OUTPUT) await terminal.out(csv());
  else {
    await terminal.out(settings.json ? json(shown) : describe(shown));
    // An empty front must not take the place of an earlier one.
    if (settings.front && found.front.length) replaceFile(settings.front, csv());
    else if (settings.front) note(`The front is empty, so ${settings.front} was not written.`);
  }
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
    const points = frontText(shown, presentation.names, rule.description, folderOf(shown, facts));
    // A run that was cut off, and so is not measured, has no recording.
    const findings = facts.recording ? reviewRun(facts.recording, result as FrontResult<unknown>).findings : [];
    return table(rows) + points + partsText(result) + findingsText(findings);
  });
}
