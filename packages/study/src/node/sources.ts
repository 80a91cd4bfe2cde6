import { createHash } from 'node:crypto';
import { closeSync, openSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { importedFile, isFile } from './locate.js';

const SCRIPT = /\.[cm]?[jt]s$/i;
const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"`]([^'"`\s]+)['"`]/g;
const PATH_LITERAL = /['"`]([^'"`\n]{1,300}\.\w{1,8})(?=['"`])/g;
const REQUIRE_ENDINGS = ['', '.js', '.json', '/index.js'];
const INSTALLED_PACKAGE = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const OUR_PACKAGE = /node_modules[\\/](@pso[\\/][^\\/]+|pso)$/;

/** A file as it was when the study began. */
export interface Snapshot {
  path: string;
  /** Of its name and contents, but not of its folder. */
  digest: string;
  stamp: string | undefined;
}

/** What some code leads to. */
interface References {
  /** Files that are certainly read. */
  code: string[];
  /** Files that it only names, which it may read or write. */
  named: string[];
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

function existing({ code, named }: References): References {
  const real = (paths: string[]) => paths.filter(isFile).map((path) => realpathSync(path));
  const files = real(named);
  return {
    code: [...real(code), ...files.filter((path) => SCRIPT.test(path))],
    named: files.filter((path) => !SCRIPT.test(path)),
  };
}

/**
 * Reading a script as text finds more than a parser of imports would: `require`, lazy imports and data files.
 * A false match costs at most a rerun.
 */
function referencesOf(path: string): References {
  const text = SCRIPT.test(path) ? readFileSync(path, 'utf8') : '';
  const matches = (pattern: RegExp) => [...new Set(Array.from(text.matchAll(pattern), (match) => match[1]))];
  const imports = matches(IMPORT).flatMap(
    (specifier) =>
      importedFile(specifier, pathToFileURL(path)) ??
      REQUIRE_ENDINGS.map((ending) => resolve(dirname(path), specifier + ending)),
  );
  const installed = INSTALLED_PACKAGE.exec(path)?.[0];
  if (!installed) {
    return {
      code: imports,
      named: matches(PATH_LITERAL).flatMap((name) => [resolve(dirname(path), name), resolve(name)]),
    };
  }
  // Another's package may have thousands of files, so its entry and its version stand for them all.
  const ours = imports.filter((file) => OUR_PACKAGE.test(INSTALLED_PACKAGE.exec(file)?.[0] ?? ''));
  return { code: [join(installed, 'package.json'), ...ours], named: [] };
}

/** The files behind a study. It reads each once. */
export class Sources {
  private readonly snapshots = new Map<string, Snapshot>();
  private readonly references = new Map<string, References>();

  /** All that `roots` lead to. A path that is no file is left out. */
  follow(roots: References): { code: Snapshot[]; named: Snapshot[] } {
    const start = existing(roots);
    const [code, named] = [new Set(start.code), new Set(start.named)];
    for (const path of code) {
      if (!this.references.has(path)) this.references.set(path, existing(referencesOf(path)));
      for (const next of this.references.get(path)!.code) code.add(next);
      for (const next of this.references.get(path)!.named) named.add(next);
    }
    const snapshotsOf = (paths: Set<string>) => Array.from(paths, (path) => this.snapshot(path));
    return { code: snapshotsOf(code), named: snapshotsOf(named) };
  }

  /** A file of code that has changed since it was read, if there is one. */
  changed(): string | undefined {
    return [...this.references.keys()].find((path) => {
      const snapshot = this.snapshot(path);
      return !isUntouched(snapshot) && (!isFile(path) || digestOf(path) !== snapshot.digest);
    });
  }

  private snapshot(path: string): Snapshot {
    if (!this.snapshots.has(path)) this.snapshots.set(path, { path, stamp: stampOf(path), digest: digestOf(path) });
    return this.snapshots.get(path)!;
  }
}
