import { complain, isEmpty, itemsOf, refuse, textEntry, type Entry } from '../input/entry.js';
import { FRONT } from '../input/front-settings.js';
import { checkCombination, classify } from '../input/job.js';
import { withImpliedGoals } from '../input/objectives.js';
import { PROGRAM } from '../input/program-settings.js';
import { JOB, METHOD, OBJECTIVE, readSettings, settingsFields, type Fields, type Settings } from '../input/settings.js';
import { checkSize } from '../input/size.js';
import { readBoolean, readCount, readInteger, readNumber, readPath, readText } from '../input/values.js';
import { builtInName } from '../load/plugins.js';

const readPositive = readCount(Number.MAX_SAFE_INTEGER);
const BUDGET = { maxEvaluations: readPositive, evaluationsPerVariable: readPositive, maxIterations: readPositive };

const PROBLEM = {
  name: readText,
  ...OBJECTIVE,
  expr: JOB.expr,
  goals: JOB.goals,
  ideal: FRONT.reference,
  nadir: FRONT.reference,
  ...PROGRAM,
  timeout: JOB.timeout,
  equalityTolerance: JOB.equalityTolerance,
  optimum: readNumber,
  threshold: readNumber,
  files: (entry: Entry) => itemsOf(entry).map(readPath),
  ...BUDGET,
};
const STUDY_METHOD = { name: readText, ...METHOD, cache: JOB.cache, noise: JOB.noise };

export type ProblemSettings = Settings<typeof PROBLEM> & { label: string };
export type StudyMethod = Settings<typeof STUDY_METHOD> & { label: string };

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
    ...(entry.fields ? settingsFields(entry, Object.keys(PROBLEM)) : name && isEmpty(entry) ? {} : shorthand()),
  };
  if (!fields.problem && !fields.expr && !fields.module && !fields.program)
    [fields.problem, fields.name] = [fields.name, undefined];
  const dimensions = fields.dim?.items?.length ? fields.dim.items : [fields.dim];
  return dimensions.map((dim) => {
    const settings = withImpliedGoals(readSettings({ ...fields, dim }, PROBLEM));
    checkCombination(settings, `${entry.label} needs one of problem, expr, module and program.`);
    if (fields.timeout && !settings.program) complain(fields.timeout, 'in a study, only a program can be timed out.');
    if (settings.name && dimensions.length > 1) settings.name += ` ${settings.dim}-D`;
    return { ...settings, label: entry.label };
  });
}

function readMethod(name: Entry | undefined, entry: Entry): StudyMethod {
  const fields: Fields = {
    name,
    ...(entry.fields ? settingsFields(entry, Object.keys(STUDY_METHOD)) : isEmpty(entry) ? {} : { plugins: entry }),
  };
  if (fields.name && builtInName(readText(fields.name))) fields.plugins ??= fields.name;
  // A job's default is auto and the library's is the bare swarm. A comparison must not rest on a guess between them.
  if (!fields.plugins) complain(entry, 'a method needs "plugins": auto, none for the bare swarm, or a list.');
  return { ...readSettings(fields, STUDY_METHOD), label: entry.label };
}

const STUDY = {
  name: readText,
  problems: (entry: Entry) => members(entry).flatMap(([name, member]) => readProblem(name, member)),
  methods: (entry: Entry) => members(entry).map(([name, member]) => readMethod(name, member)),
  seeds: (entry: Entry) => entry.items?.map(readInteger) ?? readCount(1e6)(entry),
  ...BUDGET,
  baseline: readText,
  stopAtThreshold: readBoolean,
  onError: JOB.onError,
  alpha(entry: Entry) {
    const alpha = readNumber(entry);
    return alpha > 0 && alpha <= 1 ? alpha : refuse(entry, 'above 0 and at most 1');
  },
  tolerance: (entry: Entry) => (readNumber(entry) >= 0 ? readNumber(entry) : refuse(entry, 'at least 0')),
};

export type StudySettings = Settings<typeof STUDY> & { problems: ProblemSettings[]; methods: StudyMethod[] };

export function readStudy(document: Entry): StudySettings {
  const settings = readSettings(settingsFields(document, Object.keys(STUDY)), STUDY);
  const { problems, methods } = settings;
  if (!problems || !methods) complain(document, `a study needs "${problems ? 'methods' : 'problems'}".`);
  for (const problem of problems) for (const method of methods) checkSize(problem, method);
  return { ...settings, problems, methods };
}
