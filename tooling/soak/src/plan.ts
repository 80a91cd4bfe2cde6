import { createRandom } from '@pso/core';
import { LEASE_MS, TIMEOUT_MS } from './problem.js';

const PROCESS_FAULTS = ['SIGKILL', 'SIGTERM', 'SIGSTOP'] as const;
const REDIS_FAULTS = ['restart with data', 'restart without data', 'SIGSTOP'] as const;
const TARGETS = ['program worker', 'thread worker', 'run', 'Redis'] as const;

export type Target = (typeof TARGETS)[number];

export interface Fault {
  target: Target;
  kind: (typeof PROCESS_FAULTS)[number] | (typeof REDIS_FAULTS)[number];
  /** It comes once the journal has this many records, and `delayMs` more have passed. */
  afterRecords: number;
  delayMs: number;
  /** How long the target is stopped, or Redis is down. */
  durationMs: number;
  /** Whether SIGTERM reaches the target before its programs. */
  isParentFirst: boolean;
}

/** A gap of 0 makes two faults overlap. */
const MAX_GAP_RECORDS = 10;
/** It spreads the faults over the course of an evaluation. */
const MAX_DELAY_MS = 150;
const MIN_STOP_MS = 1.1 * Math.max(LEASE_MS, TIMEOUT_MS);
const MAX_STOP_MS = MIN_STOP_MS + LEASE_MS / 2;
const MAX_DOWNTIME_MS = 1.5 * LEASE_MS;
/** The run goes on while a fault waits for its target, so it needs evaluations to spare. */
const SPARE_EVALUATIONS = 300;

/** The faults of a seed, and a budget that outlasts them. */
export function planFaults(count: number, seed: number): { faults: Fault[]; evaluations: number } {
  const random = createRandom(seed, 'soak');
  const pick = <T>(items: readonly T[]) => items[random.integer(items.length)];
  let afterRecords = 0;
  const faults = Array.from({ length: count }, (): Fault => {
    const target = pick(TARGETS);
    const kind = target === 'Redis' ? pick(REDIS_FAULTS) : pick(PROCESS_FAULTS);
    afterRecords += random.integer(MAX_GAP_RECORDS + 1);
    return {
      target,
      kind,
      afterRecords,
      delayMs: random.between(0, MAX_DELAY_MS),
      durationMs: kind === 'SIGSTOP' ? random.between(MIN_STOP_MS, MAX_STOP_MS) : random.between(0, MAX_DOWNTIME_MS),
      isParentFirst: pick([true, false]),
    };
  });
  return { faults, evaluations: afterRecords + SPARE_EVALUATIONS };
}
