import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { workspace } from './helpers.js';

const { cwd, write, pso, refusalOf } = workspace();
const LINE = "--model 'mass ~ a + b * t' --var a,b";
const ROWS = ['0,1.5', '1,3.25', '2,5.5', '3,7.25'];
const csv = (header, edit = (row) => row) => [header, ...ROWS.map(edit)].filter(Boolean).join('\n');
const german = (row) => row.replace(',', ';').replace('.', ',');
const CLEAN = csv('t,mass');

async function fitOf(content, flags = LINE) {
  const { code, stdout, stderr } = await pso(`fit ${write('data.csv', content)} ${flags} --json`);
  expect({ code, stderr }).toMatchObject({ code: 0 });
  return { ...JSON.parse(stdout), stderr };
}

const CLEAN_FIT = { x: { a: expect.closeTo(1.45, 7), b: expect.closeTo(1.95, 7) }, rows: 4 };

describe('a data file', () => {
  it.each([
    ['clean', CLEAN],
    ['semicolons and decimal commas', `\ufeffsep=;\r\n${csv('t;mass', german)}\r\n;\r\n`],
    ['quoted decimal commas', csv('"t","mass"', (row) => row.replace(/,(.*)\.(.*)/, ',"$1,$2"'))],
    ['tabs in UTF-16', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['a legacy code page', Buffer.from(csv('t [µs],Mass (°)'), 'latin1')],
    ['a title that has the names', `mass, t\nRun,17\n\n# note\n${CLEAN}\n# end`],
    ['units and another case', csv('T (K),t (s),MASS / g', (row) => `300,${row}`)],
    ['a second header line', csv('t,mass\ns,g')],
    [
      'aligned columns',
      csv('mass against t\n t (s)    Mass (g)\n------  ------', (row) => `  ${row.replace(',', '      ')}`),
    ],
    ['aligned text and gaps', csv('Plot name  t  note  mass', (row) => `North 1    ${row.replace(',', '        ')}`)],
    ['a header in a comment', csv('# mass and t\n# t mass', (row) => row.replace(',', ' '))],
    ['a Markdown table', csv('| t | mass |\n|---|--:|', (row) => `| ${row.replace(',', ' | ')} |`)],
    ['totals', `${csv('id,t,mass', (row) => `a,${row}`)}\nTotal,6,17.5`],
    ['no header', csv('')],
    ['no header, under a title', csv('Growth;\n', german)],
    ['no header, spaces and decimal commas', csv('# data', (row) => german(row).replace(';', ' '))],
    ['Fortran’s exponents', csv('', (row) => `${row.replace(',', '  ')}D+00`)],
  ])('gives the same fit with %s', async (_, content) => {
    expect(await fitOf(content)).toMatchObject(CLEAN_FIT);
  });

  it.each([
    [csv('Time (s),Dry mass (g)'), "--model 'dry_mass ~ a + b * time'"],
    [csv('Time (s),Dry mass (g)'), "--model '`Dry mass (g)` ~ a + b * col1'"],
    [Buffer.from(csv('t,Größe'), 'latin1'), "--model 'größe ~ a + b * t'"],
    [csv('', (row) => `7,${row}`), "--model 'col3 ~ a + b * col2'"],
    [csv('', (row) => `7,${row}`), "--model 'mass ~ a + b * t' --columns ,t,mass"],
    [csv('one,two'), "--model 'mass ~ a + b * t' --columns t,mass"],
  ])('has its columns named: %#', async (content, flags) => {
    expect(await fitOf(content, `${flags} --var a,b`)).toMatchObject(CLEAN_FIT);
  });

  it('says what it leaves out and what it assumes', async () => {
    const result = await fitOf(`${CLEAN}\n4,\n\nNA,3\n#N/A,1`);
    expect(result).toMatchObject({ ...CLEAN_FIT, leftOut: [6, 8, 9] });
    expect(result.stderr).toContain('left out 3 rows with an empty or NA cell (lines 6, 8, 9)');
    expect((await fitOf(`${CLEAN}\n# 4,99`)).stderr).toContain('left out 1 row marked as a comment (line 6)');
    expect((await fitOf(csv(''))).stderr).toContain('no header, so its columns are taken as t, mass');
    expect((await pso(`fit ${write('typo.csv', `0,x\n${csv('')}`)} ${LINE}`)).stderr).toContain(
      'line 1, column 2: it must be',
    );
  });

  it.each([
    ['t;mass\n1;1,234\n2;2,468', '--decimal comma', 1.234],
    ['t;mass\n1;1,234\n2;2,468', '--decimal point', 1234],
    ['t;mass\n1;1.234\n2;2.468,0', '', 1234],
    ['t;mass\n1;1 234\n2;2 468', '', 1234],
  ])('reads thousands where nothing else is possible: %j %s', async (content, flag, slope) => {
    expect((await fitOf(content, `--model 'mass ~ b * t' --var b ${flag}`)).x.b).toBeCloseTo(slope, 6);
  });

  it.each([
    [`${CLEAN}\n4,"1,234"`, 'line 6, column 2 (mass): the file does not show whether "1,234"'],
    [`${CLEAN}\n4,1,234`, 'line 6, column 3: the table has only 2 columns'],
    [`${CLEAN}\n4,heavy`, 'line 6, column 2 (mass): it must be a number, but is "heavy"'],
    [`${CLEAN}\n#DIV/0!,1`, 'line 6, column 1 (t)'],
    [`${CLEAN}\n4,inf`, 'line 6, column 2 (mass): it must be a finite number'],
    ['t mass\n1 2\n3\n4 5', 'line 3: the table has 2 columns, but this line has 1'],
    [csv('t,weight'), 'line 1: "mass", at character 1 of the model, is not a column. The columns are "t", "weight"'],
    [csv('t,Mass (g),Mass (kg)'), 'column 3 (Mass (kg)): "mass" could be this column or column 2'],
    [csv('', (row) => `7,${row}`), 'name its 3 columns with --columns'],
    ['t,mass\n1,2\n2,NA', 'lines 2 to 3: a fit needs at least as many rows as free parameters, but has 1 for 2'],
    ['', 'no table of numbers'],
    ['[{"t": 1, "mass": 2}]', 'Save it as CSV'],
    [Buffer.from('PK\x03\x04\x14\0'), 'a spreadsheet or an archive. Save it as CSV'],
    [Buffer.alloc(65 * 2 ** 20, '1,2\n'), 'larger than 64 MiB'],
    [`t,mass${'\n1,1'.repeat(1e6 + 1)}`, 'at most 1,000,000 rows'],
  ])('is refused with the place of its fault: %#', async (content, message) => {
    expect(await refusalOf(`fit ${write('bad.csv', content)} ${LINE}`)).toContain(message);
  });
});

describe('pso fit', () => {
  const file = write('clean.csv', CLEAN);

  it('prints the errors, and says why one is missing', async () => {
    // By hand: s² = 0.05 / 2, Σ(t − 1.5)² = 5, and t is 4.3027 for two degrees of freedom.
    expect((await pso(`fit ${file} ${LINE}`)).stdout).toMatch(/\nb +1\.95 +0\.07071 +1\.64576 to 2\.25424\n/);
    const { stdout } = await pso(`fit ${file} --model 'mass ~ a + b * t' --var b=:1 --initial a=2`);
    expect(stdout).toMatch(/\nb +1 +– +none: at its upper bound\n.*Caution: b is at its upper bound/s);
  });

  it('takes fixed parameters, uncertainties and a robust loss', async () => {
    const content = csv('t,mass,Std. dev.', (row) => `${row},0.5`);
    const result = await fitOf(
      content,
      "--model 'mass ~ a + b * t' --var a=1 --var b=0.1:9:log --uncertainties std_dev",
    );
    expect(result.standardErrors).toEqual({ a: null, b: expect.closeTo(0.5 / Math.sqrt(14), 8) });
    expect(await fitOf(`${CLEAN}\n1.5,99\n4,9.4\n5,11.1`, `${LINE} --loss cauchy`)).toMatchObject({ outliers: [6] });
  });

  it('names an outlier in the report by its line', async () => {
    await pso(`fit ${write('wild.csv', `${CLEAN}\n1.5,99\n4,9.4\n5,11.1`)} ${LINE} --loss cauchy --report wild.html`);
    expect(readFileSync(join(cwd, 'wild.html'), 'utf8')).toContain('<td>line 6</td>');
  });

  it('writes a report in which a heading stays text', async () => {
    await pso(`fit ${write('odd.csv', csv('t,mass (<script>)'))} ${LINE} --report out/fit.html`);
    const html = readFileSync(join(cwd, 'out/fit.html'), 'utf8');
    expect(html).toContain('mass (&lt;script&gt;)');
    expect(html).not.toContain('(<script>)');
  });

  it.each([
    ['--var a,b', 'Give the model'],
    ["--model 'mass ~ a + b * t' --var a", 'If it is a parameter, add --var b.\n  mass ~ a + b * t\n             ^'],
    ["--model 'mass ~ a + 2t' --var a", '--model: An operator is missing'],
    [`${LINE} --var a`, '--var a is given twice'],
    [`${LINE} --var c=1:2:int`, '--var c must be a range'],
    [`${LINE} --uncertainties t`, 'line 2, column 1 (t): an uncertainty must be above 0'],
    [`${LINE} --weights w`, 'no column is called "w"'],
    ["--model 'mass ~ a * log(t)' --var a", 'line 2: in this row, the model has no finite value'],
    [`${LINE} --level 95`, '--level must be between 0 and 1'],
    [`${LINE} --report ${file}`, 'it would overwrite the data'],
  ])('refuses %s', async (flags, message) => {
    expect(await refusalOf(`fit ${file} ${flags}`)).toContain(message);
  });
});

describe('a slip', () => {
  it('in one name is not blamed on another, above a row of units', async () => {
    const file = write('units.csv', csv('t,mass\ns,g'));
    const refusal = await refusalOf(`fit ${file} --model 'mass ~ a + b * tme' --var a,b`);
    expect(refusal).toMatch(/"tme".* is not a column. The columns are "t", "mass"/);
  });

  it.each([
    ['SD (g)', 'sd', true],
    ['w', 'w', false],
  ])('of --weights for --uncertainties is suspected, or not, under the heading %s', async (heading, name, isNoted) => {
    const { stderr } = await fitOf(
      csv(`t,mass,${heading}`, (row) => `${row},2`),
      `${LINE} --weights ${name}`,
    );
    expect(stderr.includes('use --uncertainties')).toBe(isNoted);
  });
});
