// Which constraints in a journal of version 1 or 2 came from `--subject-to` or `--score-limit`.
import type { JsonValue, Limits } from '@pso/core';
import { compileConstraint, namesInFormula } from '@pso/formula';
import { readJournal, type LimitCounts } from '@pso/node';
import { storedVersions, type Version } from './versions-file.js';

/** A choice's text, or a name in backticks. */
const QUOTED = /"[^"]*"|'[^']*'|`[^`]*`/g;

export type LimitsAt = (x: unknown, info?: JsonValue) => Limits;
type RulesIn = (record: Limits, index: number) => LimitCounts | undefined;

function rulesOf({ definition }: Version): LimitCounts | undefined {
  const textsIn = (joined: string | undefined) => joined?.split('; ') ?? [];
  try {
    const counts = { constraints: textsIn(definition['score limits']).length, equalities: 0 };
    for (const text of textsIn(definition.constraints)) {
      // Only the comparisons matter here, and the texts have lost their spaces.
      const bare = text.replace(QUOTED, '(0)');
      const compiled = compileConstraint(bare, [...new Set(namesInFormula(bare).map(({ name }) => name))]);
      counts.constraints += compiled.constraints.length;
      counts.equalities += compiled.equalities.length;
    }
    return counts;
  } catch {
    // A list that was edited by hand tells nothing.
    return undefined;
  }
}

/** What follows an objective's own constraints. No formula or test problem has equalities of its own. */
export function beyondOwn({ constraints = [], equalities = [] }: Limits, ownConstraints: number): LimitCounts {
  return { constraints: Math.max(0, constraints.length - ownConstraints), equalities: equalities.length };
}

/**
 * The counts for the record at an index, where they can be told: from the rules in the file beside the journal, or else
 * from how many constraints the objective has, if that is known.
 */
export function earlierRules(journal: string, ownConstraints?: number): RulesIn {
  const { seed } = readJournal(journal).header;
  const stored = storedVersions(journal);
  const versions = stored?.seed === seed ? stored.versions : [];
  const counts = versions.map(rulesOf);
  return (record, index) => {
    const listed = counts[versions.findLastIndex(({ from }) => from <= index)];
    return listed ?? (ownConstraints === undefined ? undefined : beyondOwn(record, ownConstraints));
  };
}

/** Whether the rules that can be told in a journal's records gave other limits than the present ones do. */
export function haveChanged(journal: string, rulesIn: RulesIn, limitsAt: LimitsAt): boolean {
  let index = 0;
  for (const entry of readJournal(journal).entries) {
    const counts = rulesIn(entry, index++);
    if (!counts || entry.limits) continue;
    const present = limitsAt(entry.x, entry.info);
    for (const list of ['constraints', 'equalities'] as const) {
      const limits = present[list] ?? [];
      if (limits.length !== counts[list]) return true;
      // A failure may lack its limits.
      if (entry.state === 'complete' && limits.some((limit, k) => limit !== entry[list]?.at(k - limits.length)))
        return true;
    }
  }
  return false;
}
