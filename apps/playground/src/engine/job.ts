import { PsoError } from '@pso/core';
import { FormulaError } from '@pso/formula';
import type { Job, Report } from './messages.js';
import { createObjective, type Objective } from './objective.js';
import { record } from './record.js';
import { paintTerrain } from './terrain.js';

const SKETCH_SIZE = 96;
const FINAL_SIZE = 720;
/** A slow formula gets a coarser picture rather than a late one. */
const TERRAIN_ALLOWANCE_MS = 5000;

/** All that the page shows of one set-up, in the order in which it needs it. */
export function* runJob({ setup, needsTerrain }: Job): Generator<Report, void, void> {
  let objective: Objective;
  try {
    objective = createObjective(setup);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return yield { kind: 'refused', fault: { message: error.message, position: error.position } };
  }
  const { bounds, optimum, solution } = objective;
  yield { kind: 'accepted', landscape: { bounds, optimum, solution } };

  const startedAt = performance.now();
  if (needsTerrain) yield { kind: 'terrain', terrain: paintTerrain(objective, SKETCH_SIZE), isFinal: false };
  const affordableSize = SKETCH_SIZE * Math.sqrt(TERRAIN_ALLOWANCE_MS / (performance.now() - startedAt));

  // The methods take turns, so that playback can start before either has finished.
  const runs = new Map(setup.methods.map((method, index) => [index, record(objective, method, setup)]));
  while (runs.size) {
    for (const [method, run] of runs) {
      try {
        const step = run.next();
        if (step.done) runs.delete(method);
        else yield { kind: 'stretch', method, stretch: step.value };
      } catch (error) {
        if (!(error instanceof PsoError)) throw error;
        yield { kind: 'failed', method, message: error.message };
      }
    }
  }

  const size = Math.round(Math.max(SKETCH_SIZE, Math.min(FINAL_SIZE, affordableSize)));
  if (needsTerrain) yield { kind: 'terrain', terrain: paintTerrain(objective, size), isFinal: true };
}
