import type * as Queue from '@pso/bullmq';
import { OptionError } from '@pso/core';
import { messageOf } from '../failure.js';

const ADVICE =
  '--redis needs the package @pso/bullmq, which is not installed. Install it beside @pso/cli, from the same place.';

/** Loads Redis support, which only those who use it need to install. */
export async function importQueue(): Promise<typeof Queue> {
  try {
    return await import('@pso/bullmq');
  } catch (cause) {
    const isMissing = messageOf(cause).startsWith("Cannot find package '@pso/bullmq'");
    throw isMissing ? new OptionError(ADVICE, { cause }) : cause;
  }
}
