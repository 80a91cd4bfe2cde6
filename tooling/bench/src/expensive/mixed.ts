import { choice, integer } from '@pso/core';
import { sum } from '../shared/numbers.js';
import { generator, type Draws } from './generator.js';
import { logReal, named, sigmoid, tabulate, type ExpensiveProblem } from './problem.js';

const { exp, floor, log, max, sqrt, tanh } = Math;

const FUELS = {
  kerosene: { exhaust: 3350, thrust: 85, tank: 0.035, price: 1 },
  methane: { exhaust: 3600, thrust: 75, tank: 0.046, price: 1.25 },
  hydrogen: { exhaust: 4450, thrust: 45, tank: 0.11, price: 2.4 },
  storable: { exhaust: 3100, thrust: 70, tank: 0.03, price: 0.8 },
};
const SHELLS = {
  steel: { mass: 1.4, price: 0.12 },
  aluminium: { mass: 1, price: 0.4 },
  carbon: { mass: 0.72, price: 1.1 },
};

/** Each name ends in the number of its stage. */
type Launcher = {
  [name: `fuel${number}`]: keyof typeof FUELS;
  [name: `shell${number}`]: keyof typeof SHELLS;
  [name: `${'engines' | 'propellant' | 'nozzle'}${number}`]: number;
};

/** A two-stage launcher. The value is its cost for each tonne of payload, plus a charge for any shortfall. */
export const launcher: ExpensiveProblem<Launcher> = {
  name: 'launcher',
  budget: 80,
  bestKnown: 3.73956,
  space: {
    fuel0: choice(Object.keys(FUELS)),
    fuel1: choice(Object.keys(FUELS)),
    shell0: choice(Object.keys(SHELLS)),
    shell1: choice(Object.keys(SHELLS)),
    engines0: integer(1, 12),
    engines1: integer(1, 5),
    propellant0: logReal(40, 600),
    propellant1: logReal(4, 100),
    nozzle0: logReal(10, 100),
    nozzle1: logReal(20, 300),
  },
  evaluate(x) {
    const stages = tabulate(2, (i) => {
      const fuel = FUELS[x[`fuel${i}`]];
      const shell = SHELLS[x[`shell${i}`]];
      const engines = x[`engines${i}`];
      const nozzle = x[`nozzle${i}`];
      const propellant = x[`propellant${i}`];
      const efficiency = 1.08 - 0.5 / nozzle ** 0.4 - (i ? 0 : 0.0028 * nozzle);
      const tank = fuel.tank * shell.mass * propellant;
      return {
        propellant,
        exhaust: fuel.exhaust * efficiency,
        thrust: engines * fuel.thrust * efficiency * (i ? 0.4 : 1),
        dry: 0.8 + tank + engines * (0.7 + 0.004 * nozzle),
        cost: 2.2 * engines ** 0.85 * fuel.price + tank * shell.price + 0.004 * propellant,
      };
    });
    const spareSpeed = (payload: number) => {
      let mass = payload;
      let speed = -8300;
      for (const i of [1, 0]) {
        const { dry, propellant, exhaust, thrust } = stages[i];
        const empty = mass + dry;
        mass = empty + propellant;
        speed +=
          exhaust * log(mass / empty) -
          (i ? 260 * (mass / thrust) ** 1.5 : 1900 * (mass / thrust) ** 2 + 130 * (thrust / mass));
      }
      return speed;
    };
    let payload = 0.5;
    for (let step = 64; step > 1e-9; step /= 2) if (spareSpeed(payload + step) > 0) payload += step;
    const reliability = 0.99 ** (x.engines0 + 2 * x.engines1);
    const cost = 8 + stages[0].cost + stages[1].cost;
    return cost / reliability / (14 * tanh(payload / 14)) + 30 * log(1 + max(0, -spareSpeed(0.5)) / 500);
  },
};

const drawKernels = (random: Draws) =>
  tabulate(6, () => ({
    share: 0.5 + random.next(),
    passes: tabulate(20, () => ({
      gain: random.next() < 0.35 ? 0.1 * random.normal() + 0.02 : 0,
      needs: random.next() < 0.4 ? floor(20 * random.next()) : -1,
    })),
    pairs: tabulate(7, () => [floor(20 * random.next()), floor(20 * random.next()), 0.14 * random.normal()]),
    allocator: tabulate(3, () => 0.6 + 0.8 * random.next()),
    scheduler: tabulate(4, () => 0.06 * random.normal()),
    vectorizable: random.next(),
    calls: 0.4 * random.next(),
  }));
const kernels = drawKernels(generator(113));
const drawPassGrowth = (random: Draws) => tabulate(20, () => 0.12 * random.next() - 0.03);
const passGrowth = drawPassGrowth(generator(114));
const ALLOCATORS = ['linear', 'greedy', 'colouring'];
const SCHEDULERS = ['none', 'list', 'trace', 'modulo'];
const LANES = { scalar: 1, narrow: 2, medium: 4, wide: 8 };

type CompilerFlags = {
  [name: `pass${number}`]: 'off' | 'on';
  allocator: string;
  scheduler: string;
  vectors: keyof typeof LANES;
  unroll: number;
  inline: number;
};

/**
 * Twenty flags, three choices and two integers of a compiler. Passes help or spoil each other, and large code misses
 * the cache.
 */
export const compiler: ExpensiveProblem<CompilerFlags> = {
  name: 'compiler',
  budget: 100,
  bestKnown: 4.52623,
  space: {
    ...named('pass', 20, () => choice(['off', 'on'])),
    allocator: choice(ALLOCATORS),
    scheduler: choice(SCHEDULERS),
    vectors: choice(Object.keys(LANES)),
    unroll: integer(1, 16),
    inline: integer(0, 10),
  },
  evaluate(x) {
    const on = tabulate(20, (i) => x[`pass${i}`] === 'on');
    const lanes = on[4] && on[11] ? LANES[x.vectors] : 1; // vectors need two of the passes
    const size = exp(sum(passGrowth.filter((_, i) => on[i]))) * (1 + 0.04 * x.unroll) * (1 + 0.06 * x.inline);
    const times = kernels.map(({ share, passes, pairs, allocator, scheduler, vectorizable, calls }) => {
      const gain =
        sum(passes.map(({ gain, needs }, i) => (on[i] && (needs < 0 || on[needs]) ? gain : 0))) +
        sum(pairs.map(([i, j, gain]) => (on[i] && on[j] ? gain : 0)));
      const spills = 0.02 * max(0, x.unroll * sqrt(lanes) * allocator[ALLOCATORS.indexOf(x.allocator)] - 6);
      const work =
        1 - 0.5 * vectorizable * (1 - 1 / lanes) + 0.015 * lanes + 0.3 / x.unroll + calls * exp(-x.inline / 4) + spills;
      return share * work * exp(scheduler[SCHEDULERS.indexOf(x.scheduler)] - gain);
    });
    return sum(times) * (1 + 0.35 * sigmoid(4 * (size - 2.6)));
  },
};
