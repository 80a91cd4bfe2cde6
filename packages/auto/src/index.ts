export { auto, type AutoOptions } from './auto.js';
export { createOptimizer, maximize, maximizeAsync, minimize, minimizeAsync } from './run.js';
export { batched, choice, integer, memoryCache, ordered, real, reevaluate, when } from '@pso/core';
export { EvaluatorError, JournalError, ObjectiveError, OptionError, PluginError, PsoError } from '@pso/core';
export type { AsyncOptions, Options, Plugin, PointOf, Progress, Result, Space } from '@pso/core';
