import { CLEAR_LINE, type Terminal } from '../terminal.js';
import { duration, notice } from './text.js';

const REDRAW_MS = 100;
const BAR_WIDTH = 20;

export interface Status {
  /** From 0 to 1. */
  fraction: number;
  /** Dropped from the last when the line is too narrow. */
  details: string[];
  remainingMs?: number;
}

function render({ fraction, details, remainingMs }: Status, columns: number): string {
  const width = columns < 100 ? BAR_WIDTH / 2 : BAR_WIDTH;
  const filled = Math.floor(fraction * width);
  const bar = `${'█'.repeat(filled)}${'░'.repeat(width - filled)} ${String(Math.floor(100 * fraction)).padStart(3)}%`;
  const left = remainingMs === undefined ? [] : [`${remainingMs < 1000 ? '1 s' : duration(remainingMs)} left`];
  const parts = [bar, ...left, ...details];
  // A line that wraps could not be erased.
  while (parts.length > 1 && parts.join('  ').length >= columns) parts.pop();
  return parts.join('  ').slice(0, columns - 1);
}

/** One line on standard error that redraws itself. It shows only on a terminal. */
export class ProgressBar {
  readonly isShown: boolean;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly terminal: Terminal,
    isQuiet = false,
  ) {
    this.isShown = !isQuiet && !!terminal.columns();
  }

  start(status: () => Status): void {
    if (!this.isShown || this.timer) return;
    const draw = () => this.terminal.err(`\r${render(status(), this.terminal.columns()!)}\x1b[K`);
    this.timer = setInterval(draw, REDRAW_MS);
  }

  /** Prints a message above the bar. */
  note(message: string): void {
    this.terminal.err((this.timer ? CLEAR_LINE : '') + notice(message));
  }

  stop(): void {
    if (this.timer) this.terminal.err(CLEAR_LINE);
    clearInterval(this.timer);
    this.timer = undefined;
  }
}
