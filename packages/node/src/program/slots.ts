/** Gives each evaluation in flight the lowest number that no other has. */
export class Slots {
  private readonly taken = new Set<number>();

  constructor(private readonly first: number) {}

  /** An abort frees the slot at once, since it kills the program, and a worker may then start the next point. */
  take(signal: AbortSignal): { slot: number; release: () => void } {
    let slot = this.first;
    while (this.taken.has(slot)) slot++;
    this.taken.add(slot);
    let isHeld = true;
    const release = () => {
      if (isHeld) this.taken.delete(slot);
      isHeld = false;
      signal.removeEventListener('abort', release);
    };
    signal.addEventListener('abort', release);
    return { slot, release };
  }
}
