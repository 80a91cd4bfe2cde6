import type { FailureKind } from './data.js';

const MAX_KINDS = 50;
const MAX_MESSAGE_LENGTH = 400;
const OTHERS = 'Other messages';
/** A number, or a name with a digit in it such as a temporary folder's. An exit code tells causes apart, so it stays. */
const VARYING = /(?<!code )(?<![\w.+-])[\w.+-]*\d[\w.+-]*/g;

/** Both ends stay, since a traceback gives its cause last. */
function shortened(message: string): string {
  const half = MAX_MESSAGE_LENGTH / 2;
  return message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, half)} … ${message.slice(-half)}` : message;
}

/** Counts failures by their message, apart from the numbers in it. */
export class FailureKinds {
  private readonly kinds = new Map<string, FailureKind>();

  add(fullMessage: string, evaluation: number): void {
    let message = shortened(fullMessage.trim());
    let key = message.replace(VARYING, '#');
    if (!this.kinds.has(key) && this.kinds.size >= MAX_KINDS) key = message = OTHERS;
    const kind = this.kinds.get(key) ?? { message, count: 0, first: evaluation, last: evaluation };
    kind.count++;
    kind.last = evaluation;
    this.kinds.set(key, kind);
  }

  /** The most frequent first. */
  list(): FailureKind[] {
    return Array.from(this.kinds.values(), (kind) => ({ ...kind })).sort((a, b) => b.count - a.count);
  }
}
