/** First in, first out. An array's `shift` takes time in proportion to its length once that is large. */
export class Queue<T> {
  private incoming: T[] = [];
  /** The oldest is last. */
  private outgoing: T[] = [];

  get size(): number {
    return this.incoming.length + this.outgoing.length;
  }

  get first(): T | undefined {
    return this.outgoing.at(-1) ?? this.incoming[0];
  }

  push(item: T): void {
    this.incoming.push(item);
  }

  shift(): T | undefined {
    if (this.outgoing.length === 0 && this.incoming.length > 0) {
      this.outgoing = this.incoming.reverse();
      this.incoming = [];
    }
    return this.outgoing.pop();
  }

  /** Takes the oldest `count` items, or all if there are fewer. */
  take(count: number): T[] {
    return Array.from({ length: Math.min(count, this.size) }, () => this.shift()!);
  }
}
