import { real } from '@pso/core';
import { sum } from '../shared/numbers.js';
import { diluted, named, sigmoid, tabulate, type ExpensiveProblem } from './problem.js';

const { abs, cos, exp, floor, hypot, log, max, sin, sqrt, PI } = Math;

/** Six of 40 variables matter: the settings of a database server. The value is the time of a transaction in ms. */
export const database = diluted({
  name: 'database',
  budget: 100,
  bestKnown: 5.3431,
  count: 40,
  positions: [2, 9, 15, 22, 31, 38],
  seed: 106,
  model([a, b, c, d, e, f]) {
    const cache = 0.25 * 128 ** a; // GB
    const sortMemory = 0.002 * 500 ** b; // GB
    const workers = 2 * 256 ** c;
    const checkpoint = 10 * 360 ** d; // s
    const commitDelay = 0.02 * 500 ** e; // ms
    const readAhead = 256 ** f; // pages
    const excess = cache + workers * (sortMemory + 0.02) - 22;
    const swapping = max(0, excess) + log(1 + exp(-2 * abs(excess))) / 2;
    const misses = 12 * exp(-sqrt(cache / (2.5 + 0.1 * readAhead)) * 1.6);
    const reads = misses * (0.25 + 0.9 / sqrt(readAhead) + 0.004 * readAhead);
    const spills = 5 * sigmoid(2 * log(0.12 / sortMemory));
    const commits = commitDelay / 2 + 4 / (1 + 0.35 * commitDelay * workers);
    const flushes = 14 / sqrt(checkpoint) + 0.00012 * checkpoint * sqrt(cache);
    const queueing = 1 + 9 / workers + (workers / 70) ** 1.5;
    return (0.8 + reads + spills + commits + flushes) * queueing * (1 + 1.5 * log(1 + swapping));
  },
});

/**
 * Eight of 100 variables matter: the recipe of a five-layer lens coating. The value is its mean reflectance in
 * percent.
 */
export const coating = diluted({
  name: 'coating',
  budget: 250,
  bestKnown: 0.646176,
  count: 100,
  positions: [7, 18, 33, 41, 56, 72, 85, 94],
  seed: 107,
  model([t0, t1, t2, t3, t4, mix0, mix1, mix2]) {
    const high = 1.7 + 0.7 * mix0;
    const low = 1.38 + 0.4 * mix1;
    const top = 1.3 + 0.4 * mix2;
    const glass = 1.85;
    const layers = [
      [low, t0],
      [high, t1],
      [low, t2],
      [high, t3],
      [top, t4],
    ].map(([n, t]) => [n, 5 + 135 * t]);
    const reflectances = tabulate(20, (k) => {
      const wavelength = 400 + 20 * k;
      // The real and imaginary parts of the electric and magnetic fields, from the glass outwards.
      let er = 1;
      let ei = 0;
      let hr = glass;
      let hi = 0;
      for (const [n, thickness] of layers) {
        const phase = (2 * PI * n * thickness) / wavelength;
        const c = cos(phase);
        const s = sin(phase);
        [er, ei, hr, hi] = [c * er - (s * hi) / n, c * ei + (s * hr) / n, c * hr - n * s * ei, c * hi + n * s * er];
      }
      return ((er - hr) ** 2 + (ei - hi) ** 2) / ((er + hr) ** 2 + (ei + hi) ** 2);
    });
    return 5 * sum(reflectances) + 0.5 * (1 - mix2) ** 2; // a porous top layer scatters light
  },
});

function tissueAt(x: number, y: number): 'cord' | 'tumour' | 'body' {
  const fromCord = hypot(x - 0.5, y + 2.5);
  if (fromCord < 1.7) return 'cord';
  return hypot(x / 1.15, y) < 4.6 && fromCord > 2.8 ? 'tumour' : 'body';
}

const voxels = tabulate(361, (k) => [(k % 19) - 9, floor(k / 19) - 9])
  .filter(([x, y]) => hypot(x, y) < 9.3)
  .map(([x, y]) => ({
    tissue: tissueAt(x, y),
    doses: tabulate(35, (j) => {
      const angle = 0.3 + (2 * PI * floor(j / 7)) / 5;
      const across = x * cos(angle) + y * sin(angle);
      const along = y * cos(angle) - x * sin(angle);
      return 0.2 * exp(-0.05 * along - ((across - 1.5 * ((j % 7) - 3)) / 1.1) ** 2);
    }),
  }));

/**
 * All 35 variables matter: five radiotherapy beams of seven strips should dose a tumour evenly and spare the spinal
 * cord.
 */
export const radiotherapy: ExpensiveProblem = {
  name: 'radiotherapy',
  budget: 300,
  bestKnown: 1.27945,
  space: named('w', 35, () => real(0, 2.5)),
  evaluate(x) {
    const weights = tabulate(35, (j) => x[`w${j}`]);
    const total = { tumour: 0, cord: 0, body: 0 };
    const count = { tumour: 0, cord: 0, body: 0 };
    for (const { tissue, doses } of voxels) {
      let dose = 0;
      for (let j = 0; j < 35; j++) dose += doses[j] * weights[j];
      total[tissue] +=
        tissue === 'tumour' ? (dose < 1 ? 3 : 1) * (dose - 1) ** 2 : tissue === 'cord' ? dose ** 6 : dose ** 4;
      count[tissue]++;
    }
    return (100 * total.tumour) / count.tumour + 8 * sqrt(total.cord / count.cord) + (3 * total.body) / count.body;
  },
};
