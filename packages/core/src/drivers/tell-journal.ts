import type { Values } from '../constraints.js';
import { SeveralGoals } from '../goal/several.js';
import type { Receipt, Report } from '../journal/tell.js';
import type { Journal } from '../journal/types.js';
import type { Goals } from '../modes.js';
import type { OptimizerOptions } from '../options.js';
import type { Space } from '../space/types.js';
import { readSetup } from '../start.js';

/** Tells results to the journal of a run that is not running. It takes no time for the search, and calls no plugin. */
export function tellJournal(
  { goals, ...options }: OptimizerOptions<Space, Values> & { journal: Journal; goals?: Goals | undefined },
  reports: readonly Report[],
): Receipt[] {
  const createGoal = goals && ((equalityTolerance: number) => new SeveralGoals(goals, equalityTolerance));
  const {
    settings,
    constraints,
    options: checked,
  } = readSetup({ name: 'tell', way: 'ask and tell', createGoal }, options);
  return checked.journal!.tell(settings, constraints.rules, reports);
}
