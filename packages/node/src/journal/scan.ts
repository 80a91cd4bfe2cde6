import { fstatSync, readSync } from 'node:fs';
import { JournalError, type JournalHeader, type JournalNote } from '@pso/core';
import { parseJson } from '../support.js';
import { refusal } from './errors.js';
import { FORMAT, isTornHeader, mixesLimits, parseHeader } from './header.js';
import { readLines, type Line } from './lines.js';
import { countsIn, separate, type MixedNote } from './mixed.js';
import { isNote, NOTE_MARK, TRIAL_LINE, type RecordFormat, type StoredEntry } from './record.js';
import { readRuleNames, type RuleNames } from './rule-names.js';

const SNIFFED_BYTES = 4096;

/** Refuses another kind of file by its first bytes, before a line of any length is read. */
function checkKind(path: string, fd: number): void {
  const buffer = Buffer.alloc(SNIFFED_BYTES);
  const head = buffer.toString('utf8', 0, readSync(fd, buffer, 0, buffer.length, 0));
  if (head.includes(`"${FORMAT}"`) || isTornHeader(head)) return;
  if (head.length < SNIFFED_BYTES && !head.trim()) return;
  if (head.replaceAll('\0', '').includes(FORMAT) && head.includes('\0')) {
    throw refusal(path, 'was saved as UTF-16 or UTF-32. Convert it to UTF-8.');
  }
  throw new JournalError(`${path} is not a journal: it does not begin with a ${FORMAT} header. It was not changed.`);
}

/** One pass over a journal as it stood when the pass began. */
export class Scan {
  /** Absent in a file that is empty, or was cut short within its header. */
  readonly header: JournalHeader | undefined;
  /** The last whole line so far. Only blank space or a torn line follows it once `entries` has ended. */
  lastWhole: Line | undefined;
  /** After `notes`: whether records may have limits among their own constraints, with no note that tells them apart. */
  hasMixedLimits = false;
  /** After `notes`: what the latest run called its rules. */
  ruleNames: RuleNames | undefined;
  private mixed: MixedNote | undefined;
  private readonly lines: Generator<Line, void>;
  private readonly size: number;

  constructor(
    private readonly path: string,
    private readonly fd: number,
  ) {
    const stats = fstatSync(fd);
    if (!stats.isFile()) throw refusal(path, 'is not a regular file.');
    checkKind(path, fd);
    this.size = stats.size;
    this.lines = readLines(path, fd, this.size);
    const first = this.lines.next().value;
    if (!first || (!first.isTerminated && isTornHeader(first.text))) return;
    if (/\}\r\s*\{/.test(first.text)) throw refusal(path, 'has lines that end in CR alone. Convert them to LF.');
    this.header = parseHeader(path, first.text);
    this.hasMixedLimits = mixesLimits(first.text);
    this.ruleNames = readRuleNames((this.header as { rules?: unknown }).rules);
    this.lastWhole = first;
  }

  /**
   * A quick pass of its own, since a note may bear on the records before it. `entries` reports a damaged one. It leaves
   * out the notes of trials that it sees a record for, so that they need no memory.
   */
  *notes(format: RecordFormat): Generator<JournalNote, void> {
    if (!this.header) return;
    const asked = new Map<string, string>();
    const isSkipped = (chunk: Buffer) => asked.size === 0 && !chunk.includes(NOTE_MARK);
    for (const { text, end } of readLines(this.path, this.fd, this.size, isSkipped)) {
      const [, isAsked, trial] = TRIAL_LINE.exec(text) ?? [];
      if (isAsked) asked.set(trial, text);
      // The last line may be torn, and then settles nothing.
      else if (trial && end < this.size) asked.delete(trial);
      else if (text.includes(NOTE_MARK)) yield* this.notesIn(text, format);
    }
    for (const text of asked.values()) yield* this.notesIn(text, format);
  }

  /** Read `notes` first. */
  *entries(format: RecordFormat): Generator<StoredEntry, void> {
    if (!this.header) return;
    const mixed = this.mixed && countsIn(this.mixed);
    for (const line of this.lines) {
      const json = parseJson(line.text);
      if (json === undefined && this.isTorn(line)) return;
      const entry = isNote(json) ? format.readNote(json) : format.read(json);
      if (typeof entry === 'string') {
        const advice = 'The file was not changed. Mend or delete that line to go on.';
        throw refusal(this.path, `is damaged at line ${line.number}: ${entry}. ${advice}`);
      }
      this.lastWhole = line;
      if ('event' in entry) continue;
      const counts = mixed?.next().value;
      if (counts) separate(entry, counts);
      yield entry;
    }
  }

  private notesIn(line: string, format: RecordFormat): JournalNote[] {
    const json = parseJson(line);
    const note = isNote(json) ? format.readNote(json) : undefined;
    if (typeof note !== 'object') return [];
    if (note.event === 'rules') this.ruleNames = readRuleNames(note);
    else if (note.event === 'mixed') [this.mixed, this.hasMixedLimits] = [note, false];
    else return [note];
    return [];
  }

  /** An editor may have added a line feed to a torn line, and a power cut may leave zeros in its place. */
  private isTorn({ text, isTerminated }: Line): boolean {
    const isCutShort = !isTerminated || (/^[{\0]/.test(text) && !text.endsWith('}'));
    return isCutShort && !!this.lines.next().done;
  }
}
