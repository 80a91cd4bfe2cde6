import { statSync, type BigIntStats } from 'node:fs';
import { open } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import type { Outcome } from '@pso/core';
import { attempt, quote } from '../../support.js';
import { encodingOf, type Encoding } from '../encoding.js';
import { MAX_LINE_LENGTH, type ScoreFinder } from './line.js';
import type { ScoreSyntax } from './syntax.js';

/** A multiple of every encoding's code unit. */
const CHUNK_BYTES = 2 ** 20;
/** The step of a file's times: the kernel's tick at most, or FAT's where the times are whole seconds. */
const FINE_TICK_MS = 20;
const COARSE_TICK_MS = 2000;
const NS_PER_SECOND = 1_000_000_000n;
const LINE_FEED = 10;

const statsOf = (path: string) => attempt(() => statSync(path, { bigint: true }));
const stampOf = ({ ino, size, mtimeNs, ctimeNs }: BigIntStats) => `${ino} ${size} ${mtimeNs} ${ctimeNs}`;

/** The text of a file in pieces. */
async function* textOf(path: string): AsyncGenerator<string> {
  const file = await open(path);
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    let encoding: Encoding | undefined;
    for (let position = 0; ;) {
      const { bytesRead } = await file.read(buffer, 0, CHUNK_BYTES, position);
      if (!bytesRead) return;
      encoding ??= encodingOf(buffer.subarray(0, bytesRead));
      // Cut at a line's end, a piece of UTF-8 holds whole characters.
      const mayCutCharacter = encoding.unitBytes === 1 && bytesRead === CHUNK_BYTES;
      const length = (mayCutCharacter && buffer.lastIndexOf(LINE_FEED) + 1) || bytesRead;
      // Some programs pad a file with zeros, or end it with DOS's Ctrl-Z.
      yield encoding.decode(buffer.subarray(0, length)).replaceAll('\0', '').replaceAll('\x1a', '');
      position += length;
    }
  } finally {
    await file.close();
  }
}

/** The file to which one run of a program must write its score. Make it before the program starts. */
export class ScoreFile {
  private readonly before: BigIntStats | undefined;

  constructor(
    private readonly path: string,
    private readonly name: string,
  ) {
    this.before = statsOf(path);
  }

  /** Waits until a new write would change the file's times, which move in steps. */
  async letClockAdvance(signal: AbortSignal): Promise<void> {
    if (!this.before) return;
    const tickMs = this.before.mtimeNs % NS_PER_SECOND ? FINE_TICK_MS : COARSE_TICK_MS;
    const ageMs = Math.max(0, Date.now() - Number(this.before.mtimeMs));
    if (ageMs < tickMs) await delay(tickMs - ageMs, undefined, { signal });
  }

  /** The outcome, or what is wrong with the file. Given a `syntax`, the score may take up the whole file. */
  async read(finder: ScoreFinder, syntax: ScoreSyntax | undefined): Promise<Outcome | string> {
    const place = quote(this.name);
    const after = statsOf(this.path);
    if (!after?.isFile()) return `did not write the score file ${place}`;
    if (this.before && stampOf(after) === stampOf(this.before)) {
      return `did not write the score file ${place}, which is stale: it is as it was before the program started`;
    }
    let start = '';
    try {
      for await (const text of textOf(this.path)) {
        finder.add(text);
        if (syntax && start.length <= MAX_LINE_LENGTH) start += text;
      }
    } catch (error) {
      return `wrote the score file ${place}, which cannot be read: ${(error as Error).message}`;
    }
    const whole = start.length <= MAX_LINE_LENGTH ? syntax?.whole(start.trim()) : undefined;
    return whole ?? finder.score(place);
  }
}
