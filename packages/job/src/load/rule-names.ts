import type { Space } from '@pso/core';
import type { RuleNames } from '@pso/node';
import type { Job } from '../input/job-options.js';
import { Formulas } from './formulas.js';

/** The user's own text for each constraint and equality that a job's rules add, if it has any. */
export function ruleNamesOf({ scoreLimits = [], subjectTo = [] }: Job, space: Space): RuleNames | undefined {
  if (scoreLimits.length + subjectTo.length === 0) return undefined;
  const { constraints, equalities } = new Formulas(space).constraints(subjectTo).names;
  return { constraints: [...scoreLimits, ...constraints], equalities };
}
