export { maximize, minimize } from './drivers/sync.js';
export { maximizeAsync, minimizeAsync, type AsyncTarget } from './drivers/async.js';
export { createOptimizer, type Optimizer } from './drivers/ask-tell.js';
export type { Outputs, Trial, TrialState } from './trial.js';
export type { AsyncOptions, OptimizerOptions, Options } from './options.js';
export type { Goal, Goals, Schedule } from './modes.js';
export type { SwarmOptions } from './swarm/options.js';
export type { KnownEvaluation } from './layers/read-known.js';
export type { Imprecision, Precision, PrecisionFinding } from './precision/types.js';
export type { JsonValue } from './info.js';
export { decodeOutcome, encodeOutcome } from './outcome.js';
export type { AnyOutcome, ConstrainedValue, DecodedOutcome, Outcome, Residuals } from './outcome.js';
export type { SeveralOutcome, SeveralValues, Values } from './outcome.js';
export { scoreValues, severalObjectives } from './drivers/several.js';
export type { SeveralAsyncTarget, SeveralRuns, SeveralTarget } from './drivers/several.js';
export type { Archive, ArchivedPoint } from './goal/archive.js';
export type { Evaluation, Improvement, Part, Progress, Result, StopReason, SubjectToSummary } from './result.js';
export { choice, integer, ordered, real, when, type RangeOptions } from './space/variables.js';
export type {
  ChoiceValue,
  ChoiceVariable,
  Condition,
  IntegerVariable,
  PointOf,
  RealVariable,
  Space,
  SpaceDescription,
  ValueOf,
  ValueRange,
  Variable,
} from './space/types.js';
export { createSpace, type SearchSpace } from './space/space.js';
export type { Domain } from './space/domain.js';
export type { CheapConstraints, Limits } from './subject-to/types.js';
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
export { startTimeout } from './timeout.js';
export { memoryCache, type EvaluationCache } from './layers/cache.js';
export { reevaluate, type ReevaluateOptions, type Reevaluation } from './layers/noise.js';
export { createJournal } from './journal/layer.js';
export type { Journal, JournalHeader, JournalRecord, JournalSession, JournalStorage } from './journal/types.js';
export type { AskedNote, JournalNote, JournalSettings, LimitsNote, MeanNote, SettingsNote } from './journal/types.js';
/** @internal */
export { JournalNotes } from './journal/notes.js';
/** @internal */
export { withLimits } from './subject-to/limits.js';
export { createTally, type Tallied, type Tally, type TallyOptions, type Verdict } from './tally/tally.js';
export type { PsoErrorOptions } from './errors.js';
export { EvaluatorError, JournalError, ObjectiveError, OptionError, PluginError, PsoError } from './errors.js';

export type { Box } from './space/box.js';
export type {
  Candidate,
  Hooks,
  Plugin,
  PluginContext,
  ScoredPoint,
  Search,
  Subproblem,
  SwarmView,
} from './plugins/contract.js';
export { every, onStagnation, withAllowance, type Allowance } from './plugins/wrappers.js';
export { bestOf, Task } from './portfolio/task.js';
export { takeTurns, withSpareWork, type Member } from './portfolio/turns.js';
export { compareScores, isBetter, scoreOutcome, type Rank, type Score } from './score.js';
export { option, readOptions, refuseExtraArguments, suggest, type NumberLimits, type Rule } from './check.js';
export { createRandom, type Random } from './random.js';
