import { closeSync, constants, openSync } from 'node:fs';
import { createTally, JournalNotes, withLimits } from '@pso/core';
import type { Comparison, JournalHeader, Tally, Trial, Verdict } from '@pso/core';
import { onDisk, refusal } from './errors.js';
import { RecordFormat, type JournalEntry, type StoredEntry } from './record.js';
import type { RuleNames } from './rule-names.js';
import { SamplesAt } from './samples.js';
import { Scan } from './scan.js';

/** A trial that was handed out, and has not ended. */
export interface PendingTrial extends Trial<JournalEntry['x']> {
  /** When it was handed out, in ISO 8601. */
  readonly askedAt?: string;
}

/** Leaves out what only replay needs. */
function toPublic(entry: StoredEntry): JournalEntry {
  if (entry.nextId !== undefined) delete entry.nextId;
  if (entry.askedX) delete entry.askedX;
  if (entry.isUnasked) delete entry.isUnasked;
  return entry;
}

/** One pass over a journal, which works out what its facts mean under the latest run's settings. Close it after use. */
export class Reading {
  /** With the latest settings. */
  readonly header: JournalHeader;
  readonly tally: Tally<JournalEntry>;
  private readonly fd: number;
  private readonly scan: Scan;
  private readonly format: RecordFormat;
  private readonly notes: JournalNotes;
  private readonly atMean: SamplesAt;
  private readonly atBaseline: SamplesAt;

  constructor(path: string, equalityTolerance?: number) {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer instead of being refused.
    this.fd = onDisk('read', path, () => openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
    try {
      this.scan = onDisk('read', path, () => new Scan(path, this.fd));
      if (!this.scan.header) throw refusal(path, 'is empty.');
      this.format = new RecordFormat(this.scan.header);
      this.notes = new JournalNotes(this.scan.header, this.scan.notes(this.format));
    } catch (error) {
      this.close();
      throw error;
    }
    const { space, goal, goals } = this.scan.header;
    const { settings, mean, baseline } = this.notes;
    this.atMean = new SamplesAt(this.format.space, mean?.point, mean?.samples);
    this.atBaseline = new SamplesAt(this.format.space, baseline?.point, mean?.baselineSamples);
    this.header = { goal, ...(goals && { goals }), ...settings, space };
    equalityTolerance ??= settings.equalityTolerance;
    this.tally = createTally({ goal, goals, schedule: settings.schedule, equalityTolerance });
  }

  *entries(): Generator<{ entry: JournalEntry; verdict: Verdict }, void> {
    const { notes, tally } = this;
    for (const first of this.scan.entries(this.format)) {
      notes.settle(first);
      const correction = notes.correctionOf(first);
      const stored = correction ? this.format.toEntry(correction) : first;
      if (stored.isGivenUp) continue;
      const limits = notes.limitsOf(stored);
      const entry = toPublic(limits ? withLimits({ ...stored, limits }, limits) : stored);
      const verdict = tally.add(entry);
      Object.assign(entry, { state: verdict.state });
      if (verdict.state === 'complete') for (const samples of [this.atMean, this.atBaseline]) samples.consider(entry);
      yield { entry, verdict };
    }
  }

  get hasMixedLimits(): boolean {
    return this.scan.hasMixedLimits;
  }

  get ruleNames(): RuleNames | undefined {
    return this.scan.ruleNames;
  }

  /** After `entries`: the trials that were handed out, and have no record. */
  pending(): PendingTrial[] {
    const { space } = this.format;
    return this.notes.pending().map(({ id, point, at }) => ({
      id,
      x: space.fromNumbers(point),
      state: 'pending',
      ...(at !== undefined && { askedAt: at }),
    }));
  }

  /** After `entries`: the winner of a run with `noise`, unless the journal has grown since. */
  confirmed(): (JournalEntry & ReturnType<Tally['meanOf']>) | undefined {
    const { first, latest } = this.atMean;
    return first && this.isMeanCurrent ? { ...first, ...this.tally.meanOf(latest) } : undefined;
  }

  /** After `entries`: how the best stands against the latest run's baseline, if the journal has that. */
  comparison(): Comparison | undefined {
    const { notes, tally, atMean, atBaseline } = this;
    if (!atBaseline.first || !tally.best) return undefined;
    if (this.isMeanCurrent && notes.mean!.baselineSamples !== undefined)
      return tally.compare(atMean.latest, atBaseline.latest);
    return tally.compare([tally.best], [atBaseline.first], notes.baseline!.margin);
  }

  close(): void {
    closeSync(this.fd);
  }

  private get isMeanCurrent(): boolean {
    return this.tally.evaluations <= (this.notes.mean?.records ?? -1);
  }
}
