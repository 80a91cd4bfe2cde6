import { readSync } from 'node:fs';
import { onDisk, refusal } from './errors.js';

const CHUNK_BYTES = 2 ** 18;
/** Room for the header of the largest space. */
const MAX_LINE_BYTES = 2 ** 28;
const LINE_FEED = 10;

export interface Line {
  /** Without the space around it, a carriage return or a byte-order mark. */
  text: string;
  /** From 1. */
  number: number;
  /** The offset of the byte after it and its line feed. */
  end: number;
  isTerminated: boolean;
}

/**
 * Streams the lines that are not blank among a file's first `size` bytes. It passes over the whole lines of a chunk
 * that `isSkipped`, and does not count those.
 */
export function* readLines(
  path: string,
  fd: number,
  size: number,
  isSkipped?: (chunk: Buffer) => boolean,
): Generator<Line, void> {
  let buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  let number = 0;
  for (let offset = 0; offset < size;) {
    const room = Math.min(buffer.length, size - offset);
    const length = onDisk('read', path, () => readSync(fd, buffer, 0, room, offset));
    const chunk = buffer.subarray(0, length);
    let start = isSkipped?.(chunk) ? chunk.lastIndexOf(LINE_FEED) + 1 : 0;
    for (let feed; (feed = chunk.indexOf(LINE_FEED, start)) >= 0;) {
      const text = chunk.toString('utf8', start, feed).trim();
      start = feed + 1;
      number++;
      if (text) yield { text, number, end: offset + start, isTerminated: true };
    }
    // The unfinished line is read again with the next chunk, which grows until the line fits.
    offset += start;
    if (start) continue;
    if (length < buffer.length) {
      const text = chunk.toString().trim();
      if (text) yield { text, number: number + 1, end: offset + length, isTerminated: false };
      return;
    }
    if (length >= MAX_LINE_BYTES) throw refusal(path, `is damaged: line ${number + 1} is longer than 256 MiB.`);
    buffer = Buffer.allocUnsafe(length * 2);
  }
}
