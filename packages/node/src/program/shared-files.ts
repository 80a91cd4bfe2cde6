import { createHash } from 'node:crypto';
import { closeSync, lstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, quote } from '../support.js';
import type { Evaluation } from './evaluation.js';

/** These bound the cost in a large folder, and in a long run. */
const MAX_ENTRIES = 2000;
const MAX_DEPTH = 3;
const MAX_LOOKS = 8;
const MAX_COMPARED_BYTES = 2 ** 18;
const MAX_NAMED_FILES = 3;
/** Writes that are this many looks apart are those of different evaluations. */
const LOOKS_APART = 2;
const IGNORED_FOLDER = /^(\..*|node_modules|__pycache__)$/;
/** No score passes through a page, and a run's report may be kept fresh beside it. */
const IGNORED_FILE = /\.html$/i;

/** The size and time of the files in and just below a folder, by their paths from it. */
function stampsIn(folder: string): Map<string, string> {
  const stamps = new Map<string, string>();
  const folders = [{ path: '', depth: 1 }];
  let entries = 0;
  for (const { path, depth } of folders) {
    for (const name of attempt(() => readdirSync(join(folder, path))) ?? []) {
      if (++entries > MAX_ENTRIES) return stamps;
      const stats = attempt(() => lstatSync(join(folder, path, name)));
      if (stats?.isFile() && !IGNORED_FILE.test(name)) stamps.set(join(path, name), `${stats.size} ${stats.mtimeMs}`);
      if (stats?.isDirectory() && depth < MAX_DEPTH && !IGNORED_FOLDER.test(name)) {
        folders.push({ path: join(path, name), depth: depth + 1 });
      }
    }
  }
  return stamps;
}

function startOf(path: string): Buffer {
  const file = openSync(path, 'r');
  try {
    const bytes = Buffer.allocUnsafe(MAX_COMPARED_BYTES);
    return bytes.subarray(0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}

const digestOf = (bytes: Buffer) => createHash('sha256').update(bytes).digest('base64');

/** A file that has been written since the run began, as it was last seen. */
interface WrittenFile {
  firstLook: number;
  length: number;
  digest: string;
}

/**
 * Warns when copies of a program that share a folder rewrite the same file. It looks at the folder each time that all
 * the evaluations which were running at the last look have ended. A log that only grows is no danger.
 */
export class SharedFileWatch {
  private stamps: Map<string, string>;
  private readonly written = new Map<string, WrittenFile>();
  private readonly running = new Set<Evaluation>();
  private awaited = new Set<Evaluation>();
  private looks = 0;

  constructor(
    private readonly folder: string,
    private readonly remedy: string,
    private readonly warn: (message: string) => void,
  ) {
    this.stamps = stampsIn(folder);
  }

  countStart(evaluation: Evaluation): void {
    if (this.looks < MAX_LOOKS) this.running.add(evaluation);
  }

  countEnd(evaluation: Evaluation): void {
    this.running.delete(evaluation);
    this.awaited.delete(evaluation);
    if (this.awaited.size || this.looks >= MAX_LOOKS) return;
    this.awaited = new Set(this.running);
    this.look();
  }

  private look(): void {
    const before = this.stamps;
    this.stamps = stampsIn(this.folder);
    this.looks++;
    const changed = [...this.stamps.keys()].filter((path) => this.stamps.get(path) !== before.get(path));
    const shared = changed.filter((path) => this.isRewrittenAgain(path) && !this.isOfOneWorker(path));
    if (!shared.length) return;
    this.looks = MAX_LOOKS;
    const names =
      shared.slice(0, MAX_NAMED_FILES).map(quote).join(', ') + (shared.length > MAX_NAMED_FILES ? ' and more' : '');
    this.warn(
      `Several copies of the program run in one folder, and ${names} there ${shared.length > 1 ? 'are' : 'is'} rewritten again and again. ` +
        `A copy may read what another wrote, and give a wrong score. ${this.remedy}`,
    );
  }

  private isRewrittenAgain(path: string): boolean {
    const start = attempt(() => startOf(join(this.folder, path)));
    // An empty file is one that a program has just opened.
    if (!start?.length) return false;
    const earlier = this.written.get(path);
    this.written.set(path, {
      firstLook: earlier?.firstLook ?? this.looks,
      length: start.length,
      digest: digestOf(start),
    });
    if (!earlier || this.looks - earlier.firstLook < LOOKS_APART) return false;
    return digestOf(start.subarray(0, earlier.length)) !== earlier.digest;
  }

  /** Whether a path is one of a series that is numbered from 0, as `out-0.txt` and `out-1.txt` are by worker. */
  private isOfOneWorker(path: string): boolean {
    return Array.from(path.matchAll(/\d+/g)).some(({ 0: digits, index }) => {
      const other = Number(digits) ? '0' : '1';
      const spellings = [other, other.padStart(digits.length, '0')];
      return spellings.some((number) =>
        this.stamps.has(path.slice(0, index) + number + path.slice(index + digits.length)),
      );
    });
  }
}
