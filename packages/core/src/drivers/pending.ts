import { OpenTrial } from '../run/open-batch.js';
import type { Run } from '../run/run.js';

/** Moves the run on, and adds each new trial that needs an evaluation to `list`. */
export function collectPending(run: Run<unknown>, list: { push(trial: OpenTrial): unknown }): void {
  for (let open = run.next(); open; open = run.next()) {
    for (let index = 0; index < open.count; index++) if (!open.scores[index]) list.push(new OpenTrial(open, index));
  }
}
