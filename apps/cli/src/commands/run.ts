import {
  checkCombination,
  checkSize,
  frontFileOf,
  isSameFile,
  prepareOutput,
  readJob,
  valuesOf,
} from '@pso/job/settings';
import type { Job } from '@pso/job/settings';
import { complain, count, counted } from '@pso/table/text';
import { EXIT, toFailure } from '../failure.js';
import type { Presentation } from '../front/present.js';
import { ProgressBar } from '../output/progress-bar.js';
import { formatResult, type RunFacts } from '../output/result.js';
import { json } from '../output/text.js';
import { HostedRun } from '../run/hosted-run.js';
import type { AnyResult, Ending } from '../run/messages.js';
import { Supervisor, type Supervision } from '../run/supervise.js';
import { SIGNAL_EXIT, type Terminal } from '../terminal.js';
import type { Invocation } from './program.js';

const NO_OBJECTIVE =
  'There is nothing to optimize. Give a test problem (see "pso list"), --expr, --module, a program after --, ' +
  'or a job file with problem, expr, module or program. "pso run --help" has examples.';

function prepareOutputs(job: Job): void {
  const { report, journal, module, known = [], file, labels } = job;
  if (journal) prepareOutput(journal, labels.journal!);
  const used = [journal, module, file?.path, ...known];
  for (const [key, path] of Object.entries({ report, front: frontFileOf(job) })) {
    if (!path) continue;
    prepareOutput(path, labels[key]!);
    if (used.some((other) => other && isSameFile(path, other))) {
      complain({ label: labels[key]! }, `the ${key} would overwrite ${path}, which the run uses.`);
    }
    used.push(path);
  }
}

const hasPoint = ({ evaluations, known, subjectTo }: AnyResult) =>
  !!(evaluations || known?.used || subjectTo?.rejected);

/** The failures alone do not tell: an evaluation that was cut off is not one. */
function hasValue(result: AnyResult): boolean {
  if ('front' in result)
    return result.feasible || (!!result.nearestMiss && valuesOf(result.nearestMiss).every(Number.isFinite));
  const { value, evaluations, failures, known, stoppedEarly = 0 } = result;
  return evaluations > failures + stoppedEarly ? !Number.isNaN(value) : !!known?.used && Number.isFinite(value);
}

/** Whether the run ended before it knew anything of any point. */
const isUntried = ({ failures, subjectTo, known }: AnyResult) => !failures && !subjectTo?.missed && !known?.used;

function whyInfeasible(result: AnyResult, missed: string[] = []): string {
  const names = missed.map((text) => `"${text}"`).join(' and ');
  const isNearest = hasValue(result) || result.subjectTo?.missed;
  if (isNearest) return `the point shown misses the constraints by the least${names && `. It misses ${names}`}`;
  if ('stoppedEarly' in result && result.stoppedEarly)
    return 'no evaluation got to its last step. Allow more with --max-steps';
  if (!result.failures) return 'no evaluation had finished. If one can hang, give --timeout';
  return `no evaluation gave a valid value, only NaN, infinity, errors or time-outs${names && `. The point shown misses ${names}`}`;
}

function warningsOn(result: AnyResult, { failure, lastError, missed }: Ending, otherWriter?: string): string[] {
  const { feasible, failures, evaluations, journal } = result;
  const warnings: string[] = [];
  if (journal?.departedAt !== undefined) {
    const cause = otherWriter
      ? `since ${otherWriter}, or a setting has changed`
      : 'as it does when the budget or another setting changes';
    warnings.push(
      `The run departed from its journal after ${counted(journal.departedAt, 'evaluation')}: it chose other points, ${cause}. Nothing is lost: it counted every record as spent, and went on from the best.`,
    );
  }
  if (failure) return warnings;
  if (lastError)
    warnings.push(`${count(failures)} of ${counted(evaluations, 'evaluation')} failed. The last error: ${lastError}`);
  if (!feasible) {
    warnings.push(`No feasible point was found: ${whyInfeasible(result, missed)}.`);
  }
  return warnings;
}

