import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

function run(script) {
  const output = execFileSync(process.execPath, [join(import.meta.dirname, '../../../examples', script)], {
    encoding: 'utf8',
  });
  return { output, figure: (label) => Number(output.match(`${label}: ([-\\d.]+)`)[1]) };
}

test('the epidemic model gets its least-squares parameters', () => {
  const { figure } = run('calibrate-ode.mjs');
  // From scipy's least_squares on solve_ivp (DOP853, with tolerances of 1e-12).
  expect(figure('Infection rate')).toBeCloseTo(1.788105, 3);
  expect(figure('Recovery rate')).toBeCloseTo(0.455701, 3);
  expect(figure('Cases on day 1')).toBeCloseTo(2.093434, 3);
  expect(figure('RMS error')).toBeCloseTo(16.01305, 2);
});

test('the floor is the cheapest of all combinations, each at the least depth that holds', () => {
  const timbers = { spruce: [10, 8000, 520], larch: [15, 11_000, 610], glulam: [19, 12_600, 980] };
  const designs = [];
  for (const [timber, [strength, stiffness, price]] of Object.entries(timbers)) {
    for (const width of [38, 47, 63, 75, 100]) {
      for (let joists = 11; joists <= 30; joists++) {
        const w = 15 / (joists - 1);
        const forStress = 4800 * Math.sqrt((0.75 * w) / (strength * width));
        const forSag = 4800 * Math.cbrt((56.25 * w) / (stiffness * width));
        const depth = Math.max(100, forStress, forSag);
        const cost = joists * (4.8e-6 * price * width * depth + 18);
        if (depth <= Math.min(300, 4.5 * width)) designs.push({ timber, width, joists, depth, cost });
      }
    }
  }
  const [best] = designs.sort((a, b) => a.cost - b.cost);

  const { output, figure } = run('design-floor.mjs');
  expect(output).toContain(`${best.joists} ${best.timber} joists of ${best.width} × ${best.depth.toFixed(1)} mm`);
  expect(figure('Cost')).toBeCloseTo(best.cost, 1);
  for (const limit of ['Stress', 'Sag', 'Spacing', 'Slenderness']) expect(figure(limit)).toBeLessThanOrEqual(100);
});

test('the model is as good as the best of a fine grid, and has only its own settings', () => {
  const { output, figure } = run('select-model.mjs');
  const settings = JSON.parse(output.match(/{.*}/)[0]);
  expect(settings).toEqual({
    model: 'ridge',
    kernel: 'gaussian',
    penalty: expect.any(Number),
    width: expect.any(Number),
  });
  // From numpy, on 36 penalties by 60 widths and 8 degrees, and every k. Polynomials reach 0.197, and neighbours 0.282.
  expect(Math.abs(figure('Cross-validated RMS error') / 0.12327 - 1)).toBeLessThan(0.02);
  // The noise alone is 0.1.
  expect(figure('RMS error on unseen data')).toBeLessThan(0.13);
});

test('the lab finds the best conditions of a fine grid, in spite of spilt samples', () => {
  let best = { value: -Infinity };
  for (let celsius = 30; celsius <= 140; celsius += 0.25) {
    const warmth = 1 / 353.15 - 1 / (celsius + 273.15);
    const [k1, k2] = [0.08 * Math.exp(6000 * warmth), 0.01 * Math.exp(9000 * warmth)];
    for (let minutes = 5; minutes <= 240; minutes += 0.25) {
      const value = (100 * (Math.exp(-k2 * minutes) - Math.exp(-k1 * minutes))) / (1 - k2 / k1) - minutes / 10;
      if (value > best.value) best = { value, celsius, minutes };
    }
  }

  const { output, figure } = run('ask-tell.mjs');
  expect(Math.abs(figure('Yield less the cost of time') - best.value)).toBeLessThan(0.05);
  expect(Math.abs(figure('Temperature') - best.celsius)).toBeLessThan(2);
  expect(Math.abs(figure('Time') / best.minutes - 1)).toBeLessThan(0.15);
  expect(output).toContain('Experiments: 200, of which 6 failed');
});

test('each heat sink can be made, and is within 3 % of the best of a fine grid that is no heavier', () => {
  // In mm, g and W.
  function sinkOf(fins, height, thickness) {
    const gap = (100 - fins * thickness) / (fins - 1);
    const elenbaas = (3.40625 * gap ** 4) / 150;
    const transfer = 28 / gap / Math.sqrt(576 / elenbaas ** 2 + 2.873 / Math.sqrt(elenbaas));
    const m = Math.sqrt((1e-5 * transfer) / thickness);
    const heat = 0.0075 * transfer * ((2 * fins * Math.tanh(m * height)) / m + (fins - 1) * gap);
    const load = Math.max(height / thickness / 25, height / gap / 6);
    return { mass: 0.405 * (400 + fins * height * thickness), heat, load };
  }
  const grid = [];
  for (let fins = 3; fins <= 20; fins++) {
    for (let height = 10; height <= 80; height += 0.25) {
      for (let thickness = 1; thickness <= 4; thickness += 0.02) grid.push(sinkOf(fins, height, thickness));
    }
  }
  const feasible = grid.filter(({ load }) => load <= 1);
  const mostHeatFor = (limit) =>
    feasible.reduce((most, { mass, heat }) => (mass <= limit ? Math.max(most, heat) : most), 0);

  const { output, figure } = run('design-heat-sink.mjs');
  const designs = [...output.matchAll(/(\S+) g, (\S+) W, (\d+) fins of (\S+) × (\S+) mm/g)];
  expect(designs).toHaveLength(10);
  for (const [mass, heat, ...x] of designs.map((match) => match.slice(1).map(Number))) {
    const sink = sinkOf(...x);
    expect(Math.abs(sink.mass / mass - 1) + Math.abs(sink.heat / heat - 1)).toBeLessThan(0.01);
    // The sizes are printed rounded.
    expect(sink.load).toBeLessThan(1.01);
    expect(heat).toBeGreaterThan(0.97 * mostHeatFor(mass));
  }
  expect(Number(designs.at(-1)[2])).toBeGreaterThanOrEqual(40);
  expect(0.97 * mostHeatFor(figure('Lightest for 40 W'))).toBeLessThan(40);
});
