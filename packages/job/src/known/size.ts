import { complain } from '@pso/table/text';

/** Core's limit. It is checked here too, before too many fill the memory or take long to parse. */
const MAX_EVALUATIONS = 1e6;

export function checkCount(evaluations: number, label: string): void {
  if (evaluations > MAX_EVALUATIONS) complain({ label }, `a run takes at most ${MAX_EVALUATIONS} known evaluations.`);
}
