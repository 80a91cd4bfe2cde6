import type { Goal, Goals, Schedule } from '../modes.js';
import type { Outcome } from '../outcome.js';
import type { SpaceDescription } from '../space/types.js';
import type { Limits } from '../subject-to/types.js';

/** The settings that a resumed run may change. */
export interface JournalSettings {
  /** The seed. */
  seed: number;
  /** The batch size. */
  batchSize: number;
  /** The schedule. Absent for `batches`. */
  schedule?: Schedule;
  /** The run's `equalityTolerance`, so that a reader can rank the records as the run did. */
  equalityTolerance: number;
}

/** A journal's problem, and the settings of the run that began it. */
export interface JournalHeader extends JournalSettings {
  /** The search space. */
  space: SpaceDescription;
  /** The direction. With several objectives, that of the first. */
  goal: Goal;
  /** The objectives of a run that has several. */
  goals?: Goals;
  /** The release and the engine that began it, if its storage notes them. Others may search differently. */
  writer?: string;
}

/** A trial that has ended. */
export interface JournalRecord {
  /** Its id. Ids rise in the order that the search asked in, and records may finish in another order. */
  id: number;
  /** How many times replay had departed from the journal when it was made. */
  segment: number;
  /** The iteration that it fell in. */
  iteration: number;
  /** Each variable's value, in the space's order, with a choice as its index and an inactive variable as NaN. */
  point: number[];
  /** The point that the search asked for, if a caller used `point` in its place. That may then lie between steps. */
  askedPoint?: number[];
  /** Set if a caller told it though nobody had asked for it. */
  isUnasked?: boolean;
  /** Set if it was given up. It is then no evaluation. */
  isGivenUp?: boolean;
  /** With `onDemand`: the id that the next new trial would have got when it ended. */
  nextId?: number;
  /** What the objective returned, which may hold NaN, infinities, `residuals`, or `values` in place of a `value`. NaN if it threw or timed out. */
  outcome: Outcome;
  /** What the run's `limits` and `subjectTo` added to that, if it had either. */
  limits?: Limits;
  /** The message, if it threw or timed out. */
  error?: string;
}

/** A resumed run had other settings. */
export interface SettingsNote extends JournalSettings {
  /** The kind of note. */
  event: 'settings';
}

/** `ask` has handed out a trial. It is pending until a record has its id. */
export interface AskedNote extends Pick<JournalRecord, 'id' | 'segment' | 'point'> {
  /** The kind of note. */
  event: 'asked';
  /** When, in ISO 8601, if its storage notes that. */
  at?: string;
}

/** A resumed run's `limits` or `subjectTo` gave something else for a record. */
export interface LimitsNote extends Pick<JournalRecord, 'id' | 'segment'> {
  /** The kind of note. */
  event: 'limits';
  /** It takes the place of the record's `limits`. */
  limits: Limits;
}

/** A run with `noise` ended, and reported the mean of the last valid samples at a point. */
export interface MeanNote extends Pick<JournalRecord, 'point'> {
  /** The kind of note. */
  event: 'mean';
  /** How many samples. 0 withdraws an earlier note. */
  samples: number;
  /** With a baseline: how many of the last valid samples there were compared with those. */
  baselineSamples?: number;
  /** How many records the journal had. The note holds only while it has no more. */
  records: number;
}

/** A run had another baseline, or found the objective's values less or more precise. */
export interface BaselineNote {
  /** The kind of note. */
  event: 'baseline';
  /** Its numbers. Absent if the run had none. */
  point?: number[];
  /** How far apart two single values must be to count as different. */
  margin: number;
}

/** A caller has told another outcome for a trial that had ended. */
export interface CorrectedNote {
  /** The kind of note. */
  event: 'corrected';
  /** It takes the place of the record with its id and segment. */
  record: JournalRecord;
}

/** A fact that a journal keeps beside its records. */
export type JournalNote = SettingsNote | AskedNote | LimitsNote | MeanNote | BaselineNote | CorrectedNote;

/** A journal while one run has it open. */
export interface JournalSession {
  /** The stored header, or the given one for a new journal. */
  header: JournalHeader;
  /** The records stored before this session, in the order written. They are read once, and before any `append`. */
  records: Iterable<JournalRecord>;
  /** Stores a record before it returns. It must not keep the record's arrays, which the objective may reuse. */
  append(record: JournalRecord): void;
  /** The notes stored before this session, in the order written. They are read first. */
  notes?: Iterable<JournalNote>;
  /** Stores a note, as `append` does a record. Without it and `notes`, a run still resumes from its records. */
  note?(note: JournalNote): void;
  /** Called once, however the run ends. */
  close(): void;
}

/** Storage for a run's evaluations. `@pso/node` has one for files. Its methods throw a `JournalError`. */
export interface JournalStorage {
  /** Opens or creates the journal. It refuses a stored one whose space, goal or goals differ from `header`. */
  open(header: JournalHeader): JournalSession;
}

/** A value for the `journal` option, made by `createJournal` or by `fileJournal` of `@pso/node`. */
export interface Journal extends JournalStorage {
  /** The option that it is for. */
  readonly kind: 'journal';
}
