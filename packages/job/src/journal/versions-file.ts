// A journal's format has no place for its objective, so the versions that wrote to it are listed in a file beside it.
import { readFileSync } from 'node:fs';
import { replaceFile } from '@pso/node';
import type { Definition } from './fingerprint.js';

const HEADER = { format: 'pso-journal-objective', version: 1 };

/** An objective, as it was for a stretch of a journal's records. */
export interface Version {
  /** How many records came before its first. */
  from: number;
  /** Releases up to 0.2.0 also listed the rules, whose limits their records hold. */
  definition: Definition & { constraints?: string; 'score limits'?: string };
  files: { name: string; digest: string }[];
  /** The names of its run's `--known` files, whose evaluations the journal does not hold. */
  known?: string;
}

export interface Versions {
  /** That of the journal, which tells a list that was left by another. */
  seed: number;
  salt: string;
  versions: Version[];
}

export const versionsPath = (journal: string) => `${journal}.objective`;

function isVersion(value: unknown): boolean {
  const { from, definition, files } = Object(value) as Partial<Version>;
  const hasFiles = Array.isArray(files) && files.every((file) => typeof file?.name === 'string');
  return Number.isSafeInteger(from) && definition instanceof Object && hasFiles;
}

/** `undefined` if there is no such file. It throws if there is one that it cannot use. */
export function readVersions(journal: string): Versions | undefined {
  let stored: Versions & typeof HEADER;
  try {
    stored = Object(JSON.parse(readFileSync(versionsPath(journal), 'utf8').trim())) as typeof stored;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error instanceof SyntaxError ? new Error('it is not valid JSON.') : error;
  }
  const { format, version, seed, salt, versions } = stored;
  const isKnown = format === HEADER.format && version === HEADER.version;
  if (isKnown && typeof salt === 'string' && Array.isArray(versions) && versions.every(isVersion))
    return { seed, salt, versions };
  throw new Error(`it is not version ${HEADER.version} of the format "${HEADER.format}".`);
}

export function writeVersions(journal: string, versions: Versions): void {
  replaceFile(versionsPath(journal), `${JSON.stringify({ ...HEADER, ...versions })}\n`);
}

/** The list beside a journal, if there is one that can be used. */
export function storedVersions(journal: string): Versions | undefined {
  try {
    return readVersions(journal);
  } catch {
    // The next run reports a list that it cannot use.
    return undefined;
  }
}

/** The `--known` files that the latest run on a journal had, if the list beside it tells. */
export const knownFilesOf = (journal: string) => storedVersions(journal)?.versions.at(-1)?.known;
