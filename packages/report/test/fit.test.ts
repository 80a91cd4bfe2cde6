import { fit } from '@pso/fit';
import { fitReport } from '@pso/report/fit';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';

const x = Array.from({ length: 12 }, (_, i) => i);
const data = { x, z: x.map((i) => i % 3), y: x.map((i) => 1 + 2 * i + Math.sin(5 * i)) };

function pageOf(options, pageOptions) {
  const html = fitReport(fit({ model: 'y ~ a + b * x', data, parameters: { a: {}, b: {} }, ...options }), pageOptions);
  expect(html).not.toMatch(/NaN|undefined/);
  const { document } = parseHTML(html);
  const figures = [...document.querySelectorAll('figure')];
  return { document, figures, titles: figures.map((figure) => figure.getAttribute('aria-label')) };
}

test('a fit is drawn with its rows, its band and its residuals', () => {
  const { figures, titles } = pageOf();
  expect(titles).toEqual(['The data and the curve', 'Residuals by x', 'Residuals by fitted value']);
  expect(figures.map((figure) => figure.querySelectorAll('circle').length)).toEqual([12, 12, 12]);
  expect(figures[0].querySelector('[aria-label=area]')).not.toBeNull();
});

test('a parameter at a bound gives a warning in place of the band', () => {
  const { document, figures } = pageOf({ parameters: { a: {}, b: [0, 1] } });
  expect(figures[0].querySelector('[aria-label=area]')).toBeNull();
  expect(document.querySelector('p.warning').textContent).toContain('b is at its upper bound');
});

test.each([
  ['y ~ a + b * x * z', ['Residuals by x', 'Residuals by z']],
  ['y ~ a + b', []],
])('%s has no curve to draw, so the data go against the model', (model, residuals) => {
  expect(pageOf({ model }).titles).toEqual(['The data against the model', ...residuals, 'Residuals by fitted value']);
});

test('an outlier is named by its line in the file, or else by its index, though a row before it is left out', () => {
  const options = { data: { x, y: data.y.with(2, NaN).with(7, 100) }, loss: 'cauchy' };
  for (const [pageOptions, name] of [
    [{ lines: x.map((i) => i + 3) }, 'line 10'],
    [undefined, 'index 7'],
  ]) {
    const { document, figures } = pageOf(options, pageOptions);
    for (const figure of figures) expect(figure.textContent).toContain(name);
    expect([...document.querySelectorAll('td')].slice(0, 2).map((cell) => cell.textContent)).toEqual([name, '100']);
  }
  expect(() => pageOf(options, { lines: [1] })).toThrow('a line number for each row');
});

test('a control at 0 does not keep doses off a logarithmic axis', () => {
  const doses = [0, 0.1, 1, 10, 100, 1000, 10_000];
  const { figures } = pageOf({ data: { x: doses, y: doses.map((dose, i) => dose + Math.sin(i)) } });
  const places = [...figures[0].querySelectorAll('circle')].map((dot) => Number(dot.getAttribute('cx')));
  const gaps = places.slice(1).map((place, i) => place - places[i]);
  expect(gaps).toHaveLength(6);
  expect(Math.min(...gaps)).toBeGreaterThan(Math.max(...gaps) / 2);
});
