// A worker that has lost its rights may be unable to send anything, so a run learns of it from where it listens.
import type { Link } from './link.js';
import { checkPermissions } from './permissions.js';
import { TICK_MS } from './protocol.js';

/** A worker serves again after this many ticks without a denial. They span two attempts to take a job. */
const CLEAN_TICKS = 6;
/** A worker that is connecting again may seem to be on standby, but not for this many ticks. */
const CERTAIN_TICKS = 3;
/** How long a run waits for its workers' rights to come back. */
const PATIENCE_MS = 10_000;

/** A worker's side: while Redis denies it what it needs, it does not count among the workers. */
export class Standby {
  isOn = false;
  private cleanTicks = 0;

  constructor(private readonly link: Link) {}

  enter(): void {
    if (!this.isOn) this.link.stopListening();
    this.isOn = true;
    this.cleanTicks = 0;
  }

  /** Call it at each tick. It returns whether the rights have just come back, and throws if Redis denies one. */
  async tryToLeave(): Promise<boolean> {
    if (!this.isOn) return false;
    await checkPermissions(this.link);
    this.isOn = ++this.cleanTicks < CLEAN_TICKS;
    return !this.isOn;
  }
}

/** A run's side: it gives up when its only workers have been on standby for a while. */
export class StandbyWatch {
  private ticks = 0;

  constructor(private readonly link: Link) {}

  reset(): void {
    this.ticks = 0;
  }

  /** Call it at each tick that finds no worker. It returns whether there is one on standby, or throws. */
  async check(): Promise<boolean> {
    const { link } = this;
    this.ticks = (await link.countListeners(link.names.standby)) ? this.ticks + 1 : 0;
    if (this.ticks * TICK_MS < PATIENCE_MS) return this.ticks >= CERTAIN_TICKS;
    throw new Error("it denies every worker the rights that it needs. The workers' own messages say which.");
  }
}
