import { integer } from '@pso/core';
import type { Definition, DesignOutcome, Formula } from '../problem.js';
import * as formulas from './formulas.js';

/** The name of one of the engineering designs. */
export type DesignName = 'tension-spring' | 'welded-beam' | 'pressure-vessel' | 'himmelblau-g04';

interface Row {
  title: string;
  formula: Formula<DesignOutcome>;
  lower: number[];
  upper: number[];
  integerAxes?: number[];
  /** The best known design, moved about 1e-12 inside its active constraints so that rounding leaves it feasible. */
  solution: number[];
}

const TABLE: Record<DesignName, Row> = {
  'tension-spring': {
    title: 'Tension spring',
    formula: formulas.tensionSpring,
    lower: [0.05, 0.25, 2],
    upper: [2, 1.3, 15],
    solution: [0.051689061043427076, 0.35671773885266755, 11.288965807147102],
  },
  'welded-beam': {
    title: 'Welded beam',
    formula: formulas.weldedBeam,
    lower: [0.1, 0.1, 0.1, 0.1],
    upper: [2, 10, 10, 2],
    solution: [0.20572963978613115, 3.470488665629935, 9.036623910361017, 0.20572963978613115],
  },
  'pressure-vessel': {
    title: 'Pressure vessel',
    formula: formulas.pressureVessel,
    lower: [1, 1, 10, 10],
    upper: [99, 99, 200, 200],
    integerAxes: [0, 1],
    solution: [13, 7, 42.09844559581282, 176.63659584319393],
  },
  'himmelblau-g04': {
    title: "Himmelblau's g04",
    formula: formulas.himmelblauG04,
    lower: [78, 33, 27, 27, 27],
    upper: [102, 45, 45, 45, 45],
    solution: [78, 33, 29.9952560256864, 45, 36.77581290578315],
  },
};

export function designDefinition(name: DesignName): Definition<DesignOutcome> {
  const { title, formula, lower, upper, integerAxes, solution } = TABLE[name];
  const dimension = solution.length;
  return {
    info: {
      name,
      title,
      suite: 'engineering',
      class: 'constrained',
      dimension,
      minDimension: dimension,
      maxDimension: dimension,
      paperDimensions: [],
    },
    build() {
      const bounds = lower.map((least, axis) => [least, upper[axis]] as const);
      const { value, constraints } = formula(solution);
      return {
        bounds,
        space: bounds.map((pair, axis) => (integerAxes?.includes(axis) ? integer(...pair) : pair)),
        evaluate: formula,
        optimum: value,
        threshold: value + 1e-4 * Math.abs(value),
        solution: [...solution],
        constraintCount: constraints.length,
        optimalEverywhere: false,
      };
    },
  };
}

export function designDefinitions(): Definition<DesignOutcome>[] {
  return (Object.keys(TABLE) as DesignName[]).map(designDefinition);
}
