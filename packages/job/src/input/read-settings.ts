import type { JobFile } from './document.js';
import { fieldsOf, itemsOf, readEach, refuse, textEntry, type Entry, type Reader, type Values } from './entry.js';
import { FRONT } from './front-settings.js';
import { readGoals } from './goals.js';
import { readFormulas, readSource } from './objectives.js';
import { readPluginSpecs } from './plugin-specs.js';
import { PROGRAM } from './program-settings.js';
import { isUnset } from './unset.js';
import {
  asMapping,
  oneOf,
  readBoolean,
  readCount,
  readDuration,
  readInteger,
  readNumber,
  readPath,
  readText,
  switchOr,
} from './values.js';
import { readBounds, readStarts, readVariables, variableLabels, variableWarnings } from './variables.js';

/** One number, or several named ones. */
function integerOr<Readers extends Record<string, Reader<number>>>(main: keyof Readers & string, readers: Readers) {
  return (entry: Entry): Values<Readers> => {
    const isBare = entry.scalar && !entry.scalar.text.includes('=');
    return readEach(isBare ? { [main]: entry } : fieldsOf(asMapping(entry), Object.keys(readers)), readers);
  };
}

/** What to optimize: in a job, and for each problem of a study. */
export const OBJECTIVE = {
  problem: readText,
  dim: readCount(1e6),
  instance: readCount(1e5),
  shifted: switchOr(readInteger),
  rotated: switchOr(readInteger),
  expr: readSource,
  module: readPath,
  export: readText,
  variables: readVariables,
  bounds: readBounds,
  initial: readStarts,
  subjectTo: (entry: Entry) => itemsOf(entry).map(readSource),
  maximize: readBoolean,
};

/** A job may have several objectives. */
const OBJECTIVES = { ...OBJECTIVE, expr: readFormulas, goals: readGoals };

/** How to search: in a job, and for each method of a study. */
export const METHOD = {
  plugins: readPluginSpecs,
  swarmSize: readInteger,
  cognitive: readNumber,
  social: readNumber,
  maxVelocity: readNumber,
  boundary: oneOf('clamp', 'reflect', 'random'),
  batchSize: readInteger,
  schedule: oneOf('batches', 'steady'),
};

/** Every setting of a job, by its key in a file. */
export const JOB = {
  ...OBJECTIVES,
  ...PROGRAM,
  ...METHOD,
  ...FRONT,
  seed: readInteger,
  known: (entry: Entry) => itemsOf(entry).map(readPath),
  equalityTolerance: readNumber,
  maxEvaluations: readInteger,
  maxIterations: readInteger,
  maxTime: readDuration,
  target: readNumber,
  stall: integerOr('iterations', { iterations: readInteger, tolerance: readNumber }),
  workers: readCount(1024),
  concurrency: readCount(1e5),
  timeout: readDuration,
  retries: readInteger,
  onError: oneOf('throw', 'skip'),
  cache: switchOr(integerOr('size', { size: readInteger })),
  noise: switchOr(integerOr('evaluations', { evaluations: readInteger, leaders: readInteger })),
  journal: readPath,
  redis: readText,
  queue: readText,
  report: readPath,
  history: readBoolean,
  json: readBoolean,
  quiet: readBoolean,
};

export type Fields = Partial<Record<string, Entry>>;

/** Settings as plain data, with the user's own name for each, which a message about it begins with. */
export type Settings<Readers extends Record<string, Reader<unknown>>> = Values<Readers> & {
  labels: Partial<Record<string, string>>;
  /** On what was read one way, and may have been meant another. */
  warnings?: string[];
};

export type Job = Settings<typeof JOB> & { file?: JobFile };
export type ObjectiveSettings = Settings<typeof OBJECTIVES>;
export type MethodSettings = Settings<typeof METHOD>;

/** The flags' names, and other words that people reach for. */
const ALIASES = {
  dimension: 'dim',
  formula: 'expr',
  formulas: 'expr',
  objectives: 'goals',
  scoreLabels: 'scoreLabel',
  scoreLimit: 'scoreLimits',
  limit: 'limits',
  var: 'variables',
  vars: 'variables',
  constraints: 'subjectTo',
  plugin: 'plugins',
  command: 'program',
  template: 'templates',
};

function setFieldsOf(entry: Entry, keys: readonly string[], aliases?: Record<string, string>): Fields {
  const fields = Object.entries(fieldsOf(entry, keys, aliases));
  return Object.fromEntries(fields.filter(([key, field]) => field && !isUnset(key, field)));
}

/** The fields of a mapping in a file. As in the library, `swarm` may group the swarm's, and `goal` name the direction. */
export function settingsFields(entry: Entry, keys: readonly string[]): Fields {
  const aliases = Object.fromEntries(Object.entries(ALIASES).filter(([, key]) => keys.includes(key)));
  const groups = [...(keys.includes('swarmSize') ? ['swarm'] : []), ...(keys.includes('maximize') ? ['goal'] : [])];
  const { swarm, goal, ...fields } = setFieldsOf(entry, [...keys, ...groups], aliases);
  const { size, ...flight } = swarm
    ? setFieldsOf(swarm, ['size', 'cognitive', 'social', 'maxVelocity', 'boundary'])
    : {};
  const maximize = goal && textEntry(String(oneOf('minimize', 'maximize')(goal) === 'maximize'), goal);
  for (const [key, field] of Object.entries({ swarmSize: size, ...flight, maximize })) {
    if (field && fields[key]) refuse(field, `left out, since ${fields[key].label} sets it too`);
    if (field) fields[key] = field;
  }
  return fields;
}

export function readSettings<Readers extends Record<string, Reader<unknown>>>(
  fields: Fields,
  readers: Readers,
): Settings<Readers> {
  const labels = Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field?.label]));
  const values = readEach(fields, readers);
  const warnings = fields.variables ? variableWarnings(fields.variables) : [];
  if (fields.variables) Object.assign(labels, variableLabels(fields.variables));
  return { ...values, labels, ...(warnings.length > 0 && { warnings }) };
}
