import { option, required } from './check.js';

/** The longest stretch between two looks at the clock, and so the most that one pause is counted for. */
const MAX_TICK_MS = 100;
const MIN_TICKS = 4;
/** A tick that comes this much later than asked for shows that the thread was stopped or blocked. */
const PAUSE_MS = 50;

/** Lets the results that have already arrived in first. Only Node's `setImmediate` is sure to. */
function afterPendingEvents(action: () => void): void {
  const { setImmediate = setTimeout } = globalThis as { setImmediate?: (action: () => void) => unknown };
  setImmediate(action);
}

/**
 * Calls `expire` once this thread has been running for `ms`, and returns a function that cancels it.
 *
 * Unlike `setTimeout`, it leaves out the time in which the process was stopped or the thread was blocked. After such a
 * pause, overdue timers run before the results that arrived in it, which would fail work that finished in time.
 */
export function startTimeout(ms: number, expire: () => void): () => void {
  let remainingMs = required(option.number(undefined, { min: 0 }))(ms, 'startTimeout: ms');
  const tickMs = Math.min(MAX_TICK_MS, Math.ceil(ms / MIN_TICKS));
  let hasHadGrace = false;
  let isCancelled = false;
  let timer: ReturnType<typeof setTimeout>;

  function wait(delayMs: number): void {
    const startedAt = performance.now();
    timer = setTimeout(() => {
      const elapsedMs = performance.now() - startedAt;
      const wasPaused = elapsedMs > delayMs + PAUSE_MS;
      remainingMs -= wasPaused ? delayMs : Math.max(delayMs, elapsedMs);
      if (remainingMs > 0) return wait(Math.min(tickMs, remainingMs));
      if (!wasPaused || hasHadGrace) return afterPendingEvents(() => isCancelled || expire());
      // One more tick lets the waiting results in. Only one, so that a thread that is always busy still times out.
      hasHadGrace = true;
      wait(MAX_TICK_MS);
    }, delayMs);
  }

  wait(tickMs);
  return () => {
    isCancelled = true;
    clearTimeout(timer);
  };
}
