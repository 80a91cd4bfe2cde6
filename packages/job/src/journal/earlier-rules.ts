// Which constraints in a journal of version 1 or 2 came from `--subject-to` or `--score-limit`.
import type { Limits } from '@pso/core';
import { compileConstraint, namesInFormula } from '@pso/formula';
import { readJournal, type LimitCounts } from '@pso/node';
import { storedVersions, type Version } from './versions-file.js';

/** A choice's text, or a name in backticks. */
const QUOTED = /"[^"]*"|'[^']*'|`[^`]*`/g;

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
export function earlierRules(journal: string, ownConstraints?: number) {
  const { seed } = readJournal(journal).header;
  const stored = storedVersions(journal);
  const versions = stored?.seed === seed ? stored.versions : [];
  const counts = versions.map(rulesOf);
  return (record: Limits, index: number): LimitCounts | undefined => {
    const listed = counts[versions.findLastIndex(({ from }) => from <= index)];
    return listed ?? (ownConstraints === undefined ? undefined : beyondOwn(record, ownConstraints));
  };
}
