import { refuse, refuseExtraArguments } from '../check.js';
import type { Entry } from '../check-options.js';
import type { Values } from '../constraints.js';
import type { BatchObjective } from '../objective.js';
import type { Options } from '../options.js';
import type { AnyOutcome, GivenOutcome } from '../outcome.js';
import type { ResultOf } from '../result.js';
import { OpenTrial, type OpenBatch } from '../run/open-batch.js';
import type { Run } from '../run/run.js';
import type { ArgumentOf, PointOf, Space } from '../space/types.js';
import { readSetup, startRun } from '../start.js';
import type { Steps } from '../steps/types.js';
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

export function runSync<X, Returned = AnyOutcome>(
  entry: Entry,
  objective: ((x: never) => unknown) | BatchObjective<X, unknown>,
  options: unknown,
): ResultOf<X, Returned> {
  if (typeof objective !== 'function' && !isBatched(objective)) {
    refuse(`${entry.name}: the objective`, objective, `a function (an evaluator needs ${entry.name}Async)`);
  }
  const run = startRun<X>(readSetup(entry, options));
  try {
    if (typeof objective === 'function') evaluateOneByOne(run, objective as (x: X) => unknown);
    else (objective as Batched<X>).evaluateRun(run);
    // A run that still waits was aborted during its last evaluation, which then failed.
    if (!run.isDone) run.finish('aborted');
  } catch (error) {
    throw run.fail(error);
  }
  return run.result() as ResultOf<X, Returned>;
}

/** Searches `options.space` for the point with the lowest value. */
export function minimize<const S extends Space, Returned extends GivenOutcome = AnyOutcome>(
  objective:
    | ((x: NoInfer<ArgumentOf<S>>) => GivenOutcome | Returned | Steps<GivenOutcome | Returned>)
    | BatchObjective<NoInfer<PointOf<S>>, ArrayLike<GivenOutcome>>,
  options: Options<S, Values>,
): ResultOf<PointOf<S>, Returned> {
  refuseExtraArguments('minimize', arguments, 2);
  return runSync<PointOf<S>, Returned>({ name: 'minimize', way: 'sync' }, objective, options);
}

/** Searches `options.space` for the point with the highest value. */
export function maximize<const S extends Space, Returned extends GivenOutcome = AnyOutcome>(
  objective:
    | ((x: NoInfer<ArgumentOf<S>>) => GivenOutcome | Returned | Steps<GivenOutcome | Returned>)
    | BatchObjective<NoInfer<PointOf<S>>, ArrayLike<GivenOutcome>>,
  options: Options<S, Values>,
): ResultOf<PointOf<S>, Returned> {
  refuseExtraArguments('maximize', arguments, 2);
  return runSync<PointOf<S>, Returned>({ name: 'maximize', way: 'sync', goal: 'maximize' }, objective, options);
}
