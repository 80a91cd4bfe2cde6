import type * as Queue from '@pso/bullmq';
import { OptionError } from '@pso/core';

const ADVICE =
  '--redis needs the package @pso/bullmq, which is not installed. Install it beside @pso/cli, from the same place.';

async function isInstalled(): Promise<boolean> {
  const { resolve } = await import('import-meta-resolve');
  try {
    return !!resolve('@pso/bullmq', import.meta.url);
  } catch {
    return false;
  }
}

/** Loads Redis support, which only those who use it need to install. */
export async function importQueue(): Promise<typeof Queue> {
  try {
    return await import('@pso/bullmq');
  } catch (cause) {
    throw (await isInstalled()) ? cause : new OptionError(ADVICE, { cause });
  }
}
