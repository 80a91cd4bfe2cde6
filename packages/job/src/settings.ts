// The table of options and its readers, for the `pso` command. They load nothing but core, so that its help is quick.

/** @internal */
export { excerpt, originOf, reword } from './errors.js';
/** @internal */
export { itemsOf, refuse, textEntry, type Entry } from './input/entry.js';
/** @internal */
export { STANDARD_OUTPUT } from './input/front-settings.js';
/** @internal */
export { FRONT, JOB, PROGRAM, type Job } from './input/job-options.js';
/** @internal */
export {
  flagOf,
  group,
  passedOn,
  pathOf,
  readSettings,
  rowsWhere,
  type Fields,
  type OptionTable,
  type Setting,
} from './input/option.js';
/** @internal */
export { WRAPPERS } from './input/plugin-specs.js';
/** @internal */
export {
  asMapping,
  oneOf,
  readCount,
  readDuration,
  readNumber,
  readPath,
  readText,
  splitCommas,
  switchOr,
} from './input/values.js';
/** @internal */
export { readBound } from './input/variables.js';
/** @internal */
export { redact } from './redact.js';
