/** A number that one evaluation has to itself. */
interface Slot {
  slot: number;
  /** Given while the program of an aborted evaluation is still ending here. */
  vacated: Promise<void> | undefined;
  release: () => void;
}

/** Gives each evaluation in flight the lowest number that no other has. */
export class Slots {
  private readonly taken = new Set<number>();
  /** The release of each slot's latest evaluation, until it has come. */
  private readonly releases = new Map<number, Promise<void>>();

  constructor(private readonly first: number) {}

  /** An abort frees the slot at once, since a worker may then take the next point. That must wait for `vacated`. */
  take(signal: AbortSignal): Slot {
    let slot = this.first;
    while (this.taken.has(slot)) slot++;
    this.taken.add(slot);
    const vacated = this.releases.get(slot);
    let onRelease!: () => void;
    const released = new Promise<void>((resolve) => (onRelease = resolve));
    this.releases.set(slot, released);

    let isHeld = true;
    const free = () => {
      if (isHeld) this.taken.delete(slot);
      isHeld = false;
      signal.removeEventListener('abort', free);
    };
    signal.addEventListener('abort', free);
    const release = () => {
      free();
      if (this.releases.get(slot) === released) this.releases.delete(slot);
      onRelease();
    };
    return { slot, vacated, release };
  }
}
