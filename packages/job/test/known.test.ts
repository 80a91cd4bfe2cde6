import { join } from 'node:path';
import { choice, real } from '@pso/core';
import { describe, expect, it } from 'vitest';
import { textEntry } from '../src/input/entry.js';
import { readJob } from '../src/input/job.js';
import { loadKnown } from '../src/known/load.js';
import { folder } from './helpers.js';

const { cwd, write } = folder();
const BOWL_SPACE = { x: [-5, 5], y: [-5, 5] };

/** Reads a file as a run would, without the cost of one. */
async function read(content, space = BOWL_SPACE, settings = {}) {
  const notes = [];
  const job = { known: [join(cwd, write('data', content))], labels: { known: '--known' }, ...settings };
  return { known: await loadKnown(job, space, (note) => notes.push(note)), notes };
}

describe('a file of known evaluations', () => {
  it('may be in Windows-1252', async () => {
    const content = Buffer.from('k,größe (µm),value\n\x80 5,2,\x961', 'latin1');
    const { known } = await read(content, { k: choice(['€ 5', 'b']), größe: [0, 9] });
    expect(known).toEqual([{ x: { k: '€ 5', größe: 2 }, value: -1 }]);
  });

  it.each([
    ['id,iteration,x (mm),y (mm),value', BOWL_SPACE, { x: 1, y: 2 }],
    ['id,iteration,x0 (mm),x1 (mm),value', Object.values(BOWL_SPACE), [1, 2]],
  ])('may be an export whose headings have been given units: %s', async (header, space, x) => {
    expect((await read(`${header}\n0,0,1,2,3`, space)).known).toEqual([{ x, value: 3 }]);
  });

  it.each([
    ['CSV in any order', 'Value, Y ,x\n"2.5",-1,0.25\n'],
    ['CSV from a German spreadsheet', '\ufeffsep=;\r\nTrials;;\r\n;;\r\nx;y;value\r\n0,25;-1;2,5\r\n;;\r\n'],
    ['tabs in UTF-16', Buffer.from('\ufeffx\ty\tvalue\r\n2.5E-01\t-1\t2.5\r\n', 'utf16le')],
    ['aligned columns with a comment', 'x     y   value\n# measured\n0.25  -1  2.5\n'],
    ['an export', 'id,iteration,x.y,x.x,value,error\n0,0,-1,0.25,2.5,\n'],
    ['a JSON list', '[\n{"x": {"y": -1, "x": 0.25}, "value": 2.5, "seed": "}"}\n]'],
    ['JSON Lines', '{"x": {"x": 0.25, "y": -1}, "value": 2.5}\n\n'],
  ])('may be %s', async (_, content) => {
    expect(await read(content)).toEqual({ known: [{ x: { x: 0.25, y: -1 }, value: 2.5 }], notes: [] });
  });

  it.each([
    ['x,y,value\n1,2,3\n\n1,2,3,5', 'line 4, column 4: the header has no name'],
    ['x;y;value\n1;2;1.234', 'line 2, column 3 (value): the file does not show whether "1.234"'],
    ['x,y,value\n1,"1,234",2.5', 'line 2, column 2 (y): the file does not show'],
    ['x,y,value\n1,2,', 'line 2, column 3 (value): it must be a number, but is empty. Write NaN'],
    ['x,y,value,constraint0\n1,2,3,', 'line 2, column 4 (constraint0)'],
    ['x,y,x,value\n1,2,3,4', 'line 1, column 3 (x): column 1 is "x" too'],
    ['x,value\n1,2', 'line 1: the header has no column "y"'],
    ['x,y,value\n1,"2,3\n4,5,6', 'line 2, column 2: its quote is never closed'],
    ['x,y,cost\n1,2,3', 'no row names a column "value"'],
    ['{"x": [1], "value": 1}\n{"x": [1], "value": null}', 'line 2: its "value" must be a number'],
    ['{"x": [1], "value": 1}\n{"x": [1], "val', 'line 2: the object that begins here is never closed'],
    ['{"x": ["1"], "value": 1}', 'line 1: it needs a point'],
    ['{"x": {"x": "1", "y": 1}, "value": 1}', 'line 1: x.x must be a number'],
    ['# trials\n{"x": [1], "value": 1}', 'line 1: "#" is not an evaluation'],
  ])('is refused at the place of its fault: %j', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });

  it('gives choices, constraints, failures and info their types', async () => {
    const space = { kind: choice(['007', 0.5, true, '-a']), rate: real(0, 1) };
    const rows = ['007,1,1,-1,007,', '0.50,1,NaN,,3.5,', "TRUE,1,'-Infinity,0,'=1,", "'-a,1,1,0,[1],soon"];
    const { known, notes } = await read(['kind,rate,value,Constraint 1,info.a,notes', ...rows].join('\n'), space);
    expect(known).toEqual([
      { x: { kind: '007', rate: 1 }, value: 1, constraints: [-1], info: { a: '007' } },
      { x: { kind: 0.5, rate: 1 }, value: NaN, info: { a: 3.5 } },
      { x: { kind: true, rate: 1 }, value: -Infinity, constraints: [0], info: { a: '=1' } },
      { x: { kind: '-a', rate: 1 }, value: 1, constraints: [0], info: { a: [1] } },
    ]);
    expect(notes).toEqual([expect.stringContaining('no variable "notes"')]);
  });

  it.each(['x1,x0,value\n2,1,3', 'x1,x2,value\n1,2,3', '{"x":[1,2],"value":3}'])(
    'gives a list: %j',
    async (content) => {
      expect((await read(content, Object.values(BOWL_SPACE))).known).toEqual([{ x: [1, 2], value: 3 }]);
    },
  );

  it.each([
    ['x,y,value\n9,0,1', 'x is 9, but must be a number from -5 to 5'],
    ['id,iteration,x,y,z,value\n0,0,1,1,1,1', 'it has a variable "z"'],
    ['{"x":{"x":1},"value":NaN}', 'it has no variable "y"'],
    ['{"x":[1,2],"value":1}', 'its point is a list'],
    ['x,y,value', 'holds no evaluations'],
  ])('says why none of it is used: %j', async (content, reason) => {
    expect((await read(content)).notes).toEqual([expect.stringContaining(reason)]);
  });

  it.each(['x,y,value,constraint0\n3,0,1,-7', 'x,y,value,constraint0,constraint1\n3,0,1,-7,2'])(
    'gets the constraints of --subject-to once: %j',
    async (content) => {
      const { known } = await read(content, BOWL_SPACE, { subjectTo: [{ text: 'x <= 1', label: '' }] });
      expect(known[0].constraints).toEqual([-7, 2]);
    },
  );

  it.each(['k,value\ne\u0301,1', '{"x":{"k":"e\u0301"},"value":1}'])(
    'may compose its accents otherwise: %j',
    async (content) => {
      expect((await read(content, { k: choice(['a', '\u00e9']) })).known).toEqual([{ x: { k: '\u00e9' }, value: 1 }]);
    },
  );

  it('sets no row aside for its label, and takes a heading whole', async () => {
    const { known } = await read('k,Value,value (sd)\n#a,1,9\nmean,2,9', { k: choice(['#a', 'mean']) });
    expect(known).toEqual([
      { x: { k: '#a' }, value: 1 },
      { x: { k: 'mean' }, value: 2 },
    ]);
  });

  it('says so when it leaves out a comment that is as wide as a row', async () => {
    const { notes } = await read('k,value\n#a,\nb,2', { k: choice(['#a', 'b']) });
    expect(notes).toEqual([expect.stringContaining('left out 1 row marked as a comment (line 2)')]);
  });

  it('is refused when it has too many rows', async () => {
    await expect(read(`x,y,value${'\n1,1,1'.repeat(1e6 + 1)}`)).rejects.toThrow('data: a run takes at most 1000000');
  });

  it('is named relative to a job file, and flags add to it', async () => {
    const flags = { known: textEntry('b.csv', { label: '--known', folder: cwd }) };
    const { known } = await readJob(write('jobs/job.yaml', 'known: [a.csv]'), flags, undefined, cwd);
    expect(known).toEqual([join(cwd, 'jobs/a.csv'), join(cwd, 'b.csv')]);
  });
});
