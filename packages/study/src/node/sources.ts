import { createHash } from 'node:crypto';
import { closeSync, openSync, readFileSync, readSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { importedFile, isFile } from './locate.js';

const SCRIPT = /\.[cm]?[jt]s$/i;
const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"`]([^'"`\s]+)['"`]/g;
const PATH_LITERAL = /['"`]([^'"`\n]{1,300}\.\w{1,8})(?=['"`])/g;
const REQUIRE_ENDINGS = ['', '.js', '.json', '/index.js'];
const INSTALLED_PACKAGE = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** In pieces, since a data file may be larger than memory. */
function digestOf(path: string): string {
  const hash = createHash('sha256');
  const piece = Buffer.allocUnsafe(1 << 16);
  const file = openSync(path, 'r');
  try {
    for (let size; (size = readSync(file, piece));) hash.update(piece.subarray(0, size));
  } finally {
    closeSync(file);
  }
  return hash.digest('hex');
}

/**
 * The files that a script names. Reading its text finds more than a parser of imports would: `require`, lazy imports
 * and data files. A false match costs at most a rerun.
 */
function referencesOf(path: string): string[] {
  const text = readFileSync(path, 'utf8');
  const matches = (pattern: RegExp) => [...new Set(Array.from(text.matchAll(pattern), (match) => match[1]))];
  const imports = matches(IMPORT).flatMap(
    (specifier) =>
      importedFile(specifier, pathToFileURL(path)) ??
      REQUIRE_ENDINGS.map((ending) => resolve(dirname(path), specifier + ending)),
  );
  const installed = INSTALLED_PACKAGE.exec(path)?.[0];
  if (!installed) return [...imports, ...matches(PATH_LITERAL).map((name) => resolve(dirname(path), name))];
  // An installed package may have thousands of files, so its version stands for all but its entry and ours.
  const isOurs = (file: string) =>
    /node_modules[\\/]@?pso[\\/]/.test(INSTALLED_PACKAGE.exec(file)?.[0].concat('/') ?? '');
  return [join(installed, 'package.json'), ...imports.filter(isOurs)];
}

/** The contents of files, and of the files that they name in turn. It reads each once. */
export class Sources {
  private readonly files = new Map<string, { digest: string; references: string[] }>();

  /** `ignored` is the study's own output, which a script may well name. */
  constructor(private readonly ignored: (path: string) => boolean) {}

  /** The digests of `roots` and of all that they lead to. Names that are no file are left out. */
  digests(roots: readonly string[]): string[] {
    const reached = new Set(this.existing(roots));
    for (const path of reached) for (const next of this.read(path).references) reached.add(next);
    return Array.from(reached, (path) => this.read(path).digest);
  }

  /** A file that has changed since it was read, if there is one. */
  changed(): string | undefined {
    const scripts = [...this.files].filter(([path]) => SCRIPT.test(path));
    return scripts.find(([path, { digest }]) => !isFile(path) || digestOf(path) !== digest)?.[0];
  }

  private existing(paths: readonly string[]): string[] {
    return paths.filter((path) => isFile(path) && !this.ignored(path)).map((path) => realpathSync(path));
  }

  private read(path: string) {
    if (!this.files.has(path)) {
      const references = SCRIPT.test(path) ? this.existing(referencesOf(path)) : [];
      this.files.set(path, { digest: digestOf(path), references });
    }
    return this.files.get(path)!;
  }
}
