export { maximize, minimize } from './drivers/sync.js';
export { maximizeAsync, minimizeAsync, type AsyncTarget } from './drivers/async.js';
export { createOptimizer, type Optimizer, type Trial } from './drivers/ask-tell.js';
export type { AsyncOptions, Goal, OptimizerOptions, Options, SwarmOptions } from './options.js';
export type { Evaluation, Improvement, Part, Progress, Result, StopReason } from './result.js';
export { choice, integer, real } from './space/variables.js';
export type {
  ChoiceValue,
  ChoiceVariable,
  IntegerVariable,
  PointOf,
  RealVariable,
  Space,
  ValueOf,
  Variable,
} from './space/variables.js';
export type { SpaceDescription } from './space/codec.js';
export { batched } from './drivers/batched.js';
export type {
  AsyncObjective,
  BatchObjective,
  EvaluationContext,
  Evaluator,
  EvaluatorRun,
  EvaluatorSession,
  Objective,
  Outcomes,
} from './objective.js';
export { memoryCache, type EvaluationCache } from './extensions/cache.js';
export { reevaluate, type ReevaluateOptions, type Reevaluation } from './extensions/noise.js';
export { createJournal } from './extensions/replay.js';
export type { Journal, JournalHeader, JournalRecord, JournalSession, JournalStorage } from './journal.js';
export { EvaluatorError, JournalError, ObjectiveError, OptionError, PluginError, PsoError } from './errors.js';

export type {
  Box,
  Candidate,
  Hooks,
  Plugin,
  PluginContext,
  ScoredPoint,
  Search,
  SwarmView,
} from './plugins/contract.js';
export { every, onStagnation, withAllowance, type Allowance } from './plugins/wrappers.js';
export { compareScores, isBetter, type ConstrainedValue, type Outcome, type Rank, type Score } from './score.js';
export { option, readOptions, suggest, type NumberLimits, type Rule } from './check.js';
export { createRandom, type Random } from './random.js';
export { startTimeout } from './timeout.js';
