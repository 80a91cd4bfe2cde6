import { real } from '@pso/core';
import { generator, type Draws } from './generator.js';
import { calibration, logReal, tabulate } from './problem.js';

const { abs, atan2, cos, exp, floor, hypot, log, max, sin, sqrt, PI } = Math;

/** Narrow valley, 4 variables: Monod growth in a batch fermenter, fitted to a day of biomass and sugar samples. */
export const fermenter = calibration({
  name: 'fermenter',
  budget: 60,
  bestKnown: 0.908879,
  noise: 0.1,
  seed: 101,
  space: {
    growth: real(0.1, 1.2),
    saturation: logReal(0.1, 30),
    cellYield: real(0.2, 0.9),
    inoculum: logReal(0.005, 1),
  },
  truth: { growth: 0.42, saturation: 7, cellYield: 0.38, inoculum: 0.21 },
  model({ growth, saturation, cellYield, inoculum }) {
    const h = 0.05;
    const samples: number[] = [];
    let cells = inoculum;
    let sugar = 20;
    for (let k = 1; k <= 480; k++) {
      const eaten = sugar * (1 - exp((-h * growth * cells) / cellYield / (saturation + sugar)));
      sugar -= eaten;
      cells += cellYield * eaten;
      if (k % 20 === 0) samples.push(cells, 0.4 * sugar);
    }
    return samples;
  },
});

/**
 * Narrow valley, 8 variables: a battery's equivalent circuit (two arcs and diffusion), fitted to its impedance
 * spectrum.
 */
export const impedance = calibration({
  name: 'impedance',
  budget: 140,
  bestKnown: 0.95187,
  noise: 0.005,
  seed: 102,
  space: {
    series: logReal(0.002, 0.2),
    diffusion: logReal(1e-4, 0.1),
    r1: logReal(0.002, 0.5),
    q1: logReal(0.005, 5),
    a1: real(0.5, 1),
    r2: logReal(0.002, 0.5),
    q2: logReal(0.2, 200),
    a2: real(0.5, 1),
  },
  truth: { series: 0.045, diffusion: 0.011, r1: 0.013, q1: 0.6, a1: 0.86, r2: 0.09, q2: 2.2, a2: 0.66 },
  model({ series, diffusion, r1, q1, a1, r2, q2, a2 }) {
    return tabulate(36, (k) => {
      const w = 2 * PI * 10 ** (k / 6 - 2);
      let re = series + diffusion / sqrt(w);
      let im = -diffusion / sqrt(w);
      for (const [r, q, a] of [
        [r1, q1, a1],
        [r2, q2, a2],
      ]) {
        const g = 1 / r + q * w ** a * cos((a * PI) / 2);
        const b = q * w ** a * sin((a * PI) / 2);
        re += g / (g * g + b * b);
        im -= b / (g * g + b * b);
      }
      return [log(hypot(re, im)), atan2(im, re)];
    }).flat();
  },
});

const drawWeek = (random: Draws) =>
  tabulate(336, (k) => {
    const hour = (k / 2) % 24;
    const day = floor(k / 48);
    return {
      outside: 3 + 4 * sin((PI * (hour - 9)) / 12) + 4 * sin(k / 50),
      sun:
        max(0, sin((PI * (hour - 7)) / 10)) *
        Number(hour > 7 && hour < 17) *
        [0.5, 0.1, 0.3, 0.6, 0.05, 0.2, 0.55][day],
      wind: abs(4 + 4 * sin(k / 23) + random.normal()),
      heat: [(hour > 5 && hour < 9) || (hour > 16 && hour < 22) ? 5 : 0.5, floor(k / 14) % 3 ? 0 : 4],
    };
  });
const week = drawWeek(generator(103));

/** Narrow valley, 14 variables: the thermal network of a two-storey house, fitted to a week of room temperatures. */
export const house = calibration({
  name: 'house',
  budget: 250,
  bestKnown: 0.965896,
  noise: 0.1,
  seed: 104,
  space: {
    air0: logReal(0.2, 5),
    mass0: logReal(2, 60),
    film0: logReal(0.1, 3),
    wall0: logReal(0.01, 0.4),
    window0: real(0, 12),
    air1: logReal(0.2, 5),
    mass1: logReal(2, 60),
    film1: logReal(0.1, 3),
    wall1: logReal(0.01, 0.4),
    window1: real(0, 12),
    ceiling: logReal(0.01, 1),
    draught: logReal(0.0005, 0.03),
    efficiency: real(0.5, 1),
    gains: real(0, 1),
  },
  truth: {
    air0: 2.1,
    mass0: 24,
    film0: 1.1,
    wall0: 0.13,
    window0: 8.5,
    air1: 0.6,
    mass1: 5,
    film1: 0.3,
    wall1: 0.035,
    window1: 2.5,
    ceiling: 0.04,
    draught: 0.008,
    efficiency: 0.88,
    gains: 0.25,
  },
  model(x) {
    const h = 0.5;
    const readings: number[] = [];
    const storeys = tabulate(2, (i) => ({
      air: x[`air${i}`],
      mass: x[`mass${i}`],
      film: x[`film${i}`],
      wall: x[`wall${i}`],
      window: x[`window${i}`],
      room: 19,
      fabric: 17,
    }));
    for (const { outside, sun, wind, heat } of week) {
      const leak = 0.01 + x.draught * wind;
      for (let i = 0; i < 2; i++) {
        const s = storeys[i];
        const solar = s.window * sun;
        const inflow =
          x.efficiency * heat[i] +
          x.gains +
          0.4 * solar +
          s.film * s.fabric +
          leak * outside +
          x.ceiling * storeys[1 - i].room;
        s.room = (s.air * s.room + h * inflow) / (s.air + h * (s.film + leak + x.ceiling));
        s.fabric =
          (s.mass * s.fabric + h * (0.6 * solar + s.film * s.room + s.wall * outside)) /
          (s.mass + h * (s.film + s.wall));
        readings.push(s.room);
      }
    }
    return readings;
  },
});
