import { basename } from 'node:path';
import { createJournal, JournalError } from '@pso/core';
import type { Journal, JournalHeader, JournalRecord, JournalSession, Objective } from '@pso/core';
import { fileJournal, hasMixedLimits, JOURNAL_WRITER, readJournal, separateLimits, type RuleNames } from '@pso/node';
import type { Job } from '../input/job-options.js';
import type { RuleFacts } from '../known/limits.js';
import { numbersOf } from '../load/outcome-numbers.js';
import { earlierRules, haveChanged, type LimitsAt } from './earlier-rules.js';
import { Edits, STALE_ADVICE } from './edits.js';
import { passesSpotCheck } from './spot-check.js';

/** What a journal needs of its run. */
export interface JournalContext extends RuleFacts {
  /** Gets the header, which decides the seed, the batch size and the schedule of a resumed run. */
  onOpen?(header: JournalHeader): void;
  /** Called if another release or engine began the journal, with a clause that names both. */
  onOtherWriter?(clause: string): void;
  /** Whether the run is being stopped. It may wait to find out, for a share of the time that the evaluation took. */
  isStopping?(evaluationMs: number): boolean;
  /** The run's own, if it is repeatable and costs nothing to call again. */
  cheapObjective?: Objective<unknown>;
  /** What the run's rules add to an outcome. */
  limitsAt: LimitsAt;
  ruleNames: RuleNames | undefined;
}

const NO_LIMITS = { constraints: 0, equalities: 0 };

/** A module may also answer for a program's death with NaN or an infinity. */
const mayBeFailure = ({ outcome }: JournalRecord) => !numbersOf(outcome).every(Number.isFinite);

/** The journal of a job. Make it before the objective is loaded. */
export class RunJournal {
  /** Absent where only a queue's workers know the objective. */
  private readonly edits: Edits | undefined;
  private readonly warnings = new Set<string>();

  constructor(
    private readonly job: Job,
    private readonly path: string,
    private readonly note: (message: string) => void,
  ) {
    const hasObjective = job.problem ?? job.expr ?? job.module ?? job.program;
    if (hasObjective) this.edits = new Edits(job, path, (message) => this.warn(message));
  }

  /** The value for the run's `journal` option. */
  option(context: JournalContext): Journal {
    return createJournal({
      open: (header) => {
        const session = this.open(header, context);
        const { writer = 'an earlier release' } = session.header;
        if (writer !== JOURNAL_WRITER)
          context.onOtherWriter?.(`${writer} began the journal, and this is ${JOURNAL_WRITER}`);
        context.onOpen?.(readJournal(this.path).header);
        return this.watch(session, context);
      },
    });
  }

  private open(header: JournalHeader, context: JournalContext): JournalSession {
    const { cheapObjective, ownConstraints, scoreLimits, limitsAt, ruleNames } = context;
    const { path } = this;
    const session = fileJournal(path, { ruleNames }).open(header);
    let rulesIn;
    try {
      const isOwn = !cheapObjective || passesSpotCheck(path, cheapObjective);
      const unjudged = scoreLimits?.whyUnjudged(readJournal(path).entries, basename(path));
      if (unjudged) throw new JournalError(`${unjudged} Leave out that limit, or give this run a new journal.`);
      this.checkObjective(session.header, isOwn);
      if (!hasMixedLimits(path)) return session;
      rulesIn = earlierRules(path, isOwn ? ownConstraints : undefined);
      if (!haveChanged(path, rulesIn, limitsAt)) return session;
    } catch (error) {
      session.close();
      throw error;
    }
    // A session that writes has passed over its records, so the run gets a fresh one.
    session.close();
    separateLimits(path, (entry, index) => rulesIn(entry, index) ?? NO_LIMITS);
    return fileJournal(path, { ruleNames }).open(header);
  }

  /** `isOwn` is whether the journal's values are the objective's, as far as can be told by calling it. */
  private checkObjective({ seed }: JournalHeader, isOwn: boolean): void {
    // People mend their own objective and resume, but one test problem is no edit of another.
    if (!isOwn && this.job.problem) {
      throw new JournalError(`${this.path} holds the values of another objective. Give this run a journal of its own.`);
    }
    const hasWarned = this.edits?.compare(seed);
    if (!isOwn && !hasWarned) this.warn(`${basename(this.path)} holds the values of another formula. ${STALE_ADVICE}`);
  }

  private watch(session: JournalSession, context: JournalContext): JournalSession {
    // A formula's NaN is never the work of a signal.
    const canBeInterrupted = !context.cheapObjective;
    let lastRecordAt = performance.now();
    return {
      ...session,
      append: (record) => {
        if (canBeInterrupted) {
          // The point is left for a resumed run to evaluate.
          if (mayBeFailure(record) && context.isStopping?.(performance.now() - lastRecordAt)) return;
          lastRecordAt = performance.now();
        }
        this.edits?.save();
        session.append(record);
      },
      close: () => {
        session.close();
        this.edits?.checkUnedited();
      },
    };
  }

  /** Once each, since a run whose objective turns out to be asynchronous opens its journal twice. */
  private warn(message: string): void {
    if (!this.warnings.has(message)) this.note(message);
    this.warnings.add(message);
  }
}
