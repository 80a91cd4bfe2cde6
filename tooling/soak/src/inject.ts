import { setTimeout as delay } from 'node:timers/promises';
import type { Deployment } from './deployment.js';
import type { Monitor } from './monitor.js';
import type { Fault, Target } from './plan.js';
import { RUN_CONCURRENCY } from './problem.js';
import type { Progress } from './progress.js';

/** A point on which a third worker is killed counts as a throw, as documented. */
const MAX_KILLS_OF_A_POINT = 2;
const REPORT_EVERY = 25;

/** Injects the faults in their order. Those of different targets overlap. */
export async function injectFaults(
  faults: Fault[],
  deployment: Deployment,
  progress: () => Progress,
  monitor: Monitor,
): Promise<void> {
  const busy = new Set<Target>();
  /** For each kill of a worker, an id above those of all the points that it may have hit. */
  const killBounds: number[] = [];
  for (const [i, fault] of faults.entries()) {
    const { target, kind } = fault;
    const killsWorker = kind === 'SIGKILL' && target !== 'run';
    const bound = (killsWorker && killBounds.at(-MAX_KILLS_OF_A_POINT)) || 0;
    await monitor.until(`the turn of fault ${i + 1}`, () => {
      const { records, firstOpenId } = progress();
      return !busy.has(target) && records >= fault.afterRecords && firstOpenId >= bound;
    });
    await delay(fault.delayMs);
    if (!deployment.processes[target].isRunning) throw new Error(`${target} had ended before fault ${i + 1}.`);
    monitor.log(`fault ${i + 1}: ${target}, ${kind}, at ${progress().records} records`);
    busy.add(target);
    deployment.inject(fault).then(
      () => busy.delete(target),
      (error: Error) => monitor.fail(error.message),
    );
    if (killsWorker) killBounds.push(progress().endId + RUN_CONCURRENCY);
    if ((i + 1) % REPORT_EVERY === 0) console.error(`${i + 1} faults in ${monitor.seconds.toFixed(0)} s`);
  }
  await monitor.until('the last faults to end', () => !busy.size);
}
