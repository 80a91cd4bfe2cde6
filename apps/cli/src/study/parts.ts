// A study's threads import this module, to make problems and methods from plain settings just as `pso run` does.
import type { AsyncObjective } from '@pso/core';
import type { ProblemDefinition } from '@pso/study';
import type { ObjectiveSettings } from '../input/settings.js';
import { constrain, loadObjective } from '../load/objective.js';

export { createPlugins as plugins } from '../load/plugins.js';

export async function problem(settings: ObjectiveSettings, { seed }: { seed: number }): Promise<ProblemDefinition> {
  const objective = await loadObjective(settings, seed);
  const target = await constrain(objective, settings);
  const context = { signal: new AbortController().signal };
  const evaluate: ProblemDefinition['evaluate'] =
    'evaluateBatch' in target
      ? async (x) => (await target.evaluateBatch([x], context))[0]
      : (x) => (target as AsyncObjective<unknown>)(x, context);
  return { name: objective.name, space: objective.space, ...objective.known, evaluate };
}
