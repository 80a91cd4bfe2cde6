import { describe, expect, it } from 'vitest';
import { reader } from './helpers.js';

const read = reader(['x', 'y']);
const DATA = { x: [1, 2, 4], y: [1.5, 3.25, 5.5] };
const BARE = '1,1.5\n2,3.25\n4,5.5';
const BARE_DATA = { col1: DATA.x, col2: DATA.y };
const warning = (text) => [expect.stringContaining(text)];

describe('a row with too many cells', () => {
  it.each([
    ['x,y,note\n1,950,ok\n2,1,900,ok\n3,2800,ok', 'line 3, column 3 (note): the row has 4 cells for 3 columns'],
    ['x,y,note\n1,950,\n2,1,900,\n3,2800,', 'line 3, column 3 (note)'],
    ['x,y,note\n1,950,42\n2,1,900,ok\n3,2800,ok\n4,3700,ok', 'line 3, column 3 (note)'],
    ['x,y,z\n1,950,\n2,1,900,\n3,2800,7', 'line 3, column 3 (z)'],
    ['x,y,z,note\n1,950,5,ok\n2,1,900,5,ok', 'line 3, column 4 (note)'],
    ['x,y,note\n0.5,1,5,ok\n0.7,3,25,ok', 'line 2, column 3 (note)'],
    ['city,z,x,y,note\nOslo,5,1,2,\nRome, Italy,5,2,3,', 'line 3, column 5 (note)'],
    ['x\ty\tnote\n1\t2\tok\n2\t7\t3\tok', 'line 3, column 3 (note)'],
  ])('is refused if a number has moved: %j', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });

  it.each([
    'x,y,note\n1,1.5,ok\n2,3.25,cold, wet\n4,5.5,',
    'x,y\n1,1.5\n2,3.25,check this\n4,5.5',
    'x,y\n1,1.5,a\n2,3.25,b\n4,5.5,c',
    'x,y,z\n1,1.5,7,\n2,3.25,8,\n4,5.5,9,',
    'x,y,note\n1,1.5\n2,3.25,42\n4,5.5,,',
  ])('is read if it only ends in a remark or a delimiter: %j', (content) => {
    expect(read(content)).toMatchObject({ data: DATA, warnings: [] });
  });
});

describe('a header that is one cell short', () => {
  it.each([
    '"x"\t"y"\n"1"\t1\t1.5\n"2"\t2\t3.25\n"3"\t4\t5.5',
    '"x" "y" "g"\n"7" 1 1.5 "a"\n"3" 2 3.25 "b c"\n"9" 4 5.5 "a"',
    '"x";"y"\n"1";1;1,5\n"2";2;3,25\n"3";4;5,5',
    'x\ty\nMazda RX4\t1\t1.5\nValiant\t2\t3.25\nFiat\t4\t5.5',
    '  x    y\n0 1 1.50\n1 2 3.25\n2 4 5.50',
  ])('stands above row names: %j', (content) => {
    expect(read(content)).toMatchObject({ data: DATA, warnings: warning('line 1: the header is one cell short') });
  });

  it.each(['x\ty\n1\t1\t1.5\n2\t2\t3.25', 'x y\n1 1 1.5\n2 2 3.25', 'x\ty\tg\n1\t1\t1.5\ta\n2\t2\t3.25\tb'])(
    'is refused if the last column could be the one without a heading: %j',
    (content) => {
      expect(() => read(content)).toThrow(/line 2.*If the first column holds row names/);
    },
  );
});

