export { auto, type AutoOptions } from './auto.js';
export { createOptimizer, maximize, maximizeAsync, minimize, minimizeAsync } from './run.js';
export { batched, choice, integer, memoryCache, ordered, real, reevaluate, when } from '@pso/core';
export { EvaluatorError, JournalError, ObjectiveError, OptionError, PluginError, PsoError } from '@pso/core';
export type { AsyncOptions, OptimizerOptions, Options, Plugin, PointOf, Space, Variable } from '@pso/core';
export type { AsyncObjective, EvaluationContext, Evaluator, Objective, Outcome, Residuals } from '@pso/core';
export type { JsonValue, KnownEvaluation, Limits, Optimizer, Trial, TrialState } from '@pso/core';
export type { Evaluation, Improvement, Part, Progress, Result, StopReason } from '@pso/core';
export type { Told, WithNames } from '@pso/core';
