import { compileFormula } from '@pso/formula';
import { getProblem, shifted, type Problem } from '@pso/problems';
import { OWN_FORMULA, type Setup } from '../setup.js';
import { formulaShift } from '../shift.js';
import type { Landscape } from './messages.js';

export interface Objective extends Landscape {
  readonly evaluate: (point: number[]) => number;
}

/** Throws a `FormulaError` for a formula that cannot be read. */
export function createObjective(setup: Setup): Objective {
  if (setup.problem === OWN_FORMULA) {
    const formula = compileFormula(setup.formula, ['x', 'y']);
    const [dx, dy] = setup.isShifted ? formulaShift(setup) : [0, 0];
    return { bounds: setup.bounds, evaluate: ([x, y]) => formula([x - dx, y - dy]) };
  }
  // The catalogue offers no problem with constraints.
  const problem = getProblem(setup.problem, 2) as Problem;
  const { bounds, evaluate, optimum, solution } = setup.isShifted ? shifted(problem, { seed: setup.seed }) : problem;
  return { bounds: [bounds[0], bounds[1]], evaluate, optimum, solution };
}
