import { describe, expect, test } from 'vitest';
import { studyTables, toCsv, toJson, toLatex, toMarkdown } from '@pso/report';
import { resultsOf } from './results-of.js';

const tableOf = (...cells) => ({ title: 'T', columns: cells.map((_, i) => `c${i}`), rows: [cells] });
const marked = (table, column) =>
  table.rows.filter((row) => row[table.columns.indexOf(column)].mark === 'best').map((row) => row[1]);

describe('the measures', () => {
  const values = { a: [1, 2, 9], b: [3, 3, 3], c: [null, null, null] };

  test('mark the better value, in the direction of the goal', () => {
    const { measures } = studyTables(resultsOf(values));
    expect(['Best', 'Median', 'Mean', 'Worst', 'SD'].map((name) => marked(measures, name).join())).toEqual([
      ...'aabbb',
    ]);
    const maximized = studyTables(resultsOf(values, { goal: 'maximize' })).measures;
    expect(['Best', 'Median', 'Mean', 'Worst', 'SD'].map((name) => marked(maximized, name).join())).toEqual([
      ...'ababb',
    ]);
  });

  test('mark nothing where all are alike', () => {
    expect(marked(studyTables(resultsOf({ a: [0, 0], b: [0, 0] })).measures, 'Mean')).toEqual([]);
  });

  test('show enough digits to tell close values apart', () => {
    const text = toMarkdown(studyTables(resultsOf({ a: [-186.730908], b: [-186.730901] })).measures);
    expect(text).toContain('| **-186.730908** |');
    expect(text).toContain('| -186.730901 |');
  });
});

test('CSV keeps numbers whole, and formulas as text', () => {
  const table = tableOf(-0.1 - 0.2, { value: 1e-300, digits: 2 }, null, '=1+1', '-x', ' @y', 'a,"b"\nc');
  expect(toCsv(table).split('\r\n')[1]).toBe(`-0.30000000000000004,1e-300,,'=1+1,'-x,' @y,"a,""b""\nc"`);
});

test('JSON has a record for each row', () => {
  const table = tableOf('</script>', { value: 1 / 3, mark: 'best' }, null, -Infinity);
  expect(JSON.parse(toJson(table))).toEqual([{ c0: '</script>', c1: 1 / 3, c2: null, c3: '-Infinity' }]);
});

test('Markdown keeps names as text', () => {
  const table = tableOf(
    'a|b\n*c* <i> [d](e) `f` \\',
    { value: 1.23456e-7, mark: 'best' },
    { value: 5, mark: 'warning' },
  );
  expect(toMarkdown(table).split('\n').slice(3, 5)).toEqual([
    '| --- | --: | --: |',
    '| a\\|b \\*c\\* \\<i\\> \\[d\\](e) \\`f\\` \\\\ | **1.235e-7** | 5 † |',
  ]);
});

test('LaTeX keeps names as text, and sets numbers as mathematics', () => {
  const table = tableOf('[1] \\input{x} & 5% $_#~^ --', { value: -1.23456e-7, mark: 'best' }, 2.5e10, null);
  expect(toLatex(table)).toContain(
    '{[}1] \\textbackslash{}input\\{x\\} \\& 5\\% \\$\\_\\#\\textasciitilde{}\\textasciicircum{} -{}- & ' +
      '$\\mathbf{-1.235{\\times}10^{-7}}$ & $2.5{\\times}10^{10}$ & -- \\\\',
  );
});

test('a success rate stands beside its threshold', () => {
  const [measures] = JSON.parse(toJson(studyTables(resultsOf({ a: [9, 9] }, { threshold: 20 })).measures));
  expect(Object.keys(measures).join()).toContain('Threshold,Success %');
  expect(measures.Threshold).toBe(20);
});

test("no format passes a terminal's escape codes on", () => {
  const table = tableOf('\x1b[2J\x9b31m');
  for (const format of [toCsv, toJson, toMarkdown, toLatex]) expect(format(table)).not.toMatch(/[^\P{Cc}\r\n]/u);
  expect(JSON.parse(toJson(table))).toEqual([{ c0: '\x1b[2J\x9b31m' }]);
});
