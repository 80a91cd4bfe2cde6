import type { StepCounts } from './record/data.js';
import { count, counted, percent } from './words.js';

/** Sentences on a run's steps and on what stopping saved. None if it had no steps. */
export function describeSteps({ steps, stoppedEarly = 0, stepsSaved = 0 }: StepCounts): string[] {
  if (steps === undefined) return [];
  const taken = `${counted(steps, 'step')} in all.`;
  if (stoppedEarly === 0) return [`${taken} No evaluation was stopped early.`];
  const stopped = `${counted(stoppedEarly, 'evaluation')} ${stoppedEarly === 1 ? 'was' : 'were'} stopped early.`;
  const share = percent(stepsSaved / (steps + stepsSaved));
  const saving = `That saved about ${count(stepsSaved)} of ${count(steps + stepsSaved)} steps (${share}).`;
  return [`${taken} ${stopped}`, ...(stepsSaved > 0 ? [saving] : [])];
}
