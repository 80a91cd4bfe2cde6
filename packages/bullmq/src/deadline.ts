import { startTimeout } from '@pso/core';

/** How long a command may delay closing, since Redis may be gone. */
const CLOSE_COMMAND_MS = 3000;

/** Resolves with whether `work` finished before this thread had run for `ms`. It rejects if `work` does. */
export function finishesWithin(ms: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const cancel = startTimeout(ms, () => resolve(false));
    void work.then(() => resolve(true), reject).finally(cancel);
  });
}

/** Waits for a step of closing, which goes on whether the step succeeds, fails or hangs. */
export async function bestEffort(work: Promise<unknown>, ms = CLOSE_COMMAND_MS): Promise<void> {
  await finishesWithin(ms, work).catch(() => {});
}
