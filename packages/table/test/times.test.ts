import { afterEach, expect, it, vi } from 'vitest';
import { reader } from './helpers.js';

const read = reader(['t']);
const column = (cells) => ['t;y', ...cells.map((cell) => `${cell};1`)].join('\n');
const readColumn = (cells, options) => read(column(cells), ['t'], options);

afterEach(() => vi.unstubAllEnvs());

it.each([
  ['2024-01-31', '2024-03-01'],
  ['2024/1/31', '2024/3/1'],
  ['31/01/2024', '01/03/2024'],
  ['1/31/24', '3/1/24'],
  ['31.01.2024', '1. 3. 2024'],
  ['31 Jan 2024', '01-Mar-24'],
  ['January 31st, 2024', 'Fri, Mar 1 2024'],
  ['2024-01-31 00:00', 'March 2024'],
  ['1/31/2024 12:00 AM', '2024-03'],
])('counts the days from %s to %s', (...cells) => {
  expect(readColumn([cells[1], 'NA', cells[0]])).toMatchObject({
    data: { t: [30, NaN, 0] },
    times: { t: { unit: 'days', origin: '2024-01-31' } },
  });
});

it.each([
  [['2024-01-31T22:30', '2024-02-01 1:00:00 pm'], [0, 14.5], '2024-01-31T22:30:00'],
  [['2024-03-31T01:00:00+01:00', '2024-03-31T03:00:00+0200', '2024-03-31 02:00Z'], [0, 1, 2], '2024-03-31T00:00:00Z'],
  [['08:30', '9:00:01.8', '36:15:00'], [8.5, 9.0005, 36.25], '00:00'],
])('counts the hours in %j', (cells, t, origin) => {
  expect(readColumn(cells, { timeUnit: 'hours' })).toMatchObject({
    data: { t },
    times: { t: { origin } },
    warnings: [],
  });
});

it('does not change the clocks with the machine', () => {
  vi.stubEnv('TZ', 'America/New_York');
  expect(readColumn(['2024-03-09 12:00', '2024-03-10 12:00']).data.t).toEqual([0, 1]);
});

it('asks whether the day or the month comes first', () => {
  const cells = ['01/01/2024', '01/02/2024'];
  expect(() => readColumn(cells)).toThrow(
    /line 3, column 1.*"01\/02\/2024" is 2024-02-01 or 2024-01-02. Set the option/,
  );
  expect(readColumn(cells, { dateOrder: 'dmy' }).data.t).toEqual([0, 31]);
  expect(readColumn(cells, { dateOrder: 'mdy' }).data.t).toEqual([0, 1]);
  expect(readColumn(['01/01/2024', '02/02/2024']).data.t).toEqual([0, 32]);
});

it.each([
  [['24-01-30', '24-01-31'], {}, 'whether "24-01-30" is 2030-01-24 or 2024-01-30'],
  [
    ['13/01/2024', '01/13/2024'],
    {},
    'line 3, column 1 (t): "01/13/2024" is no date in the order of "13/01/2024" on line 2',
  ],
  [['13/01/2024'], { dateOrder: 'mdy' }, '"13/01/2024" is no date in the order mdy'],
  [['2023-02-28', '2023-02-29'], {}, 'line 3, column 1 (t): "2023-02-29" is no date or time that exists'],
  [['08:30', '08:75'], {}, '"08:75" is no date or time that exists'],
  [['2024-01-31', '45323'], {}, 'line 3, column 1 (t): it must be a date or a time'],
  [['2024-01-31', '08:30'], {}, 'has a date'],
  [['2024-01-31 08:30', '2024-01-31 09:30Z'], {}, 'has a time zone'],
  [['2024-01-31'], { timeUnit: 'months' }, 'timeUnit'],
])('refuses %j with %j', (cells, options, message) => {
  expect(() => readColumn(cells, options)).toThrow(message);
});

it('counts all columns of dates from one origin', () => {
  const { data } = read('sown,cut\n2024-03-02,2024-03-12\n2024-03-01,2024-03-20', ['sown', 'cut']);
  expect(data).toEqual({ sown: [1, 0], cut: [11, 19] });
});

it('warns of times without dates that pass midnight', () => {
  expect(readColumn(['23:00', '23:30', '00:00']).warnings).toEqual([expect.stringMatching(/line 4.*pass midnight/)]);
});

it('finds dated rows without a header', () => {
  const { data } = read('2024-01-01 06:00,5\n2024-01-02 18:00,7', ['col1', 'col2']);
  expect(data).toEqual({ col1: [0, 1.5], col2: [5, 7] });
});

it('keeps a date with its time among single spaces', () => {
  expect(read('t y\n2024-01-01 06:00 5\n2024-01-02 18:00 7').data.t).toEqual([0, 1.5]);
});

it('warns of numbers that look like dates', () => {
  expect(readColumn(['20240131', '20240201']).warnings).toEqual([expect.stringContaining('read as a plain number')]);
});
