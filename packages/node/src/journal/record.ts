import { createSpace, decodeOutcome, encodeOutcome } from '@pso/core';
import type { ChoiceValue, DecodedOutcome, JournalHeader, JournalNote, JournalRecord } from '@pso/core';
import type { Limits, SearchSpace, Trial } from '@pso/core';
import { isCount, isObject } from '../support.js';
import { areSettings } from './header.js';
import { readMixedNote, type MixedNote } from './mixed.js';
import { readRulesNote, type RulesNote } from './rule-names.js';

type Point = number[] | Record<string, ChoiceValue>;

/** A trial in a journal file that has ended. Its constraints are the objective's, and then its `limits`. */
export interface JournalEntry extends DecodedOutcome, Pick<Trial, 'state'> {
  /** What the objective returned, or the first of its `values`. NaN if it threw or timed out. */
  value: number;
  /** Its id. Ids rise from 0, in the order that the search asked in. */
  id: number;
  /** How many times replay had departed from the journal when it was made. */
  segment: number;
  /** The iteration that it fell in: 0 for the first swarm. */
  iteration: number;
  /** The point, as the objective was given it. */
  x: number[] | Record<string, ChoiceValue>;
  /** What the latest run's `limits` and `subjectTo` added to its outcome, if anything. */
  limits?: Limits;
  /** The message, if the objective threw or timed out. */
  error?: string;
  /** The time since the entry before, how much of it the workers were busy in sum, and their number, if the run measured it. */
  timing?: { wallMs: number; busyMs: number; workers: number };
}

/** What a record's line holds. Beside an entry, that is what replay needs. */
export type StoredEntry = JournalEntry & Pick<JournalRecord, 'isUnasked' | 'isGivenUp' | 'nextId'> & { askedX?: Point };

/** What a note's line holds. */
export type FileNote = JournalNote | MixedNote | RulesNote;

type Timing = JournalEntry['timing'];
type Json = Record<string, unknown>;

/** Every note's line has this text, so that notes can be found without reading the records. */
export const NOTE_MARK = '"event"';

