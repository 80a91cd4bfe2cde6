import type {
  AsyncObjective,
  AsyncOptions,
  AsyncTarget,
  Evaluation,
  Evaluator,
  JournalHeader,
  Objective,
} from '@pso/core';
import { toFailure } from '../failure.js';
import type { Job } from '../input/settings.js';
import { constrain } from '../load/objective.js';
import { createPlugins, describeMethod, locatePlugins } from '../load/plugins.js';
import { driveAsync, driveSync, isAsynchronous } from './drive.js';
import type { Assignment, Ending, Message } from './messages.js';
import { inUsersTerms, libraryOptions } from './options.js';
import { progressProbe } from './progress-probe.js';
import { Scoreboard } from './scoreboard.js';
import type { StopRequest } from './stop-request.js';
import { loadTarget, placeOf } from './target.js';

/** An evaluator needs time to end its programs and threads. Our own code always comes back. */
const GRACE_MS = { ours: Infinity, inline: 500, elsewhere: 10_000 };

function concurrencyOf(job: Job, target: unknown): number {
  return job.workers ?? job.concurrency ?? (job.redis ? (target as Evaluator).defaults?.concurrency : undefined) ?? 1;
}

async function journalOf(job: Job, note: (message: string) => void) {
  if (!job.journal) return undefined;
  const { RunJournal } = await import('../journal/run-journal.js');
  return new RunJournal(job, job.journal, note);
}

/** Loads what a job names and runs it. It never throws. */
export async function execute(
  { job, showsProgress }: Assignment,
  signal: AbortSignal,
  stop: StopRequest,
  send: (message: Message) => void,
): Promise<Ending> {
  let lastError: string | undefined;
  try {
    const note = (message: string) => send({ note: message });
    const journal = await journalOf(job, note);
    const objective = await loadTarget(job, note);
    const target = await constrain(objective, job);
    const specs = await locatePlugins(job.plugins);
    const plugins = await createPlugins(specs);

    // Any code but ours may hang or end the thread, so the board must follow every evaluation.
    const place = placeOf(job) === 'ours' && specs.some(({ file }) => file) ? 'inline' : placeOf(job);
    const board = Scoreboard.create(objective.space, (part) => send({ part }));
    const probe = showsProgress ? progressProbe(board, job.maximize ? -1 : 1) : undefined;
    if (probe) plugins.push(probe.plugin);
    const onEvaluation = (evaluation: Evaluation<unknown>) => {
      probe?.poll();
      board.onEvaluation(evaluation);
      lastError = evaluation.error ?? lastError;
    };
    const concurrency = concurrencyOf(job, target);
    const options: AsyncOptions = {
      ...libraryOptions(job, objective.space),
      ...{ plugins, signal, concurrency, timeoutMs: job.timeout },

      onEvaluation: place === 'ours' ? undefined : onEvaluation,
    };
    const begin = ({ seed, batchSize }: Pick<JournalHeader, 'seed' | 'batchSize'>) => {
      board.begin(seed, batchSize);
      lastError = undefined;
    };
    if (journal) {
      options.journal = journal.option({
        onOpen: begin,
        isStopping: (evaluationMs) => stop.isComing(evaluationMs, () => send({ isStopComing: true })),
        cheapObjective: objective.isRepeatable ? (target as Objective<unknown>) : undefined,
      });
    } else options.seed ??= Math.floor(Math.random() * 2 ** 32);

    const course = {
      isMaximizing: !!job.maximize,
      begin: () => begin({ seed: options.seed!, batchSize: job.batchSize ?? concurrency }),
    };
    const facts = {
      objective: `${job.maximize ? 'maximize' : 'minimize'} ${objective.name}`,
      method: describeMethod(job.plugins),
      known: objective.known,
    };
    send({ started: { board: board.shared, facts, graceMs: GRACE_MS[place] } });
    const evaluate = target as AsyncObjective<unknown>;
    const polled: AsyncTarget<unknown> =
      probe && place === 'ours' ? (x, context) => (probe.poll(), evaluate(x, context)) : target;
    const isAsync = isAsynchronous(objective) || concurrency > 1;
    const result = await (isAsync
      ? driveAsync(polled, options, course)
      : driveSync(polled as typeof evaluate, options, course));
    return { result, lastError };
  } catch (error) {
    const { result, message, exitCode } = toFailure(error);
    return { result, failure: { message: inUsersTerms(message, job.labels), exitCode } };
  }
}
