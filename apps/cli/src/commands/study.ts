import { join, relative } from 'node:path';
import { OptionError } from '@pso/core';
import { importStudies } from '@pso/job';
import { isSameFile, prepareOutput, readSettings, reword } from '@pso/job/settings';
import { analyze, type StudyProgress, type StudyResults } from '@pso/study';
import { runStudy } from '@pso/study/node';
import { complain, count, counted } from '@pso/table/text';
import { EXIT } from '../failure.js';
import { ProgressBar, type Status } from '../output/progress-bar.js';
import { formatAnalysis } from '../output/study-summary.js';
import { commandLine, json, printable } from '../output/text.js';
import { writeOutput } from '../output/write-output.js';
import { REPEAT_MS, SIGNAL_EXIT, type StopSignal } from '../terminal.js';
import { STUDY_FLAGS } from './definitions.js';
import type { Invocation } from './program.js';

/** `sinceMs` is the age of `progress`, which lets the time left count down between runs. */
function statusOf({ finished, total, failed, remainingMs }: StudyProgress, sinceMs: number): Status {
  return {
    fraction: finished / total,
    details: [`${count(finished)} of ${counted(total, 'run')}`, ...(failed ? [`${count(failed)} threw`] : [])],
    remainingMs: remainingMs && Math.max(0, remainingMs - sinceMs),
  };
}

function describeErrors({ runs }: StudyResults): string | undefined {
  const failed = runs.filter(({ error }) => error !== undefined);
  if (!failed.length) return undefined;
  const [{ method, problem, seed, error }] = failed;
  const first = `${method} on ${problem}, seed ${seed}: ${error}`;
  return `${count(failed.length)} of ${counted(runs.length, 'run')} threw an error. The first was ${first}`;
}

export async function study({ terminal, argument, flags, argv }: Invocation): Promise<number> {
  const { out, workers, ...output } = readSettings(flags, STUDY_FLAGS);
  const { readStudyFile, describeStudy, studyNamer, withoutLocalPaths } = await importStudies();
  const { document, settings } = readStudyFile(argument!, terminal.cwd);
  if (!out) throw new OptionError('A study needs a folder for its runs and its report, as in --out results.');
  const description = await describeStudy(settings);
  prepareOutput(join(out, 'report.html'), '--out');

  const bar = new ProgressBar(terminal, output.quiet);
  const warnings = new Set(settings.problems.flatMap((problem) => problem.warnings ?? []));
  for (const warning of warnings) bar.note(warning);
  const controller = new AbortController();
  let interruption: { signal: StopSignal; at: number } | undefined;
  const stopListening = terminal.onStop((signal) => {
    interruption ??= { signal, at: performance.now() };
    if (performance.now() - interruption.at > REPEAT_MS) terminal.die(signal);
    controller.abort();
  });
  let latest: { progress: StudyProgress; at: number };
  const onProgress = (progress: StudyProgress) => {
    if (!progress.run && progress.resumed)
      bar.note(`Resuming: ${count(progress.resumed)} of ${counted(progress.total, 'run')} are saved.`);
    latest = { progress, at: performance.now() };
    bar.start(() => statusOf(latest.progress, performance.now() - latest.at));
  };
  const options = {
    directory: out,
    baseDirectory: document.folder,
    threads: workers,
    signal: controller.signal,
    onProgress,
    onWarning: (message: string) => bar.note(message),
  };
  const results = await runStudy(description, options)
    .catch((error: unknown) => {
      throw reword(error, studyNamer(settings, argument!));
    })
    .finally(() => {
      bar.stop();
      stopListening();
    });

  const { alpha, tolerance } = settings;
  if (results.runs.length) {
    // This comes first, since the disk may have no room for the report.
    const analysis = analyze(results, { alpha, tolerance });
    await terminal.out(output.json ? json(analysis) : formatAnalysis(analysis, results));
    const { reportFiles } = await import('@pso/report');
    const files = Object.entries(
      reportFiles(withoutLocalPaths(results, document.folder), {
        alpha,
        tolerance,
        command: commandLine(argv),
        source: document.source,
      }),
    );
    for (const [name, content] of files) {
      if (isSameFile(join(out, name), document.path))
        complain(document, `the report's ${name} would overwrite it. Rename it, and run the study again.`);
      writeOutput(join(out, name), content);
    }
    const report = printable(relative(terminal.cwd, join(out, 'report.html')));
    if (!output.json) await terminal.out(`\nThe report is ${report}\n`);
    if (results.seeds.length < analysis.seedsNeeded) {
      bar.note(`With so few seeds no difference can be significant: it takes at least ${analysis.seedsNeeded}.`);
    }
  }
  const errors = describeErrors(results);
  if (errors) bar.note(errors);
  if (!interruption) return errors ? EXIT.failed : EXIT.ok;
  bar.note(`Interrupted after ${counted(results.runs.length, 'run')}. The same command resumes.`);
  return SIGNAL_EXIT[interruption.signal];
}