/** Prints the result. Returns whether it has a point that the user can take. */
async function present(result: AnyResult, facts: RunFacts, elapsedMs: number, presentation: Presentation) {
  const { settings: job, terminal } = presentation;
  const shown = job.history ? result : { ...result, history: undefined };
  if ('front' in shown) return (await import('../front/present.js')).presentRun(shown, facts, elapsedMs, presentation);
  await terminal.out(job.json ? json(shown) : formatResult(shown, facts, elapsedMs));
  return shown.feasible;
}

/** Returns whether a file was written. One that fails must not keep the others from being tried. */
async function tryToWrite(write: () => unknown, { note }: Presentation): Promise<boolean> {
  try {
    await write();
    return true;
  } catch (error) {
    note(toFailure(error).message);
    return false;
  }
}

function supervise(job: Job, bar: ProgressBar, { spareThread, mayFork }: Terminal): Supervision {
  if (!job.module || !mayFork) return new Supervisor(job, bar, spareThread);
  void spareThread?.terminate();
  return new HostedRun(job, bar);
}

/** Waits for a run's end. One that was cut off may have had less in hand than its journal has. */
async function endingOf(supervisor: Supervision, job: Job): Promise<Ending> {
  const ending = await supervisor.ending;
  const { facts } = supervisor;
  if (!ending.isCutOff || !job.journal || !facts) return ending;
  const { catchUpWithJournal } = await import('../run/catch-up.js');
  return { ...ending, result: catchUpWithJournal(ending.result, job, facts) };
}

export async function run({ terminal, argv, argument, flags, program }: Invocation): Promise<number> {
  const job = await readJob(argument, flags, program, terminal.cwd);
  checkCombination(job, NO_OBJECTIVE);
  checkSize(job, job);
  prepareOutputs(job);

  const bar = new ProgressBar(terminal, job.quiet);
  for (const warning of job.warnings ?? []) bar.note(warning);
  const supervisor = supervise(job, bar, terminal);
  const stopListening = terminal.onStop((signal) => supervisor.interrupt(signal));
  try {
    const ending = await endingOf(supervisor, job);
    const facts = supervisor.facts!;
    const { failure } = ending;
    const result = ending.result && hasPoint(ending.result) ? ending.result : undefined;
    bar.stop();
    const presentation = { settings: job, names: supervisor.facts?.names, terminal, note: bar.note.bind(bar) };
    const isShown = result && (job.json || hasValue(result) || (!failure && !isUntried(result)));
    const hasAnswer = isShown && (await present(result, facts, supervisor.elapsedMs(), presentation));
    if (result) for (const warning of warningsOn(result, ending, facts.otherWriter)) bar.note(warning);
    if (failure || !result) bar.note(failure?.message ?? 'The run was stopped before it had a point to show.');

    let areFilesWritten = true;
    if (isShown && 'front' in result) {
      const { saveFront } = await import('../front/present.js');
      areFilesWritten = await tryToWrite(() => saveFront(result, presentation), presentation);
    }
    if (job.report && result) {
      const { writeRunReport } = await import('../output/run-report.js');
      if (!(await tryToWrite(() => writeRunReport(argv, job, result, facts), presentation))) areFilesWritten = false;
    }

    if (!areFilesWritten) return EXIT.failed;
    // The signal may be what made the objective fail.
    if (supervisor.signal) return SIGNAL_EXIT[supervisor.signal];
    if (failure) return failure.exitCode;
    return hasAnswer ? EXIT.ok : EXIT.infeasible;
  } finally {
    bar.stop();
    const hasEnded = await supervisor.release();
    stopListening();
    if (!hasEnded && supervisor.signal) terminal.die(supervisor.signal);
  }
}
