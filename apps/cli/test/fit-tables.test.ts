import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { workspace } from './helpers.js';

const { cwd, write, pso, refusalOf } = workspace();
const LINE = "--model 'mass ~ a + b * t' --var a,b";
const line = (a, b) => ({ a: expect.closeTo(a, 6), b: expect.closeTo(b, 6) });

async function fitOf(file, flags = '') {
  const { stdout, stderr } = await pso(`fit ${file} ${LINE} ${flags} --json`);
  return { ...JSON.parse(stdout), stderr };
}

describe('a fit to dates', () => {
  const dated = write('dated.csv', 't,mass\n2024-02-01,1\n2024-02-03,15\n2024-02-08,50');
  const unclear = write('unclear.csv', 't,mass\n01/02/2024,1\n03/02/2024,15\n08/02/2024,50');

  it('counts days from an origin that it states', async () => {
    const result = await fitOf(dated, '--report fit.html');
    expect(result).toMatchObject({ x: line(1, 7), times: { t: { unit: 'days', origin: '2024-02-01' } } });
    expect(result.stderr).toContain('t is counted in days from 2024-02-01');
    expect(readFileSync(join(cwd, 'fit.html'), 'utf8')).toContain('t (days from 2024-02-01)');
  });

  it('takes another unit', async () => {
    expect((await fitOf(dated, '--time-unit weeks')).x).toEqual(line(1, 49));
    const undated = write('undated.csv', 't,mass\n1,2\n2,4\n3,7');
    expect(await refusalOf(`fit ${undated} ${LINE} --time-unit weeks`)).toContain('holds dates or times');
  });

  it('asks for the order of day and month', async () => {
    expect(await refusalOf(`fit ${unclear} ${LINE}`)).toMatch(/line 2.*"01\/02\/2024".*--date-order dmy/);
    expect((await fitOf(unclear, '--date-order dmy')).x).toEqual(line(1, 7));
  });
});

it('fits the columns that are named below an instrument’s settings', async () => {
  const file = write('scan.txt', 'TITLE,scan\nUNITS,NM\nFIRST,1\nPOINTS,3\nDATA\n1,8\n2,15\n4,29');
  expect(await fitOf(file, '--columns t,mass')).toMatchObject({ x: line(1, 7), rows: 3 });
});
