import { createSpace, createTally } from '@pso/core';
import type { AsyncObjective, AsyncOptions, AsyncTarget, Evaluation, JournalHeader, KnownEvaluation } from '@pso/core';
import { namerOf, prepareRun, watchForMethod } from '@pso/job';
import { reword, type Job } from '@pso/job/settings';
import { toFailure } from '../failure.js';
import { budgetReminder } from './budget-reminder.js';
import { driveAsync, driveSync, isAsynchronous } from './drive.js';
import { IdleMeter } from './idle-meter.js';
import type { AnyResult, Assignment, Ending, Message } from './messages.js';
import { progressProbe } from './progress-probe.js';
import { CopyFeed } from './recording-copy.js';
import { RunRecording, withTimings } from './recording.js';
import { Scoreboard } from './scoreboard.js';
import { guardAgainstSignals } from './signal-guard.js';
import type { StopRequest } from './stop-request.js';

/** An evaluator needs time to end its programs and threads. Our own code always comes back. */
const GRACE_MS = { ours: Infinity, inline: 500, elsewhere: 10_000 };

async function frontFeedOf(job: Job, send: (message: Message) => void) {
  if (!job.goals) return undefined;
  const { FrontFeed } = await import('../front/feed.js');
  return new FrontFeed(job, job.goals, send);
}

/** The known evaluations that lie in the space, and the best of them. */
function surveyKnown({ maximize, goals }: Job, { space, known: given, equalityTolerance }: AsyncOptions) {
  if (!given) return undefined;
  const checked = createSpace(space);
  const all = [...given];
  const inside = all.filter(({ x }) => checked.check(x) === undefined);
  const tally = createTally<KnownEvaluation>({ goal: maximize ? 'maximize' : 'minimize', goals, equalityTolerance });
  for (const evaluation of inside) tally.addKnown(evaluation);
  const best = tally.best && { ...tally.best, value: tally.best.value ?? NaN, feasible: tally.feasible };
  return { inside, best, counts: { used: inside.length, leftOut: all.length - inside.length } };
}

const shownPoint = (result: AnyResult) => ('front' in result ? result.nearestMiss?.x : result.x);

/** Loads what a job names and runs it. It never throws. */
export async function execute(
  { job: given, showsProgress }: Assignment,
  signal: AbortSignal,
  stop: StopRequest,
  send: (message: Message) => void,
): Promise<Ending> {
  let lastError: string | undefined;
  let recording: RunRecording | undefined;
  try {
    const note = (message: string) => send({ note: message });
    const meter = new IdleMeter();
    // A queue's workers are only known once they answer.
    if (given.redis) meter.capacity = 0;
    const { job, objective, method, site, missedAt, ruleNames, journalFor, ...prepared } = await prepareRun(given, {
      note,
      onCapacity: (points) => (meter.capacity = points),
      onKept: (folders) => send({ learned: { folders } }),
    });
    const isStopping = (evaluationMs: number) => stop.isComing(evaluationMs, () => send({ isStopComing: true }));
    const isInlineModule = site === 'inline' && job.module;
    const target = isInlineModule ? guardAgainstSignals(prepared.target, stop, isStopping) : prepared.target;
    const { known, concurrency } = prepared.options;
    const front = await frontFeedOf(job, send);
    const onOwnMethod = () => send({ learned: { method: method.describe(true) } });
    const plugins = watchForMethod(prepared.options.plugins, onOwnMethod);

    // Any code but ours may hang or end the thread, so the board must follow every evaluation.
    const board = Scoreboard.create(objective.space, (part) => send({ part }));
    const start = site === 'ours' ? undefined : surveyKnown(job, prepared.options);
    const probe = showsProgress && !front ? progressProbe(board, job.maximize ? -1 : 1) : undefined;
    if (probe) plugins.push(probe.plugin);
    const copy = job.report && site !== 'ours' ? new CopyFeed((message) => send({ copy: message })) : undefined;
    if (job.report || !job.json)
      recording = new RunRecording({ ...job, ruleNames }, objective.space, known, meter.laps(), copy);
    const remindOfBudget = budgetReminder(job, note);
    const onEvaluation = (evaluation: Evaluation<unknown>) => {
      recording?.onEvaluation(evaluation);
      probe?.poll();
      board.onEvaluation(evaluation);
      front?.share(evaluation);
      lastError = evaluation.error ?? lastError;
      if (!evaluation.failed) remindOfBudget();
    };
    const options: AsyncOptions = {
      ...prepared.options,
      ...(front && showsProgress && { onProgress: (progress) => front.sendStatus(progress as never) }),
      plugins,
      signal,
      onEvaluation: site === 'ours' ? recording?.onEvaluation : onEvaluation,
    };
    // What the job gives overrules a journal's header.
    const begin = (header: Pick<JournalHeader, 'seed' | 'batchSize' | 'schedule'>) => {
      const { seed = header.seed, batchSize = header.batchSize, schedule = header.schedule } = job;
      board.begin(seed, batchSize, start?.counts, start?.best);
      recording?.begin();
      meter.concurrency = concurrency;
      meter.pointsOut = Math.min(concurrency, batchSize);
      lastError = undefined;
      send({ learned: { schedule } });
    };
    if (journalFor) {
      const stored = journalFor({
        onOpen: begin,
        onOtherWriter: (otherWriter) => send({ learned: { otherWriter } }),
        isStopping,
      });
      options.journal = withTimings(stored, meter.laps());
    } else options.seed ??= Math.floor(Math.random() * 2 ** 32);

    const course = {
      method,
      begin: () => begin({ seed: options.seed!, batchSize: concurrency }),
    };
    const facts = {
      objective: method.title(objective.name),
      method: method.describe(),
      goals: job.goals,
      names: Array.isArray(objective.space) ? undefined : Object.keys(objective.space),
      known: objective.known,
      ruleNames,
      concurrency,
    };
    send({ started: { board: board.shared, facts, graceMs: GRACE_MS[site] } });
    front?.shareKnown(start?.inside ?? []);
    const evaluate = target as AsyncObjective<unknown>;
    const polled: AsyncTarget<unknown> =
      probe && site === 'ours' ? (x, context) => (probe.poll(), evaluate(x, context)) : target;
    const canIdle = site !== 'ours' && concurrency > 1;
    const metered = canIdle ? meter.watch(polled, !!job.timeout) : polled;
    const isAsync = [objective.target, target].some(isAsynchronous) || concurrency > 1;
    const result = await (isAsync
      ? driveAsync(metered, options, course)
      : driveSync(polled as typeof evaluate, options, course));
    send({ learned: { idleShare: meter.notableShare() } });
    const x = shownPoint(result);
    const wasStopped = site !== 'ours' && ['aborted', 'maxTime'].includes(result.stopReason);
    if (wasStopped) Object.assign(result, board.finishedOf(result));
    return { result, lastError, missed: x === undefined ? undefined : missedAt?.(x, job.equalityTolerance) };
  } catch (error) {
    const { result, ...failure } = toFailure(reword(error, namerOf(given)));
    return { result, failure };
  } finally {
    const kept = recording?.finish();
    if (kept) send({ learned: { recording: kept } });
  }
}