describe('a quote', () => {
  it.each([
    [
      'x,y,note\n1,1.5,"cold\n2,3.25,ok\n4,5.5,a 5" pipe',
      'line 2, column 3: its quote takes in the rows down to line 4',
    ],
    ['x,y,note\n1,1.5,dry\n2,3.25,"\n4,5.5,"\n5,6,wet', 'line 3, column 3: its quote takes in the rows down to line 4'],
    ['g,x,y\na,1,1.5\n",2,3.25\n",4,NA', 'line 3, column 1: its quote takes in'],
    ['x,y,note\n1,1.5,"cold\n2,3.25,"ok"', 'line 2, column 3: its quote takes in'],
    ['x,y,note\n1,1.5,"cold\n2,3.25,ok', 'line 2, column 3: its quote is never closed'],
    ['g,h,x,y,z\na,b,1,1.5,7\n",",2,3.25,8', 'line 3, column 1 (g): two quotes join several cells'],
  ])('is refused where it would hide cells: %j', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });

  it.each([
    ['x,y,note\n1,1.5,"two\nlines, 3"\n2,3.25,5" pipe\n4,5.5,""""', [2, 4, 5]],
    ['note,x,y\n"two\nlines",1,1.5\n,2,3.25\n,4,5.5', [2, 4, 5]],
    ['city, x, y\n "Rome, Italy", 1, 1.5\n "Oslo, Norway" , "2" , 3.25\nBonn, 4, 5.5', [2, 3, 4]],
    ['x\tnote\ty\n1\t\t1.5\n2\t "a\tb"\t3.25\n4\t\t5.5', [2, 3, 4]],
    [`# run 5,"cold start\n"x","y"\n${BARE}`, [3, 4, 5]],
    [`Sample,"öl\nx,y\n1,1.5\n# run 5,"cold\n2,3.25\n# run 6,"warm\n4,5.5`, [3, 5, 7]],
  ])('is read where it leaves no doubt: %j', (content, lines) => {
    expect(read(content)).toEqual({ data: DATA, lines, warnings: [] });
  });
});

describe('bare columns', () => {
  const readBare = (content) => read(content, ['col1', 'col2']);

  it.each([
    ['TITLE,one\nYUNITS,ABSORBANCE\nFIRSTX,1\nLASTX,4\nNPOINTS,3\nGAIN,2\nXYDATA\n', 'lines 3, 4, 5, 6: left out as'],
    ['Units,nm\nPoints,3\n', 'line 2: left out as a preamble'],
    ['2024-01-05,10:31\n', 'line 1: left out as a preamble'],
    ['3\n', 'line 1: left out as a preamble'],
    ['3,1\n', 'line 1: it is left out, since it counts the rows below'],
  ])('may stand below %j', (preamble, message) => {
    expect(readBare(preamble + BARE)).toMatchObject({ data: BARE_DATA, warnings: warning(message) });
  });

  it('may stand between settings, with spaces for delimiters', () => {
    const { data, warnings } = readBare(`Gain 2\nScan range 1 4 nm\n${BARE.replaceAll(',', ' ')}\nEnd of scan 1`);
    expect(data).toEqual(BARE_DATA);
    expect(warnings).toEqual([...warning('lines 1, 2: left out'), ...warning('line 6: left out as text')]);
  });

  it('keep a first row that equals their count by chance', () => {
    expect(readBare('3 1\n6 2.5\n9 3.5\n12 4.5')).toMatchObject({ lines: [1, 2, 3, 4], warnings: [] });
    expect(readBare('3 1\n6 2\n12 4\n24 7')).toMatchObject({
      lines: [1, 2, 3, 4],
      warnings: warning('may be a count'),
    });
  });
});

it.each([
  ['x,y\n1,1.5\n\nx,y\n2,3.25\n4,5.5', 1],
  ['x,y\ns,g\n1,1.5\nx, y\ns,g\n2,3.25\n4,5.5', 2],
])('says where two tables are joined: %j', (content, count) => {
  const { data, warnings } = read(content);
  expect(data).toEqual(DATA);
  expect(warnings).toHaveLength(count);
  expect(warnings[0]).toContain('line 4: the header comes again');
});

it('refuses a second table whose columns are in another order', () => {
  expect(() => read(`x,y\n${BARE}\ny,x\n7,5`)).toThrow('line 5, column 1 (x)');
});

it('takes -nan and a dash in Windows-1252 as missing', () => {
  const content = Buffer.from('x,y\n1,-nan\n2,-nan(ind)\n3,\x96\n4,\x965', 'latin1');
  expect(read(content).data.y).toEqual([NaN, NaN, NaN, -5]);
});

it('names the rows that stand above the header', () => {
  expect(read(`7,8\nx,y\n${BARE}`)).toMatchObject({ data: DATA, warnings: warning('line 1: left out as a preamble') });
});

it('reads full-width digits', () => {
  expect(read('x,y\n１２,１．５').data).toEqual({ x: [12], y: [1.5] });
});

it('warns of a split number in rows that end without their empty cells', () => {
  expect(read('x,y,note\n1,950\n2,1,900\n3,2800,ok').warnings).toEqual(warning('line 3: a comma may have split'));
});
