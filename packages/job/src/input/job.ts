import { OptionError } from '@pso/core';
import { complain, textEntry, type Entry } from './entry.js';
import { withImpliedGoals } from './objectives.js';
import { PROGRAM } from './program-settings.js';
import { JOB, readSettings, settingsFields, type Fields, type Job } from './settings.js';

type Key = keyof typeof JOB;

const OBJECTIVES: Key[] = ['problem', 'expr', 'module', 'program'];

/** A setting, the settings of which it needs one, and what it is for. */
const NEEDS: [Key, Key[], string][] = [
  ['instance', ['problem'], 'a test problem'],
  ['shifted', ['problem'], 'a test problem'],
  ['rotated', ['problem'], 'a test problem'],
  ['export', ['module'], 'a module'],
  ['dim', ['problem', 'bounds'], 'a test problem, or for --bounds'],
  ['queue', ['redis'], 'a run with --redis'],
  ...(Object.keys(PROGRAM) as Key[]).map((key): [Key, Key[], string] => [key, ['program'], 'a program']),
];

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
  for (const [key, needed, purpose] of NEEDS) {
    if (has(key) && !needed.some(has)) throw new OptionError(`${label(key)} is only for ${purpose}.`);
  }
  for (const [a, b, advice] of CONFLICTS) {
    if (has(a) && has(b)) throw new OptionError(`${label(b)} cannot go with ${label(a)}. ${advice}`);
  }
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
  const { readDocument } = await import('./document.js');
  const { path, source, ...document } = readDocument(argument, cwd);
  if (document.fields!.has('methods')) complain(document, 'this is a study. Run it with "pso study".');
  return { ...readSettings(settingsFields(document, Object.keys(JOB)), JOB), file: { path, source } };
}

/** A flag overrules the file, but `--var`, `--subject-to`, the two kinds of limit and the flags that name input files add to it. */
function overlay(file: Job, flags: Job): Job {
  const job = { ...file, ...flags, labels: { ...file.labels, ...flags.labels } };
  if (file.warnings && flags.warnings) job.warnings = [...file.warnings, ...flags.warnings];
  if (file.variables && flags.variables) job.variables = { ...file.variables, ...flags.variables };
  if (file.subjectTo && flags.subjectTo) job.subjectTo = [...file.subjectTo, ...flags.subjectTo];
  if (file.limits && flags.limits) job.limits = [...file.limits, ...flags.limits];
  if (flags.weights ?? flags.best) Object.assign(job, { weights: flags.weights, best: flags.best });
  for (const key of ['known', 'templates', 'copy', 'scoreLimits'] as const) {
    if (file[key] && flags[key]) job[key] = [...file[key], ...flags[key]];
  }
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
  const given = readSettings({ ...flags, ...(programEntry && { program: programEntry }) }, JOB);
  if (!base.file && base.module && given.module && base.module !== given.module) {
    throw new OptionError(`${argument} and --module are both objectives. Keep one.`);
  }
  return withImpliedGoals(overlay(base, given));
}
