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
import { EXIT } from '../failure.js';
import { ProgressBar } from '../output/progress-bar.js';
import { formatResult } from '../output/result.js';
import { json } from '../output/text.js';
import type { AnyResult, Ending } from '../run/messages.js';
import { Supervisor } from '../run/supervise.js';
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
  const { value, evaluations, failures, known } = result;
  return evaluations > failures ? !Number.isNaN(value) : !!known?.used && Number.isFinite(value);
}

/** Whether the run ended before it knew anything of any point. */
const isUntried = ({ failures, subjectTo, known }: AnyResult) => !failures && !subjectTo?.missed && !known?.used;

function whyInfeasible(result: AnyResult, missed: string[] = []): string {
  const names = missed.map((text) => `"${text}"`).join(' and ');
  const isNearest = hasValue(result) || result.subjectTo?.missed;
  if (isNearest) return `the point shown misses the constraints by the least${names && `. It misses ${names}`}`;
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
async function present(
  result: AnyResult,
  job: Job,
  supervisor: Supervisor,
  terminal: Terminal,
  bar: ProgressBar,
): Promise<boolean> {
  const shown = job.history ? result : { ...result, history: undefined };
  const [facts, elapsedMs] = [supervisor.facts!, supervisor.elapsedMs()];
  if (!('front' in shown)) {
    await terminal.out(job.json ? json(shown) : formatResult(shown, facts, elapsedMs));
    return shown.feasible;
  }
  const { presentRun } = await import('../front/present.js');
  return presentRun(shown, facts, elapsedMs, {
    settings: job,
    names: facts.names,
    terminal,
    note: (message) => bar.note(message),
  });
}

export async function run({ terminal, argv, argument, flags, program }: Invocation): Promise<number> {
  const job = await readJob(argument, flags, program, terminal.cwd);
  checkCombination(job, NO_OBJECTIVE);
  checkSize(job, job);
  prepareOutputs(job);

  const bar = new ProgressBar(terminal, job.quiet);
  for (const warning of job.warnings ?? []) bar.note(warning);
  const supervisor = new Supervisor(job, bar, terminal.spareThread);
  const stopListening = terminal.onStop((signal) => supervisor.interrupt(signal));
  try {
    const ending = await supervisor.ending;
    const { failure } = ending;
    const result = ending.result && hasPoint(ending.result) ? ending.result : undefined;
    bar.stop();
    const isShown = result && (job.json || hasValue(result) || (!failure && !isUntried(result)));
    const hasAnswer = isShown && (await present(result, job, supervisor, terminal, bar));
    if (result) for (const warning of warningsOn(result, ending, supervisor.facts?.otherWriter)) bar.note(warning);
    if (failure || !result) bar.note(failure?.message ?? 'The run was stopped before it had a point to show.');
    if (job.report && result?.history)
      (await import('../output/run-report.js')).writeRunReport(argv, job, result, supervisor.facts!);
    else if (job.report && result) bar.note('No report was written, since the run had to be cut off.');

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
