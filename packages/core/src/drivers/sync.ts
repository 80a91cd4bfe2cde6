import { refuse } from '../check.js';
import type { BatchObjective, Objective } from '../objective.js';
import type { Goal, Options } from '../options.js';
import type { Result } from '../result.js';
import { Run } from '../run/run.js';
import { readSettings } from '../run/settings.js';
import type { PointOf, Space } from '../space/variables.js';
import { isBatched, type Batched } from './batched.js';

function evaluateEach<X>(run: Run<X>, objective: Objective<X>): void {
  const { gate } = run;
  for (let index = 0; index < gate.count; index++) {
    if (gate.scores[index] !== undefined) continue;
    if (index > 0 && run.isInterrupted()) return;
    const x = gate.point(index);
    let returned;
    try {
      // Inlined into a try block, as a plain call would be, the objective's own loops run several times slower.
      returned = Reflect.apply(objective, undefined, [x]);
    } catch (cause) {
      gate.reject(index, cause);
      continue;
    }
    if (typeof returned === 'number') gate.accept(index, returned);
    else gate.resolve(index, returned);
  }
}

function runSync<X>(goal: Goal, objective: Objective<X> | BatchObjective<X>, options: unknown): Result<X> {
  if (typeof objective !== 'function' && !isBatched(objective)) {
    refuse(`${goal}: the objective`, objective, `a function (an evaluator needs ${goal}Async)`);
  }
  const run = new Run<X>(readSettings(goal, options));
  try {
    while (run.advance()) {
      if (typeof objective === 'function') evaluateEach(run, objective);
      else (objective as Batched<X>).evaluateTogether(run);
    }
  } catch (error) {
    throw run.fail(error);
  }
  return run.result();
}

/** Searches `options.space` for the point with the lowest value. */
export function minimize<const S extends Space>(
  objective: NoInfer<Objective<PointOf<S>> | BatchObjective<PointOf<S>>>,
  options: Options<S>,
): Result<PointOf<S>> {
  return runSync('minimize', objective, options);
}

/** Searches `options.space` for the point with the highest value. */
export function maximize<const S extends Space>(
  objective: NoInfer<Objective<PointOf<S>> | BatchObjective<PointOf<S>>>,
  options: Options<S>,
): Result<PointOf<S>> {
  return runSync('maximize', objective, options);
}
