import { OptionError } from '@pso/core';
import { expect, test } from 'vitest';
import * as problems from '@pso/problems';

const { getProblem, listProblems } = problems;

test('the list is plain data, and a caller may change it', () => {
  const list = listProblems();
  expect(list).toHaveLength(21 + 4 + 24);
  expect(JSON.parse(JSON.stringify(list))).toStrictEqual(list);
  list.find(({ name }) => name === 'trid').paperDimensions[0] = 3;
  expect(getProblem('trid').dimension).toBe(6);
});

test.each(listProblems())('$name is as listed', ({ name, suite, dimension, minDimension, maxDimension, scalable }) => {
  expect(getProblem(name.toUpperCase())).toMatchObject({ name, dimension });
  expect(getProblem(name, minDimension).bounds).toHaveLength(minDimension);
  expect(() => getProblem(name, minDimension - 1)).toThrow(OptionError);
  expect(() => getProblem(name, maxDimension + 1)).toThrow(scalable ? `at most ${maxDimension}` : 'it is fixed');
  if (suite === 'bbob') return;
  const exported = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()).replace('.', '');
  expect(problems[exported]()).toMatchObject({ name, dimension });
  expect(getProblem(exported).name).toBe(name);
});

test.each([
  [['rastrign'], 'Did you mean "rastrigin"?'],
  [['constructor'], 'The problems are ackley, booth'],
  [['bbob-f25'], 'bbob-f1 to bbob-f24'],
  [[], 'the name must be a string'],
  [['sphere', 2.5], 'sphere: dimension must be an integer'],
  [['sphere', '3'], 'but is "3"'],
  [['sphere', 1e12], 'at most 1000000'],
  [['sphere', 2, { seeds: 1 }], 'Did you mean "seed"?'],
])('refuses %j', (args, message) => {
  expect(() => getProblem(...args)).toThrow(message);
});

test('evaluate refuses a point of another dimension', () => {
  expect(() => getProblem('sphere', 3).evaluate([1, 2])).toThrow('x must be a list of 3 numbers');
});
