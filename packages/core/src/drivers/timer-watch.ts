/** How long timers may be kept from running. */
const MAX_BUSY_MS = 30;

/** Tells when an objective that never really waits is starving the timers, and with them the caller's abort. */
export class TimerWatch {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private setAt = 0;
  private isHolding = false;

  constructor(private readonly resume: () => void) {}

  /** Whether the caller must hold off. If so, `resume` is called once the timers have had their turn. */
  mustHoldOff(): boolean {
    if (this.timer === undefined) {
      this.setAt = performance.now();
      this.timer = setTimeout(() => this.fire());
    }
    this.isHolding = performance.now() - this.setAt >= MAX_BUSY_MS;
    return this.isHolding;
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private fire(): void {
    this.timer = undefined;
    if (this.isHolding) this.resume();
  }
}
