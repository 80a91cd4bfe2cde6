import { createRandom } from '@pso/core';
import { fit, type LossName, type Parameter } from '@pso/fit';
import { compileFormula } from '@pso/formula';
import { range } from '../shared/numbers.js';

interface Experiment {
  formula: string;
  truth: Record<string, number>;
  x: number[];
  /** The standard deviation of the normal noise. */
  noise: number;
  /** Bounds that leave one of a fit's twins, so that it can be held against the truth. */
  bounds?: Record<string, Parameter>;
}

const evenly = (first: number, last: number, count: number) =>
  range(0, count - 1).map((i) => first + ((last - first) * i) / (count - 1));

const UNIX = 1.7e9;

export const EXPERIMENTS = {
  line: { formula: 'a + b * x', truth: { a: 3, b: 2 }, x: evenly(0, 7, 8), noise: 0.5 },
  'saturation, in mol/l': {
    formula: 'top * x / (half + x)',
    truth: { top: 2e-9, half: 4e-6 },
    x: evenly(1e-6, 3e-5, 12),
    noise: 4e-11,
  },
  'Arrhenius, in joules': {
    formula: 'a * exp(-energy / 1.380649e-23 * (1 / x - 1 / 350))',
    truth: { a: 10, energy: 5e-20 },
    x: evenly(300, 400, 15),
    noise: 0.3,
  },
  decay: { formula: 'a * exp(-k * x) + c', truth: { a: 5, k: 0.5, c: 1 }, x: evenly(0, 10, 25), noise: 0.1 },
  'logistic, in years': {
    formula: 'a / (1 + exp(-k * (x - m)))',
    truth: { a: 80, k: 0.3, m: 2008 },
    x: evenly(1990, 2024, 35),
    noise: 2,
  },
  'parabola, in Unix seconds': {
    formula: 'a + b * x + c * x^2',
    truth: { a: -5.78e9, b: 6.8, c: -2e-9 },
    x: evenly(UNIX - 43_200, UNIX + 43_200, 49),
    noise: 0.2,
  },
  'peak, in metres': {
    formula: 'a * exp(-((x - m) / w)^2) + c',
    truth: { a: 30, m: 656.3e-9, w: 1e-9, c: 10 },
    x: evenly(650e-9, 660e-9, 100),
    noise: 1,
    bounds: { w: { lower: 0 } },
  },
} satisfies Record<string, Experiment>;

export interface Simulation {
  name: keyof typeof EXPERIMENTS;
  loss: LossName;
  seed: number;
}

/** Simulates an experiment once. For each parameter, `covers` is whether its interval holds the truth, or null if it has none. */
export function simulateFit({ name, loss, seed }: Simulation) {
  const { formula, truth, x, noise, bounds }: Experiment = EXPERIMENTS[name];
  const names = Object.keys(truth);
  const curve = compileFormula(formula, ['x', ...names]);
  const random = createRandom(seed);
  const y = x.map((at) => curve([at, ...Object.values(truth)]) + noise * random.normal());
  const parameters = Object.fromEntries(names.map((each) => [each, bounds?.[each] ?? {}]));
  const { intervals, caveats } = fit({ model: `y ~ ${formula}`, data: { x, y }, parameters, loss });
  const covers = names.map((each) => {
    const interval = intervals[each];
    return interval && interval[0] <= truth[each] && truth[each] <= interval[1];
  });
  return { covers, caveats: caveats.map(({ kind }) => kind) };
}
