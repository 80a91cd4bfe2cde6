import { real } from '@pso/core';
import { sum } from '../shared/numbers.js';
import { generator, type Draws } from './generator.js';
import { logReal, named, sigmoid, tabulate, type ExpensiveProblem, type Reals } from './problem.js';

const { abs, asin, cos, cosh, exp, floor, hypot, log, log10, max, sin, sinh, sqrt, PI } = Math;

const DRIFTS = [1.4, 0.8, 2.6, 1.1, 0.7, 1.8];

/**
 * Many orders of magnitude: six quadrupole magnets focus a particle beam. The value is the mean square size of its
 * spot.
 */
export const beamline: ExpensiveProblem = {
  name: 'beamline',
  budget: 100,
  bestKnown: 0.0690176,
  space: named('q', 6, (i) => (i % 2 ? real(-14, 2) : real(-2, 14))),
  evaluate(x) {
    const length = 0.3;
    const energies = [0.99, 1, 1.01];
    let spot = 0;
    for (const energy of energies)
      for (const plane of [1, -1]) {
        for (let [position, angle] of [
          [1, -0.2 * plane],
          [0, plane > 0 ? 0.3 : 0.15],
        ]) {
          DRIFTS.forEach((drift, i) => {
            const k = (plane * x[`q${i}`]) / energy;
            const w = sqrt(abs(k)) + 1e-9;
            const c = k > 0 ? cos(w * length) : cosh(w * length);
            const s = (k > 0 ? sin(w * length) : sinh(w * length)) / w;
            [position, angle] = [c * position + s * angle, c * angle - k * s * position];
            position += drift * angle;
          });
          spot += position ** 2 / energies.length;
        }
      }
    return spot;
  },
};

const PUMPS = [
  { flow: 45, power: 11 },
  { flow: 80, power: 24 },
  { flow: 130, power: 50 },
];
const drawWaterDemand = (random: Draws) =>
  tabulate(192, (k) => {
    const hour = (k / 2) % 24;
    return (
      (35 + 110 * exp(-(((hour - 8) / 2) ** 2)) + 130 * exp(-(((hour - 19) / 2.5) ** 2))) * exp(0.15 * random.normal())
    );
  });
const waterDemand = drawWaterDemand(generator(105));

/**
 * Plateaus: on/off levels for three pumps that fill a water tower, by tariff. The value is the daily cost over four
 * days.
 */
export const pumps: ExpensiveProblem = {
  name: 'pumps',
  budget: 150,
  bestKnown: 73.3825,
  space: {
    ...named('dayOn', 3, () => real(0, 1)),
    ...named('nightOn', 3, () => real(0, 1)),
    ...named('band', 3, () => real(0.02, 0.6)),
    fillFrom: real(8, 17),
    peakDrop: real(0, 0.6),
  },
  evaluate(x) {
    const h = 0.5;
    const volume = 900;
    const rules = tabulate(3, (i) => ({
      day: x[`dayOn${i}`],
      night: x[`nightOn${i}`],
      band: x[`band${i}`],
      on: false,
    }));
    let level = 0.5;
    let cost = 0;
    let highestPeakPower = 0;
    waterDemand.forEach((demand, k) => {
      const hour = (k / 2) % 24;
      const night = hour < 6 || hour >= 23;
      const peak = hour >= 17 && hour < 21;
      const filling = night || (hour >= x.fillFrom && hour < 17);
      let flow = 0;
      let power = 0;
      rules.forEach((rule, i) => {
        const start = (filling ? rule.night : rule.day) - (peak ? x.peakDrop : 0);
        if (!rule.on && level < start) {
          rule.on = true;
          cost += 0.15 * PUMPS[i].power;
        } else if (level > start + rule.band) rule.on = false;
        if (rule.on) {
          flow += PUMPS[i].flow;
          power += PUMPS[i].power;
        }
      });
      level += (h * (flow - demand)) / volume;
      cost += h * power * (night ? 0.08 : peak ? 0.45 : 0.18);
      if (peak) highestPeakPower = max(highestPeakPower, power);
      if (level > 1) {
        level = 1;
        cost += 15; // overflow
      }
      if (level < 0.15) cost += 10; // into the fire reserve
      if (level < 0) {
        level = 0;
        cost += 20; // dry
      }
    });
    return (cost + 2 * highestPeakPower + (level < 0.3 ? 40 : 0)) / 4;
  },
};

const SCORED_WEEKS = 1000;

function clinicWeek(x: Reals, seed: number): number {
  const random = generator(seed);
  const gaps = tabulate(6, (i) => x[`gap${i}`]);
  const days = 5;
  let cost = 0;
  for (let day = 0; day < days; day++) {
    let booked = 0;
    let free = 0;
    for (let patient = 0; patient < 24; patient++) {
      const block = floor(patient / 4);
      const visit = [9, 22, 12, 8, 26, 11][block] * exp(0.45 * random.normal());
      const arrival = booked + 4 * random.normal();
      if (random.next() > 0.12) {
        cost += 0.3 * max(0, free - max(arrival, booked)) + max(0, arrival - free); // the patient waits, or the doctor does
        free = max(free, arrival) + visit;
      }
      booked += gaps[block] + (patient === 7 ? x.pause : 0);
    }
    cost += 1.5 * max(0, free - 400);
  }
  return cost / days;
}

