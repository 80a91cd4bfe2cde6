import type { Optimizer, Outcome, Trial } from '@pso/core';

interface Simulation {
  workers: number;
  nextDuration: () => number;
  /** An evaluation that would end after this is not told. */
  deadline: number;
}

/** Drives `optimizer` until it is done or time is up, and returns the share of that time that the workers were busy. */
export function simulateWorkers<X>(
  optimizer: Pick<Optimizer<X>, 'ask' | 'tell' | 'done'>,
  evaluate: (x: X) => Outcome,
  { workers, nextDuration, deadline }: Simulation,
): number {
  const running: { trial: Trial<X>; endsAt: number }[] = [];
  let now = 0;
  let busyTime = 0;
  while (!optimizer.done) {
    for (const trial of optimizer.ask(workers - running.length)) running.push({ trial, endsAt: now + nextDuration() });
    running.sort((a, b) => a.endsAt - b.endsAt);
    const { trial, endsAt } = running[0];
    const next = Math.min(endsAt, deadline);
    busyTime += running.length * (next - now);
    now = next;
    if (endsAt > deadline) break;
    running.shift();
    optimizer.tell(trial, evaluate(trial.x));
  }
  return busyTime / (workers * now);
}
