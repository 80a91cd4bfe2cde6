import { compileFormula, FormulaError } from '@pso/formula';
import { bbobPair, getFrontProblem, getProblem, shifted, type FrontOutcome, type Problem } from '@pso/problems';
import { FRONT_PROBLEMS } from '../catalogue.js';
import { OWN_FORMULA, OWN_FORMULAS, type Setup } from '../setup.js';
import { adviceOn } from './advice.js';
import type { FormulaFault, Landscape } from './messages.js';

export interface Objective extends Landscape {
  readonly hasTwoObjectives?: false;
  readonly evaluate: (point: number[]) => number;
}

export interface TwoObjectives extends Landscape {
  readonly hasTwoObjectives: true;
  readonly evaluate: (point: number[]) => FrontOutcome;
}

const compile = (formula: string) => compileFormula(formula, ['x', 'y']);

function errorIn(formula: string): FormulaError | undefined {
  try {
    compile(formula);
    return undefined;
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
}

/** What is wrong with the first of the set-up's formulas that cannot be read, if any. */
export function findFault({ problem, formula: only, formulas }: Setup): FormulaFault | undefined {
  const used = problem === OWN_FORMULAS ? formulas : problem === OWN_FORMULA ? [only] : [];
  const error = used.map(errorIn).find(Boolean);
  if (!error) return undefined;
  const message = adviceOn(error, (formula) => !errorIn(formula));
  return { formula: error.formula, message, position: error.position };
}

export function createObjective(setup: Setup): Objective {
  if (setup.problem === OWN_FORMULA) return { bounds: setup.bounds, evaluate: compile(setup.formula) };
  // The catalogue offers no problem with one objective and constraints.
  const problem = getProblem(setup.problem, 2) as Problem;
  const { bounds, evaluate, optimum, solution } = setup.isShifted ? shifted(problem, { seed: setup.seed }) : problem;
  return { bounds: [bounds[0], bounds[1]], evaluate, optimum, solution };
}

export function createTwoObjectives(setup: Setup): TwoObjectives {
  if (setup.problem === OWN_FORMULAS) {
    const [f, g] = setup.formulas.map(compile);
    return { hasTwoObjectives: true, bounds: setup.bounds, evaluate: (point) => ({ values: [f(point), g(point)] }) };
  }
  const { pair } = FRONT_PROBLEMS[setup.problem];
  const size = { dimension: 2 };
  const { bounds, evaluate, ideal, nadir } = pair ? bbobPair(...pair, size) : getFrontProblem(setup.problem, size);
  return {
    hasTwoObjectives: true,
    bounds: [bounds[0], bounds[1]],
    evaluate,
    corners: ideal && nadir && { ideal, nadir },
  };
}
