import { OptionError } from '@pso/core';
import { complain } from '@pso/table/text';
import { textEntry, type Entry } from './entry.js';
import { STANDARD_OUTPUT } from './front-settings.js';
import { FRONT, JOB, type Job, type Key } from './job-options.js';
import { withImpliedGoals } from './objectives.js';
import { readSettings, rowsWhere, type Fields, type Setting } from './option.js';
import { readProblemSettings, settingsFields } from './read-settings.js';

const OBJECTIVES: Key[] = ['problem', 'expr', 'module', 'program'];

const CONFLICTS: [Key, Key, string][] = [
  ['problem', 'variables', 'A test problem has its own variables, and --bounds changes their range.'],
  ['variables', 'bounds', 'Give named variables, or the bounds of an array.'],
  ['workers', 'concurrency', 'Each sets how many evaluations are made at once.'],
  ['cache', 'noise', 'A noisy objective needs fresh samples.'],
  ['redis', 'problem', 'Workers evaluate a module or a program.'],
  ['redis', 'expr', 'Workers evaluate a module or a program.'],
];

/** Refuses settings that do not name exactly one objective, or that contradict each other. */
export function checkCombination(settings: Job, missing: string): void {
  const has = (key: Key) => settings[key] !== undefined && settings[key] !== false;
  const label = (key: Key) => settings.labels[key] ?? `"${settings.problem}"`;
  const [first, second] = OBJECTIVES.filter(has);
  if (second) throw new OptionError(`${label(first)} and ${label(second)} are both objectives. Keep one.`);
  if (!first && !has('queue')) throw new OptionError(missing);
  for (const [key, { needs }] of Object.entries(JOB) as [Key, Setting][]) {
    const isAlone = needs && has(key) && !(needs.keys as Key[]).some(has);
    if (isAlone) throw new OptionError(`${label(key)} is only for ${needs.purpose}.`);
  }
  for (const [a, b, advice] of CONFLICTS) {
    if (has(a) && has(b)) throw new OptionError(`${label(b)} cannot go with ${label(a)}. ${advice}`);
  }
}

export function refuseFrontSettings(settings: Job, advice: string): void {
  const key = (Object.keys(FRONT) as Key[]).find((each) => settings[each] !== undefined);
  if (key) complain({ label: settings.labels[key]! }, `it is only for several objectives. ${advice}`);
}

/** The file that the front is exported to, if it is not standard output. */
export function frontFileOf({ front, json, labels }: Job): string | undefined {
  if (front !== STANDARD_OUTPUT) return front;
  if (json) complain({ label: labels.front! }, 'the CSV and the JSON cannot both go to standard output.');
  return undefined;
}

/** The key that a bare word stands for: a problem's name has neither a folder nor an extension. */
export function classify(word: string): 'problem' | 'module' | 'file' {
  return /\.[cm]?[jt]s$/i.test(word) ? 'module' : /[\\/]|\.[a-z]\w*$/i.test(word) ? 'file' : 'problem';
}

async function jobOfArgument(argument: string, cwd: string): Promise<Job> {
  const kind = classify(argument);
  if (kind === 'problem') return { problem: argument, labels: {} };
  if (kind === 'module')
    return readSettings({ module: textEntry(argument, { label: 'The module', folder: cwd }) }, JOB);
  if (/\.(py|sh|r|jl|m|exe|bat)$/i.test(argument)) {
    complain({ label: argument }, 'a program goes after --, as in: pso run --var a=-5:5 -- python3 sim.py {a}');
  }
  if (/\.jsonl$/i.test(argument))
    complain({ label: argument }, 'to resume a journal, repeat the command that began it. "pso show" reads one.');
  return readJobFile(argument, cwd);
}

export async function readJobFile(name: string, cwd: string): Promise<Job> {
  const { readDocument } = await import('./document.js');
  const { path, source, ...document } = readDocument(name, cwd);
  if (document.fields!.has('methods')) complain(document, 'this is a study. Run it with "pso study".');
  return { ...readProblemSettings(settingsFields(document, JOB), JOB), file: { path, source } };
}

/** A flag overrules the file, unless its row says that it adds to it. */
function overlay(file: Job, flags: Job): Job {
  const job = { ...file, ...flags, labels: { ...file.labels, ...flags.labels } };
  const adding = Object.keys(rowsWhere(JOB, (row) => !!row.addsToFile)) as Key[];
  for (const key of [...adding, 'warnings'] as const) {
    const [first, second] = [file[key], flags[key]] as (object | undefined)[];
    if (!first || !second) continue;
    Object.assign(job, { [key]: Array.isArray(first) ? first.concat(second) : { ...first, ...second } });
  }
  // Either way to pick a point takes the place of both.
  if (flags.weights ?? flags.best) Object.assign(job, { weights: flags.weights, best: flags.best });
  return job;
}

/** The job that a command line describes: its argument, its flags, and the program after `--`. */
export async function readJob(
  argument: string | undefined,
  flags: Fields,
  program: string[] | undefined,
  cwd: string,
): Promise<Job> {
  const place = { label: 'the program after --', folder: cwd };
  const programEntry: Entry | undefined = program && { ...place, items: program.map((word) => textEntry(word, place)) };
  const base: Job = argument === undefined ? { labels: {} } : await jobOfArgument(argument, cwd);
  const given = readProblemSettings({ ...flags, ...(programEntry && { program: programEntry }) }, JOB);
  if (!base.file && base.module && given.module && base.module !== given.module) {
    throw new OptionError(`${argument} and --module are both objectives. Keep one.`);
  }
  return withImpliedGoals(overlay(base, given));
}
