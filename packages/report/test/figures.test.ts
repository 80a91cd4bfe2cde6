import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { boxPlots, convergencePlots, targetPlot } from '@pso/report';
import { resultsOf } from './results-of.js';

function boxPlotOf(values, problem = {}) {
  const [{ svg }] = boxPlots(resultsOf({ a: values }, problem));
  const all = (selector) => [...parseHTML(svg).document.querySelectorAll(selector)];
  const ticks = all('[aria-label="x-axis tick label"] text');
  const xOf = (tick) => parseFloat(tick.getAttribute('transform').slice('translate('.length));
  return {
    dots: all('circle').map((dot) => Number(dot.getAttribute('cx'))),
    ticks: new Map(ticks.map((tick) => [tick.textContent, xOf(tick)])),
    label: all('[aria-label="x-axis label"]')[0].textContent,
  };
}

test.each([
  ['zeros and 30 orders of magnitude', [0, 1e-28, 1e-20, 1e-10, 1, 100]],
  ['both signs', [-1e12, -1, -1e-9, 0, 1e-9, 1e6]],
  ['negative values', [-1e20, -1e10, -5, -1e-10]],
  ['small whole numbers', [0, 1, 2, 5]],
  ['values that share ten digits', [1e9, 1e9 + 0.001, 1e9 + 0.003]],
  ['the whole range of numbers', [-1.7e308, -5e-324, 0, 5e-324, 1.7e308]],
  ['the largest numbers', [-1.7e308, 1e307, 1.7e308]],
  ['infinities', [-Infinity, 1, 2, Infinity]],
])('a box plot keeps %s apart and in order', (_, values) => {
  const { dots, ticks } = boxPlotOf(values);
  expect(dots).toHaveLength(values.length);
  for (let i = 1; i < dots.length; i++) expect(dots[i] - dots[i - 1]).toBeGreaterThan(5);
  expect(dots[0]).toBeGreaterThan(0);
  expect(dots.at(-1)).toBeLessThan(440);
  expect(ticks.size).toBeGreaterThanOrEqual(2);
  expect(ticks.size).toBeLessThanOrEqual(8);
});

test('a value is drawn at its own tick', () => {
  const wide = boxPlotOf([0, 1e-28, 1e-10, 1]);
  expect(['0', '10⁻¹⁰', '10⁰'].map((tick) => wide.ticks.get(tick))).toEqual(wide.dots.toSpliced(1, 1));
  const close = boxPlotOf([-29.999, -29.997, -29.995]);
  expect(close.label).toBe('Final value + 30');
  expect(close.ticks.get('0.003')).toBeCloseTo(close.dots[1], 0);
});

test('a known optimum turns values into distances, and rounding into zero', () => {
  const { dots, ticks, label } = boxPlotOf([50 + 1e-14, 50, 49.999, 49], { goal: 'maximize', optimum: 50 });
  expect(label).toBe('Distance from the optimum');
  expect([dots[0], dots[1], dots[3]]).toEqual(['0', '0', '10⁰'].map((tick) => ticks.get(tick)));
});

test.each([
  ['equal values', [0, 0, 0]],
  ['one run', [-3]],
  ['some infeasible runs', [1, 2, null]],
  ['no feasible run', [null, null]],
  ['infinities', [-Infinity, 1, Infinity]],
])('every figure of %s is a standalone SVG without a broken number', (_, values) => {
  const results = resultsOf({ a: values, b: values });
  for (const { svg } of [...boxPlots(results), ...convergencePlots(results), targetPlot(results)]) {
    expect(svg).toMatch(/^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg"/);
    expect(svg).not.toMatch(/NaN|Infinity|undefined|⚠/);
  }
});

test('each of a dozen curves has a look of its own, and a band', () => {
  const values = Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`method ${i}`, [i, i + 1, i + 3]]));
  const { document } = parseHTML(convergencePlots(resultsOf(values))[0].svg);
  const lines = [...document.querySelectorAll('[aria-label="line"]')];
  expect(new Set(lines.map((line) => line.getAttribute('stroke') + line.getAttribute('stroke-dasharray'))).size).toBe(
    12,
  );
  expect(document.querySelectorAll('[aria-label="area"] path')).toHaveLength(12);
});
