// The commands, and the options of those that read no job.
import {
  FRONT,
  group,
  JOB,
  PROGRAM,
  readCount,
  readDuration,
  readPath,
  readText,
  STANDARD_OUTPUT,
  switchOr,
  WRAPPERS,
} from '@pso/job/settings';
import type { OptionTable, Setting } from '@pso/job/settings';
import { FIT } from '../fit/options.js';

export type CommandName = 'run' | 'ask' | 'tell' | 'fit' | 'list' | 'show' | 'worker' | 'study';

export interface CommandDefinition {
  name: CommandName;
  argument: string;
  summary: string;
  options: OptionTable;
  examples: string[];
  takesProgram?: boolean;
}

/** The heading of the flags of a command that has only a few. */
export const UNGROUPED = 'Options';

export const STANDARD_INPUT = '-';
/** As many as a run may have out at once. */
const MAX_ASKED = 1e5;
const JOURNAL_OF_JOB = { ...JOB.journal, help: 'the file that holds the trials', default: "the job's `journal`" };

export const ASK = group(UNGROUPED, {
  count: { flag: '--count <n>', help: 'how many new points to hand out', default: '1', read: readCount(MAX_ASKED) },
  journal: JOURNAL_OF_JOB,
  json: { ...JOB.json, help: 'print `[{ id, x }]` in place of CSV' },
});

export const TELL = {
  ...group('Give the results', {
    results: {
      flag: '--results <file>',
      help: 'a filled-in sheet as CSV, or JSON',
      default: 'standard input, which is `-`',
      read: (entry) => (entry.scalar!.text === STANDARD_INPUT ? STANDARD_INPUT : readPath(entry)),
    },
    id: { flag: '--id <n>', help: 'the one trial that `--value` or `--give-up` is about', read: readText },
    value: {
      flag: '--value <result>',
      help: 'a number, one for each objective, `failed`, or a result in JSON',
      read: readText,
    },
    giveUp: { flag: '--give-up', help: 'that trial will have no result', read: JOB.json.read },
  }),
  ...group('Keep and show them', {
    journal: JOURNAL_OF_JOB,
    json: { ...JOB.json, help: 'print what became of each result, and the best so far, as JSON' },
  }),
};

export const SHOW = {
  ...group('Export or plot the run', {
    csv: {
      flag: '--csv [file]',
      help: 'write every evaluation as CSV. The columns of an array count from `x0`',
      default: 'standard output',
      read: (entry) => entry.scalar!.text === STANDARD_OUTPUT || switchOr(readPath)(entry),
    },
    report: JOB.report,
    watch: {
      flag: '--watch [time]',
      help: 'rewrite the report at this interval until the run ends',
      default: '5 seconds',
      read: switchOr(readDuration),
    },
    json: { ...JOB.json, help: "print the journal's summary as JSON" },
  }),
  ...group('Pick among several objectives', FRONT),
};

const WORKER = {
  ...group('Connect to the runs', {
    redis: { ...JOB.redis, help: 'the Redis server that the runs use' },
    queue: JOB.queue,
    workers: { ...JOB.workers, help: 'how many points to evaluate at once', default: 'one for each core' },
  }),
  ...group('Run a module', { module: JOB.module, export: JOB.export }),
  ...PROGRAM,
};

export const STUDY_FLAGS = group(UNGROUPED, {
  out: {
    flag: '--out <folder>',
    help: 'where to save the runs and the report. Give the same folder to resume',
    read: readPath,
  },
  workers: { ...JOB.workers, help: 'how many runs to make at once', default: 'one for each core' },
  json: { ...JOB.json, help: 'print the analysis as JSON' },
  quiet: JOB.quiet,
});

export const COMMANDS: CommandDefinition[] = [
  {
    name: 'run',
    argument: '[problem|job-file]',
    summary: 'optimize a program, a JavaScript module, a formula or a test problem',
    options: { ...JOB, ...group((JOB.plugins as Setting).group!, WRAPPERS) },
    examples: [
      'pso run --var a=-5:5 --var b=-5:5 --max-evaluations 200 --workers 4 --journal run.jsonl -- python3 sim.py {a} {b}',
      "pso run --expr '(x-1)^2 + y^2' --var x=-5:5 --var y=-5:5 --subject-to 'x + y <= 0.5'",
      'pso run --var R1=100:1e4:log --template filter.cir --score-label error -- ngspice -b filter.cir',
      'pso run --module ./objective.mjs --var rate=1e-5:1:log --var layers=1:8:int --var kind=relu,tanh',
      'pso run rastrigin --dim 30 --plugin random-inertia --plugin clus --max-iterations 3000',
      "pso run --expr 'w * h' --expr 'w * h^2' --goals mass=min,strength=max --var w=1:5 --var h=1:9 --front front.csv",
      'pso run job.yaml --seed 1 --json',
    ],
    takesProgram: true,
  },
  {
    name: 'ask',
    argument: '<job-file>',
    summary: 'hand out new points to evaluate yourself, as a sheet to fill in',
    options: ASK,
    examples: ['pso ask job.yaml --count 4 > sheet.csv', 'pso ask job.yaml --json'],
  },
  {
    name: 'tell',
    argument: '<job-file>',
    summary: 'take in the results of points that you have evaluated',
    options: TELL,
    examples: [
      'pso tell job.yaml --results sheet.csv',
      'pso tell job.yaml --id 7 --value 3.2',
      `pso tell job.yaml --id 7 --value '{"value": 3.2, "constraints": {"gain": -1.2}}'`,
      'pso tell job.yaml --id 7 --give-up',
    ],
  },
  {
    name: 'fit',
    argument: '<data-file>',
    summary: 'fit a model to measurements, with error bars',
    options: FIT,
    examples: [
      "pso fit growth.csv --model 'mass ~ a / (1 + exp(b - c * t))' --var a=0:400 --var b=0:10 --var c=0:1",
      "pso fit decay.txt --model 'counts ~ a * exp(-k * t)' --var a,k --uncertainties sd --report fit.html",
    ],
  },
  {
    name: 'list',
    argument: '[problems|plugins]',
    summary: 'list the test problems and the plugins',
    options: group(UNGROUPED, { json: { ...JOB.json, help: 'print the lists as JSON' } }),
    examples: ['pso list plugins'],
  },
  {
    name: 'show',
    argument: '<journal>',
    summary: 'print, plot or export the run that a journal file holds',
    options: SHOW,
    examples: [
      'pso show run.jsonl',
      'pso show run.jsonl --report run.html --watch',
      'pso show run.jsonl --csv run.csv',
      "pso show run.jsonl --best cost --limit 'strength>=40' --front front.csv",
    ],
  },
  {
    name: 'worker',
    argument: '[job-file]',
    summary: 'evaluate points for runs on other machines, through Redis (needs the package @pso/bullmq)',
    options: WORKER,
    examples: [
      'pso worker --redis redis://localhost --module ./objective.mjs',
      'pso worker --redis redis://localhost -- python3 sim.py {a} {b}',
    ],
    takesProgram: true,
  },
  {
    name: 'study',
    argument: '<study-file>',
    summary: 'compare search methods over many runs, and write a report',
    options: STUDY_FLAGS,
    examples: ['pso study study.yaml --out results'],
  },
];
