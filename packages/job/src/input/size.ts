import { OptionError } from '@pso/core';
import type { Job, MethodSettings, ObjectiveSettings } from './settings.js';

/** Core's limit on points × variables. Core checks it only once it has built the space, which can take seconds. */
const MAX_COORDINATES = 5e7;

type Sizes = MethodSettings & Pick<Job, 'workers' | 'concurrency'>;

/** Refuses a swarm or a batch that is too large for `--dim`, before anything is loaded. */
export function checkSize({ dim, bounds }: ObjectiveSettings, sizes: Sizes): void {
  // Fixed variables take no room, so core has to count them.
  const hasFixed = [bounds ?? []].flat().some((range) => range.type !== 'choice' && range.lower === range.upper);
  if (!dim || hasFixed) return;
  const batchKey = (['batchSize', 'workers', 'concurrency'] as const).find((key) => sizes[key] !== undefined);
  for (const key of ['swarmSize', batchKey ?? 'batchSize'] as const) {
    const coordinates = dim * (sizes[key] ?? 0);
    if (coordinates <= MAX_COORDINATES) continue;
    throw new OptionError(
      `${sizes.labels[key]} × variables must be at most ${MAX_COORDINATES}, but is ${coordinates}.`,
    );
  }
}
