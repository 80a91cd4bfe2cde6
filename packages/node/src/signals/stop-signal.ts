import { isObject } from '../support.js';

/** The signals that ask a process to stop, by the exit code with which a shell or Windows reports each. */
const STOP_SIGNALS = new Map<unknown, string>([
  [129, 'SIGHUP'],
  [130, 'SIGINT'],
  [143, 'SIGTERM'],
  [0xc000013a, 'SIGINT'],
]);
/** A chain of causes may be a loop. */
const MAX_CAUSES = 8;

/** The stop signal that ended a process, if its exit shows one. */
export function stopSignalOfExit(code: unknown, signal: unknown): string | undefined {
  return [...STOP_SIGNALS.values()].find((name) => name === signal) ?? STOP_SIGNALS.get(code);
}

/** The stop signal behind an error of `node:child_process`, also when another error has it as its cause. */
export function stopSignalOfError(thrown: unknown): string | undefined {
  let error = thrown;
  for (let depth = 0; depth < MAX_CAUSES && isObject(error); depth++) {
    // Node itself sends SIGTERM to a child that exceeds its `timeout` or `maxBuffer`.
    if (error.killed === true || error.code === 'ETIMEDOUT' || error.code === 'ENOBUFS') return undefined;
    const signal = stopSignalOfExit(error.status ?? error.code, error.signal);
    if (signal) return signal;
    error = error.cause;
  }
  return undefined;
}
