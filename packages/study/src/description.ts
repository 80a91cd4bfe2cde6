import type { Evaluator, Goal, Goals, KnownEvaluation, Limits, Outcome, Plugin } from '@pso/core';
import type { ReevaluateOptions, Schedule, SeveralOutcome, Space, SwarmOptions, Values } from '@pso/core';

/** Points at something that a module exports. A function is called with `options`; anything else is used as it is. */
export interface ModuleExport {
  /** The module's URL. With `@pso/study/node`, also a path or a package's name. */
  module: string;
  /** The export's name. Default `default`. */
  export?: string;
  /** Plain JSON data, passed as the first argument. */
  options?: unknown;
  /**
   * Files that shape the outcome, beyond those that the module or `options` name literally. When one changes, saved
   * runs are made again.
   */
  files?: readonly string[];
}

/** What each run may spend. Give at most one. With none, `evaluationsPerVariable` is 10,000. */
export interface Budget {
  /** Compares at this many evaluations. */
  maxEvaluations?: number;
  /** Compares at this many evaluations for each variable of the problem. */
  evaluationsPerVariable?: number;
  /** Compares at this many iterations, which favours a method that evaluates more in each. */
  maxIterations?: number;
}

/** What any problem of a study may set. Each overrules the problem's own, and a budget overrules the study's. */
export interface ProblemSettings extends Budget {
  /** Its label, unique in the study. Default: the problem's own name, with the dimension of a built-in one. */
  name?: string;
  /** The direction. Default `minimize`. */
  goal?: Goal;
  /** The direction of each of several objectives. A run's value is then the hypervolume of its front. Default: one objective. */
  goals?: Goals;
  /** With `goals`: each objective's best value on the true front. Default: the best of any run. */
  ideal?: Values;
  /** With `goals`: each objective's worst value on the true front. Default: the worst on the front of all runs together. */
  nadir?: Values;
  /** The best possible value, if it is known. */
  optimum?: number;
  /** A run succeeds when a feasible value is at least this good. Without it, success is not measured. */
  threshold?: number;
  /** How far from 0 an equality may be. Default 1e-4. */
  equalityTolerance?: number;
}

/** A problem as code. Those of `@pso/problems` fit. */
export interface ProblemDefinition extends ProblemSettings {
  /** The objective, which may return a promise. */
  evaluate: (x: never) => Outcome | PromiseLike<Outcome>;
  /** Where to search. */
  space?: Space;
  /** Where to search, if there is no `space`. */
  bounds?: Space;
  /** Starting points for every run, as in a run's options. An infinite bound needs one. Default none. */
  initial?: KnownEvaluation['x'] | readonly KnownEvaluation['x'][];
  /** Cheap constraints, as in a run's options: a point that misses one is not evaluated. Default none. */
  subjectTo?: (x: never) => Limits;
}

/** A problem with several objectives as code. Those of `@pso/problems` fit. */
export interface FrontProblemDefinition extends Omit<ProblemDefinition, 'evaluate'> {
  /** The objectives, which may return a promise. */
  evaluate: (x: never) => SeveralOutcome | PromiseLike<SeveralOutcome>;
  /** The direction of each. */
  goals: Goals;
}

/** A problem whose points are evaluated elsewhere, such as by `externalProgram` of `@pso/node`. */
export interface EvaluatorProblem extends Omit<ProblemDefinition, 'evaluate'> {
  /** It is opened for each run, and evaluates one point at a time. */
  evaluator: Evaluator<never>;
  /** Ends an evaluation after this many milliseconds, and counts a failure. Default none. */
  timeoutMs?: number;
}

/** The second argument of a function that makes a problem. */
export interface ProblemContext {
  /** The run's seed. */
  seed: number;
  /** A number from 0 that no other run has at the same time. */
  worker: number;
  /** Passes a message to the study's `onWarning`. */
  warn: (message: string) => void;
}

/** A problem of `@pso/problems`. */
export interface BuiltInProblem extends ProblemSettings {
  /** Its name, as `getProblem` or `getFrontProblem` takes it, or that of a BBOB pair, such as `bbob-f1-f8`. */
  builtIn: string;
  /** The number of variables. Default: the problem's own. */
  dimension?: number;
  /** The number of objectives. Default: the problem's own, which is 1 for `welded-beam`. */
  objectives?: number;
  /** The instance of a BBOB pair. Default 1. */
  instance?: number;
  /** Moves the optimum by a different amount on each axis. A number is the seed of the shift, and `true` is seed 1. */
  shift?: boolean | number;
  /** Rotates the landscape. A number is the seed of the rotation, and `true` is seed 1. */
  rotate?: boolean | number;
}

/**
 * A problem from a module. The export is a {@link ProblemDefinition}, a {@link FrontProblemDefinition} or an
 * {@link EvaluatorProblem}, or a function `(options, context)` that returns or promises one. The function is called for
 * each run with a {@link ProblemContext}, so that noise can follow the run's seed.
 */
export interface ModuleProblem extends ModuleExport, ProblemSettings {}

/** A problem as plain data. A string is the name of a built-in one. */
export type ProblemDescription = string | BuiltInProblem | ModuleProblem;

/** One of the optimizers that a study compares. */
export interface Method<P = Plugin | ModuleExport> {
  /** Its label, unique in the study. */
  name: string;
  /** Its plugins. A module's export gives one plugin or a list of them. Default none: the plain swarm, or the default method for fronts. */
  plugins?: readonly P[];
  /** How the swarm flies. */
  swarm?: SwarmOptions;
  /** How many candidates a sequential local search offers at a time. Default 1. */
  batchSize?: number;
  /** With `steady`, `batchSize` points are out at a time, and finish in the order asked. Default `batches`. */
  schedule?: Schedule;
  /** `true`, or the options of `memoryCache`. Default `false`. */
  cache?: boolean | { size?: number };
  /** `true`, or the options of `reevaluate`. Default `false`. */
  noise?: boolean | ReevaluateOptions;
}

/** Methods × problems × seeds. It may hold functions and plugin objects. */
export interface Study<Problem = ProblemDescription | ProblemDefinition, P = Plugin | ModuleExport> extends Budget {
  /** The title of its report. Default `Study`. */
  name?: string;
  /** The problems. */
  problems: readonly Problem[];
  /** The methods. */
  methods: readonly Method<P>[];
  /** The seeds that every method gets on every problem. A number n means 1 to n. Default 25. */
  seeds?: number | readonly number[];
  /** The name of the method that the others are tested against. Default: the first. */
  baseline?: string;
  /** Whether a run ends when it reaches its problem's threshold. Default `false`. */
  stopAtThreshold?: boolean;
  /** When an objective throws: `throw` fails that run, `skip` only that evaluation. Default: an evaluator's, or `throw`. */
  onError?: 'throw' | 'skip';
}

/** A study as plain data, which processes can share and saved runs can be matched with. */
export type StudyDescription = Study<ProblemDescription, ModuleExport>;
