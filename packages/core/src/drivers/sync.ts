import { refuse, refuseExtraArguments } from '../check.js';
import type { Entry } from '../check-options.js';
import type { InfoOf, JsonValue } from '../info.js';
import type { BatchObjective } from '../objective.js';
import type { Options } from '../options.js';
import type { AnyOutcome } from '../outcome.js';
import type { Result } from '../result.js';
import { OpenTrial, type OpenBatch } from '../run/open-batch.js';
import type { Run } from '../run/run.js';
import type { ArgumentOf, PointOf, Space } from '../space/types.js';
import { startRun } from '../start.js';
import { isBatched, type Batched } from './batched.js';

function evaluateBatch<X>(run: Run<X>, open: OpenBatch, objective: (x: X) => unknown): void {
  const { gate } = run;
  for (let index = 0; index < open.count; index++) {
    if (open.scores[index] !== undefined) continue;
    if (run.stopIfInterrupted()) return;
    const trial = new OpenTrial(open, index);
    const x = gate.point(trial);
    let returned;
    try {
      // Inlined into a try block, as a plain call would be, the objective's own loops run several times slower.
      returned = Reflect.apply(objective, undefined, [x]);
    } catch (cause) {
      gate.reject(trial, cause);
      continue;
    }
    gate.resolve(trial, returned);
  }
}

function evaluateOneByOne<X>(run: Run<X>, objective: (x: X) => unknown): void {
  for (let open = run.next(); open !== undefined; open = run.next()) evaluateBatch(run, open, objective);
}

export function runSync<X, Info = JsonValue>(
  entry: Entry,
  objective: ((x: never) => unknown) | BatchObjective<X, unknown>,
  options: unknown,
): Result<X, Info> {
  if (typeof objective !== 'function' && !isBatched(objective)) {
    refuse(`${entry.name}: the objective`, objective, `a function (an evaluator needs ${entry.name}Async)`);
  }
  const run = startRun<X>(entry, options);
  try {
    if (typeof objective === 'function') evaluateOneByOne(run, objective as (x: X) => unknown);
    else (objective as Batched<X>).evaluateRun(run);
    // A run that still waits was aborted during its last evaluation, which then failed.
    if (!run.isDone) run.finish('aborted');
  } catch (error) {
    throw run.fail(error);
  }
  return run.result() as Result<X, Info>;
}

/** Searches `options.space` for the point with the lowest value. */
export function minimize<const S extends Space, Returned extends AnyOutcome = AnyOutcome>(
  objective:
    ((x: NoInfer<ArgumentOf<S>>) => AnyOutcome | Returned) | BatchObjective<NoInfer<PointOf<S>>, ArrayLike<AnyOutcome>>,
  options: Options<S>,
): Result<PointOf<S>, InfoOf<Returned>> {
  refuseExtraArguments('minimize', arguments, 2);
  return runSync({ name: 'minimize', way: 'sync' }, objective, options);
}

/** Searches `options.space` for the point with the highest value. */
export function maximize<const S extends Space, Returned extends AnyOutcome = AnyOutcome>(
  objective:
    ((x: NoInfer<ArgumentOf<S>>) => AnyOutcome | Returned) | BatchObjective<NoInfer<PointOf<S>>, ArrayLike<AnyOutcome>>,
  options: Options<S>,
): Result<PointOf<S>, InfoOf<Returned>> {
  refuseExtraArguments('maximize', arguments, 2);
  return runSync({ name: 'maximize', way: 'sync', goal: 'maximize' }, objective, options);
}
