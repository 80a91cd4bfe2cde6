export type {
  Budget,
  BuiltInProblem,
  EvaluatorProblem,
  FrontProblemDefinition,
  Method,
  ModuleExport,
  ModuleProblem,
  ProblemContext,
  ProblemDefinition,
  ProblemDescription,
  ProblemSettings,
  Study,
  StudyDescription,
} from './description.js';
export type { ObjectivesInfo, ProblemInfo, RunOutcome, RunRecord, StudyResults } from './results.js';
export { parseResults, stringifyResults } from './format.js';
export { runStudy } from './run/in-process.js';
export type { RunOptions, StudyProgress } from './run/schedule.js';

export { analyze, type Analysis, type AnalysisOptions } from './statistics/analyze.js';
export type { Comparison, Tally } from './statistics/comparisons.js';
export { convergence, targetShares, type Convergence, type TargetShare } from './statistics/curves.js';
export { quantile } from './statistics/descriptive.js';
export { holm } from './statistics/holm.js';
export type { Leader } from './statistics/leader.js';
export type { Measures } from './statistics/measures.js';
export { groupRuns } from './statistics/select.js';
export { wilcoxon, type WilcoxonOptions, type WilcoxonResult } from './statistics/wilcoxon.js';