/** How we begin the line of a trial that is asked for, or has ended. The second group is its id and segment. */
export const TRIAL_LINE = /^\{("event":"asked",)?("id":\d+(?:,"segment":\d+)?),"(?:x|iteration)"/;

/** A record may have a field of that name too, since readers pass over those that they do not know. */
export const isNote = (json: unknown): json is Json => isObject(json) && 'event' in json && !('iteration' in json);

const NO_COUNT = 'its id, segment or iteration is not a count';
const NO_POINT = "its x does not fit the header's space";
const NO_LIST = 'one of its lists is not a list of numbers';

/** `JSON.stringify` drops the sign of zero. */
const formatValue = (value: ChoiceValue) => (Object.is(value, -0) ? '-0.0' : JSON.stringify(value));
const formatTrial = (id: number, segment: number) => `"id":${id}${segment ? `,"segment":${segment}` : ''}`;
const formatLimits = (limits: Limits) =>
  JSON.stringify(limits, (_, item: unknown) => (typeof item === 'number' && !isFinite(item) ? String(item) : item));

/** A timing is no part of what replays a run, so one that is not whole is passed over like an unknown field. */
function readTiming(json: unknown): Timing {
  if (!isObject(json)) return undefined;
  const { wallMs, busyMs, workers } = json;
  const isAmount = (value: unknown): value is number => typeof value === 'number' && value >= 0 && value < Infinity;
  return isAmount(wallMs) && isAmount(busyMs) && isCount(workers) ? { wallMs, busyMs, workers } : undefined;
}

function readLimits(json: unknown): Limits | undefined {
  const limits = isObject(json) ? decodeOutcome({ ...json, value: 0 }) : undefined;
  delete limits?.value;
  return limits;
}

/** Writes and reads the lines after the header, for one run. What it reads has the objective's constraints alone. */
export class RecordFormat {
  readonly space: SearchSpace<Point>;
  private readonly keys: string[] | undefined;
  private readonly goals: JournalHeader['goals'];

  constructor({ space, goals }: JournalHeader) {
    this.space = createSpace(space).betweenSteps();
    this.goals = goals;
    this.keys = space.names?.map((name) => JSON.stringify(name));
  }

  format(record: JournalRecord & { timing?: Timing }): string {
    const { id, segment, iteration, point, outcome, limits, error, timing } = record;
    const outcomeMembers = encodeOutcome(outcome).slice(1, -1);
    let line = `{${formatTrial(id, segment)},"iteration":${iteration},"x":${this.formatPoint(point)},${outcomeMembers}`;
    if (limits) line += `,"limits":${formatLimits(limits)}`;
    if (error !== undefined) line += `,"error":${JSON.stringify(error)}`;
    if (timing) line += `,"timing":${JSON.stringify(timing)}`;
    if (record.askedPoint) line += `,"askedX":${this.formatPoint(record.askedPoint)}`;
    if (record.isUnasked) line += ',"unasked":true';
    if (record.isGivenUp) line += ',"givenUp":true';
    if (record.nextId !== undefined) line += `,"nextId":${record.nextId}`;
    return `${line}}\n`;
  }

  formatNote(note: FileNote): string {
    const line = (members: string) => `{${NOTE_MARK}:"${note.event}",${members}}\n`;
    switch (note.event) {
      case 'settings':
      case 'mixed':
      case 'rules':
        return `${JSON.stringify(note)}\n`;
      case 'asked': {
        const at = JSON.stringify(note.at ?? new Date());
        return line(`${formatTrial(note.id, note.segment)},"x":${this.formatPoint(note.point)},"at":${at}`);
      }
      case 'corrected':
        return line(`"record":${this.format(note.record).trimEnd()}`);
      case 'limits':
        return line(`${formatTrial(note.id, note.segment)},"limits":${formatLimits(note.limits)}`);
      case 'mean': {
        const { samples, baselineSamples, records } = note;
        return line(
          `"x":${this.formatPoint(note.point)},${JSON.stringify({ samples, baselineSamples, records }).slice(1, -1)}`,
        );
      }
      case 'baseline': {
        const margin = note.margin < Infinity ? note.margin : '"Infinity"';
        return line(`${note.point ? `"x":${this.formatPoint(note.point)},` : ''}"margin":${margin}`);
      }
    }
  }

  /** The entry that a line's JSON stands for, or what is wrong with it. */
  read(json: unknown): StoredEntry | string {
    if (!isObject(json)) return 'it is not a JSON object';
    const { id, segment = 0, iteration, x, error } = json;
    const outcome = decodeOutcome(json);
    if (!isCount(id) || !isCount(segment) || !isCount(iteration)) return NO_COUNT;
    if (!this.isPoint(x)) return NO_POINT;
    const noValue = this.goals ? 'its values are not numbers' : 'its value is not a number';
    if (!outcome) return decodeOutcome({ value: json.value, values: json.values }) ? NO_LIST : noValue;
    if (error !== undefined && typeof error !== 'string') return 'its error is not text';
    const value = this.valueOf(outcome);
    if (value === undefined) return this.goals ? "its values do not fit the header's goals" : noValue;
    const entry: StoredEntry = { id, segment, iteration, x, value, ...outcome };
    if (!this.goals && entry.values) delete entry.values;
    if (json.limits !== undefined) {
      entry.limits = readLimits(json.limits);
      if (!entry.limits) return NO_LIST;
    }
    if (error !== undefined) entry.error = error;
    const timing = readTiming(json.timing);
    if (timing) entry.timing = timing;
    if (json.askedX !== undefined && this.isPoint(json.askedX)) entry.askedX = json.askedX;
    if (json.unasked === true) entry.isUnasked = true;
    if (json.givenUp === true) entry.isGivenUp = true;
    if (isCount(json.nextId)) entry.nextId = json.nextId;
    return entry;
  }

  /** The same for a note. */
  readNote(json: Json): FileNote | string {
    const { event, id, segment = 0, x, samples, records } = json;
    if (event === 'settings')
      return areSettings(json) ? (json as unknown as JournalNote) : 'its settings are not whole';
    if (event === 'mixed') return readMixedNote(json);
    if (event === 'rules') return readRulesNote(json);
    if (event === 'corrected') {
      const entry = this.read(json.record);
      return typeof entry === 'string' ? entry : { event, record: this.toRecord(entry) };
    }
    if (event === 'baseline') {
      const margin = Number(json.margin);
      if (!(margin >= 0)) return 'its margin is not a number';
      if (x === undefined) return { event, margin };
      return this.isPoint(x) ? { event, point: this.space.toNumbers(x), margin } : NO_POINT;
    }
    if (event === 'mean') {
      if (!isCount(samples) || !isCount(records)) return 'its samples or records is not a count';
      const baselineSamples = isCount(json.baselineSamples) ? json.baselineSamples : undefined;
      return this.isPoint(x) ? { event, point: this.space.toNumbers(x), samples, baselineSamples, records } : NO_POINT;
    }
    if (event !== 'asked' && event !== 'limits') return 'its event is unknown to this release';
    if (!isCount(id) || !isCount(segment)) return NO_COUNT;
    if (event === 'asked') {
      const time = typeof json.at === 'string' && { at: json.at };
      return this.isPoint(x) ? { event, id, segment, point: this.space.toNumbers(x), ...time } : NO_POINT;
    }
    const limits = readLimits(json.limits);
    return limits ? { event, id, segment, limits } : NO_LIST;
  }

  toRecord(entry: StoredEntry): JournalRecord {
    const { id, segment, iteration, x, limits, error, askedX, isUnasked, isGivenUp, nextId, ...fields } = entry;
    delete fields.timing;
    const outcome = Object.keys(fields).length > 1 ? fields : fields.value;
    const point = Array.isArray(x) ? x : this.space.toNumbers(x);
    const record: JournalRecord = { id, segment, iteration, point, outcome, ...(limits && { limits }), error };
    if (askedX) record.askedPoint = this.space.toNumbers(askedX);
    if (isUnasked) record.isUnasked = true;
    if (isGivenUp) record.isGivenUp = true;
    if (nextId !== undefined) record.nextId = nextId;
    return record;
  }

  toEntry(record: JournalRecord): StoredEntry {
    return this.read(JSON.parse(this.format(record))) as StoredEntry;
  }

  private valueOf({ value, values }: DecodedOutcome): number | undefined {
    const { goals } = this;
    if (!goals) return value;
    if (!values) return Number.isFinite(value) ? undefined : value;
    const fits = Object.keys(values).join('\n') === Object.keys(goals).join('\n');
    return fits ? Object.values(values)[0] : undefined;
  }

  private formatPoint(point: number[]): string {
    const { keys, space } = this;
    if (!keys) return `[${point.map(formatValue).join()}]`;
    const fields = space.domains.flatMap((domain, i) =>
      Number.isNaN(point[i]) ? [] : `${keys[i]}:${formatValue(domain.valueAt(point[i]))}`,
    );
    return `{${fields.join()}}`;
  }

  private isPoint(x: unknown): x is Point {
    return this.space.check(x) === undefined;
  }
}
