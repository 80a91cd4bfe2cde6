import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OptionError } from '@pso/core';
import { readTable } from '@pso/table';
import { afterAll, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'pso-table-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(content, columns = ['t', 'mass'], options = {}) {
  writeFileSync(join(folder, 'data.csv'), content);
  return readTable(join(folder, 'data.csv'), columns, options);
}

it.each([
  ['commas', 'mass,t\n1.5,0\nNA,2', [2, 3]],
  ['semicolons under a title', 'Growth\r\n\r\nt (h);Mass\r\n0;1,5\r\n2;\r\n', [4, 5]],
  ['tabs in UTF-16', Buffer.from('\ufefft\tmass\n0\t1.5\n2\tNaN', 'utf16le'), [2, 3]],
  ['aligned columns with a comment', 't  mass\n# day one\n0  1.5\n2  NA', [3, 4]],
])('reads %s', (_, content, lines) => {
  expect(read(content)).toEqual({ data: { t: [0, 2], mass: [1.5, NaN] }, lines });
});

it('counts the columns of a file without a header', () => {
  expect(read('1 2\n3 4', ['col2']).data).toEqual({ col2: [2, 4] });
});

it('says which row it leaves out', () => {
  const warnings = [];
  const { data } = read('t,mass\n0,1\n1,2\nTotal,3', ['mass'], { onWarning: (text) => warnings.push(text) });
  expect(data.mass).toEqual([1, 2]);
  expect(warnings).toEqual([expect.stringContaining('line 4: it is left out')]);
});

it('reads 1,234 only when it is told the decimal mark', () => {
  const content = 't;mass\n1;1,234';
  expect(() => read(content)).toThrow(/line 2, column 2 \(mass\).*Set the option decimal/);
  expect(read(content, ['mass'], { decimal: ',' }).data.mass).toEqual([1.234]);
  expect(read(content, ['mass'], { decimal: '.' }).data.mass).toEqual([1234]);
});

it.each([
  ['t,masss\n0,1', undefined, 'no column is called "mass". The columns are "t", "masss". Did you mean "masss"?'],
  ['t,mass\n0,1\n1,heavy', undefined, 'line 3, column 2 (mass): it must be a number'],
  ['no numbers', undefined, 'it has no table of numbers'],
  ['t,mass\n0,1', [], 'the columns must be a list of one or more headings'],
])('refuses %j', (content, columns, message) => {
  expect(() => read(content, columns)).toThrow(OptionError);
  expect(() => read(content, columns)).toThrow(message);
});
