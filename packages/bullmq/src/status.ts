/** What a run or a worker is doing. */
export interface QueueStatus {
  /** `error` is only a worker's: it has had to stop a run, or a command to Redis failed. It goes on serving. */
  state: 'ready' | 'waitingForWorkers' | 'waitingForRedis' | 'error';
  /** The same for a user to read. It never holds the password. */
  message: string;
}

export type Report = (state: QueueStatus['state'], message: string) => void;

/** Passes on each change of status. */
export function reporter(scrub: (text: string) => string, onStatus?: (status: QueueStatus) => void): Report {
  let last: string | undefined;
  return (state, message) => {
    if (message === last) return;
    last = message;
    try {
      onStatus?.({ state, message: scrub(message) });
    } catch {
      // It is called from timers and socket events, where a throw would end the process.
    }
  };
}

export function messageOf(thrown: unknown): string {
  const { message, code } = Object(thrown) as { message?: unknown; code?: unknown };
  // A refused connection to a name with several addresses has a code and an empty message.
  return [message, code].find((text): text is string => typeof text === 'string' && text !== '') ?? String(thrown);
}
