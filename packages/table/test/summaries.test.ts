import { describe, expect, it } from 'vitest';
import { reader } from './helpers.js';

const read = reader(['x', 'y']);
const ROWS = ['1,1.5', '2,3.25', '4,5.5', '8,7.25'];
const DATA = { x: [1, 2, 4, 8], y: [1.5, 3.25, 5.5, 7.25] };
const table = (names) => ['name,x,y', ...ROWS.map((row, i) => `${names[i]},${row}`)].join('\n');
const PLAIN = ['x,y', ...ROWS].join('\n');
const NUMBERED = table([1, 2, 3, 4]);
const NAMED = table(['Rome', 'Oslo', 'Bonn', 'Graz']);

describe('a summary', () => {
  it.each([
    [`${PLAIN}\nSumme,17.5`, ['line 6: it is left out, since it holds the sum']],
    [`${NUMBERED}\n合計,15,17.5`, ['sum']],
    [`${NAMED}\nSumme,15,17.5`, ['sum']],
    [`${NAMED}\n,15,17.5`, ['sum']],
    [`${NAMED}\nAll,3.75,17.5`, ['sum or mean']],
    [`${NAMED}\nMoyenne,3.75,4.38\nÉcart type,3.10,2.52`, ['mean', 'standard deviation']],
    [`${NAMED}\nMedian,3,4.375\nSEM,1.548,1.260\nn,4,4`, ['median', 'standard error', 'count']],
    [`${NUMBERED}\nMin,1,1.5\nMax,8,7.25`, ['minimum', 'maximum']],
    [`${NUMBERED}\nMean,3.75,4.375\nSD,3.1,2.5\nCV,83,58`, ['mean', 'deviation', 'line 8: it is left out']],
    [`${NAMED}\nTotal,15,17.5\n\n* Dry mass, after a day`, ['line 8: left out as text', 'sum']],
    [`${NAMED}\nTotal,15,17.5\nSource: the lab,,`, ['line 7: left out as text', 'sum']],
    [`${NUMBERED}\nTotal,15,17.5\nChecked on,Monday`, ['line 7', 'sum']],
    [`${NAMED}\nTotal,15,17.5\nWeighed at 20 degrees by Ann`.replaceAll(',', '  '), ['line 7', 'sum']],
    [`${NAMED}\nSumme,15,17.5`.replaceAll(',', ';').replaceAll('.', ','), ['sum']],
    [`${PLAIN}\nTotal,17.5\n1) estimated`, ['line 7: left out as text', 'sum']],
    [`${NAMED}\nMean,3.75,4.375\nCV,83,58`, ['mean', 'line 7: it is left out']],
    [`${PLAIN}\nTotal,99`, ['line 6: left out as text']],
    [NAMED.replace('\n', '\nWorld,15,17.5\n'), ['line 2: it is left out, since it holds the sum of the rows below']],
    [
      `${NUMBERED.replace('\n3,', '\nPart,3,4.75\n3,')}\nPart,12,12.75\nAll,15,17.5`,
      ['line 4: it is left out', 'line 7: it is left out', 'line 8: it is left out'],
    ],
  ])('is left out, and named: %j', (content, warnings) => {
    expect(read(content)).toMatchObject({
      data: DATA,
      warnings: warnings.map((text) => expect.stringContaining(text)),
    });
  });

  it.each([
    ['a name', (i) => `site ${i}`],
    ['a number', (i) => i],
  ])('is found in the middle of a long table whose rows have %s', (_, nameOf) => {
    const group = [...ROWS.map((row, i) => `${nameOf(i)},${row}`), 'Subtotal,15,17.5'];
    const { lines, warnings } = read(['name,x,y', ...Array(20).fill(group).flat()].join('\n'));
    expect(lines).toHaveLength(80);
    expect(warnings).toHaveLength(20);
  });

  it('does not take with it an observation that is near the mean', () => {
    const rows = Array.from({ length: 60 }, (_, i) => `${'n'.repeat(i + 2)},${1 + (i % 5)},${5 - (i % 5)}`);
    const { lines } = read(['name,x,y', ...rows, 'Eve,5,5', 'Ann,3,3', 'Mean,3.03,3.03'].join('\n'));
    expect(lines.at(-1)).toBe(63);
  });
});

describe('an observation', () => {
  it.each([
    'x,y\n1,1\n2,2\n3,3',
    'name,x,y\nRome,1,0.25\nOslo,2,0.5\nBonn,3,0.75',
    'name,x,y\nRome,0,0\nOslo,1,2.5\nBonn,2,5\nGraz,3,7.5',
    'name,x,y\nA,1,2.25\nB,2,4.25\nC,3,6.25\nD,2,4.25',
    'x,y\n-1,0.125\n1,4.375\n-1,0.125\n1,4.375\n0,2.25',
    `${NAMED}\nTotal,9,8.5`,
    `${NAMED}\nRepeat,8,7.25`,
  ])('is kept in silence: %j', (content) => {
    const { lines, warnings } = read(content);
    expect({ rows: lines.length, warnings }).toEqual({ rows: content.split('\n').length - 1, warnings: [] });
  });

  it.each([
    [`${PLAIN}\n15,17.5`, 'line 6: it is read as data, though it holds the sum'],
    [`${NUMBERED}\nextra,9,8.5`, 'line 6: it is read as data, though it has a label'],
  ])('is kept with a warning if it could be a summary: %j', (content, message) => {
    expect(read(content)).toMatchObject({ lines: [2, 3, 4, 5, 6], warnings: [expect.stringContaining(message)] });
  });

  it.each([
    ['x,y\n1,2\nlow,30\nmid,90\nhigh,20', 'line 3, column 1'],
    ['x,y\n1,1\n2,2\n3,heavy', 'line 4, column 2'],
    [`${PLAIN}\nabout 9,8.5`, 'line 6, column 1'],
    [`${NAMED}\nLinz,near,heavy`, 'line 6, column 2'],
  ])('with a spoilt number is refused: %j', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});
