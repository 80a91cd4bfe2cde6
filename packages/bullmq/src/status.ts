/** What a run or a worker is doing. */
export interface QueueStatus {
  /** `error` is only a worker's: it has had to stop a run, or a command to Redis failed. It goes on serving. */
  state: 'ready' | 'waitingForWorkers' | 'waitingForRedis' | 'error';
  /** The same for a user to read. It never holds the password. */
  message: string;
}

/** Passes on each change of status. */
export class Reporter {
  private lastMessage: string | undefined;
  private warning: string | undefined;

  constructor(
    private readonly scrub: (text: string) => string,
    private readonly onStatus?: (status: QueueStatus) => void,
  ) {}

  report(state: QueueStatus['state'], text: string): void {
    const isConnected = state === 'ready' || state === 'waitingForWorkers';
    const message = isConnected && this.warning ? `${text} ${this.warning}` : text;
    if (message === this.lastMessage) return;
    this.lastMessage = message;
    try {
      this.onStatus?.({ state, message: this.scrub(message) });
    } catch {
      // It is called from timers and socket events, where a throw would end the process.
    }
  }

  /** Sets a warning about Redis, which later reports carry. With nobody to report to, it is a process warning. */
  warn(warning: string | undefined): void {
    if (warning && warning !== this.warning && !this.onStatus) process.emitWarning(warning);
    this.warning = warning;
  }
}

export function messageOf(thrown: unknown): string {
  const { message, code } = Object(thrown) as { message?: unknown; code?: unknown };
  // A refused connection to a name with several addresses has a code and an empty message.
  return [message, code].find((text): text is string => typeof text === 'string' && text !== '') ?? String(thrown);
}
