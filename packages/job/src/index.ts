export { loadJob, type LoadedJob, type LoadOptions } from './load-job.js';

// The rest is for the `pso` command.
/** @internal */
export { knownFilesOf } from './journal/versions-file.js';
/** @internal */
export type { Results } from './ask-tell/results.js';
/** @internal */
export type { Telling } from './ask-tell/tell.js';
/** @internal */
export { importAsk, importTell, importPreference, importStudies, importWorkers } from './lazy.js';
/** @internal */
export type { LoadedObjective } from './load/loaded.js';
/** @internal */
export { isThenable } from './load/objective.js';
/** @internal */
export { watchForMethod } from './load/own-method.js';
/** @internal */
export { BUILT_IN_PLUGINS, optionNames, type BuiltInPlugin } from './load/plugin-catalogue.js';
/** @internal */
export type { JobWorker } from './load/worker.js';
/** @internal */
export type { Method } from './run/method.js';
/** @internal */
export { namerOf } from './run/options.js';
/** @internal */
export type { PickRule } from './run/preference.js';
/** @internal */
export { prepareRun } from './run/prepare.js';
/** @internal */
export { wrapCalls } from './run/wrap-calls.js';
