import { expect, it } from 'vitest';
import { workspace } from './helpers.js';

const { write, pso } = workspace();
const csv = (rows) => ['t,y', ...rows].join('\n');

it('prints enough digits to redraw a parabola in Unix seconds', async () => {
  const rows = Array.from({ length: 25 }, (_, i) => [1.7e9 + 3600 * i, 20 - (i - 12) ** 2 / 30 + Math.sin(i * i) / 10]);
  const { stdout } = await pso(`fit ${write('day.csv', csv(rows))} --model 'y ~ a + b * t + c * t^2' --var a,b,c`);
  const [a, b, c] = [...'abc'].map((name) => Number(stdout.match(new RegExp(`^${name} +(\\S+)`, 'm'))[1]));
  for (const [t, y] of rows) expect(Math.abs(a + b * t + c * t * t - y)).toBeLessThan(0.2);
  expect(stdout).not.toContain('Caution');
});

it('names the line of a typo among ten rows', async () => {
  const rows = Array.from({ length: 10 }, (_, t) => [t, (5 + 2 * t + Math.sin(t * t) / 5) * (t === 9 ? 100 : 1)]);
  const { stdout } = await pso(`fit ${write('typo.csv', csv(rows))} --model 'y ~ a + b * t' --var a,b`);
  expect(stdout).toMatch(/Outliers +1: line 11\n.*Caution: One row lies/s);
});

it('says for which response an AIC holds', async () => {
  const file = write('growth.csv', csv([1, 2.1, 3.9, 8.2, 15.8].map((y, t) => [t, y])));
  const { stdout } = await pso(`fit ${file} --model 'log(y) ~ a + b * t' --var a,b`);
  expect(stdout).toMatch(/AIC .*\(compare only with models of log\(y\)\)/);
});
