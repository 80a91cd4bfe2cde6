import type { Random } from '@pso/core';
import { getProblem, shifted } from '@pso/problems';
import { cube, type Bounds } from '../shared/spaces.js';
import * as functions from './hard-functions.js';
import { inFloat32, PRINTED_DIGITS } from './imperfections.js';

export interface HardCase {
  name: string;
  options: { space: Bounds; maxEvaluations: number; initial?: number[]; target?: number };
  /** The exact function of a seed's run. */
  truth: (seed: number) => (x: number[]) => number;
  /** What the run is told, if not the truth. */
  observe?: (x: number[], random: Random) => number;
  optimum?: number;
  /** The largest true error that counts as right. */
  tolerance: number;
  /** The run is resumed from its journal, with this many more evaluations each time. */
  budgetStep?: number;
}

const { bowl, chain, hartmann } = functions;
const FITTED = 1e-6;

const noisyBowl = (deviation: number): HardCase => ({
  name: `bowl, 15-D, noise of ${deviation}`,
  options: { space: cube(15, -5, 5), maxEvaluations: 1000 },
  truth: () => bowl,
  observe: (x, random) => bowl(x) + deviation * random.normal(),
  tolerance: 0.3,
});

const roundedChain = (how: string, observe: HardCase['observe']): HardCase => ({
  name: `chain, 10-D, ${how}`,
  options: { space: cube(10, -5, 5), maxEvaluations: 300 },
  truth: () => chain,
  observe,
  optimum: functions.CHAIN_OPTIMUM,
  tolerance: 0.01,
});

const rosenbrock = (how: string, budgetStep?: number): HardCase => ({
  name: `Rosenbrock, 8-D, ${how}`,
  options: { space: cube(8, -5, 5), maxEvaluations: 200 },
  truth: () => getProblem('rosenbrock', 8).evaluate,
  tolerance: 10,
  budgetStep,
});

const threePeaks = (shape: string, divisor: number): HardCase => ({
  name: `three peaks, ${shape}`,
  options: { space: functions.PEAK_BOUNDS, maxEvaluations: 10_000, target: FITTED },
  truth: () => functions.peaksMisfit(divisor),
  tolerance: FITTED,
});

const ackley = getProblem('ackley', 5);

export const HARD_CASES: HardCase[] = [
  noisyBowl(0.5),
  noisyBowl(0.01),
  roundedChain('float32', (x) => inFloat32(chain, x)),
  roundedChain('inputs written as `%f`', (x) => chain(x.map((value) => Number(value.toFixed(PRINTED_DIGITS))))),
  {
    name: 'stepped pit, 10-D, from a guess',
    options: { space: cube(10, -100, 100), maxEvaluations: 500, initial: functions.PIT_GUESS },
    truth: () => functions.steppedPit,
    optimum: functions.PIT_OPTIMUM,
    tolerance: 0,
  },
  {
    name: 'Ackley, 5-D, shifted',
    options: { space: ackley.bounds, maxEvaluations: 100 },
    truth: (seed) => shifted(ackley, { seed }).evaluate,
    tolerance: 3,
  },
  {
    name: 'Hartmann-6, noise of 0.1',
    options: { space: cube(6, 0, 1), maxEvaluations: 100 },
    truth: () => hartmann,
    observe: (x, random) => hartmann(x) + 0.1 * random.normal(),
    optimum: functions.HARTMANN_OPTIMUM,
    tolerance: 0.2,
  },
  rosenbrock('unbroken'),
  rosenbrock('budget raised by 20 at a time', 20),
  threePeaks('exp(−u²/2)', 2),
  threePeaks('exp(−u²)', 1),
];
