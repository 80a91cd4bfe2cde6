import { guarded, tabulate, type Problem } from '../problem.js';

/** What a problem with several objectives returns for a point. */
export interface FrontOutcome {
  /** The value of each objective. */
  values: number[];
  /** The point is feasible when each of these is at most 0. Only a problem with constraints has them. */
  constraints?: number[];
}

/** Several functions to minimize together, with their box. */
export interface FrontProblem extends Pick<Problem, 'name' | 'dimension' | 'bounds' | 'space'> {
  /** The `goals` option for a run: `'minimize'` for each objective. */
  readonly goals: readonly 'minimize'[];
  /** The objectives. It works detached from the problem, and neither changes nor keeps `x`. */
  readonly evaluate: (x: ArrayLike<number>) => FrontOutcome;
  /** The number of constraints. */
  readonly constraintCount: number;
  /** The lowest value of each objective on the true front, where the front is known. */
  readonly ideal?: readonly number[];
  /** The highest value of each objective on the true front, where the front is known. */
  readonly nadir?: readonly number[];
}

/** The options of `getFrontProblem`. */
export interface FrontProblemOptions {
  /** The number of variables. The default grows with `objectives`. */
  dimension?: number | undefined;
  /** The number of objectives: 2 to 100 for DTLZ (default 3) and WFG (default 2). The other problems have 2. */
  objectives?: number | undefined;
  /**
   * For WFG only: how many of the variables set the position along the front. It is a multiple of `objectives` − 1.
   * The default is twice that, and at least 4.
   */
  positions?: number | undefined;
}

/** Plain data about a problem with several objectives. */
export interface FrontProblemInfo {
  /** The name that `getFrontProblem` takes. */
  name: string;
  /** The name for people to read. */
  title: string;
  /** ZDT lets the dimension be chosen, and DTLZ and WFG the number of objectives too. */
  suite: 'zdt' | 'dtlz' | 'wfg' | 'constrained';
  /** The number of variables when no option is given. */
  dimension: number;
  /** The number of objectives when no option is given. */
  objectives: number;
  /** The number of constraints. */
  constraintCount: number;
}

export type Corners = Pick<FrontProblem, 'ideal' | 'nadir'>;

export interface FrontParts extends Corners, Pick<FrontProblem, 'bounds' | 'evaluate'> {
  objectives: number;
  constraintCount?: number;
}

/** A problem before it has a size. */
export interface FrontDefinition extends Pick<FrontProblemInfo, 'name' | 'title' | 'suite'> {
  build: (options?: FrontProblemOptions) => FrontParts;
}

export const MAX_OBJECTIVES = 100;

export function assemble(name: string, { objectives, bounds, evaluate, ...rest }: FrontParts): FrontProblem {
  return {
    name,
    dimension: bounds.length,
    bounds,
    space: bounds,
    goals: tabulate(objectives, () => 'minimize'),
    evaluate: guarded(name, bounds.length, evaluate),
    constraintCount: 0,
    ...rest,
  };
}

/** The corners of a front on which each objective goes down to 0. */
export function fromOrigin(objectives: number, highest: (objective: number) => number): Corners {
  return { ideal: tabulate(objectives, () => 0), nadir: tabulate(objectives, highest) };
}
