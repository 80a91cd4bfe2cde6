import { choice, integer, ordered, real, when } from '@pso/core';
import { expect, it } from 'vitest';
import { textEntry } from '../src/input/entry.js';
import { readJob } from '../src/input/job.js';
import { givenSpace } from '../src/load/loaded.js';
import { folder } from './helpers.js';

const { cwd, write } = folder();

const spaceOfFile = async (text) => givenSpace(await readJob(write('space.yaml', text), {}, undefined, cwd));

it.each([
  ['16:8192:int:log', '{ integer: [16, 8192], log: true }', integer(16, 8192, { log: true })],
  ['log:int:16:8192', '[16, 8192, int, log]', integer(16, 8192, { log: true })],
  ['0:1:step=0.1', '{ min: 0, max: 1, step: 0.1 }', real(0, 1, { step: 0.1 })],
  ['8:64:int:step=8', '{ type: integer, bounds: [8, 64], step: 8 }', integer(8, 64, { step: 8 })],
  ['ordered:10,22,47', '{ ordered: [10, 22, 47] }', ordered([10, 22, 47])],
  ['ordered:S,M,L', '{ choice: [S, M, L], ordered: true }', ordered(['S', 'M', 'L'])],
  ['-inf:inf', '[-.inf, .inf]', real(-Infinity, Infinity)],
  ['0:Infinity:int', '{ integer: [0, .Inf] }', integer(0, Infinity)],
  ['0,inf', '{ choice: ["0", inf] }', choice(['0', 'inf'])],
  ['0:1:when:k=1,all', '{ real: [0, 1], when: { k: [1, all] } }', when({ k: ['1', 'all'] }, real(0, 1))],
  [
    'a,b:when:n>=2:when:n<=3',
    '{ choice: [a, b], when: { n: { min: 2, max: 3 } } }',
    when({ n: { min: 2, max: 3 } }, choice(['a', 'b'])),
  ],
])('reads %s, and %s in a file', async (flag, yaml, variable) => {
  const place = { label: '--var', folder: cwd };
  const variables = { ...place, items: [`v=${flag}`, 'k=1,2,all'].map((text) => textEntry(text, place)) };
  expect(givenSpace(await readJob(undefined, { variables }, undefined, cwd)).v).toEqual(variable);
  expect((await spaceOfFile(`variables:\n  v: ${yaml}\n  k: 1,2,all`)).v).toEqual(variable);
});
