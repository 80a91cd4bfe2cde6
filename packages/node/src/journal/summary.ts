import {
  option,
  readOptions,
  refuseExtraArguments,
  type Comparison,
  type Improvement,
  type JournalHeader,
} from '@pso/core';
import { readPath } from '../paths.js';
import { attempt } from '../support.js';
import { Extremes } from './extremes.js';
import { isLocked } from './lock.js';
import { Reading, type PendingTrial } from './reading.js';
import type { JournalEntry } from './record.js';
import type { RuleNames } from './rule-names.js';

/** The options of {@link summarizeJournal}. */
export interface SummaryOptions {
  /** How far from 0 an equality may be. Default: that of the latest run. */
  equalityTolerance?: number | undefined;
  /** Gets each entry, so that other work can share the one pass. Default none. */
  onEntry?: ((entry: JournalEntry) => void) | undefined;
}

/** Where the run in a journal stands. */
export interface JournalSummary {
  /** The space and the goal, with the latest run's settings. */
  header: JournalHeader;
  /** The evaluations that it holds. */
  evaluations: number;
  /** Those that gave NaN or a losing infinity, threw, or timed out. */
  failures: number;
  /** The last iteration that has a record. */
  iterations: number;
  /** How many times a resumed run departed from the journal. */
  departures: number;
  /** The best evaluation, or the winner of a run with `noise`. Absent if all failed, or with several objectives. */
  best?: JournalEntry & {
    /** Whether it meets every constraint. */
    feasible: boolean;
    /** With `noise`: the standard error of `value`. */
    standardError?: number;
    /** With `noise`: how many samples `value` is the mean of. */
    samples?: number;
  };
  /** How `best` stands against the latest run's baseline, if it had one and evaluated it. */
  comparison?: Comparison;
  /** If the objective worked in steps: how many the journal holds. */
  steps?: number;
  /** With `steps`: how many evaluations were ended before their last step. */
  stoppedEarly?: number;
  /** With `steps`: how many more those would have taken, going by the complete ones. */
  stepsSaved?: number;
  /** With several objectives: the feasible evaluation that is best in each, in the order of the goals. */
  extremes?: JournalEntry[];
  /** With several objectives and no feasible evaluation: the one that missed the constraints by least. */
  nearestMiss?: JournalEntry;
  /** The trials that `ask` handed out and that were not told, if there are any. */
  pending?: PendingTrial[];
  /** The texts of the rules that the `pso` command added, which gave the last constraints and equalities. */
  ruleNames?: RuleNames;
  /** The improvements of `best`, in the order of finishing. Past 1,000 they are thinned, keeping the first and last. */
  history: Improvement[];
  /** The message of the last evaluation that threw or timed out. */
  lastError?: string;
  /** Whether a run has the journal open now. */
  isBeingWritten: boolean;
}

const MAX_HISTORY = 1000;

/** Keeps every `stride`th improvement, and the latest until the next one replaces it. */
class History {
  steps: Improvement[] = [];
  private count = 0;
  private stride = 1;

  add(improvement: Improvement): void {
    if (this.count && (this.count - 1) % this.stride) this.steps.pop();
    if (this.steps.length === MAX_HISTORY) {
      this.steps = this.steps.filter((_, i) => i % 2 === 0);
      this.stride *= 2;
    }
    this.steps.push(improvement);
    this.count++;
  }
}

function winnersOf(reading: Reading, extremes: Extremes | undefined): Partial<JournalSummary> {
  const { best, feasible } = reading.tally;
  if (best?.state !== 'complete') return {};
  const comparison = reading.comparison();
  if (!extremes) return { best: reading.confirmed() ?? { ...best, feasible }, ...(comparison && { comparison }) };
  return feasible ? { extremes: extremes.entries() } : { nearestMiss: best };
}

function summarize(reading: Reading, onEntry: SummaryOptions['onEntry']): Omit<JournalSummary, 'isBeingWritten'> {
  const { header, tally, ruleNames } = reading;
  const course: Pick<JournalSummary, 'iterations' | 'departures' | 'lastError'> = { iterations: 0, departures: 0 };
  const extremes = header.goals && new Extremes();
  const history = new History();
  for (const { entry, verdict } of reading.entries()) {
    onEntry?.(entry);
    const { iteration, segment, value, error } = entry;
    course.iterations = Math.max(course.iterations, iteration);
    course.departures = Math.max(course.departures, segment);
    if (error !== undefined) course.lastError = error;
    if (verdict.state !== 'complete') continue;
    const feasible = verdict.score.violation === 0;
    if (extremes && feasible) extremes.add(entry, verdict.score.values!);
    if (extremes || !verdict.improved) continue;
    history.add({ evaluations: tally.evaluations, iterations: iteration, value, feasible });
  }
  const { evaluations, failures } = tally;
  const pending = reading.pending();
  const found = { ...winnersOf(reading, extremes), ...(pending.length > 0 && { pending }) };
  return {
    header,
    evaluations,
    failures,
    ...tally.steps,
    ...course,
    ...found,
    ...(ruleNames && { ruleNames }),
    history: history.steps,
  };
}

/** Finds a journal's best point and progress as its latest run would, also while a run writes to it. */
export function summarizeJournal(path: string | URL, options?: SummaryOptions): JournalSummary {
  refuseExtraArguments('summarizeJournal', arguments, 2);
  const file = readPath(path, 'summarizeJournal: the path');
  const { equalityTolerance, onEntry } = readOptions('summarizeJournal', options, {
    equalityTolerance: option.number(undefined, { min: 0 }),
    onEntry: option.custom<SummaryOptions['onEntry']>(undefined, 'a function', (value) => typeof value === 'function'),
  });
  // This comes first, since a run that ends meanwhile may write more than the reading sees.
  const isBeingWritten = !!attempt(() => isLocked(file));
  const reading = new Reading(file, equalityTolerance);
  try {
    return { ...summarize(reading, onEntry), isBeingWritten };
  } finally {
    reading.close();
  }
}
