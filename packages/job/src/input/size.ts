import { OptionError } from '@pso/core';
import type { Job } from './job-options.js';

/** Core's limit on points × variables. Core checks it only once it has built the space, which can take seconds. */
const MAX_COORDINATES = 5e7;

/** Refuses a swarm or a batch that is too large for `--dim`, before anything is loaded. */
export function checkSize({ dim, bounds }: Job, sizes: Job): void {
  // Fixed variables take no room, so core has to count them.
  const hasFixed = [bounds ?? []].flat().some((range) => range.lower === range.upper);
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
