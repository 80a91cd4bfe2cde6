/** One move of the default swarm, in evaluations. */
export const STEP = 20;
/** In evaluations a second. */
export const SPEEDS = [20, 50, 100, 500, 2000];
/** A tab that was in the background goes on from where it was left. */
const LONGEST_FRAME_MS = 250;

/** The clock of both methods. It counts evaluations, so that neither is ever shown with more than the other. */
export class Player {
  speed = SPEEDS[2];
  /** The evaluations of a whole run. */
  budget = 0;
  private wantsToPlay: boolean;
  /** Where the cursor is to be, once the run has come that far. */
  private position = 0;
  private available = 0;
  private isFrameDue = false;
  private lastFrameAt: number | undefined;

  constructor(
    autoplay: boolean,
    private readonly draw: () => void,
  ) {
    this.wantsToPlay = autoplay;
  }

  /** The evaluations spent. Its fraction lets the particles glide. */
  get cursor(): number {
    return Math.min(this.position, this.available);
  }

  get isAtEnd(): boolean {
    return this.cursor >= this.budget;
  }

  get isPlaying(): boolean {
    return this.wantsToPlay && !this.isAtEnd;
  }

  /** A new run plays from its start. If the last one was paused, it stands at the same place, or at its own end. */
  load(budget: number): void {
    if (this.wantsToPlay) this.position = 0;
    else if (this.position > 0 && this.position >= this.budget) this.position = budget;
    this.budget = budget;
    this.allow(0);
  }

  /** Lets the cursor go as far as `evaluations`. */
  allow(evaluations: number): void {
    this.available = Math.min(evaluations, this.budget);
    this.redraw();
  }

  toggle(): void {
    this.wantsToPlay = !this.isPlaying;
    this.seek(this.isAtEnd ? 0 : this.cursor);
  }

  step(direction: 1 | -1): void {
    const boundary = (direction > 0 ? Math.floor : Math.ceil)(this.cursor / STEP);
    this.pauseAt((boundary + direction) * STEP);
  }

  pauseAt(evaluations: number): void {
    this.wantsToPlay = false;
    this.seek(evaluations);
  }

  seek(evaluations: number): void {
    this.position = Math.max(0, Math.min(evaluations, this.available));
    this.redraw();
  }

  redraw(): void {
    if (!this.isFrameDue) requestAnimationFrame((now) => this.frame(now));
    this.isFrameDue = true;
  }

  private frame(now: number): void {
    this.isFrameDue = false;
    const elapsedMs = Math.min(now - (this.lastFrameAt ?? now), LONGEST_FRAME_MS);
    const advances = this.isPlaying && this.cursor < this.available;
    this.lastFrameAt = advances ? now : undefined;
    if (advances) this.seek(this.cursor + (this.speed * elapsedMs) / 1000);
    this.draw();
  }
}
