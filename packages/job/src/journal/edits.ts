import { randomBytes } from 'node:crypto';
import { basename } from 'node:path';
import { JournalError } from '@pso/core';
import { readJournal } from '@pso/node';
import { count, counted, describeFileError, quote } from '@pso/table/text';
import { isSameFile } from '../files.js';
import type { Job } from '../input/job-options.js';
import { definitionOf, wasEdited, wasWritten, watchedFiles, type Definition, type WatchedFile } from './fingerprint.js';
import { readVersions, versionsPath, writeVersions, type Version, type Versions } from './versions-file.js';

const SALT_BYTES = 16;
const MAX_NAMED_FILES = 5;

export const STALE_ADVICE = 'The run goes on with those values. If they no longer hold, give it a new journal.';

function listed(names: string[]): string {
  const more = names.length > MAX_NAMED_FILES ? ` and ${count(names.length - MAX_NAMED_FILES)} more` : '';
  return names.slice(0, MAX_NAMED_FILES).join(', ') + more;
}

function describeChange(key: keyof Definition, old: string | undefined): string {
  if (key === 'commandLine') return "the program's command line has changed";
  const verb = key.endsWith('s') ? 'were' : 'was';
  return old === undefined ? `there ${verb} no ${key}` : `the ${key} ${verb} ${quote(String(old))}`;
}

/** How an earlier version differs from the present one, as clauses. */
function changesSince(old: Version, definition: Definition, files: WatchedFile[]): string[] {
  const keys = Object.keys(definition) as (keyof Definition)[];
  const changed = keys.filter((key) => old.definition[key] !== definition[key]);
  const clauses = changed.map((key) => describeChange(key, old.definition[key]));
  const digests = new Set(files.map(({ digest }) => digest));
  const names = old.files.filter(({ digest }) => !digests.has(digest)).map(({ name }) => name);
  return names.length ? [...clauses, `${listed(names)} ${names.length > 1 ? 'have' : 'has'} changed`] : clauses;
}

function countRecords(journal: string, limit = Infinity): number {
  const entries = readJournal(journal).entries[Symbol.iterator]();
  let records = 0;
  while (records < limit && !entries.next().done) records++;
  entries.return?.();
  return records;
}

/** Tells the user when a journal holds the values of another version of the objective. */
export class Edits {
  private readonly files: WatchedFile[];
  private readonly known: string | undefined;
  private definition: Definition = {};
  /** The stored versions, while the present one is still to be added to them. */
  private unsaved: { stored: Versions; from: number } | undefined;

  /** Make it before the objective is loaded, so that it sees the files that were. */
  constructor(
    private readonly job: Job,
    private readonly journal: string,
    private readonly warn: (message: string) => void,
  ) {
    this.files = watchedFiles(job);
    const known = job.known?.filter((path) => !isSameFile(path, journal)) ?? [];
    this.known = listed(known.map((path) => basename(path))) || undefined;
  }

  /** Compares the objective with those that wrote the journal, whose lock must be held. Returns whether it warned. */
  compare(seed: number): boolean {
    const stored = this.load(seed);
    this.definition = definitionOf(this.job, stored.salt);
    const changes = stored.versions.map((version) => changesSince(version, this.definition, this.files));
    const isLatest = changes.at(-1)?.length === 0 && stored.versions.at(-1)!.known === this.known;
    if (isLatest && !changes.flat().length) return false;

    const records = countRecords(this.journal);
    // A journal that was cut short has lost its later versions' records.
    const versions = stored.versions.filter(({ from }) => from < records);
    const isSaved = isLatest && versions.length === stored.versions.length;
    this.unsaved = isSaved ? undefined : { stored: { ...stored, versions }, from: records };
    const sizes = versions.map(({ from }, i) => (changes[i].length ? (versions[i + 1]?.from ?? records) - from : 0));
    const stale = sizes.reduce((sum, size) => sum + size, 0);
    if (!stale) return false;
    const clauses = new Set(changes.slice(0, versions.length).flat());
    this.warn(
      `${basename(this.journal)} holds ${counted(stale, 'evaluation')} of an earlier objective: ${[...clauses].join('; ')}. ${STALE_ADVICE}`,
    );
    return true;
  }

  /** Notes the present version, before its first record is written. By then, its outputs can be told from its inputs. */
  save(): void {
    if (!this.unsaved) return;
    const { stored, from } = this.unsaved;
    this.unsaved = undefined;
    const inputs = this.files.filter((file) => file.isCode || !wasWritten(file));
    const files = inputs.map(({ name, digest }) => ({ name, digest }));
    const version = { from, definition: this.definition, files, known: this.known };
    try {
      writeVersions(this.journal, { ...stored, versions: [...stored.versions, version] });
    } catch (error) {
      this.warnOfFile('write', error);
    }
  }

  /** A program is read again for every point, and a module by every new thread or lazy import. */
  checkUnedited(): void {
    const names = this.files
      .filter((file) => file.isCode && !file.isTemplate && wasEdited(file))
      .map(({ name }) => name);
    if (names.length) this.warn(`${listed(names)} changed during the run, so its values may come from two versions.`);
  }

  private load(seed: number): Versions {
    try {
      const stored = countRecords(this.journal, 1) ? readVersions(this.journal) : undefined;
      if (stored?.seed === seed) return stored;
    } catch (error) {
      if (error instanceof JournalError) throw error;
      this.warnOfFile('read', error);
    }
    return { seed, salt: randomBytes(SALT_BYTES).toString('base64url'), versions: [] };
  }

  private warnOfFile(action: string, error: unknown): void {
    const path = versionsPath(this.journal);
    this.warn(`An edit of the objective may go unnoticed. Cannot ${action} ${path}: ${describeFileError(error, path)}`);
  }
}
