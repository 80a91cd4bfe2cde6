import { real } from '@pso/core';
import { sum } from '../shared/numbers.js';
import { logReal, tabulate, type ExpensiveProblem } from './problem.js';

const { abs, hypot, max, sqrt, PI } = Math;

/** Solves a symmetric positive definite system by elimination, in place. */
function solve(matrix: Float64Array[], right: number[]): number[] {
  const n = right.length;
  for (let i = 0; i < n; i++)
    for (let j = i + 1; j < n; j++) {
      const factor = matrix[j][i] / matrix[i][i];
      for (let k = i; k < n; k++) matrix[j][k] -= factor * matrix[i][k];
      right[j] -= factor * right[i];
    }
  for (let i = n - 1; i >= 0; i--) {
    for (let k = i + 1; k < n; k++) right[i] -= matrix[i][k] * right[k];
    right[i] /= matrix[i][i];
  }
  return right;
}

const BARS: [from: number, to: number, group: string][] = [
  [0, 2, 'bottomRoot'],
  [2, 4, 'bottomTip'],
  [4, 6, 'bottomTip'],
  [1, 3, 'topRoot'],
  [3, 5, 'topTip'],
  [5, 6, 'topTip'],
  [2, 3, 'posts'],
  [4, 5, 'posts'],
  [1, 2, 'braces'],
  [3, 4, 'braces'],
];

/** The lightest three-bay crane jib of steel tubes (areas in cm2) that does not yield, buckle or sag. */
export const truss: ExpensiveProblem = {
  name: 'truss',
  budget: 100,
  bestKnown: 217.697,
  space: {
    bottomRoot: logReal(2, 25),
    bottomTip: logReal(2, 25),
    topRoot: logReal(3, 50),
    topTip: logReal(3, 50),
    posts: logReal(2, 30),
    braces: logReal(1.5, 30),
    rootDepth: real(0.6, 4),
    tipDepth: real(0.3, 2.5),
  },
  evaluate(x) {
    const E = 2.1e11;
    const stiffness = tabulate(10, () => new Float64Array(10));
    const nodes = [
      [0, 0],
      [0, x.rootDepth],
      [3, 0],
      [3, (x.rootDepth + x.tipDepth) / 2],
      [6, 0],
      [6, x.tipDepth],
      [9, 0],
    ];
    const bars = BARS.map(([from, to, group]) => {
      const dx = nodes[to][0] - nodes[from][0];
      const dy = nodes[to][1] - nodes[from][1];
      const length = hypot(dx, dy);
      const area = 1e-4 * x[group];
      const ends = [
        [2 * from - 4, -dx],
        [2 * from - 3, -dy],
        [2 * to - 4, dx],
        [2 * to - 3, dy],
      ].filter(([i]) => i >= 0); // two nodes are fixed
      for (const [i, a] of ends) for (const [j, b] of ends) stiffness[i][j] += (E * area * a * b) / length ** 3;
      return { length, area, ends };
    });
    const moves = solve(stiffness, [0, -1e4, 0, 0, 0, -2e4, 0, 0, 0, -4e4]);
    const stresses = bars.map(({ length, ends }) => (E * sum(ends.map(([i, a]) => a * moves[i]))) / length ** 2);
    const buckling = bars.map(({ length, area }, i) => (-2 * stresses[i] * length ** 2) / (PI * PI * E * 0.9 * area));
    const mast = 5 * x.rootDepth ** 2;
    return {
      value: mast + 7850 * sum(bars.map(({ length, area }) => length * area)),
      constraints: [
        max(...stresses.map(abs)) / 1.7e8 - 1,
        max(...buckling.slice(0, 3)) - 1,
        max(...buckling.slice(3)) - 1,
        -moves[9] / 0.03 - 1,
      ],
    };
  },
};

