import type { OpenPoint } from '../run/open-batch.js';
import type { Run } from '../run/run.js';

/** Moves the run on, and adds each newly opened point that needs an evaluation to `list`. */
export function collectPoints(run: Run<unknown>, list: { push(point: OpenPoint): unknown }): void {
  for (let open = run.next(); open; open = run.next()) {
    for (let index = 0; index < open.count; index++) if (!open.scores[index]) list.push({ open, index });
  }
}
