import { startTimeout } from '@pso/core';

/**
 * Core's time-out, with one more turn of the event loop before it expires. After a block that is too short to count as
 * a pause, the timer would otherwise run before an exit or a reply that came in time.
 */
export function startTimeoutAfterIo(ms: number, expire: () => void): () => void {
  let lastTurn: NodeJS.Immediate | undefined;
  const cancel = startTimeout(ms, () => (lastTurn = setImmediate(expire)));
  return () => {
    cancel();
    clearImmediate(lastTurn);
  };
}

export function timeoutError(timeoutMs: number): Error {
  return new DOMException(`Timed out after ${timeoutMs} ms`, 'TimeoutError');
}