/** The cheapest permanent-magnet motor (sizes in mm) that meets its torque, loss, heat, flux and size limits. */
export const motor: ExpensiveProblem = {
  name: 'motor',
  budget: 80,
  bestKnown: 70.8743,
  space: {
    bore: real(40, 160),
    stack: real(30, 200),
    magnet: real(1, 10),
    slot: real(6, 40),
    tooth: real(0.3, 0.75),
    yoke: real(3, 25),
    current: real(2, 14),
  },
  evaluate({ bore, stack, magnet, slot, tooth, yoke, current }) {
    const poles = 8;
    const speed = 314;
    const flux = (1.05 * magnet) / (magnet + 1.2);
    const outer = bore + 2 * (slot + yoke);
    const ring = PI * (bore + slot) * slot;
    const teeth = PI * bore * tooth * slot;
    const copperArea = 0.42 * (ring - teeth);
    const ampereTurns = current * copperArea;
    const torque = 0.33e-6 * flux * ampereTurns * bore * stack * 1.8;
    const toothFlux = flux / tooth;
    const yokeFlux = (flux * bore) / (poles * yoke);
    const copper = 8.9e-6 * copperArea * (stack + (2 * PI * (bore + slot)) / poles);
    const toothMass = 7.7e-6 * teeth * stack;
    const yokeMass = 7.7e-6 * PI * (outer - yoke) * yoke * stack;
    const loss = 2.5 * current ** 2 * copper + 7 * (toothMass * toothFlux ** 2 + yokeMass * yokeFlux ** 2) + 15;
    const heating = loss / (55e-6 * PI * outer * (stack + outer / 2));
    const demagnetizing = (1.78e-3 * ampereTurns) / (2 * poles * (magnet + 1.2));
    return {
      value:
        12 * copper +
        2.5 * (toothMass + yokeMass + 4e-6 * bore * bore * stack) +
        90 * 6.4e-6 * PI * bore * magnet * stack,
      constraints: [
        1 - torque / 20,
        loss / (0.03 * 20 * speed) - 1,
        heating / 55 - 1,
        toothFlux / 1.6 - 1,
        yokeFlux / 1.4 - 1,
        demagnetizing / 0.16 - 1,
        outer / 140 - 1,
      ],
    };
  },
};

/** The smallest 24 V to 5 V buck converter that meets its ripple, load step, loss, heat and saturation limits. */
export const buck: ExpensiveProblem = {
  name: 'buck',
  budget: 50,
  bestKnown: 9.514,
  space: {
    kHz: logReal(150, 2500),
    microHenry: logReal(0.5, 10),
    microFarad: logReal(20, 800),
    die: logReal(0.5, 10),
    core: logReal(1.5, 30),
    sink: logReal(1, 40),
  },
  evaluate({ kHz, microHenry, microFarad, die, core, sink }) {
    const load = 8;
    const f = 1e3 * kHz;
    const L = 1e-6 * microHenry;
    const C = 1e-6 * microFarad;
    const esr = 1.2 / microFarad;
    const swing = (19 * 5) / (24 * L * f);
    const meanSquare = load ** 2 + swing ** 2 / 12;
    const peak = load + swing / 2;
    const ripple = swing * hypot(esr, 1 / (8 * f * C));
    const droop = (16 * L) / (10 * C) + 4 / (0.6 * f * C) + 4 * esr;
    const flux = 0.026 * peak * sqrt(microHenry / core);
    const switchLoss = (0.04 * meanSquare) / die + f * (24 * load * 4e-9 + 3e-7 * die);
    const coilLoss =
      (0.003 * meanSquare * microHenry) / core ** (2 / 3) +
      0.04 * core * kHz ** 1.3 * ((flux * swing) / (2 * peak)) ** 2.4;
    return {
      value: 1.3 * core + microFarad / 120 + 0.15 * die + sink,
      constraints: [
        ripple / 0.012 - 1,
        droop / 0.1 - 1,
        (switchLoss + coilLoss) / 1.8 - 1,
        (switchLoss * (8 + 70 / sink ** 0.7)) / 55 - 1,
        flux / 0.3 - 1,
      ],
    };
  },
};
