// Running
export { maximize, minimize } from './drivers/sync.js';
export { maximizeAsync, minimizeAsync, type AsyncTarget } from './drivers/async.js';
export { createOptimizer, type Optimizer, type Told } from './drivers/ask-tell.js';
export { batched } from './drivers/batched.js';
export type { AsyncOptions, OptimizerOptions, Options } from './options.js';
export type { Goal, Goals, Schedule } from './modes.js';
export type { SwarmOptions } from './swarm/options.js';
export type { KnownEvaluation } from './layers/read-known.js';
export { memoryCache, type EvaluationCache } from './layers/cache.js';
export { reevaluate, type ReevaluateOptions, type Reevaluation } from './layers/noise.js';
export type { PsoErrorOptions } from './errors.js';
export { EvaluatorError, JournalError, ObjectiveError, OptionError, PluginError, PsoError } from './errors.js';

// The space
export { choice, integer, ordered, real, when, type RangeOptions } from './space/variables.js';
export type { ChoiceVariable, Condition, IntegerVariable, RealVariable, ValueRange, Variable } from './space/types.js';
export type { ArgumentOf, ChoiceValue, PointOf, Space, SpaceDescription, ValueOf } from './space/types.js';
export { createSpace, type SearchSpace } from './space/space.js';
export type { Domain } from './space/domain.js';

// Objectives and evaluators
export type { AsyncObjective, BatchObjective, EvaluationContext, Objective, Outcomes } from './objective.js';
export type { Evaluator, EvaluatorRun, EvaluatorSession } from './objective.js';
export { decodeOutcome, encodeOutcome } from './outcome.js';
export type { AnyOutcome, ConstrainedValue, DecodedOutcome, GivenOutcome, Outcome, Residuals } from './outcome.js';
export type { NamedAs, Values, WithNames } from './constraints.js';
export { followSteps } from './steps/follow.js';
export type { AsyncSteps, Steps } from './steps/types.js';
export type { StepLimits, Stepwise } from './steps/data.js';
export type { AsJson, InfoOf, JsonValue } from './info.js';
export type { Limits } from './subject-to/types.js';

// Trials, results and journals
export type { Outputs, Trial, TrialState } from './trial.js';
export type {
  Evaluation,
  Improvement,
  Part,
  Progress,
  Result,
  ResultOf,
  StopReason,
  SubjectToSummary,
} from './result.js';
export type { Comparison } from './baseline/comparison.js';
export type { Imprecision, PrecisionFinding } from './precision/types.js';
export { createTally, type Tallied, type Tally, type TallyOptions, type Verdict } from './tally/tally.js';
export { createJournal } from './journal/create.js';
export type { Journal, JournalHeader, JournalRecord, JournalSession, JournalStorage } from './journal/types.js';
export type { AskedNote, BaselineNote, CorrectedNote, JournalNote, JournalSettings } from './journal/types.js';
export type { LimitsNote, MeanNote, SettingsNote } from './journal/types.js';

// Writing plugins
export type { Candidate, Hooks, Plugin, PluginContext, ScoredPoint, Search } from './plugins/contract.js';
export type { ObservedPoint, Subproblem, SwarmView } from './plugins/contract.js';
export type { Box } from './space/box.js';
export type { Precision } from './precision/types.js';
export type { CheapConstraints } from './subject-to/types.js';
export { compareScores, isBetter, scoreOutcome, type Rank, type Score } from './score.js';
export { scoreValues } from './drivers/several.js';
export { every, onStagnation, withAllowance, type Allowance } from './plugins/wrappers.js';
export { bestOf, Task } from './portfolio/task.js';
export { takeTurns, withSpareWork, type Member } from './portfolio/turns.js';
export { option, readOptions, type NumberLimits, type Rule } from './check.js';
export { createRandom, type Random } from './random.js';

export * from './support.js';
