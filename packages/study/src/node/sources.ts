import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { isFile } from './locate.js';
import { followReferences, isInstalled, type SourceFiles } from './references.js';

/** A file as it was when the study began. */
export interface Snapshot {
  path: string;
  /** Of its name and contents, but not of its folder. */
  digest: string;
  stamp: string | undefined;
}

/** In pieces, since a data file may be larger than memory. */
function digestOf(path: string): string {
  const hash = createHash('sha256').update(`${basename(path)}\0`);
  const piece = Buffer.allocUnsafe(1 << 16);
  const file = openSync(path, 'r');
  try {
    for (let size; (size = readSync(file, piece));) hash.update(piece.subarray(0, size));
  } finally {
    closeSync(file);
  }
  return hash.digest('base64url').slice(0, 22);
}

function stampOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false, bigint: true });
  return stats && `${stats.size} ${stats.mtimeNs}`;
}

export const isUntouched = ({ path, stamp }: Snapshot) => stampOf(path) === stamp;

/** The files behind a study. It reads each once. */
export class Sources {
  private readonly snapshots = new Map<string, Snapshot>();
  private readonly references = new Map<string, SourceFiles>();

  /** All that `roots` lead to. A path that is no file is left out. */
  follow(roots: SourceFiles): { code: Snapshot[]; named: Snapshot[] } {
    const { code, named } = followReferences(roots, this.references);
    return { code: code.map((path) => this.snapshot(path)), named: named.map((path) => this.snapshot(path)) };
  }

  /** A file of code that has changed since it was read, if there is one. Installed ones may be too many to check often. */
  changed({ skipsInstalled = false } = {}): string | undefined {
    return [...this.references.keys()].find((path) => !(skipsInstalled && isInstalled(path)) && this.hasChanged(path));
  }

  private hasChanged(path: string): boolean {
    const snapshot = this.snapshot(path);
    const stamp = stampOf(path);
    if (stamp === snapshot.stamp) return false;
    if (!isFile(path) || digestOf(path) !== snapshot.digest) return true;
    // It was only saved again, and need not be read after every run.
    this.snapshots.set(path, { ...snapshot, stamp });
    return false;
  }

  private snapshot(path: string): Snapshot {
    if (!this.snapshots.has(path)) this.snapshots.set(path, { path, stamp: stampOf(path), digest: digestOf(path) });
    return this.snapshots.get(path)!;
  }
}