/**
 * Noisy: the minutes between a clinic's appointments, with no-shows and random visits. One call simulates five days.
 */
export const clinic: ExpensiveProblem = {
  name: 'clinic',
  budget: 120,
  bestKnown: 136.495,
  space: { ...named('gap', 6, () => real(3, 36)), pause: real(0, 60) },
  evaluate: clinicWeek,
  trueValue: (x) => sum(tabulate(SCORED_WEEKS, (k) => clinicWeek(x, -1 - k))) / SCORED_WEEKS,
};

/**
 * Crashes: the noise of a MEMS microphone (sizes in microns). The best designs are close to pull-in, where the solver
 * gives NaN.
 */
export const microphone: ExpensiveProblem = {
  name: 'microphone',
  budget: 80,
  bestKnown: 40.1546,
  space: {
    radius: real(200, 700),
    thickness: logReal(0.2, 2),
    stress: logReal(5, 150),
    gap: real(1, 5),
    bias: logReal(5, 80),
    holes: real(0.05, 0.7),
  },
  evaluate({ radius, thickness, stress, gap, bias, holes }) {
    const a = 1e-6 * radius;
    const t = 1e-6 * thickness;
    const g = 1e-6 * gap;
    const area = PI * a * a;
    const electrode = area * (1 - holes);
    const spring = 8 * PI * 1e6 * stress * t + (64 * PI * 1.7e11 * t ** 3) / (4 * a * a);
    const pull = (8.85e-12 * electrode * bias ** 2) / (2 * spring * g ** 3);
    if (pull > 4 / 27) return NaN;
    const sag = (4 / 3) * sin(asin(sqrt((27 * pull) / 4)) / 3) ** 2;
    const d = g * (1 - sag); // the stable root of sag (1 - sag)^2 = pull
    const softened = spring * (1 - (2 * sag) / (1 - sag)) + (1.4e5 * area * area) / 3e-9;
    const capacitance = (8.85e-12 * electrode) / d;
    const sensitivity = ((bias * area) / (softened * d)) * (capacitance / (capacitance + 1.5e-12));
    const damping = (2.6e-14 * area * (holes / 2 - holes ** 2 / 8 - log(holes) / 4 - 3 / 8)) / (holes * d ** 3);
    const hiss = hypot(1.2e-5 / sensitivity, (1.3e-8 * sqrt(damping)) / area);
    const resonance = sqrt(softened / (2330 * area * t)) / (2 * PI);
    const bandwidth = 1 / hypot(1 / resonance, (2 * PI * damping) / softened);
    const burst = (0.02 * radius) / (thickness * sqrt(stress));
    return (
      20 * log10(hiss / 2e-5) +
      10 * log10(1 + (2e4 / bandwidth) ** 4) +
      0.6 * burst +
      8e6 * area +
      0.25 * bias +
      25 * holes ** 2
    );
  },
};

function fuelUse({ spark, recirculation, intakeCam, exhaustCam, mixture, injection }: Reals): number {
  const overlap = (intakeCam + exhaustCam) / 100;
  const dilution = recirculation + 0.16 * overlap ** 2 + 0.5 * (mixture - 1);
  const burn = 22 * exp(2.6 * dilution) * (1 + 0.4 * ((injection - 295) / 100) ** 2);
  const lateness = 0.9 * burn - spark - 2;
  const phasing = 1 + 0.5 * (1 - exp(-((lateness / 28) ** 2)));
  const misfire = 0.3 * sigmoid((burn - 52) / 4);
  const pumping = 0.2 * exp(-3 * dilution - intakeCam / 60);
  const knock = 0.12 * sigmoid((spark - 18 - 90 * recirculation) / 4);
  const valves = 0.08 * ((exhaustCam - 14) / 40) ** 2 + 0.05 * (intakeCam / 50) ** 4;
  const emissions = 1.2 * (mixture - 1) ** 2;
  return 205 * phasing * (1 + pumping + misfire + knock + valves + emissions + 0.001 * burn);
}

/**
 * Wild values: an engine's fuel use on a test bench, in g/kWh. 12 % of readings are wrong: most far too high, a
 * quarter too low.
 */
export const engine: ExpensiveProblem = {
  name: 'engine',
  budget: 100,
  bestKnown: 234.098,
  space: {
    spark: real(0, 50),
    recirculation: real(0, 0.3),
    intakeCam: real(0, 50),
    exhaustCam: real(0, 50),
    mixture: real(0.85, 1.35),
    injection: real(120, 340),
  },
  evaluate(x, seed) {
    const random = generator(seed);
    if (random.next() >= 0.12) return fuelUse(x);
    return fuelUse(x) * (random.next() < 0.75 ? 1.5 * 20 ** random.next() : 0.6 + 0.35 * random.next());
  },
  trueValue: fuelUse,
};
