import { choice, createSpace, real, when } from '@pso/core';
import { findTable, readBody } from '@pso/table';
import { describe, expect, it } from 'vitest';
import { readCsv } from '../src/known/csv.js';

const SPACE = { w: [0, 20], h: [0, 20] };
const ROWS = ['1,4,2.5', '2,3,1.25', '4,7,3.5', '8,1,6.75'];
const numbered = ROWS.map((row, i) => `${i + 1},${row}`).join('\n');

function read(text, space = SPACE) {
  const notes = [];
  const known = [...readCsv(text, 'data', createSpace(space), undefined, (note) => notes.push(note), [])];
  return { known, notes: notes.filter((note) => !note.includes('so that column is ignored')) };
}

describe('a table of known evaluations', () => {
  it.each([
    ['a row of units', `id,w,h,value\n,mm,mm,kg\n${numbered}`, [2]],
    ['dashes for units', `id,w,h,value\n-,-,-,-\n${numbered}`, [2]],
    ['units in its headings', `id,w (mm),H [mm],value / kg\n${numbered}`, []],
    ['statistics under its ids', `id,w,h,value\n${numbered}\nAverage,3.75,3.75,3.5\nStdev,3.10,2.50,2.35`, [6, 7]],
    ['statistics of the value alone', `w,h,value\n${ROWS.join('\n')}\nMittel,,3.5\n,Streuung,2.35`, [6, 7]],
    ['statistics under its names', `run,w,h,value\nr${numbered.replaceAll('\n', '\nr')}\nStdev,3.10,2.50,2.35`, [6]],
    ['a total and a footnote', `id,w,h,value\n${numbered}\nTotal,15,15,14\nMeasured by Ann`, [7, 6]],
    ['row names', `"w" "h" "value"\n${numbered.replace(/^\d/gm, '"$&"').replaceAll(',', ' ')}`, [1]],
  ])('may have %s', (_, text, lines) => {
    const { known, notes } = read(text);
    expect(known).toEqual(read(`w,h,value\n${ROWS.join('\n')}`).known);
    expect(notes).toEqual(lines.map((line) => expect.stringContaining(`line ${line}:`)));
  });

  it('tells symbols apart by their case, with a unit or without', () => {
    expect(read('T,t (s),value\n1,2,3', { t: [0, 9], T: [0, 9] }).known[0].x).toEqual({ t: 2, T: 1 });
  });

  it('takes NA for an absent variable, unless it is one of its values', () => {
    const space = {
      kind: choice(['a', 'b']),
      rate: when({ kind: 'b' }, real(0, 1)),
      norm: when({ kind: 'b' }, choice(['none', 'l2'])),
    };
    const { known } = read('kind,rate,norm,value\na,NA,NA,-nan\nb,0.5,none,2', space);
    expect(known).toEqual([
      { x: { kind: 'a' }, value: NaN },
      { x: { kind: 'b', rate: 0.5, norm: 'none' }, value: 2 },
    ]);
  });

  it('keeps a choice whose row equals the mean', () => {
    const space = { kind: choice(['low', 'high', 'mean']), w: [0, 9] };
    expect(read('kind,w,value\nlow,1,1.125\nhigh,3,5.375\nmean,2,3.25', space).known).toHaveLength(3);
  });

  it('is refused if a number splits into an empty note', () => {
    expect(() => read('w,h,value,note\n1,2,3,\n1,2,3,5,')).toThrow('line 3, column 4 (note)');
  });
});

describe('a sheet of trials that is partly filled in', () => {
  it.each([
    ['no results', '0,0.25,,\n1,0.5,,no value yet\n2,0.7,,value'],
    ['a first row that failed', '0,0.25,,broke\n1,0.5,2,'],
    ['a last row that is the sum', '1,0.2,1.25,\n2,0.5,3.5,\n3,0.7,4.75,best so far'],
    ['a last row that is the sum, and a word for its value', '1,0.2,1.25,\n2,0.5,3.5,\n3,0.7,failed,'],
    ['a centre point without an id', '0,0.125,1.25,\n1,0.875,4.75,\n2,0.125,1.25,\n3,0.875,4.75,\n,0.5,3,extra'],
    ['a sum without an id', '0,1,2,\n1,2,4,\n,3,6,'],
    ['a word for an id', '0,1,2,\n1,2,4,\nextra,3,6,'],
    ['a note of two lines', '0,1,2,"cold,\nwet"\n1,2,,'],
  ])('keeps every row with %s', (_, rows) => {
    const notes = [];
    const rules = { name: 'sheet', headings: [['value']], isStrict: true, checkSize() {}, note: (n) => notes.push(n) };
    const { sheet } = readBody(findTable(`id,x,value,note\n${rows}`, rules), [1, 2], rules);
    const ids = rows.match(/^\w*(?=,\d)/gm);
    expect({ ids: sheet.rows.map(({ cells }) => cells[0]), notes }).toEqual({ ids, notes: [] });
  });
});
