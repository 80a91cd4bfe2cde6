import type { Job } from '@pso/job/settings';

const ENDS = ['maxEvaluations', 'maxSteps', 'maxIterations', 'maxTime', 'target', 'stall'] as const;
const REMINDER = 'With no budget given, the program may be run 10,000 times for each variable. Set --max-evaluations.';

/** The default budget suits a formula, and takes a simulator weeks. Call the result once the program is seen to work. */
export function budgetReminder(job: Job, note: (message: string) => void): () => void {
  let isDue = !!job.program && ENDS.every((key) => job[key] === undefined);
  return () => {
    if (isDue) note(REMINDER);
    isDue = false;
  };
}
