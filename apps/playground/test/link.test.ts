import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FRONT_PROBLEMS, PRESETS, PROBLEMS } from '../src/catalogue.js';
import { readLink, writeLink } from '../src/link.js';
import { BUDGETS, DEFAULT_SETUP } from '../src/setup.js';

test('a link restores any set-up', () => {
  const bound = fc.double({ min: -1e100, max: 1e100, noNaN: true }).map((value) => value + 0);
  const range = fc.tuple(bound, bound).filter(([lower, upper]) => lower < upper);
  const method = fc.constantFrom(...Object.values(PRESETS), ['ring', 'clus-same-dimension', 'bfgs']);
  const objective = fc.oneof(
    fc.record({ problem: fc.constantFrom(...Object.keys(PROBLEMS)) }),
    fc.record({ problem: fc.constant('formula'), formula: fc.string(), bounds: fc.tuple(range, range) }),
  );
  const rest = fc.record({
    isShifted: fc.boolean(),
    seed: fc.maxSafeInteger(),
    budget: fc.constantFrom(...BUDGETS),
    methods: fc.tuple(method, method),
  });
  const restores = (...parts) => {
    const setup = Object.assign({}, DEFAULT_SETUP, ...parts);
    expect(readLink(writeLink(setup))).toEqual({ setup, complaints: [] });
  };
  fc.assert(fc.property(objective, rest, restores), { seed: 1 });
});

test('a link restores a set-up with two objectives', () => {
  const own = { problem: 'formulas', formulas: ['π'.repeat(2000), '√x & y'.padEnd(2000, '√')] };
  for (const objectives of [own, ...Object.keys(FRONT_PROBLEMS).map((problem) => ({ problem }))]) {
    const setup = { ...DEFAULT_SETUP, ...objectives, frontMethods: ['default', 'smpso'] };
    expect(readLink(writeLink(setup))).toEqual({ setup, complaints: [] });
  }
  expect(readLink('#problem=zdt3&a=clus').complaints).toEqual(['There is no method for two objectives “clus”.']);
});

test.each(['sphere', 'zdt3', 'formula', 'formulas'])(
  'a link to %s keeps what was set for other problems',
  (problem) => {
    const long = '√'.repeat(2000);
    const changes = {
      formula: long,
      formulas: [long, long],
      bounds: [
        [0, 1],
        [2, 3],
      ],
      methods: [['ring'], []],
      frontMethods: ['default', 'default'],
    };
    const setup = { ...DEFAULT_SETUP, ...changes, problem };
    expect(readLink(writeLink(setup))).toEqual({ setup, complaints: [] });
    expect(writeLink({ ...DEFAULT_SETUP, problem })).not.toContain('spare');
  },
);

test('a link of version 1 keeps its meaning', () => {
  const link = '#v=1&problem=formula&x=-1%3A2&y=0%3A1e3&formula=x%2By&a=ring+clus&b=&shift=1&budget=500&seed=0';
  expect(readLink(link).setup).toEqual({
    ...DEFAULT_SETUP,
    problem: 'formula',
    formula: 'x+y',
    bounds: [
      [-1, 2],
      [0, 1000],
    ],
    methods: [['ring', 'clus'], []],
    isShifted: true,
    budget: 500,
    seed: 0,
  });
});

test.each([
  ['problem=constructor', 'no problem “constructor”'],
  ['problem=%E0%A4%A', 'no problem'],
  ['a=clus+__proto__', 'no plugin “__proto__”'],
  ['b=ring+von-neumann', 'one topology'],
  ['budget=1000000000', 'no budget'],
  ['seed=1.5', 'whole number'],
  ['seed=', 'whole number'],
  ['seed=99999999999999999999', 'whole number'],
  ['shift=maybe', 'no shift'],
  ['x=5:-5', 'below its upper bound'],
  ['x=0,5:1', 'decimal point'],
  ['y=0:1e999', 'within ±1e100'],
  ['y=0:1:2', 'must be numbers'],
  ['sed=4', 'no setting “sed”'],
  ['v=2&seed=4', 'another version'],
])('%s keeps the default, and gets a complaint', (fragment, complaint) => {
  expect(readLink(`#${fragment}`)).toEqual({ setup: DEFAULT_SETUP, complaints: [expect.stringContaining(complaint)] });
});

test('one bad setting leaves the others', () => {
  expect(readLink('#problem=levy&a=nothing&seed=7').setup).toEqual({ ...DEFAULT_SETUP, problem: 'levy', seed: 7 });
});

test('what is too long is refused', () => {
  expect(readLink(`#formula=${'x'.repeat(2001)}`).complaints).toEqual(['The formula is longer than 2000 characters.']);
  expect(readLink(`#${'a=clus&'.repeat(1e5)}`).complaints).toEqual(['It is too long.']);
});
