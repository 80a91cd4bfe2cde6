// What every kind of objective comes to once it is loaded.
import { OptionError, type AsyncTarget, type Goals, type Space } from '@pso/core';
import { withTypedConditions } from '../input/conditions.js';
import type { Job } from '../input/job-options.js';

/** An objective that is ready to be called in this thread. */
export interface LoadedObjective {
  name: string;
  target: AsyncTarget<unknown>;
  space: Space;
  /** If it has several objectives. */
  goals?: Goals;
  /** Whether it is known to give the same value for the same point. */
  isRepeatable?: boolean;
  /** How many constraints it returns, if that is known without a call. */
  ownConstraints?: number;
  /** Of a test problem, as long as its box, constraints and direction are its own. */
  known?: { optimum: number; threshold: number };
}

export type SeveralObjective = (x: unknown) => { values: readonly number[] };

/** An objective that returns `values` travels the same ways as any other, up to the run that its goals select. */
export const asTarget = (objective: SeveralObjective) => objective as unknown as AsyncTarget<unknown>;

/** The space that `variables`, or `bounds` and `dim`, give. `dimension` is the objective's own, if it has one. */
export function givenSpace({ variables, bounds, dim, labels }: Job, dimension?: number): Space | undefined {
  if (!bounds) return variables && withTypedConditions(variables);
  const wanted = dim ?? dimension;
  if (Array.isArray(bounds)) {
    if (wanted && wanted !== bounds.length)
      throw new OptionError(`${labels.bounds} has ${bounds.length} ranges, but the dimension is ${wanted}.`);
    return bounds;
  }
  if (!wanted)
    throw new OptionError(`${labels.bounds} has one range, so the dimension must be given too, as in --dim 10.`);
  return new Array(wanted).fill(bounds) as Space;
}

export function missingSpace(objective: string, alternative = ''): never {
  throw new OptionError(
    `${objective} needs variables: give --var x=-5:5 for each ("variables" in a file), or --bounds -5:5 with --dim${alternative}.`,
  );
}
