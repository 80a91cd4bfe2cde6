import { complain } from '@pso/table/text';
import { readDocument, type JobFile } from '../input/document.js';
import { isEmpty, itemsOf, refuse, textEntry, type Entry } from '../input/entry.js';
import { readNumbers } from '../input/front-settings.js';
import { JOB, type Job } from '../input/job-options.js';
import { checkCombination, classify } from '../input/job.js';
import { withImpliedGoals } from '../input/objectives.js';
import { readSettings, rowsWhere, type Fields, type Settings } from '../input/option.js';
import { readProblemSettings, settingsFields } from '../input/read-settings.js';
import { checkSize } from '../input/size.js';
import {
  listOf,
  readBoolean,
  readCount,
  readInteger,
  readNumber,
  readPath,
  readPositive,
  readText,
} from '../input/values.js';
import { builtInName } from '../load/plugins.js';

const BUDGET = {
  maxEvaluations: { read: readPositive },
  evaluationsPerVariable: { read: readPositive },
  maxIterations: { read: readPositive },
};

const PROBLEM_ONLY = {
  name: { read: readText },
  ideal: { read: readNumbers },
  nadir: { read: readNumbers },
  optimum: { read: readNumber },
  threshold: { read: readNumber },
  files: { read: listOf(readPath), unsetBy: 'off' as const },
  ...BUDGET,
};

/** The options of a job that a problem has too, and those that a method has. */
export const PROBLEM_OPTIONS = rowsWhere(JOB, ({ study }) => study === 'problem');
const METHOD_OPTIONS = rowsWhere(JOB, ({ study }) => study === 'method');

const PROBLEM = { ...PROBLEM_ONLY, ...PROBLEM_OPTIONS };
const METHOD = { name: PROBLEM_ONLY.name, ...METHOD_OPTIONS };

export type ProblemSettings = Job & Settings<typeof PROBLEM_ONLY> & { label: string };
export type StudyMethod = Job & { name?: string; label: string };

/** The items of a list, or the values of a mapping with each key as its name. */
function members(entry: Entry): [name: Entry | undefined, member: Entry][] {
  const all = entry.fields
    ? [...entry.fields].map(([name, member]) => [textEntry(name, member), member])
    : itemsOf(entry).map((member) => [undefined, member]);
  return all.length ? (all as [Entry | undefined, Entry][]) : refuse(entry, 'a list of one or more');
}

/** One problem, or one for each of a list of dimensions. */
function readProblem(name: Entry | undefined, entry: Entry): ProblemSettings[] {
  const shorthand = () => ({ [classify(readText(entry)) === 'module' ? 'module' : 'problem']: entry });
  const fields: Fields = {
    name,
    ...(entry.fields ? settingsFields(entry, PROBLEM) : name && isEmpty(entry) ? {} : shorthand()),
  };
  if (!fields.problem && !fields.expr && !fields.module && !fields.program)
    [fields.problem, fields.name] = [fields.name, undefined];
  const dimensions = fields.dim?.items?.length ? fields.dim.items : [fields.dim];
  return dimensions.map((dim) => {
    const settings: Omit<ProblemSettings, 'label'> = withImpliedGoals(readProblemSettings({ ...fields, dim }, PROBLEM));
    checkCombination(settings, `${entry.label} needs one of problem, expr, module and program.`);
    if (fields.timeout && !settings.program) complain(fields.timeout, 'in a study, only a program can be timed out.');
    if (settings.name && dimensions.length > 1) settings.name += ` ${settings.dim}-D`;
    return { ...settings, label: entry.label };
  });
}

function readMethod(name: Entry | undefined, entry: Entry): StudyMethod {
  const fields: Fields = {
    name,
    ...(entry.fields ? settingsFields(entry, METHOD) : isEmpty(entry) ? {} : { plugins: entry }),
  };
  if (fields.name && builtInName(readText(fields.name))) fields.plugins ??= fields.name;
  // A job's default is auto and the library's is the bare swarm. A comparison must not rest on a guess between them.
  if (!fields.plugins) complain(entry, 'a method needs "plugins": auto, none for the bare swarm, or a list.');
  return { ...readSettings(fields, METHOD), label: entry.label };
}

function readAlpha(entry: Entry): number {
  const alpha = readNumber(entry);
  return alpha > 0 && alpha <= 1 ? alpha : refuse(entry, 'above 0 and at most 1');
}

const STUDY = {
  name: { read: readText },
  problems: { read: (entry: Entry) => members(entry).flatMap(([name, member]) => readProblem(name, member)) },
  methods: { read: (entry: Entry) => members(entry).map(([name, member]) => readMethod(name, member)) },
  seeds: { read: (entry: Entry) => entry.items?.map(readInteger) ?? readCount(1e6)(entry) },
  ...BUDGET,
  baseline: { read: readText },
  stopAtThreshold: { read: readBoolean },
  onError: JOB.onError,
  alpha: { read: readAlpha },
  tolerance: { read: (entry: Entry) => (readNumber(entry) >= 0 ? readNumber(entry) : refuse(entry, 'at least 0')) },
};

export type StudySettings = Settings<typeof STUDY> & { problems: ProblemSettings[]; methods: StudyMethod[] };

export function readStudyFile(name: string, cwd: string): { document: Entry & JobFile; settings: StudySettings } {
  const document = readDocument(name, cwd);
  const settings = readSettings(settingsFields(document, STUDY), STUDY);
  const { problems, methods } = settings;
  if (!problems || !methods) complain(document, `a study needs "${problems ? 'methods' : 'problems'}".`);
  for (const problem of problems) for (const method of methods) checkSize(problem, method);
  return { document, settings: { ...settings, problems, methods } };
}
