// What the `pso` command needs before a run, and after it. It loads no package but core, so that the command starts quickly.

/** @internal */
export { excerpt, originOf, reword } from './errors.js';
/** @internal */
export { isSameFile, prepareOutput } from './files.js';
/** @internal */
export { itemsOf, refuse, textEntry, type Entry } from './input/entry.js';
/** @internal */
export { STANDARD_OUTPUT } from './input/front-settings.js';
/** @internal */
export { FRONT, JOB, PROGRAM, type Job } from './input/job-options.js';
/** @internal */
export { checkCombination, frontFileOf, readJob, refuseFrontSettings } from './input/job.js';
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
export { checkSize } from './input/size.js';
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
export { valuesOf } from './load/outcome-numbers.js';
/** @internal */
export { redact } from './redact.js';
